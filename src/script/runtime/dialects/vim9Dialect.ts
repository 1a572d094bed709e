import type { Bytes } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import type { LineReader } from '../../parser';
import type { FunctionDeclaration } from '../declarations';

/** How Vim9 script is run. Each is called with its frame on top of the call stack. */
export interface Vim9Dialect {
  /** Runs a script to its end. The line at `index` holds its `vim9script` command. */
  source(lines: readonly Bytes[], index: number): void;
  /** Runs one line of commands, which may hold newlines. A block takes more from `reader`. */
  execute(line: Bytes, reader: LineReader): void;
  evaluate(expression: Bytes): Value;
  /** For a builtin that Vim9 script calls through a Funcref or by its name in a String. */
  checkArguments(declaration: FunctionDeclaration<never>, args: Value[]): void;
  /** What a name stands for when legacy script finds no such variable: something imported. */
  findName?(name: Bytes): Value | undefined;
}
