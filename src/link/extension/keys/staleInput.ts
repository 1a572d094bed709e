// The manifest turns `editor.editContext` off, and this is for users who turn it on again.
// With it, the window hears keys through a copy of the cursor's line, which it renews only when the document's
// line changes. A Visual-mode key replaces the selection in that copy alone, and leaves it too short.
// A later key past its end is then reported twice over, as replacing the text back to that end.

/** What was really typed, if `text` in the place of `replaced` characters is such a report. */
export function typedPastEnd(text: string, replaced: number): string | undefined {
  for (let length = 1; length < text.length && replaced > 0; length++) {
    const typed = text.slice(0, length);
    if (text === typed + typed.slice(0, replaced)) return typed;
  }
  return undefined;
}
