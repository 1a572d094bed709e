// When script stops. What happens then is up to a front: Vim's `>` prompt, or VS Code's debugger.
import type { Context } from '../../../core/modes';
import { Interrupted } from '../../../foundations/basics';
import { type Bytes, trimWhiteStart } from '../../../foundations/text';
import { deepCopy, display, isEqual, isTruthy, type Value } from '../../../foundations/values';
import type { Frame, Watcher } from '../../../script/runtime';
import { type Breakpoint, linesOf, type SourceBreakpoint } from './breakpoints';

/** How to go on. `quit` and `interrupt` abort the script, and the latter keeps stepping. */
export type Resumption = 'cont' | 'next' | 'step' | 'finish' | 'quit' | 'interrupt';

export interface Stop {
  readonly reason: 'breakpoint' | 'step' | 'exception';
  /** The command that is next, or the error. */
  readonly text: Bytes;
}

/** It blocks for as long as script is stopped. */
export type Front = (stop: Stop) => Resumption;

export class Debugger implements Watcher {
  breakpoints: Breakpoint[] = [];
  lastNumber = 0;
  /** Those that were set in an editor's gutter. */
  sourceBreakpoints: readonly SourceBreakpoint[] = [];
  /** Takes the place of the prompt. */
  attached: Front | undefined = undefined;
  stopsOnErrors = false;
  /** It stops at the next command that is at most this deep in the call stack. */
  private stopDepth = -1;
  /** Script that the debugger runs itself, such as a condition, never stops. */
  private isBusy = false;
  private readonly lastLines = new WeakMap<Frame, number>();

  constructor(
    private readonly context: Pick<Context, 'messages' | 'script'>,
    private readonly prompt: Front,
    private readonly isNamed: (point: Breakpoint, frame: Frame) => boolean,
  ) {
    context.messages.reported.subscribe(({ error, isSilent }) => {
      const isInScript = context.script.stack.top.script.id > 0;
      if (this.stopsOnErrors && isInScript && !isSilent) this.stop('exception', error.message);
    });
  }

  update(): void {
    const isWanted = this.attached || this.breakpoints.length > 0 || this.stopDepth >= 0;
    this.context.script.setWatching(this, Boolean(isWanted));
  }

  /** Whether to stop at the next command, wherever it is. */
  setStepping(isStepping: boolean): void {
    this.stopDepth = isStepping ? Infinity : -1;
    this.update();
  }

  /** `:debug` */
  run(command: Bytes): void {
    const { stopDepth } = this;
    this.setStepping(true);
    try {
      this.context.script.execute(command);
    } finally {
      this.stopDepth = stopDepth;
      this.update();
    }
  }

  entering(): void {}

  leaving(frame: Frame): void {
    if (this.attached || this.depth() > this.stopDepth) return;
    const what = frame.kind === 'function' ? 'function' : 'sourced file';
    this.stop('step', `line ${frame.line}: End of ${what}`);
  }

  stepping(frame: Frame, text?: Bytes): void {
    if (this.isBusy) return;
    const before = this.lastLines.get(frame);
    this.lastLines.set(frame, frame.line);
    // Legacy script steps to each command of a line, and an editor can only show the line.
    if (this.attached && (frame.script.id <= 0 || (before === frame.line && !frame.isVim9))) return;
    const isHit =
      this.hitsSource(frame) || (text === undefined && this.hitsBreakpoint(frame, before ?? 0));
    if (!isHit && this.depth() > this.stopDepth) return;
    const { line } = frame.owner;
    const shown = text ?? trimWhiteStart(linesOf(frame)[line - 1] ?? '');
    this.stop(isHit ? 'breakpoint' : 'step', line > 0 ? `line ${line}: ${shown}` : `cmd: ${shown}`);
  }

  /** Gives nothing if the expression fails. */
  watchedValue(expression: Bytes): Value | undefined {
    const { script, messages } = this.context;
    const evaluate = (): Value | undefined =>
      messages.ignoringErrors(() => deepCopy(script.evaluate(expression)));
    return this.unwatched(() =>
      script.inFrameOf(script.stack.top, () => script.isolated(evaluate)),
    );
  }

  private unwatched<T>(work: () => T): T {
    const { isBusy } = this;
    this.isBusy = true;
    try {
      return work();
    } finally {
      this.isBusy = isBusy;
    }
  }

  private depth(): number {
    return this.context.script.stack.trace().length;
  }

  /** A condition that fails stops too, so that the user sees the mistake. */
  private hitsSource({ script, firstLine, line }: Frame): boolean {
    return this.sourceBreakpoints.some(
      ({ path, line: wanted, condition }) =>
        wanted === firstLine + line &&
        path === script.path &&
        (!condition || isTruthy(this.watchedValue(condition) ?? 1)),
    );
  }

  /** A breakpoint on a line without a command stops at the next one. */
  private hitsBreakpoint(frame: Frame, before: number): boolean {
    const isReached = (line: number): boolean =>
      line === frame.line
        ? before !== line || frame.isVim9
        : line > before && line < frame.line && !/^\s*[^\s"]/.test(linesOf(frame)[line - 1] ?? '');
    const hit = this.breakpoints.find((point) =>
      point.kind === 'expr'
        ? this.hasChanged(point)
        : isReached(point.line) && this.isNamed(point, frame),
    );
    if (hit) this.context.messages.show(`Breakpoint in "${frame.name}" line ${frame.line}`);
    return hit !== undefined;
  }

  private hasChanged(point: Breakpoint): boolean {
    const [old, value] = [point.value, this.watchedValue(point.name)];
    if (old === undefined || value === undefined ? old === value : isEqual(old, value))
      return false;
    point.value = value;
    const shown = (each: Value | undefined): Bytes =>
      each === undefined ? '(does not exist)' : display(each);
    this.context.messages.show(`Oldval = "${shown(old)}"`);
    this.context.messages.show(`Newval = "${shown(value)}"`);
    return true;
  }

  private stop(reason: Stop['reason'], text: Bytes): void {
    if (this.isBusy) return;
    const { messages } = this.context;
    const { silence } = messages;
    messages.silence = 0;
    try {
      this.resume(this.unwatched(() => (this.attached ?? this.prompt)({ reason, text })));
    } finally {
      messages.silence = silence;
    }
  }

  private resume(how: Resumption): void {
    const depth = this.depth();
    this.stopDepth = {
      cont: -1,
      quit: -1,
      next: depth,
      finish: depth - 1,
      step: Infinity,
      interrupt: Infinity,
    }[how];
    this.update();
    if (how === 'quit' || how === 'interrupt') throw new Interrupted();
  }
}
