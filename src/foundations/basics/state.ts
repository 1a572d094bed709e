/** What a piece of state lives on, and as long as. */
export type Owner = 'engine' | 'tab' | 'window' | 'buffer';

/** Names a piece of state that a subject keeps. Only the store of one of its `Owners` takes it. */
export interface StateKey<T, Owners extends Owner> {
  readonly create: () => T;
  /** Where a store keeps it. */
  readonly slot: number;
  /** Never set: it makes the compiler check the owner. */
  readonly owners?: (owner: Owners) => void;
}

let declaredCount = 0;

/** For state that more than one kind of owner has, such as mappings. Otherwise use one of those below. */
export function defineState<T, Owners extends Owner = never>(create: () => T): StateKey<T, Owners> {
  return { create, slot: declaredCount++ };
}

type Definer<Owners extends Owner> = <T>(create: () => T) => StateKey<T, Owners>;

export const defineEngineState: Definer<'engine'> = defineState;
export const defineTabState: Definer<'tab'> = defineState;
export const defineWindowState: Definer<'window'> = defineState;
export const defineBufferState: Definer<'buffer'> = defineState;

/** Holds state for subjects that its owner need not know. The state lives as long as the owner. */
export class StateStore<Of extends Owner> {
  private readonly values = new Array<unknown>(declaredCount).fill(undefined);

  /** Creates the state on first use. */
  get<T>(key: StateKey<T, Of>): T {
    return (this.values[key.slot] ??= key.create()) as T;
  }

  peek<T>(key: StateKey<T, Of>): T | undefined {
    return this.values[key.slot] as T | undefined;
  }

  set<T>(key: StateKey<T, Of>, value: T): void {
    this.values[key.slot] = value;
  }

  delete(key: StateKey<unknown, Of>): void {
    this.values[key.slot] = undefined;
  }
}

/**
 * Where a subject plugs in what a lower one needs of it. The lower one declares the interface and
 * reads the key; the higher one sets it, in a set-up.
 */
export function definePlug<T>(name: string): StateKey<T, 'engine'> {
  return defineEngineState(() => {
    throw new Error(`No subject has plugged in ${name}`);
  });
}
