// The translated settings as a block of a vimrc.

const START = "Begin: VSCodeVim's settings, as Vimbue translated them";
const END = "End: VSCodeVim's settings";

/** What a missing vimrc stood for. */
export const NEW_VIMRC = 'source $VIMRUNTIME/defaults.vim\n';

/** Replaces the block that is there, or else adds one. Vim itself skips it. */
export function blockEdit(
  vimrc: string,
  script: readonly string[],
): { start: number; end: number; text: string } {
  const isVim9 = /^[ \t]*vim9s/m.test(vimrc);
  const comment = isVim9 ? '#' : '"';
  const indented = (line: string): string =>
    line.startsWith('"') ? `  ${comment}${line.slice(1)}` : `  ${isVim9 ? 'legacy ' : ''}${line}`;
  const [first, last] = [START, END].map((text) => `${comment} ${text}`);
  const text = [first, "if has('vimbue')", ...script.map(indented), 'endif', last].join('\n');
  const end = vimrc.lastIndexOf(last);
  const start = end < 0 ? -1 : vimrc.lastIndexOf(first, end);
  if (start >= 0) return { start, end: end + last.length, text };
  const gap = vimrc === '' ? '' : vimrc.endsWith('\n') ? '\n' : '\n\n';
  return { start: vimrc.length, end: vimrc.length, text: `${gap}${text}\n` };
}
