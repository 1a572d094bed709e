/** Names a piece of state that a subject keeps on the engine, a buffer, a window or a tab page. */
export interface StateKey<T> {
  readonly create: () => T;
}

export function defineState<T>(create: () => T): StateKey<T> {
  return { create };
}

/** Holds state for subjects that its owner need not know. The state lives as long as the owner. */
export class StateStore {
  private readonly values = new Map<StateKey<unknown>, unknown>();

  /** Creates the state on first use. */
  get<T>(key: StateKey<T>): T {
    let value = this.values.get(key) as T | undefined;
    if (value === undefined) this.values.set(key, (value = key.create()));
    return value;
  }

  peek<T>(key: StateKey<T>): T | undefined {
    return this.values.get(key) as T | undefined;
  }

  set<T>(key: StateKey<T>, value: T): void {
    this.values.set(key, value);
  }

  delete(key: StateKey<unknown>): void {
    this.values.delete(key);
  }
}
