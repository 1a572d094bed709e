// Lets VS Code's debugger be the front of the engine's.
import type { Context } from '../../../core/modes';
import { attempt } from '../../../core/system';
import { VimError } from '../../../foundations/basics';
import { type Bytes, toBytes, toUtf16 } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import { Frame, ScriptException } from '../../../script/runtime';
import {
  debuggerOf,
  lineOfCommand,
  type Resumption,
  type Stop,
} from '../../../subjects/scripting/debugging';
import type {
  DebugAnswer,
  DebugOrder,
  DebugOrders,
  DebugTurn,
  DebugVariable,
} from '../../protocol';
import type { Channel } from '../channel';
import { VariableTree } from './variables';

/** VS Code unfolds the first. */
const SCOPES = {
  l: 'Local',
  a: 'Arguments',
  s: 'Script',
  b: 'Buffer',
  w: 'Window',
  t: 'Tab page',
  g: 'Global',
  v: 'Vim',
} as const;

function nameOf({ kind, name }: Frame): Bytes {
  if (kind === 'inline') return 'mapping or command';
  return kind === 'script' ? 'script' : name.replace(/^<SNR>\d+_/, 's:');
}

export class DebugLink implements DebugOrders {
  private readonly tree = new VariableTree();
  /** What runs was set off by a key, and not by a timer or the debugger. */
  private isAfterKey = false;
  private stopRelaying: (() => void) | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly redraw: () => void,
  ) {
    context.input.consumed.subscribe(() => (this.isAfterKey = true));
    context.input.idle.subscribe(() => (this.isAfterKey = false));
  }

  obey({ name, request }: DebugOrder): DebugAnswer {
    try {
      return { value: this[name](request as never) };
    } catch (thrown) {
      if (thrown instanceof VimError) return { error: toUtf16(thrown.message) };
      throw thrown;
    }
  }

  attach(settings: { stopsOnErrors: boolean } | undefined): void {
    const tool = debuggerOf(this.context);
    tool.attached = settings && ((stop) => this.stayStopped(stop));
    tool.stopsOnErrors = settings?.stopsOnErrors ?? false;
    if (!settings) tool.sourceBreakpoints = [];
    tool.setStepping(false);
    this.stopRelaying?.();
    this.stopRelaying =
      settings &&
      this.context.messages.shown.subscribe(({ kind, text }) =>
        this.channel.tell('debugOutput', { text: toUtf16(text), isError: kind === 'error' }),
      );
  }

  setBreakpoints(request: Parameters<DebugOrders['setBreakpoints']>[0]): number[] {
    const { files } = this.context.host;
    const tool = debuggerOf(this.context);
    const named = toBytes(request.path);
    const path = attempt(() => files.realPath(named)) ?? named;
    const lines = (attempt(() => files.read(path)) ?? '').split('\n');
    const points = request.points.map(({ line, condition = '' }) => ({
      path,
      line: lineOfCommand(lines, line),
      condition: toBytes(condition),
    }));
    tool.sourceBreakpoints = [
      ...tool.sourceBreakpoints.filter((point) => point.path !== path),
      ...points,
    ];
    return points.map(({ line }) => line);
  }

  source({ path }: { path: string }): void {
    const { evaluator } = this.context;
    evaluator.isolated(() => evaluator.source(toBytes(path)));
  }

  pause(): void {
    debuggerOf(this.context).setStepping(true);
  }

  stack(): ReturnType<DebugOrders['stack']> {
    return this.frames().map((frame) => ({
      name: toUtf16(nameOf(frame)),
      path: toUtf16(frame.script.path),
      line: frame.firstLine + frame.line,
    }));
  }

  scopes(request: { frame: number }): DebugVariable[] {
    const frame = this.frames().at(request.frame);
    // VS Code may still ask when script has gone on.
    if (!frame) return [];
    return Object.entries(SCOPES).flatMap(([letter, title]) => {
      const scope = this.context.script.variables.scope(letter as keyof typeof SCOPES, frame);
      const shown = letter === 'l' ? (frame.compiledLocals?.() ?? scope) : scope;
      return shown?.size ? this.tree.add(`${title} (${letter}:)`, shown) : [];
    });
  }

  variables({ reference }: { reference: number }): DebugVariable[] {
    return this.tree.partsAt(reference);
  }

  evaluate(request: Parameters<DebugOrders['evaluate']>[0]): DebugVariable {
    const { script } = this.context;
    const text = toBytes(request.text);
    const frame = this.frames()[request.frame ?? 0] ?? script.stack.top;
    const isCommand =
      request.mayBeCommand && /^(:|(let|unlet|call|echo\w*|set\w*|exe\w*|norm\w*!?) )/.test(text);
    if (isCommand) {
      script.isolated(() => script.inFrameOf(frame, () => script.execute(text)));
      return { name: '', value: '', variablesReference: 0 };
    }
    const value = this.valueOf(text, frame);
    return this.tree.add(text, value, !request.mayBeCommand);
  }

  /** A watch that fails is no error of the script's, so it runs as if inside `:try`. */
  private valueOf(expression: Bytes, frame: Frame): Value {
    const { script } = this.context;
    const outcome = script.attempt(() =>
      script.inFrameOf(frame, () => script.evaluate(expression)),
    );
    if (outcome instanceof ScriptException)
      throw new VimError(0, outcome.value.replace(/^Vim[^:]*:/, ''));
    return outcome;
  }

  /** Those that lie in a file. A mapping's does, at the line that defined it. */
  private frames(): Frame[] {
    const frames: Frame[] = [];
    for (
      let frame: Frame | undefined = this.context.script.stack.top;
      frame;
      frame = frame.caller
    ) {
      const { script, firstLine, line, kind, caller } = frame;
      const isCallersLine =
        script === caller?.script && firstLine === caller.firstLine + caller.line;
      if (script.id > 0 && firstLine + line > 0 && !(kind === 'inline' && isCallersLine))
        frames.push(frame);
    }
    const { last, lastMappingOrigin: origin } = this.context.input;
    const isMapped = this.isAfterKey && !last.isTyped && frames.at(-1)?.kind !== 'inline';
    if (isMapped && origin && origin.scriptId > 0) {
      frames.push(
        new Frame(
          'inline',
          '',
          this.context.script.scripts.get(origin.scriptId),
          origin.isVim9,
          origin.line,
        ),
      );
    }
    return frames;
  }

  private stayStopped({ reason, text }: Stop): Resumption {
    this.redraw();
    try {
      for (let turn: DebugTurn = { stop: { reason, text: toUtf16(text) } }; ;) {
        const order: DebugOrder | Resumption = this.channel.request('debugTurn', turn);
        if (typeof order === 'string') return order;
        turn = { answer: this.obey(order) };
      }
    } finally {
      this.tree.clear();
      this.channel.tell('debugResumed', undefined);
    }
  }
}
