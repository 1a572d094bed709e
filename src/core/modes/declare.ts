// How a subject declares its commands, functions and set-ups. Its `index.ts` lists the modules that export them.
import type { Param } from '../../foundations/values';
import type { CommandDeclaration, FunctionDeclaration } from '../../script/runtime';
import type { Context } from './context';

export interface CommandSpec extends CommandDeclaration<Context> {
  /** Says why the command only fails here. */
  readonly unavailable?: string;
}

export type Command = CommandSpec & { readonly kind: 'command' };
export type BuiltinFunction = FunctionDeclaration<Context> & { readonly kind: 'function' };

/** Runs once when an engine is made, before any script: to subscribe to signals and the like. */
export interface SetUp {
  readonly kind: 'setUp';
  run(context: Context): void;
}

export function defineCommand(command: CommandSpec): Command {
  return { kind: 'command', ...command };
}

export function defineFunction<const Params extends readonly Param<unknown>[]>(
  declaration: FunctionDeclaration<Context, Params>,
): BuiltinFunction {
  return { kind: 'function', ...declaration };
}

export function defineSetUp(run: (context: Context) => void): SetUp {
  return { kind: 'setUp', run };
}
