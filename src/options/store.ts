import type { Option, OptionValue } from './option';

/** The global values, or one buffer's or window's. What a local store lacks, the global one has. */
export class OptionStore {
  private readonly values = new Map<Option, OptionValue>();

  constructor(private readonly global?: OptionStore) {}

  /** The value in force. */
  get<T extends OptionValue>(option: Option<T>): T {
    const value = this.values.get(option) as T | undefined;
    return value ?? this.global?.get(option) ?? option.initial;
  }

  /** Stores the value and nothing more: no check, no effect, no `OptionSet`. */
  set<T extends OptionValue>(option: Option<T>, value: T): void {
    this.values.set(option, value);
  }

  unset(option: Option): void {
    this.values.delete(option);
  }
}
