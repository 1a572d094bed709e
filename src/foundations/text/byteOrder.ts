// Sorts many strings quickly. V8 compares strings that are slices of a file slowly, so this sorts by radix.
import type { Bytes } from './bytes';

const SMALL = 24;
/** One for each byte, and the first for the strings that have ended. */
const BUCKETS = 257;

function startsOf(keys: readonly Bytes[]): Uint32Array {
  const starts = new Uint32Array(keys.length + 1);
  for (let index = 0; index < keys.length; index++)
    starts[index + 1] = starts[index] + keys[index].length;
  return starts;
}

function bytesOf(keys: readonly Bytes[], starts: Uint32Array): Uint8Array {
  const bytes = new Uint8Array(starts[keys.length]);
  keys.forEach((key, index) => {
    for (let at = 0, to = starts[index]; at < key.length; at++) bytes[to++] = key.charCodeAt(at);
  });
  return bytes;
}

class RadixSort {
  readonly order: Uint32Array;
  private readonly bytes: Uint8Array;
  private readonly starts: Uint32Array;
  private readonly spare: Uint32Array;
  private readonly digits: Uint16Array;
  private readonly counts = new Uint32Array(BUCKETS + 1);

  constructor(keys: readonly Bytes[]) {
    const count = keys.length;
    this.order = new Uint32Array(count).map((_, index) => index);
    this.spare = new Uint32Array(count);
    this.digits = new Uint16Array(count);
    this.starts = startsOf(keys);
    this.bytes = bytesOf(keys, this.starts);
    this.sort(count);
  }

  private sort(count: number): void {
    // Each entry is a run of the order, and how many bytes its strings are known to share.
    const pending = [0, count, 0];
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const to = pending.pop() as number;
      const from = pending.pop() as number;
      if (to - from <= SMALL) this.insertionSort(from, to, depth);
      else this.distribute(from, to, depth, pending);
    }
  }

  private distribute(from: number, to: number, depth: number, pending: number[]): void {
    const { order, bytes, starts, spare, digits, counts } = this;
    let lowest = BUCKETS;
    let highest = 0;
    for (let at = from; at < to; at++) {
      const offset = starts[order[at]] + depth;
      const digit = offset < starts[order[at] + 1] ? bytes[offset] + 1 : 0;
      digits[at] = digit;
      if (digit < lowest) lowest = digit;
      if (digit > highest) highest = digit;
    }
    if (lowest === highest) return void (lowest > 0 && pending.push(from, to, depth + 1));
    counts.fill(0, lowest, highest + 2);
    for (let at = from; at < to; at++) counts[digits[at] + 1]++;
    for (let digit = lowest; digit <= highest; digit++) {
      const start = from + counts[digit];
      const size = counts[digit + 1];
      if (digit > 0 && size > 1) pending.push(start, start + size, depth + 1);
      counts[digit + 1] += counts[digit];
    }
    for (let at = from; at < to; at++) spare[from + counts[digits[at]]++] = order[at];
    for (let at = from; at < to; at++) order[at] = spare[at];
  }

  private insertionSort(from: number, to: number, depth: number): void {
    const { order } = this;
    for (let next = from + 1; next < to; next++) {
      const key = order[next];
      let at = next;
      for (; at > from && this.isLess(key, order[at - 1], depth); at--) order[at] = order[at - 1];
      order[at] = key;
    }
  }

  private isLess(a: number, b: number, depth: number): boolean {
    const { bytes, starts } = this;
    let left = starts[a] + depth;
    let right = starts[b] + depth;
    for (; left < starts[a + 1] && right < starts[b + 1]; left++, right++) {
      if (bytes[left] !== bytes[right]) return bytes[left] < bytes[right];
    }
    return right < starts[b + 1];
  }
}

/** The indexes of `keys` in the order of their bytes. Equal keys keep their order. */
export const orderByBytes = (keys: readonly Bytes[]): Uint32Array => new RadixSort(keys).order;
