import type { Bytes } from '../base/bytes';
import type { Dict, Funcref, Value } from '../value/value';

/** Where a mapping, command, autocommand or option value was defined. It runs as part of that script. */
export interface ScriptOrigin {
  /** 0 outside any script. */
  readonly scriptId: number;
  readonly line: number;
  readonly isVim9: boolean;
}

/** How the layers above `script` run script. Without `origin`, it runs in the current context. */
export interface Evaluator {
  /** The script and line that are running. */
  readonly origin: ScriptOrigin;
  /** Throws the `VimError` if the expression fails. */
  evaluate(expression: Bytes, origin?: ScriptOrigin): Value;
  /** Runs Ex commands. Their errors are reported, or become exceptions inside `:try`. */
  execute(commands: Bytes | readonly Bytes[], origin?: ScriptOrigin): void;
  call(callee: Bytes | Funcref, args: Value[], self?: Dict): Value;
}
