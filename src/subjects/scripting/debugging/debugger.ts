// `:help debug-scripts`
import type { Context } from '../../../core/modes';
import { Interrupted } from '../../../foundations/basics';
import { type Bytes, trimWhiteStart } from '../../../foundations/text';
import { deepCopy, display, isEqual, type Value } from '../../../foundations/values';
import { describeTrace, type Frame, type Watcher } from '../../../script/runtime';
import { type Breakpoint, linesOf, names } from './breakpoints';

const COMMANDS =
  'c[ont] n[ext] s[tep] fr[ame] f[inish] q[uit] i[nterrupt] ba[cktrace] bt[] w[here] u[p] d[own]'
    .split(' ')
    .map((notation) => notation.slice(0, -1).split('['));

const commandFor = (word: Bytes): string | undefined =>
  COMMANDS.find(([start, rest]) => word.startsWith(start) && (start + rest).startsWith(word))?.join(
    '',
  );

export class Debugger implements Watcher {
  breakpoints: Breakpoint[] = [];
  lastNumber = 0;
  /** Commands are read from mappings and scripts too, not only from the user. */
  isGreedy = false;
  /** It stops at the next command that is at most this deep in the call stack. */
  private stopDepth = -1;
  private isPrompting = false;
  private hasGreeted = false;
  private lastCommand: Bytes = '';
  /** How many frames up from the top `:up` has gone. */
  private level = 0;
  private readonly lastLines = new WeakMap<Frame, number>();

  constructor(private readonly context: Context) {}

  update(): void {
    this.context.script.setWatching(this, this.breakpoints.length > 0 || this.stopDepth >= 0);
  }

  /** `:debug` */
  run(command: Bytes): void {
    const { stopDepth } = this;
    this.stopDepth = Infinity;
    this.update();
    try {
      this.context.script.execute(command);
    } finally {
      this.stopDepth = stopDepth;
      this.hasGreeted = false;
      this.update();
    }
  }

  entering(): void {}

  leaving(frame: Frame): void {
    if (this.isPrompting || this.depth() > this.stopDepth) return;
    this.prompt(
      `line ${frame.line}: End of ${frame.kind === 'function' ? 'function' : 'sourced file'}`,
    );
  }

  stepping(frame: Frame, text?: Bytes): void {
    if (this.isPrompting) return;
    const isHit = text === undefined && this.hitsBreakpoint(frame);
    if (!isHit && this.depth() > this.stopDepth) return;
    const { line } = frame.owner;
    const shown = text ?? trimWhiteStart(linesOf(frame)[line - 1] ?? '');
    this.prompt(line > 0 ? `line ${line}: ${shown}` : `cmd: ${shown}`);
  }

  watchedValue({ name }: Breakpoint): Value | undefined {
    const { script, messages } = this.context;
    const wasPrompting = this.isPrompting;
    this.isPrompting = true;
    const value = script.isolated(() =>
      messages.ignoringErrors(() => deepCopy(script.evaluate(name))),
    );
    this.isPrompting = wasPrompting;
    return value;
  }

  private depth(): number {
    return this.context.script.stack.trace().length;
  }

  /** A breakpoint on a line without a command stops at the next one. */
  private hitsBreakpoint(frame: Frame): boolean {
    const { context } = this;
    const before = this.lastLines.get(frame) ?? 0;
    this.lastLines.set(frame, frame.line);
    const isReached = (line: number): boolean =>
      line === frame.line
        ? before !== line
        : line > before && line < frame.line && !/^\s*[^\s"]/.test(linesOf(frame)[line - 1] ?? '');
    const hit = this.breakpoints.find((point) =>
      point.kind === 'expr'
        ? this.hasChanged(point)
        : isReached(point.line) && names(context, point, frame),
    );
    if (hit) context.messages.show(`Breakpoint in "${frame.name}" line ${frame.line}`);
    return hit !== undefined;
  }

  private hasChanged(point: Breakpoint): boolean {
    const [old, value] = [point.value, this.watchedValue(point)];
    if (old === undefined || value === undefined ? old === value : isEqual(old, value))
      return false;
    point.value = value;
    const shown = (each: Value | undefined): Bytes =>
      each === undefined ? '(does not exist)' : display(each);
    this.context.messages.show(`Oldval = "${shown(old)}"`);
    this.context.messages.show(`Newval = "${shown(value)}"`);
    return true;
  }

  private prompt(where: Bytes): void {
    const { messages, script, prompts, input } = this.context;
    const { silence } = messages;
    messages.silence = this.level = 0;
    if (!this.hasGreeted) messages.show('Entering Debug mode.  Type "cont" to continue.');
    this.hasGreeted = this.isPrompting = true;
    const stack = describeTrace(script.stack.trace());
    if (stack !== '') messages.show(stack);
    messages.show(where);
    if (!this.isGreedy) input.save();
    try {
      while (this.obey(prompts.line('>', { type: '>' }) ?? 'cont'));
    } finally {
      if (!this.isGreedy) input.restore();
      messages.silence = silence;
      this.isPrompting = false;
      this.update();
    }
  }

  /** Gives whether to ask for another command. */
  private obey(line: Bytes): boolean {
    const [, word, argument] = /^[ \t]*([a-z]*)[ \t]*([^]*)$/.exec(line) as RegExpExecArray;
    const command = word + argument === '' ? this.lastCommand : commandFor(word);
    const isBare = argument === '' || command === 'frame';
    const depths: Readonly<Record<string, number | undefined>> = {
      cont: -1,
      quit: -1,
      next: this.depth(),
      finish: this.depth() - 1,
      step: Infinity,
      interrupt: Infinity,
    };
    const stopDepth = isBare ? depths[command ?? ''] : undefined;
    if (stopDepth === undefined) {
      if (command && isBare) this.inspect(command, argument);
      else if (line !== '') this.execute(line);
      return true;
    }
    this.stopDepth = stopDepth;
    this.lastCommand = command === 'interrupt' ? 'step' : (command as Bytes);
    if (stopDepth < 0) this.hasGreeted = false;
    if (command === 'quit' || command === 'interrupt') throw new Interrupted();
    return false;
  }

  private inspect(command: string, argument: Bytes): void {
    const { messages, script } = this.context;
    const parts = describeTrace(script.stack.trace()).split('..');
    if (command === 'up' || command === 'down' || argument !== '') {
      const step = command === 'frame' ? Number(argument) || 0 : command === 'up' ? 1 : -1;
      const wanted = /^\d/.test(argument) ? step : this.level + step;
      this.level = Math.min(Math.max(wanted, 0), parts.length - 1);
      if (wanted !== this.level)
        messages.show(wanted < 0 ? 'frame is zero' : `frame at highest level: ${this.level}`);
      return;
    }
    parts.forEach((part, index) => {
      const level = parts.length - 1 - index;
      messages.show(`${level === this.level ? '->' : '  '}${level} ${part}`);
    });
  }

  /** An Ex command sees the variables of the frame that was chosen. */
  private execute(line: Bytes): void {
    const { script } = this.context;
    const chosen = script.stack.trace().at(-1 - this.level)?.[0] ?? script.stack.top;
    const frame = Object.assign(script.stack.inline(chosen.script, chosen.isVim9, 0), {
      locals: chosen.locals,
    });
    script.isolated(() => script.stack.within(frame, () => script.execute(line)));
  }
}
