import type { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export type OptionValue = boolean | number | Bytes;

/** The `global-` scopes have a global value that a buffer or window may override. */
export type OptionScope = 'global' | 'buffer' | 'window' | 'global-buffer' | 'global-window';

/** Why a value is refused. Without `use`, the option keeps the value that it had. */
export interface Refusal<T> {
  readonly error: VimError;
  readonly use?: T;
}

export interface OptionSpec<T extends OptionValue> {
  readonly name: string;
  readonly short?: string;
  readonly scope: OptionScope;
  readonly initial: T;
  /** The default under 'compatible', where that differs. */
  readonly vi?: T;
  /** Switching 'compatible' on or off sets it to the default of that kind. */
  readonly followsCompatible?: boolean;
  /** Says why the option does nothing here. It is still accepted and stored. */
  readonly noEffect?: string;
  /** Says which part of its job it leaves undone here. */
  readonly partial?: string;
  /** A Vim without a GUI lacks it too: `:set` accepts it, stores nothing, and `exists('+name')` is 0. */
  readonly isAbsent?: boolean | 'outsideWindows';
  /** How `+=`, `^=` and `-=` treat the value. Only `repeats` may hold one item twice. */
  readonly list?: 'commas' | 'repeats' | 'flags' | 'commaFlags';
  /** The words that completion offers. */
  readonly values?: readonly string[];
  /** Environment variables and `~` in the value are expanded. */
  readonly expands?: boolean;
  /** An `expression` or a `function` may name `s:` functions; a `function` may also be a lambda. */
  readonly holds?: 'expression' | 'function';
  /** `secure` is refused in a modeline and the sandbox; `expression` needs 'modelineexpr'. */
  readonly trust?: 'secure' | 'expression' | 'notInModeline';
  /** It describes one buffer or window, so a new one does not inherit it. */
  readonly isOwn?: boolean;
  /** What a global-local Number shows locally while it follows the global value. */
  readonly unset?: number;
  check?(
    value: T,
    others: { get<V extends OptionValue>(option: Option<V>): V },
  ): Refusal<T> | undefined;
}

/** An option's declaration, which is also the typed key that reads its value. */
export interface Option<T extends OptionValue = OptionValue> extends OptionSpec<T> {
  readonly type: 'boolean' | 'number' | 'string';
  /** Where a store keeps the value. */
  readonly slot: number;
}

/** Room for Vim's options and the terminal codes. */
export const SLOT_COUNT = 576;

let declaredCount = 0;

function declare<T extends OptionValue>(type: Option['type'], spec: OptionSpec<T>): Option<T> {
  // Every option gets one shape, so that reading `slot` and `initial` stays monomorphic.
  const { name, short, scope, initial, vi, followsCompatible, noEffect, partial, isAbsent } = spec;
  const { list, values, expands, holds, trust, isOwn, unset, check } = spec;
  const slot = declaredCount++;
  // prettier-ignore
  return {
    slot, initial, type, name, short, scope, vi, followsCompatible, noEffect, partial, isAbsent,
    list, values, expands, holds, trust, isOwn, unset, check,
  };
}

export const booleanOption = (spec: OptionSpec<boolean>): Option<boolean> =>
  declare('boolean', spec);
export const numberOption = (spec: OptionSpec<number>): Option<number> => declare('number', spec);
export const stringOption = (spec: OptionSpec<Bytes>): Option<Bytes> => declare('string', spec);

export const isAbsentOn = (platform: string, { isAbsent }: Option): boolean =>
  isAbsent === 'outsideWindows' ? platform !== 'windows' : isAbsent === true;
export const isGlobalLocal = ({ scope }: Option): boolean =>
  scope === 'global-buffer' || scope === 'global-window';
export const isWindowOption = ({ scope }: Option): boolean =>
  scope === 'window' || scope === 'global-window';
export const isBufferOption = ({ scope }: Option): boolean =>
  scope === 'buffer' || scope === 'global-buffer';
