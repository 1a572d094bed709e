import type { CommandModifiers } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import type { Callable, Dict, Value } from '../../../foundations/values';
import type { LineReader } from '../../parser';
import type { ScriptRecord } from '../scripts';
import type { Locals } from './locals';

/**
 * An `event` is an autocommand or the like, named by a label. An `inline` frame only changes the
 * script that commands are a part of, as for a mapping, and does not show in the call stack.
 */
export type FrameKind = 'script' | 'function' | 'event' | 'inline';

/** One level of the call stack. */
export class Frame {
  /** See `:scriptversion`. A function keeps the one under which it was defined. */
  version = 1;
  caller: Frame | undefined = undefined;
  /** The frame that `:return`, `:finish` and `:defer` act on: this, unless it is inline. */
  owner: Frame = this;
  /** The line that is running, counted within the function or file. */
  line = 0;
  /** The full name of the command that is running, which an exception quotes. */
  command: string | undefined = undefined;
  /** `l:` and `a:`, which only a legacy function has. */
  locals: Locals | undefined = undefined;
  /** Those of a `:def` function, as they are now. Only one that is being watched tells them. */
  compiledLocals: (() => Dict) | undefined = undefined;
  /** In a function without `abort`, the command after an error runs. */
  resumesAfterError = false;
  /** After `:return` or `:finish`. */
  isDone = false;
  result: Value = 0;
  deferred: (() => void)[] | undefined = undefined;
  callable: Callable | undefined = undefined;
  /** The lines of the script that have not been read yet. */
  reader: LineReader | undefined = undefined;
  /** `:vim9script` must come before any other command. */
  hasRunCommand = false;
  /** The runs of digits, from 1, in the line that is running in the tree of its shape. */
  lineDigits: readonly Bytes[] | undefined = undefined;
  callersModifiers: CommandModifiers | undefined = undefined;

  constructor(
    readonly kind: FrameKind,
    readonly name: Bytes,
    readonly script: ScriptRecord,
    public isVim9: boolean,
    /** The line of the script that `line` counts from. */
    readonly firstLine = 0,
  ) {}
}
