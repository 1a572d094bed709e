// How builtin functions and Ex commands are declared. `Context` is whatever the engine hands them;
// subjects use the versions in core/modes, which know its type.
import type { Bytes, LineRange } from '../../foundations/text';
import type { ArgumentsOf, Param, Type, Value } from '../../foundations/values';
import type { CommandGrammar } from '../parser';

export interface FunctionDeclaration<
  Context,
  Params extends readonly Param<unknown>[] = readonly Param<unknown>[],
> {
  readonly name: string;
  /** Obsolete names for the same function. */
  readonly aliases?: readonly string[];
  readonly params: Params;
  /** The result's type, or how it follows from the arguments' types. */
  readonly returns: Type | ((args: readonly Type[]) => Type);
  /** Which argument `base->name()` fills, from 1. The default is the first; `false` is no method. */
  readonly methodArgument?: number | false;
  /** What legacy script goes on with after an error. The default is the empty value of `returns`. */
  readonly onError?: Value | ((args: readonly Value[]) => Value);
  /** E48 in the sandbox. */
  readonly isUnsafe?: boolean;
  /** Says why the function does nothing here. */
  readonly noEffect?: string;
  /** Says which part of its job it leaves undone here. */
  readonly partial?: string;
  /** Says why the function only fails here. */
  readonly unavailable?: string;
  /** Returning nothing gives 0. */
  run(args: ArgumentsOf<Params>, context: Context): Value | void;
}

/** A command as it is about to run: its range resolved and checked, its argument cut and expanded. */
export interface Invocation {
  /** The range that was given, by addresses or by a count. */
  readonly range: LineRange | undefined;
  /** `range`, or else the command's default. */
  readonly lines: LineRange;
  /** How many addresses were given: 0, 1 or 2. A count adds one. */
  readonly addressCount: number;
  /** The last address, or the count: the 3 of `:3split` and of `:bnext 3`. */
  readonly count: number | undefined;
  readonly bang: boolean;
  readonly register: Bytes | undefined;
  /** Those of `l`, `#` and `p` that were given. */
  readonly flags: Bytes;
  readonly argument: Bytes;
  /** The `cmd` of `+cmd`; a lone `+` is `$`. */
  readonly plusCommand: Bytes | undefined;
  /** Each `++opt=value`, without its `++`. */
  readonly plusOptions: readonly Bytes[];
  /** The full name that was used, which tells aliases apart. */
  readonly name: string;
  /** The whole command as written, for error messages. */
  readonly source: Bytes;
  /** Takes the next line from wherever the command came from, for `:append` and its kin. */
  readonly nextLine: () => Bytes | undefined;
}

export interface CommandDeclaration<Context> extends CommandGrammar {
  /** Says why the command does nothing here. */
  readonly noEffect?: string;
  /** Says which part of its job it leaves undone here. */
  readonly partial?: string;
  run(invocation: Invocation, context: Context): void;
}
