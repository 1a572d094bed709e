import type { Funcref } from '../value/value';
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
  private readonly values = NO_VALUES.slice();
  private readonly fallback: Slots;
  private readonly provenances = new Map<Option, Provenance>();

  constructor(readonly global?: OptionStore) {
    this.fallback = global?.values ?? NO_VALUES;
  }

  /** The value in force. */
  get<T extends OptionValue>(option: Option<T>): T {
    return (this.values[option.slot] ?? this.fallback[option.slot] ?? option.initial) as T;
  }

  /** The value that this store itself holds. */
  own<T extends OptionValue>(option: Option<T>): T | undefined {
    return this.values[option.slot] as T | undefined;
  }

  /** Stores the value and nothing more: no check, no effect, no `OptionSet`. */
  set<T extends OptionValue>(option: Option<T>, value: T): void {
    this.values[option.slot] = value;
  }

  unset(option: Option): void {
    this.values[option.slot] = undefined;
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
    for (let slot = 0; slot < SLOT_COUNT; slot++) copy.values[slot] = this.values[slot];
    for (const [option, provenance] of this.provenances) copy.provenances.set(option, provenance);
    return copy;
  }
}
