// What functions, variables and commands need of the running script.
import type { Editor } from '../../core/editor';
import type { Bytes } from '../../foundations/text';
import type { Vim9Dialect } from './dialects/vim9Dialect';
import type { Vim9Names } from './dialects/vim9Names';
import type { Scripts } from './scripts';
import type { CallStack } from './stack/callStack';
import type { Exceptions } from './stack/exceptions';

/** Loads the script that defines a name such as `pkg#util#Name`, when the name is first used. */
export interface Autoloader {
  /** Sources the script unless it has ever run. Gives whether it did. */
  autoload(name: Bytes, manner?: { again?: boolean }): boolean;
  /** Sources the script of `<SNR>12_name` or `pkg#Name`, if `:import autoload` has only named it so far. */
  loadImported(name: Bytes): void;
}

export interface ScriptState {
  readonly context: Editor;
  readonly scripts: Scripts;
  readonly stack: CallStack;
  readonly exceptions: Exceptions;
  readonly sources: Autoloader;
  readonly vim9: (Vim9Dialect & Vim9Names) | undefined;
}
