import type { Bytes } from '../base/bytes';
import { notAvailable } from '../base/errors/common';
import type { Editor } from '../editor/editor';
import type { Evaluator, ScriptOrigin } from '../editor/evaluator';
import type { Dict, Funcref, Value } from '../value/value';
import type { CommandDeclaration, FunctionDeclaration } from './declarations';

export interface ScriptContext extends Editor {
  readonly script: Script;
}

/** The builtins. Each is handed the context that `Script` was made with. */
export interface Builtins {
  readonly commands: readonly CommandDeclaration<never>[];
  readonly functions: readonly FunctionDeclaration<never>[];
}

export class Script implements Evaluator {
  origin: ScriptOrigin = { scriptId: 0, line: 0, isVim9: false };

  constructor(
    readonly context: ScriptContext,
    readonly builtins: Builtins,
  ) {}

  evaluate(expression: Bytes, _origin?: ScriptOrigin): Value {
    throw notAvailable(expression);
  }

  execute(commands: Bytes | readonly Bytes[], _origin?: ScriptOrigin): boolean {
    throw notAvailable(String(commands));
  }

  call(_callee: Bytes | Funcref, _args: Value[], _self?: Dict): Value {
    throw notAvailable();
  }

  evaluateOption(..._args: unknown[]): never {
    throw notAvailable();
  }

  run(..._args: unknown[]): never {
    throw notAvailable();
  }

  withOrigin(..._args: unknown[]): never {
    throw notAvailable();
  }

  isolated(..._args: unknown[]): never {
    throw notAvailable();
  }

  callback(..._args: unknown[]): never {
    throw notAvailable();
  }

  optionCallback(..._args: unknown[]): never {
    throw notAvailable();
  }

  expandScriptName(..._args: unknown[]): never {
    throw notAvailable();
  }

  stackKeyword(..._args: unknown[]): never {
    throw notAvailable();
  }

  listOrigin(..._args: unknown[]): never {
    throw notAvailable();
  }

  source(path: Bytes): void {
    throw notAvailable(path);
  }
}
