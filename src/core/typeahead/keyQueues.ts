import type { Bytes, Key } from '../../foundations/text';
import type { Arrival } from './arrivals';
import { LONGEST_LHS } from './mappingMatch';
import { type KeyTraits, Typeahead } from './typeahead';

const PHYSICAL: KeyTraits = { remap: 'all', isTyped: true, isPhysical: true };
const SCRIPTED: KeyTraits = { remap: 'all', isTyped: true, isScripted: true };
export const STUFFED: KeyTraits = { remap: 'none' };

/** What `:normal` and `inputsave()` put aside. */
interface Queues {
  /** Keys that commands make for themselves, as `.` does. They come first and are never mapped. */
  readonly stuffed: Typeahead;
  readonly typeahead: Typeahead;
}

const emptyQueues = (): Queues => ({ stuffed: new Typeahead(), typeahead: new Typeahead() });

/** Holds the keys that wait to be read: typed, fed, mapped and repeated ones, in one order. */
export class KeyQueues {
  /** The traits of the key that was read last. */
  last: KeyTraits = STUFFED;
  /** The register that `@` is playing. */
  executingRegister: Bytes = '';
  protected queues = emptyQueues();
  private readonly savedQueues: Queues[] = [];
  protected readonly arrivals: Arrival[] = [];
  protected tape: { keys: Bytes; readonly queues: Queues } | undefined = undefined;

  get wasTyped(): boolean {
    return this.last.isTyped === true;
  }

  get wasStuffed(): boolean {
    return this.last === STUFFED;
  }

  get hasStuffed(): boolean {
    return this.queues.stuffed.front !== undefined;
  }

  /** A mapping, a macro, `.` or `:normal` has more keys to give. */
  get isReplaying(): boolean {
    const { stuffed, typeahead } = this.queues;
    return stuffed.front !== undefined || typeahead.hasUntyped;
  }

  /** Keys are queued, not counting those that the user has typed ahead. */
  get hasQueued(): boolean {
    const { stuffed, typeahead } = this.queues;
    return stuffed.front !== undefined || typeahead.front !== undefined;
  }

  /** Keys or actions have come from outside, and wait for their turn. */
  get hasArrivals(): boolean {
    return this.arrivals.length > 0;
  }

  /** The typed keys that wait to become a mapping. */
  get waitingKeys(): Bytes {
    const { runs } = this.queues.typeahead.lookAhead(LONGEST_LHS, () => true);
    return runs.map(({ keys }) => keys).join('');
  }

  /** Adds keys as if the user had typed them. */
  type(keys: Bytes): void {
    if (keys !== '') this.arrivals.push({ keys, traits: PHYSICAL });
  }

  /** Adds the keys of a script file, for `-s` and `:source!`. */
  typeScript(keys: Bytes): void {
    if (keys !== '') this.arrivals.unshift({ keys, traits: SCRIPTED });
  }

  /** Queues work behind the keys typed so far. It runs in whichever mode is then waiting for a key. */
  enqueueAction(run: () => void, { mayOvertake = false } = {}): void {
    this.arrivals.push({ run, mayOvertake });
  }

  /** Puts keys in front of the typeahead. */
  prepend(keys: Bytes, traits: KeyTraits): void {
    this.queues.typeahead.prepend(keys, traits);
  }

  append(keys: Bytes, traits: KeyTraits): void {
    this.queues.typeahead.append(keys, traits);
  }

  /** Queues keys that are read before the typeahead, and neither mapped nor recorded. */
  stuff(keys: Bytes): void {
    this.queues.stuffed.append(keys, STUFFED);
  }

  /** The same, ahead of what is stuffed already. */
  stuffFirst(keys: Bytes): void {
    this.queues.stuffed.prepend(keys, STUFFED);
  }

  /** Gives back the key that was read last. */
  unread(key: Key): void {
    this.queues.stuffed.prepend(key, this.last);
  }

  /** Drops what is left of mappings, macros and `:normal`. With `all`, typed keys go too. */
  flush(all = false): void {
    this.queues.stuffed.clear();
    if (all) this.queues.typeahead.clear();
    else this.queues.typeahead.dropUntyped();
  }

  /** `inputsave()` */
  save(): void {
    this.savedQueues.push(this.queues);
    this.queues = emptyQueues();
  }

  /** `inputrestore()`. Gives false if nothing was saved. */
  restore(): boolean {
    const saved = this.savedQueues.pop();
    if (saved) this.queues = saved;
    return saved !== undefined;
  }

  /** The keys that have been read so far inside `taping`. */
  get taped(): Bytes {
    return this.tape?.keys ?? '';
  }

  /** Gives the keys that `work` read, after mapping. Those that it made for itself are left out. */
  taping(work: () => void): Bytes {
    const outer = this.tape;
    const tape = (this.tape = { keys: '', queues: this.queues });
    try {
      work();
    } finally {
      this.tape = outer;
    }
    return tape.keys;
  }

  /** Runs `work` with an empty typeahead, and then brings back the present one. */
  isolated<T>(work: () => T): T {
    const { queues, last, executingRegister } = this;
    this.queues = emptyQueues();
    try {
      return work();
    } finally {
      this.queues = queues;
      this.last = last;
      this.executingRegister = executingRegister;
    }
  }
}
