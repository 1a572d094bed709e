import type { Bytes } from '../base/bytes';
import type { VimError } from '../base/error';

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
  /** Says why the option does nothing here. It is still accepted and stored. */
  readonly noEffect?: string;
  check?(value: T): Refusal<T> | undefined;
}

/** An option's declaration, which is also the typed key that reads its value. */
export interface Option<T extends OptionValue = OptionValue> extends OptionSpec<T> {
  readonly type: 'boolean' | 'number' | 'string';
}

export function booleanOption(spec: OptionSpec<boolean>): Option<boolean> {
  return { type: 'boolean', ...spec };
}

export function numberOption(spec: OptionSpec<number>): Option<number> {
  return { type: 'number', ...spec };
}

export function stringOption(spec: OptionSpec<Bytes>): Option<Bytes> {
  return { type: 'string', ...spec };
}
