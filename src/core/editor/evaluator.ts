import type { Bytes } from '../../foundations/text';
import type { Dict, Funcref, Value } from '../../foundations/values';

/** Where a mapping, command, autocommand or option value was defined. It runs as part of that script. */
export interface ScriptOrigin {
  /** 0 outside any script, and negative for one of `PSEUDO_SCRIPTS`. */
  readonly scriptId: number;
  readonly line: number;
  readonly isVim9: boolean;
}

/** The script ids of places that are no file, by what "Last set from" calls them. */
export const PSEUDO_SCRIPTS = {
  modeline: -1,
  '--cmd argument': -2,
  '-c argument': -3,
  'environment variable': -4,
  'error handler': -5,
  'changed window size': -7,
} as const;

export function pseudoOrigin(place: keyof typeof PSEUDO_SCRIPTS, line = 0): ScriptOrigin {
  return { scriptId: PSEUDO_SCRIPTS[place], line, isVim9: false };
}

/** Gives the next line, or `undefined` when there is none. */
export type LineSupplier = () => Bytes | undefined;

export interface RunOptions {
  readonly origin?: ScriptOrigin;
  /**
   * Gives the commands a place in the call stack, such as `BufRead Autocommands for "*"` or
   * `command line`, and hides the local variables of the function that is running.
   */
  readonly label?: Bytes;
  /** Asked when a block, a function or `:append` needs more lines than were given. */
  readonly nextLine?: LineSupplier;
  /** The user typed it, so may be asked about it, and need not have it quoted in an error. */
  readonly isTyped?: boolean;
}

/** The keywords of `:help <sfile>` and its kin. */
export type StackKeyword = 'sfile' | 'stack' | 'script' | 'slnum' | 'sflnum' | 'SID';

/**
 * How the layers above `script` run script. Without `origin`, it runs in the current context.
 * Besides a `VimError`, anything here may throw an exception of script's, which must be let through.
 */
export interface Evaluator {
  readonly isInsideTry: boolean;
  /** The script and line that are running. */
  readonly origin: ScriptOrigin;
  /** The full name of the command that is running. */
  readonly runningCommand: string | undefined;
  /** Throws the `VimError` if the expression fails. */
  evaluate(expression: Bytes, origin?: ScriptOrigin): Value;
  /** For an expression that a builtin is given, to evaluate in the frame that is running. */
  prepare(expression: Bytes): () => Value;
  /** Evaluates 'foldexpr' or its kin, where the local variables of a function are out of sight. */
  evaluateOption(expression: Bytes, origin?: ScriptOrigin): Value;
  /** The same, where `work` evaluates it many times. */
  inOption<T>(
    expression: Bytes,
    origin: ScriptOrigin | undefined,
    work: (evaluate: () => Value) => T,
  ): T;
  /**
   * Runs Ex commands. Their errors are reported, or become exceptions inside `:try`. Gives false
   * after an error.
   */
  execute(commands: Bytes | readonly Bytes[], origin?: ScriptOrigin): boolean;
  /** Like `execute`. */
  run(commands: Bytes | readonly Bytes[], options: RunOptions): boolean;
  call(callee: Bytes | Funcref, args: Value[], self?: Dict): Value;
  /** How many arguments a function names, or Infinity if it takes any number. */
  parameterCount(funcref: Funcref): number;
  /** Sources a file, with `SourcePre` and its kin. Throws E484 if it cannot be read. */
  source(path: Bytes): void;
  /** Runs `work` as a part of another script. */
  withOrigin<T>(origin: ScriptOrigin | undefined, work: () => T): T;
  /**
   * Runs a timer's or a job's callback, or anything else that the running command did not ask for.
   * No error or exception gets out: they are reported, and it gives `undefined`.
   */
  isolated<T>(work: () => T): T | undefined;
  /** A function's name or a Funcref, in a form that can be called later from any script. */
  callback(value: Value): Funcref;
  /** The function that the value of 'operatorfunc' or its kin stands for. `undefined` if it is empty. */
  optionCallback(text: Bytes, origin?: ScriptOrigin): Funcref | undefined;
  /** Turns a leading `s:` or `<SID>` into `<SNR>12_`. */
  expandScriptName(name: Bytes): Bytes;
  /** What `<sfile>` or its kin stands for, or `undefined` where it has no meaning. */
  stackKeyword(keyword: StackKeyword): Bytes | undefined;
  /** Lists "Last set from", if 'verbose' is on and there is such a place. */
  listOrigin(origin: ScriptOrigin | undefined): void;
}
