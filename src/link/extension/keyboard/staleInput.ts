// The window hears keys through a copy of the cursor's line, in which the browser makes each edit
// itself. VS Code reports how that edit differs from one at the document's cursor, and takes for
// granted that the copy and the document keep in step. With Vim they do not: a Visual-mode key replaces
// the selection in the copy alone, and over a slow link the document is some steps behind an input
// method. The reports then hold pieces of the copy, and reach into text that nobody touched.

export interface CompositionStep {
  readonly text?: string;
  /** `replacePreviousChar` has this in the place of the two counts below. */
  readonly replaceCharCnt?: number;
  readonly replacePrevCharCnt?: number;
  readonly replaceNextCharCnt?: number;
  /** Where the caret goes, from the end of `text`. */
  readonly positionDelta?: number;
}

/** A key past the end of a short copy comes twice over, as replacing the text back to that end. */
function typedPastEnd(text: string, replaced: number): string | undefined {
  for (let length = 1; length < text.length && replaced > 0; length++) {
    const typed = text.slice(0, length);
    if (text === typed + typed.slice(0, replaced)) return typed;
  }
  return undefined;
}

/** Works out what the user really typed. */
export class StaleInput {
  /** How much of an input method's preview is on each side of the caret, while it composes. */
  private preview: { before: number; after: number } | undefined = undefined;

  get isComposing(): boolean {
    return this.preview !== undefined;
  }

  /** A key on a selection that starts at the end of a short copy comes twice, as `jj` for `j`. */
  typed(reported: string, isOnSelection: boolean): string {
    const text = (isOnSelection && /^(.)\1$/su.exec(reported)?.[1]) || reported;
    this.show(text);
    return text;
  }

  /** Gives the command that VS Code would have run with a true copy. */
  step(command: string, args?: CompositionStep): { command: string; args?: CompositionStep } {
    if (command === 'compositionStart') this.preview = { before: 0, after: 0 };
    if (command === 'compositionEnd') this.preview = undefined;
    if (args?.text === undefined) return { command, args };
    const { text: reported, positionDelta = 0, replaceNextCharCnt: next = 0 } = args;
    const previous = args.replaceCharCnt ?? args.replacePrevCharCnt ?? 0;
    const { before = 0, after = 0 } = this.preview ?? {};
    const length = before + after;
    if (length === 0 || previous + next < length) {
      const text = length === 0 ? typedPastEnd(reported, previous) : undefined;
      this.show(text ?? reported, positionDelta);
      return text === undefined ? { command, args } : { command: 'type', args: { text } };
    }
    // A step replaces the preview and nothing else. What it seems to replace beyond that on one side,
    // it has copied into the other end of its text.
    const end = Math.max(0, reported.length - Math.max(0, previous - length));
    const text = reported.slice(Math.max(0, next - length), end);
    this.show(text, positionDelta);
    return {
      command: 'compositionType',
      args: { text, replacePrevCharCnt: before, replaceNextCharCnt: after, positionDelta },
    };
  }

  private show(text: string, caretFromEnd = 0): void {
    this.preview &&= { before: text.length + caretFromEnd, after: -caretFromEnd };
  }
}
