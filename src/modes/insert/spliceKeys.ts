// An edit at the cursor that no ordinary keys would repeat exactly, such as an accepted suggestion or
// a closing pair, written as keys so that `.` and macros can hold it.
import type { Bytes } from '../../base/bytes';
import { K, type Key } from '../../base/keys';
import { countChars } from '../../base/utf8';

export const SPLICE: Key = '\x80\xfd\x7e';

/** Counts are in characters, and a line break is one. */
export interface Splice {
  readonly erasedBefore: number;
  readonly erasedAfter: number;
  readonly textBefore: Bytes;
  readonly textAfter: Bytes;
}

const ENCODED = /\x80\xfd\x7e(\d+),(\d+),(\d+);([^]*?)\x80PE/g;

export function encodeSplice({ erasedBefore, erasedAfter, textBefore, textAfter }: Splice): Bytes {
  return `${SPLICE}${erasedBefore},${erasedAfter},${textBefore.length};${textBefore}${textAfter}${K.PasteEnd}`;
}

/** `body` is what stands between `SPLICE` and its end. */
export function decodeSplice(body: Bytes): Splice {
  const [header = '', before = 0, after = 0, length = 0] = /^(\d+),(\d+),(\d+);/.exec(body) ?? [];
  const cursor = header.length + Number(length);
  return {
    erasedBefore: Number(before),
    erasedAfter: Number(after),
    textBefore: body.slice(header.length, cursor),
    textAfter: body.slice(cursor),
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
  let same = 0;
  while (same < old.before.length && old.before[same] === now.before[same]) same++;
  while (same > 0 && isContinuation(old.before, same)) same--;
  let [oldEnd, newEnd] = [old.after.length, now.after.length];
  while (oldEnd > 0 && old.after[oldEnd - 1] === now.after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  while (isContinuation(old.after, oldEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
  return {
    erasedBefore: countChars(old.before.slice(same)),
    erasedAfter: countChars(old.after.slice(0, oldEnd)),
    textBefore: now.before.slice(same),
    textAfter: now.after.slice(0, newEnd),
  };
}
