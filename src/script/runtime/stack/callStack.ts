import {
  type Editor,
  NO_MODIFIERS,
  type ScriptOrigin,
  type StackKeyword,
} from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import { Dict, Funcref, List } from '../../../foundations/values';
import { commandTooRecursive } from '../../parser';
import { callsTooDeep } from '../errors';
import type { ScriptRecord } from '../scripts';
import { Frame } from './frame';

/** The frames that show, outermost first, each with the line that it was at. */
export type Trace = readonly (readonly [frame: Frame, line: number])[];

/** As in `script a.vim[3]..function F[1]..G`. The last line number is left to the caller. */
export function describeTrace(trace: Trace): Bytes {
  let kind = 'script';
  const parts = trace.map(([frame, line], index) => {
    const prefix = frame.kind === kind || frame.kind === 'event' ? '' : `${frame.kind} `;
    kind = frame.kind;
    return prefix + frame.name + (line > 0 && index < trace.length - 1 ? `[${line}]` : '');
  });
  return parts.join('..');
}

/** What `getstacktrace()` gives. */
export function traceAsList(trace: Trace): List {
  const entries = trace.filter(([frame]) => frame.kind !== 'event' || frame.name.includes(' for '));
  return new List(
    entries.map(([{ kind, name, callable, firstLine, script }, line]) =>
      Dict.of({
        funcref:
          kind === 'function'
            ? new Funcref(name, /^(?:<l|\d)/.test(name) ? callable : undefined)
            : undefined,
        event: kind === 'event' ? name : undefined,
        lnum: firstLine + line,
        filepath: script.id > 0 ? script.path : '',
      }),
    ),
  );
}

/** How deep functions and commands may run others, unless 'maxfuncdepth' is higher. */
const MAX_NESTING = 200;

export class CallStack {
  top: Frame;
  /** How many functions are running. */
  depth = 0;
  /** How many scripts and lines of commands are running inside each other. */
  nesting = 0;
  private restorers: (() => void)[] = [];
  private readonly interruptCell: Int32Array;

  constructor(
    private readonly editor: Editor,
    noScript: ScriptRecord,
  ) {
    this.top = new Frame('inline', '', noScript, false);
    this.interruptCell = editor.host.interrupt.cell;
  }

  get origin(): ScriptOrigin {
    const { script, firstLine, line, isVim9 } = this.top;
    return { scriptId: script.id, line: firstLine + line, isVim9 };
  }

  /** Runs `work` in a frame that is no function's. */
  within<T>(frame: Frame, work: () => T): T {
    const caller = (frame.caller = this.top);
    this.top = frame;
    try {
      return work();
    } finally {
      this.top = caller;
    }
  }

  /** A frame that goes on with the local variables of the one that is running. */
  inline(script: ScriptRecord, isVim9: boolean, line: number): Frame {
    const frame = new Frame('inline', '', script, isVim9, line);
    const { owner, locals, resumesAfterError, command } = this.top;
    return Object.assign(frame, {
      owner,
      locals,
      resumesAfterError,
      command,
      version: script.version,
    });
  }

  checkNesting(): void {
    const total = this.depth + this.nesting;
    if (total >= MAX_NESTING && total >= this.editor.options.get(opt.maxfuncdepth))
      throw commandTooRecursive();
  }

  /** Starts a function's frame. Unless this throws, `leave` must follow, whatever happens. */
  enter(frame: Frame): void {
    const { editor } = this;
    if (this.interruptCell[0] !== 0) editor.host.interrupt.check();
    if (this.depth >= editor.options.get(opt.maxfuncdepth)) throw callsTooDeep();
    if (this.depth + this.nesting >= MAX_NESTING) this.checkNesting();
    // A function leaves the last search and what `.` repeats as they were.
    if (this.depth++ === 0) this.restorers = editor.autocommands.keepers.map((keep) => keep());
    frame.callersModifiers = editor.command.modifiers;
    editor.command.modifiers = NO_MODIFIERS;
    frame.caller = this.top;
    this.top = frame;
  }

  /** Makes the calls that were deferred, and ends the frame. */
  leave(frame: Frame): void {
    if (frame.deferred?.length) {
      try {
        this.top = frame;
        frame.deferred.pop()?.();
      } finally {
        this.leave(frame);
      }
      return;
    }
    this.top = frame.caller as Frame;
    this.editor.command.modifiers = frame.callersModifiers ?? NO_MODIFIERS;
    if (--this.depth === 0) for (const restore of this.restorers) restore();
  }

  trace(): Trace {
    const trace: [Frame, number][] = [];
    for (let frame: Frame | undefined = this.top; frame; frame = frame.caller) {
      if (frame.kind !== 'inline') trace.push([frame, frame.line]);
    }
    return trace.reverse();
  }

  keyword(keyword: StackKeyword): Bytes | undefined {
    const { script } = this.top;
    const { firstLine, line } = this.top.owner;
    if (keyword === 'SID') return script.id > 0 ? `<SNR>${script.id}_` : undefined;
    if (keyword === 'sflnum') return firstLine + line > 0 ? String(firstLine + line) : undefined;
    const trace = this.trace();
    const [frame, frameLine] = trace.at(-1) ?? [];
    if (!frame) return undefined;
    if (keyword === 'slnum') return frameLine ? String(frameLine) : undefined;
    if (keyword === 'script') return frame.script.id > 0 ? frame.script.path : undefined;
    if (keyword === 'stack') return describeTrace(trace) + (frameLine ? `[${frameLine}]` : '');
    return frame.kind === 'function' ? describeTrace(trace) : frame.name;
  }
}
