// Sorts one event's autocommands by the end of their patterns, so that firing it tries only a few.
import { type Bytes, foldedCase } from '../../../foundations/text';

/** A plain name, or a star and a plain ending that has a dot in it. */
const HAS_FIXED_ENDING = /^(?:\*[^*?[{}\\^$/]*\.)?[^*?[{}\\^$/]*$/;

/** The extension, or else all of the name. */
const endingOf = (name: Bytes): Bytes => foldedCase(name.slice(name.lastIndexOf('.') + 1));

/** Holds the numbers of the patterns, in the order in which they were added. */
export class PatternIndex {
  count = 0;
  private readonly byEnding = new Map<Bytes, number[]>();
  private readonly others: number[] = [];

  add(pattern: Bytes): void {
    const ending = HAS_FIXED_ENDING.test(pattern) ? endingOf(pattern) : undefined;
    if (ending !== undefined && !this.byEnding.has(ending)) this.byEnding.set(ending, []);
    (ending === undefined ? this.others : this.byEnding.get(ending))?.push(this.count++);
  }

  /** Those that may match a name with this tail, or be for the buffer with this number. */
  candidates(tail: Bytes, bufferNumber: number): number[] {
    const endings = new Set([endingOf(tail), `<buffer=${bufferNumber}>`]);
    let found = this.others;
    for (const ending of endings) found = found.concat(this.byEnding.get(ending) ?? []);
    return found.sort((a, b) => a - b);
  }
}
