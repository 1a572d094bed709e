import type { Funcref } from '../../foundations/values';
import { type Option, type OptionValue, SLOT_COUNT } from './option';

/** What is known about a value beside the value itself. */
export interface Provenance {
  /** The script that set it, as part of which an expression in it runs. */
  readonly origin: { readonly scriptId: number; readonly line: number; readonly isVim9: boolean };
  /** It came from a modeline or the sandbox, so an expression in it runs in the sandbox. */
  readonly isInsecure: boolean;
  /** The lambda or Funcref that a function option was given. */
  readonly callback?: Funcref;
}

type Slots = (OptionValue | undefined)[];

const NO_VALUES: Slots = new Array<undefined>(SLOT_COUNT).fill(undefined);

/** The global values, or one buffer's or window's. What a local store lacks, the global one has. */
export class OptionStore {
  private values = NO_VALUES.slice();
  private readonly fallback: Slots;
  private readonly provenances = new Map<Option, Provenance>();

  /** Counts the changes to any of the editor's stores, so that what follows from options can be kept. */
  readonly changes: { count: number };

  constructor(readonly global?: OptionStore) {
    this.fallback = global?.values ?? NO_VALUES;
    this.changes = global?.changes ?? { count: 0 };
  }

  /** The value in force. */
  get<T extends OptionValue>(option: Option<T>): T {
    const { slot } = option;
    return (this.values[slot] ?? this.fallback[slot] ?? option.initial) as T;
  }

  /** The value that this store itself holds. */
  own<T extends OptionValue>(option: Option<T>): T | undefined {
    return this.values[option.slot] as T | undefined;
  }

  /** Stores the value and nothing more: no check, no effect, no `OptionSet`. */
  set<T extends OptionValue>(option: Option<T>, value: T): void {
    if (this.values[option.slot] === value) return;
    this.values[option.slot] = value;
    this.changes.count++;
  }

  unset(option: Option): void {
    this.values[option.slot] = undefined;
    this.changes.count++;
    this.provenances.delete(option);
  }

  /** Of the value in force. */
  provenance(option: Option): Provenance | undefined {
    if (this.values[option.slot] !== undefined) return this.provenances.get(option);
    return this.global?.provenance(option);
  }

  setProvenance(option: Option, provenance: Provenance | undefined): void {
    if (provenance) this.provenances.set(option, provenance);
    else this.provenances.delete(option);
  }

  /** Takes the value in force in `other`, and where it came from. */
  inherit(option: Option, other: OptionStore): void {
    this.set(option, other.get(option));
    this.setProvenance(option, other.provenance(option));
  }

  clone(): OptionStore {
    const copy = new OptionStore(this.global);
    copy.values = this.values.slice();
    for (const [option, provenance] of this.provenances) copy.provenances.set(option, provenance);
    return copy;
  }
}

/** Makes a function of a store's values that is worked out anew only when an option has changed. */
export function derivedFromOptions<T>(
  compute: (options: OptionStore) => T,
): (options: OptionStore) => T {
  let store: OptionStore | undefined;
  let changeCount = 0;
  let value: T;
  return (options) => {
    if (options !== store || options.changes.count !== changeCount) {
      value = compute(options);
      store = options;
      changeCount = options.changes.count;
    }
    return value;
  };
}
