// The comment leader for a new line; see `:help format-comments`.
import { spaces, type TextBuffer } from '../../../core/model';
import { charAtColumn, Ruler } from '../../../core/screen';
import { type Bytes, isWhite, skipWhite, textCells, trimWhiteEnd } from '../../../foundations/text';
import { type CommentPart, commentParts, type Leader } from './leader';

export interface Continuation {
  /** With the white space in front of it. */
  readonly text: Bytes;
  /** Cells to add to its indent. */
  readonly offset: number;
  /** It is not the old leader, so its indent is to be measured anew. */
  readonly isReplaced: boolean;
  /** The key that ends the comment, where the `x` flag allows that. */
  readonly closer?: string;
}

const blanked = (text: Bytes): Bytes => text.replace(/[^ \t]+/g, (run) => spaces(textCells(run)));

/** `replacement` in the place of the old leader, in line with its start, or with `r`, its end. */
function replaced(
  buffer: TextBuffer,
  old: Bytes,
  { flags }: CommentPart,
  replacement: Bytes,
): Bytes {
  const cells = textCells(replacement);
  if (flags.lastIndexOf('r') > flags.lastIndexOf('l')) {
    const body = blanked(trimWhiteEnd(old));
    return (
      body.slice(0, Math.max(0, body.length - cells)) +
      replacement +
      old.slice(trimWhiteEnd(old).length)
    );
  }
  const start = skipWhite(old);
  const covered = charAtColumn(new Ruler(buffer), old.slice(start), cells).col;
  return (
    old.slice(0, start) + replacement + blanked(old.slice(start + covered)).replace(/ \t/g, '\t')
  );
}

function withReplacement(
  buffer: TextBuffer,
  old: Bytes,
  part: CommentPart,
  replacement: Bytes,
  wantsSpace: boolean,
): Continuation {
  let text = replaced(buffer, old, part, replacement);
  const offset = Number(/-?\d+/.exec(part.flags)?.[0] ?? 0);
  // The text behind the leader stays in line, though the leader itself moves.
  for (
    let left = offset;
    left > 0 && text.endsWith(' ') && !text.includes('\t', skipWhite(text));
    left--
  )
    text = text.slice(0, -1);
  if (wantsSpace && !isWhite(text.charCodeAt(text.length - 1))) text += ' ';
  return { text, offset, isReplaced: true };
}

const closerOf = (end: CommentPart | undefined): string | undefined =>
  end?.flags.includes('x') ? end.text.at(-1) : undefined;

/** What continues the comment in `head`, a line up to where it is broken. `undefined` if it has ended. */
export function continueComment(
  buffer: TextBuffer,
  head: Bytes,
  leader: Leader,
  isAbove: boolean,
): Continuation | undefined {
  const { part } = leader;
  const parts = commentParts(buffer);
  const old = head.slice(0, leader.end);
  const role = /[smef]/.exec(part.flags)?.[0];
  if (role === undefined) return { text: old, offset: 0, isReplaced: false };
  if (role === 'f') return isAbove ? undefined : withReplacement(buffer, old, part, '', false);
  if (role === 'e') {
    const middle = parts[part.index - 1];
    if (!isAbove || !middle) return undefined;
    return { ...withReplacement(buffer, old, part, middle.text, true), closer: closerOf(part) };
  }
  if (role === 's' && isAbove) return undefined;
  const middle = parts.at(part.index + (role === 's' ? 1 : 0));
  const end = middle && parts.at(middle.index + 1);
  if (!isAbove && end && head.includes(end.text, leader.end)) return undefined;
  const closer = closerOf(end);
  const wantsSpace =
    leader.end === leader.textEnd || leader.end === head.length || !!middle?.flags.includes('b');
  if (role === 's')
    return { ...withReplacement(buffer, old, part, middle?.text ?? '', wantsSpace), closer };
  const text = wantsSpace && !isWhite(old.charCodeAt(old.length - 1)) ? `${old} ` : old;
  return { text, offset: 0, isReplaced: false, closer };
}

/** For the `x` flag: `head` with its middle leader turned into all but the last key of the end part. */
export function closedComment(
  buffer: TextBuffer,
  head: Bytes,
  { part }: Leader,
): Bytes | undefined {
  const end = commentParts(buffer).at(part.index + 1);
  if (!part.flags.includes('m') || !end) return undefined;
  const trimmed = trimWhiteEnd(head);
  return trimmed.slice(0, trimmed.length - part.text.length) + end.text.slice(0, -1);
}

/** Code in front of a `//` comment becomes white space in the next line. */
export function blankCode(head: Bytes, commentStart: number): Bytes {
  return blanked(head.slice(0, commentStart)) + head.slice(commentStart);
}
