import type { Bytes } from '../text';

const GENERATION = 1000;
const LONGEST_TEXT = 2000;

/** Remembers what recent texts were parsed to. Two generations let those in use outlive the others. */
export class TextCache<T> {
  private young = new Map<Bytes, T>();
  private old = new Map<Bytes, T>();

  private readonly seenOnce = new Set<Bytes>();

  constructor(private readonly generation = GENERATION) {}

  get(text: Bytes): T | undefined {
    const found = this.young.get(text);
    if (found) return found;
    const aged = this.old.get(text);
    return aged && this.add(text, aged);
  }

  /** Most lines are run once, so one is kept only when it comes a second time. */
  offer(text: Bytes, parsed: T): T {
    if (this.seenOnce.delete(text)) return this.add(text, parsed);
    if (this.seenOnce.size >= this.generation) this.seenOnce.clear();
    if (text.length <= LONGEST_TEXT) this.seenOnce.add(text);
    return parsed;
  }

  add(text: Bytes, parsed: T): T {
    if (text.length > LONGEST_TEXT) return parsed;
    if (this.young.size >= this.generation)
      [this.old, this.young] = [this.young, new Map<Bytes, T>()];
    this.young.set(text, parsed);
    return parsed;
  }
}
