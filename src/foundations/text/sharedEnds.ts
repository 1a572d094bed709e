// How much two texts have in common. Comparing slices is many times quicker than comparing bytes.
import type { Bytes } from './bytes';

const BLOCKS = [0x10000, 0x100];

export function sharedStart(one: Bytes, other: Bytes): number {
  const most = Math.min(one.length, other.length);
  let same = 0;
  for (const size of BLOCKS) {
    while (same + size <= most && one.slice(same, same + size) === other.slice(same, same + size))
      same += size;
  }
  while (same < most && one.charCodeAt(same) === other.charCodeAt(same)) same++;
  return same;
}

export function sharedEnd(
  one: Bytes,
  other: Bytes,
  most = Math.min(one.length, other.length),
): number {
  let same = 0;
  const block = (text: Bytes, size: number): Bytes =>
    text.slice(text.length - same - size, text.length - same);
  for (const size of [...BLOCKS, 1]) {
    while (same + size <= most && block(one, size) === block(other, size)) same += size;
  }
  return same;
}
