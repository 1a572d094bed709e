/** Names a piece of state that a subject keeps on the engine, a buffer, a window or a tab page. */
export interface StateKey<T> {
  readonly create: () => T;
  /** Where a store keeps it. */
  readonly slot: number;
}

let declaredCount = 0;

export function defineState<T>(create: () => T): StateKey<T> {
  return { create, slot: declaredCount++ };
}

/** Holds state for subjects that its owner need not know. The state lives as long as the owner. */
export class StateStore {
  private readonly values = new Array<unknown>(declaredCount).fill(undefined);

  /** Creates the state on first use. */
  get<T>(key: StateKey<T>): T {
    return (this.values[key.slot] ??= key.create()) as T;
  }

  peek<T>(key: StateKey<T>): T | undefined {
    return this.values[key.slot] as T | undefined;
  }

  set<T>(key: StateKey<T>, value: T): void {
    this.values[key.slot] = value;
  }

  delete(key: StateKey<unknown>): void {
    this.values[key.slot] = undefined;
  }
}

/**
 * Where a subject plugs in what a lower one needs of it. The lower one declares the interface and
 * reads the key; the higher one sets it, in a set-up.
 */
export function definePlug<T>(name: string): StateKey<T> {
  return defineState(() => {
    throw new Error(`No subject has plugged in ${name}`);
  });
}
