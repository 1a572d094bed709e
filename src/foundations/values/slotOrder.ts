// Scripts see the order of a dictionary's keys, and in Vim that is the order of its hash slots.
// This keeps the slots alone; the values are in a Map.
import type { Bytes } from '../text';

const SMALLEST = 16;
const TWO_TO_32 = 0x1_0000_0000;

/** `undefined` was never used; `null` held a key that is gone. */
type Slot = Bytes | null | undefined;

/** Walks the slots that Vim tries for `key`, up to the first that is free or, with `find`, holds it. */
function probe(slots: readonly Slot[], key: Bytes, find: boolean): number {
  let low = 0;
  let high = 0;
  for (let at = 0; at < key.length; at++) {
    const product = low * 101 + key.charCodeAt(at);
    low = product >>> 0;
    high = (high * 101 + Math.floor(product / TWO_TO_32)) >>> 0;
  }
  const mask = slots.length - 1;
  let index = low & mask;
  while (find ? slots[index] !== key : typeof slots[index] === 'string') {
    index = (index * 5 + low + 1) & mask;
    low = ((low >>> 5) | (high << 27)) >>> 0;
    high >>>= 5;
  }
  return index;
}

export class SlotOrder {
  private slots: Slot[] = new Array<Slot>(SMALLEST).fill(undefined);
  private live = 0;
  private everUsed = 0;

  constructor(keys: Iterable<Bytes>) {
    for (const key of keys) this.add(key);
  }

  add(key: Bytes): void {
    const index = probe(this.slots, key, false);
    if (this.slots[index] === undefined) this.everUsed++;
    this.slots[index] = key;
    this.live++;
    this.resizeIfDue();
  }

  remove(key: Bytes): void {
    this.slots[probe(this.slots, key, true)] = null;
    this.live--;
    this.resizeIfDue();
  }

  keys(): Bytes[] {
    const { slots } = this;
    const keys: Bytes[] = [];
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (typeof slot === 'string') keys.push(slot);
    }
    return keys;
  }

  private resizeIfDue(): void {
    const size = this.slots.length;
    if (size === SMALLEST && this.everUsed < SMALLEST - 1) return;
    if (this.everUsed * 3 < size * 2 && this.live > Math.floor(size / 5)) return;
    const wanted = this.live * (this.live > 1000 ? 2 : 4);
    let newSize = SMALLEST;
    while (newSize < wanted) newSize *= 2;
    if (newSize === size && this.everUsed * 3 < size * 2) return;
    const keys = this.keys();
    this.slots = new Array<Slot>(newSize).fill(undefined);
    for (const key of keys) this.slots[probe(this.slots, key, false)] = key;
    this.everUsed = this.live;
  }
}
