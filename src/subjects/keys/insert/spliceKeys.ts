// An edit at the cursor that no ordinary keys would repeat exactly, such as an accepted suggestion or
// a closing pair, written as keys so that `.` and macros can hold it.
import {
  type Bytes,
  countChars,
  K,
  type Key,
  sharedEnd,
  sharedStart,
} from '../../../foundations/text';

export const SPLICE: Key = '\x80\xfd\x7e';

/** Counts are in characters, and a line break is one. */
export interface Splice {
  readonly erasedBefore: number;
  readonly erasedAfter: number;
  readonly textBefore: Bytes;
  readonly textAfter: Bytes;
  /** Each line that it starts gets the indent of the cursor's line, in front of its own. */
  readonly isIndented?: boolean;
}

const ENCODED = /\x80\xfd\x7e(\d+),(\d+),(\d+)[;:]([^]*?)\x80PE/g;

export function encodeSplice(splice: Splice): Bytes {
  const { erasedBefore, erasedAfter, textBefore, textAfter, isIndented } = splice;
  const header = `${erasedBefore},${erasedAfter},${textBefore.length}${isIndented ? ':' : ';'}`;
  return SPLICE + header + textBefore + textAfter + K.PasteEnd;
}

/** Takes `indent` off the lines that it starts, if all have it, so that it fits in at another depth. */
export function withoutIndent(splice: Splice, indent: Bytes): Splice {
  const { textBefore, textAfter } = splice;
  const started = [textBefore, textAfter].flatMap((text) => text.split('\n').slice(1));
  if (started.length === 0 || !started.every((line) => line.startsWith(indent))) return splice;
  const strip = (text: Bytes): Bytes => text.replaceAll(`\n${indent}`, '\n');
  return {
    ...splice,
    textBefore: strip(textBefore),
    textAfter: strip(textAfter),
    isIndented: true,
  };
}

/** `body` is what stands between `SPLICE` and its end. */
export function decodeSplice(body: Bytes): Splice {
  const [header = '', before = 0, after = 0, length = 0] =
    /^(\d+),(\d+),(\d+)[;:]/.exec(body) ?? [];
  const cursor = header.length + Number(length);
  return {
    erasedBefore: Number(before),
    erasedAfter: Number(after),
    textBefore: body.slice(header.length, cursor),
    textAfter: body.slice(cursor),
    isIndented: header.endsWith(':'),
  };
}

/** For the `.` register: each splice as the backspaces and text that come nearest to it. */
export function readableKeys(keys: Bytes): Bytes {
  if (!keys.includes(SPLICE)) return keys;
  return keys.replace(
    ENCODED,
    (_, before, after, _length, text) => '\b'.repeat(before) + K.Del.repeat(after) + text,
  );
}

/** Text around the cursor. */
export interface Surroundings {
  readonly before: Bytes;
  readonly after: Bytes;
}

const isContinuation = (text: Bytes, at: number): boolean => (text.charCodeAt(at) & 0xc0) === 0x80;

export function spliceBetween(old: Surroundings, now: Surroundings): Splice {
  let same = sharedStart(old.before, now.before);
  while (same > 0 && isContinuation(old.before, same)) same--;
  const kept = sharedEnd(old.after, now.after);
  let [oldEnd, newEnd] = [old.after.length - kept, now.after.length - kept];
  while (isContinuation(old.after, oldEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
  return {
    erasedBefore: countChars(old.before.slice(same)),
    erasedAfter: countChars(old.after.slice(0, oldEnd)),
    textBefore: now.before.slice(same),
    textAfter: now.after.slice(0, newEnd),
  };
}
