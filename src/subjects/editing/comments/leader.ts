// Finding comment leaders by 'comments'; see `:help format-comments`.
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { type Bytes, isWhite, skipWhite, trimWhiteStart } from '../../../foundations/text';

/** One item of 'comments'. */
export interface CommentPart {
  readonly flags: Bytes;
  readonly text: Bytes;
  /** `text` without the white space that may start it. */
  readonly core: Bytes;
  /** Its place among the items. */
  readonly index: number;
}

export interface Leader {
  /** Of nested leaders, the first. */
  readonly part: CommentPart;
  /** Just past the leader itself, and past the white space after it. */
  readonly textEnd: number;
  readonly end: number;
}

const parsed = new Map<Bytes, readonly CommentPart[]>();

export function commentParts({ options }: TextBuffer): readonly CommentPart[] {
  const setting = options.get(opt.comments);
  let parts = parsed.get(setting);
  if (!parts) {
    const items = (setting.match(/(?:\\,|[^,])+/g) ?? []).filter((item) => item.includes(':'));
    parts = items.map((item, index) => {
      const text = item.slice(item.indexOf(':') + 1).replaceAll('\\,', ',');
      const flags = trimWhiteStart(item.slice(0, item.indexOf(':')));
      return { flags, text, core: trimWhiteStart(text), index };
    });
    parsed.set(setting, parts);
  }
  return parts;
}

/** The length of the part's text if it stands at `at`, or -1. */
function matchLength(part: CommentPart, text: Bytes, at: number): number {
  const { flags, core } = part;
  if (!text.startsWith(core, at)) return -1;
  if (core !== part.text && !isWhite(text.charCodeAt(at - 1))) return -1;
  const end = at + core.length;
  return flags.includes('b') && end < text.length && !isWhite(text.charCodeAt(end))
    ? -1
    : core.length;
}

/** A middle part gives way to an end part that follows it and matches more text. */
function partAt(
  parts: readonly CommentPart[],
  text: Bytes,
  at: number,
): [CommentPart, number] | undefined {
  let middle: [CommentPart, number] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (middle && !/[me]/.test(part.flags)) break;
    const length = matchLength(part, text, at);
    if (length < 0) continue;
    const isMiddle = part.flags.includes('m');
    if (!isMiddle) return middle && length <= middle[1] ? middle : [part, length];
    middle ??= [part, length];
  }
  return middle;
}

/** The comment leader that `text` starts with. `opensAbove` leaves out those flagged `O`. */
export function findLeader(
  buffer: TextBuffer,
  text: Bytes,
  opensAbove = false,
): Leader | undefined {
  let parts = commentParts(buffer);
  if (opensAbove) parts = parts.filter(({ flags }) => !flags.includes('O'));
  let leader: Leader | undefined;
  for (let at = skipWhite(text); at < text.length;) {
    const found = partAt(parts, text, at);
    if (!found) break;
    const part = found[0];
    const length = found[1];
    leader = {
      part: leader?.part ?? part,
      textEnd: at + length,
      end: skipWhite(text, at + length),
    };
    if (!part.flags.includes('n') || leader.end === at) break;
    at = leader.end;
    parts = parts.filter(({ flags }) => flags.includes('n'));
  }
  return leader;
}

/** The last comment leader anywhere in the line. */
function lastLeader(buffer: TextBuffer, text: Bytes): CommentPart | undefined {
  const parts = commentParts(buffer);
  let found: { part: CommentPart; at: number } | undefined;
  for (let at = text.length - 1; at >= 0; at--) {
    const isUsable = (part: CommentPart): boolean =>
      matchLength(part, text, at) >= 0 && (!part.flags.includes('m') || skipWhite(text) >= at);
    const part = parts.find(isUsable);
    // One that overlaps the leader already found is the real start of it.
    if (part && (!found || at + part.text.length > found.at)) found = { part, at };
  }
  return found?.part;
}

export function endsInOpenComment(buffer: TextBuffer, text: Bytes): boolean {
  const part = lastLeader(buffer, text);
  return part !== undefined && !part.flags.includes('e');
}

/** Where a `//` comment starts, or under 'lisp' a `;`, outside strings. */
export function lineCommentStart(buffer: TextBuffer, text: Bytes): number | undefined {
  const tokens = buffer.options.get(opt.lisp)
    ? /#\\[^]|\\[^]|"(?:\\[^]|[^"\\])*"?|(;)/g
    : /\*\/\/\*|'(?:\\[^]\d*|[^\\])'|"(?:\\[^]|[^"\\])*"|(\/\/)/g;
  for (const match of text.matchAll(tokens)) if (match[1]) return match.index;
  return undefined;
}
