import { type Bytes, type Key, keyLength, simplified } from '../../foundations/text';
import type { Remap } from './mapping';

/** Where keys came from, and what may become of them. */
export interface KeyTraits {
  /** `abbreviations`: not mapped, but they may still end an abbreviation. */
  readonly remap: Remap | 'abbreviations';
  /** They count as typed by the user: they are recorded, end an undo step, and open folds. */
  readonly isTyped?: boolean;
  /** The user really pressed them, as opposed to `feedkeys()`. */
  readonly isPhysical?: boolean;
  /** From a script file, which is one undo step. */
  readonly isScripted?: boolean;
  /** From a `<silent>` mapping. */
  readonly isSilent?: boolean;
  /** They are what an abbreviation stands for, so they start no other. */
  readonly isAbbreviated?: boolean;
}

export interface KeyRun {
  readonly keys: Bytes;
  readonly traits: KeyTraits;
  /** How much of `keys` has been read. */
  at: number;
}

/** Keys that wait to be read, as runs that share their traits. */
export class Typeahead {
  /** The last run is the first to be read, since most changes are at the front. */
  private runs: KeyRun[] = [];
  /** The run that is read next. Only the typeahead sets this. */
  front: KeyRun | undefined = undefined;

  get isEmpty(): boolean {
    return this.front === undefined;
  }

  /** Keys from a mapping, a register or `:normal` are waiting. */
  get hasUntyped(): boolean {
    return this.front !== undefined && !this.front.traits.isTyped;
  }

  prepend(keys: Bytes, traits: KeyTraits): void {
    if (keys !== '') this.runs.push((this.front = { keys, traits, at: 0 }));
  }

  append(keys: Bytes, traits: KeyTraits): void {
    if (keys !== '') this.runs.unshift({ keys, traits, at: 0 });
    this.findFront();
  }

  /** Takes over the keys of `other`, behind its own. */
  appendAll(other: Typeahead): void {
    this.runs.unshift(...other.runs);
    this.findFront();
  }

  /** There must be one. */
  peekKey(): Key {
    const { keys, at } = this.runs[this.runs.length - 1];
    return keys.charCodeAt(at) < 0x80 ? keys[at] : keys.slice(at, at + keyLength(keys, at));
  }

  /** Folds the first key's modifiers into it. Gives false if that changes nothing. */
  simplifyFront(): boolean {
    const key = this.peekKey();
    const plain = simplified(key);
    if (plain === key) return false;
    const { traits } = this.runs[this.runs.length - 1];
    this.drop(key.length);
    this.prepend(plain, traits);
    return true;
  }

  /** Removes `length` bytes, and gives those of them that were typed. */
  drop(length: number): Bytes {
    let typed = '';
    for (let left = length; left > 0;) {
      const run = this.runs[this.runs.length - 1];
      const taken = Math.min(left, run.keys.length - run.at);
      if (run.traits.isTyped) typed += run.keys.slice(run.at, run.at + taken);
      left -= taken;
      this.advance(run, taken);
    }
    return typed;
  }

  /** Passes over `length` bytes of `front`. */
  advance(front: KeyRun, length: number): void {
    if ((front.at += length) < front.keys.length) return;
    this.runs.pop();
    this.findFront();
  }

  /**
   * The first `limit` bytes or more, each run passed through `translate`. It stops before a run that
   * `accepts` refuses; `isAll` says that it ran out of keys instead.
   */
  lookAhead(
    limit: number,
    accepts: (traits: KeyTraits) => boolean,
  ): { runs: { keys: Bytes; traits: KeyTraits }[]; isAll: boolean } {
    const runs = [];
    let length = 0;
    for (let index = this.runs.length - 1; index >= 0; index--) {
      const { keys, at, traits } = this.runs[index];
      if (length >= limit || !accepts(traits)) return { runs, isAll: false };
      runs.push({ keys: keys.slice(at, at + limit), traits });
      length += keys.length - at;
    }
    return { runs, isAll: length <= limit };
  }

  /** Drops the keys up to the last that was not typed. */
  dropUntyped(): void {
    const last = this.runs.findIndex((run) => !run.traits.isTyped);
    if (last >= 0) this.runs.length = last;
    this.findFront();
  }

  clear(): void {
    this.runs = [];
    this.front = undefined;
  }

  private findFront(): void {
    const { runs } = this;
    this.front = runs.length > 0 ? runs[runs.length - 1] : undefined;
  }
}
