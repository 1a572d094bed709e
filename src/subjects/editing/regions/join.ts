import type { Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { checkCursor, markChanged, moveMarks } from '../../../core/places';
import { type Bytes, codePointAt, previousChar, skipWhite } from '../../../foundations/text';
import { endsInOpenComment, findLeader, hasFormatOption } from '../comments';

export interface JoinManner {
  /** `gJ`: no white space is added or removed. */
  readonly keepsWhite?: boolean;
  /** Comment leaders stay, whatever 'formatoptions' says. */
  readonly keepsLeaders?: boolean;
  readonly keepsChangeMarks?: boolean;
  /** For each line, how many bytes go from its start. */
  readonly leaderLengths?: readonly number[];
}

/** CJK and general punctuation, beside which no space is wanted. */
function takesNoSpace(code: number): boolean {
  return (
    (code >= 0x2000 && code <= 0x206f) ||
    (code >= 0x2e00 && code <= 0x2e7f) ||
    (code >= 0x3000 && code <= 0x303f) ||
    (code >= 0xff01 && code <= 0xff0f) ||
    (code >= 0xff1a && code <= 0xff20) ||
    (code >= 0xff3b && code <= 0xff40) ||
    (code >= 0xff5b && code <= 0xff65)
  );
}

/** The `M` and `B` flags of 'formatoptions'. */
function joinsWithoutSpace(buffer: TextBuffer, before: number, after: number): boolean {
  if (before < 0x100 && after < 0x100) return false;
  if (hasFormatOption(buffer, 'M')) return true;
  const wantsSpace =
    (after < 0x100 && !takesNoSpace(before)) || (before < 0x100 && !takesNoSpace(after));
  return hasFormatOption(buffer, 'B') && !wantsSpace;
}

/** What goes between `previous`, the piece joined last, and `next`. */
function separator(buffer: TextBuffer, previous: Bytes, next: Bytes): Bytes {
  const end = previous === '' ? 0 : previous.charCodeAt(previous.length - 1);
  if (next === '' || next[0] === ')' || end === 0x09) return '';
  if (end >= 0x80 || next.charCodeAt(0) >= 0x80) {
    const last = codePointAt(previous, previousChar(previous, previous.length));
    if (joinsWithoutSpace(buffer, last, codePointAt(next, 0))) return '';
  }
  const { options } = buffer;
  const mark = previous.charAt(previous.length - (end === 0x20 ? 2 : 1));
  const endsSentence =
    mark === '.' || ((mark === '?' || mark === '!') && !options.get(opt.cpoptions).includes('j'));
  const extra = endsSentence && options.get(opt.joinspaces) ? ' ' : '';
  return end === 0x20 ? extra : ` ${extra}`;
}

function removableLeader(
  buffer: TextBuffer,
  above: Bytes,
  text: Bytes,
  takesWhite: boolean,
): number {
  const leader = endsInOpenComment(buffer, above) ? findLeader(buffer, text) : undefined;
  if (!leader || leader.part.flags.includes('e')) return 0;
  return takesWhite ? leader.end : leader.textEnd;
}

/** Joins `count` lines from `first` on. The cursor goes to the last seam. */
export function joinLines(
  editor: Editor,
  first: number,
  count: number,
  manner: JoinManner = {},
): void {
  const window = editor.layout.currentWindow;
  const { buffer } = window;
  const lines = buffer.lines(first, first + count - 1);
  const removesLeaders = !manner.keepsLeaders && hasFormatOption(buffer, 'j');
  const { savedLine } = buffer.undo;
  buffer.undo.save(first, first + lines.length - 1);
  let joined = lines[0];
  let previous = joined;
  /** For each line: where its gap starts, and how far its text has moved. */
  const seams = [0];
  const offsets = [0];
  for (let index = 1; index < lines.length; index++) {
    const text = lines[index];
    let skipped = removesLeaders
      ? removableLeader(buffer, lines[index - 1], text, !manner.keepsWhite)
      : (manner.leaderLengths?.[index] ?? 0);
    if (!manner.keepsWhite) skipped = skipWhite(text, skipped);
    const piece = text.slice(skipped);
    const gap = manner.keepsWhite || joined === '' ? '' : separator(buffer, previous, piece);
    seams.push(joined.length);
    offsets.push(joined.length + gap.length - skipped);
    joined += gap + piece;
    previous = piece;
  }
  const seam = seams[seams.length - 1];
  moveMarks(editor, first + 1, (position) => {
    const index = position.line - first;
    if (index < 1 || index >= lines.length) return position;
    const col = Math.max(position.col, manner.leaderLengths?.[index] ?? 0);
    return { line: first, col: Math.max(seams[index], col + offsets[index]) };
  });
  buffer.setLine(first, joined, lines[0].length);
  buffer.deleteLines(first + 1, first + lines.length - 1);
  buffer.undo.savedLine = savedLine;
  if (!manner.keepsChangeMarks) {
    markChanged(editor, { line: first, col: lines[0].length }, { line: first, col: joined.length });
  }
  const staysAtFirstSeam = buffer.options.get(opt.cpoptions).includes('q');
  window.cursor = { line: first, col: staysAtFirstSeam ? lines[0].length : seam };
  window.wantedColumn = undefined;
  checkCursor(editor);
}
