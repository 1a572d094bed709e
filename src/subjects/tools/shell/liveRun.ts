// One shell command on a pseudo-terminal. It stays out of sight unless it lasts, or waits for the user.
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  type HostEvent,
  isFromProcess,
  type ProcessExit,
  type ProcessRequest,
} from '../../../foundations/host';
import { type Bytes, K, type Key } from '../../../foundations/text';
import { Console, screenSize, TERMINAL_VARIABLES } from '../terminal';

/** A command shows this long after its first output, so that a quick one flashes nothing. */
const AFTER_OUTPUT_MS = 300;
/** One that prints nothing may be waiting for input all the same. */
const WITHOUT_OUTPUT_MS = 1000;
/** Under `:silent`, a line that stays unfinished for this long is taken for a question. */
const QUESTION_MS = 700;

export type ShowConsole = (console: Console) => () => void;

export class LiveRun {
  private readonly console: Console;
  private exit: ProcessExit | undefined = undefined;
  private readonly typed: Key[] = [];
  private showsAt: number;

  constructor(
    private readonly context: Context,
    private readonly show: ShowConsole,
  ) {
    const { options, host, messages } = context;
    this.console = new Console(context, screenSize(context), options.get(opt.termwinscroll));
    this.showsAt = messages.silence > 0 ? Infinity : host.clock.elapsed() + WITHOUT_OUTPUT_MS;
  }

  /** What is left on the terminal. Rows that wrapped are one line again. */
  get text(): Bytes {
    const { emulator } = this.console;
    const rows = Array.from(
      { length: emulator.scrolled + emulator.size.rows },
      (_, index) => (index === 0 || emulator.isWrapped(index) ? '' : '\n') + emulator.row(index),
    );
    while (rows.at(-1) === '\n') rows.pop();
    return rows.join('');
  }

  /** Gives the exit status. After CTRL-C, the interrupt flag is raised. */
  run(request: ProcessRequest): number {
    const { console, context } = this;
    const { processes, interrupt } = context.host;
    const environment = new Map([...request.environment, ...TERMINAL_VARIABLES]);
    const id = processes.start({ ...request, environment, terminal: console.emulator.size })?.id;
    if (id === undefined) return -1;
    console.processId = id;
    try {
      this.waitUnseen();
      if (!this.exit && !interrupt.isRaised) this.waitInView();
    } finally {
      if (!this.exit) processes.kill(id, 'SIGKILL');
      console.processId = undefined;
    }
    if (this.exit?.signal === 'SIGINT') interrupt.raise();
    else this.giveBack(this.exit?.unread ?? '');
    return this.exit?.status ?? -1;
  }

  /** No timer or callback runs meanwhile, and typed keys stay Vim's. */
  private waitUnseen(): void {
    const { host, events } = this.context;
    const patience = (): number => this.showsAt - host.clock.elapsed();
    while (!this.exit && !host.interrupt.isRaised && patience() > 0) {
      const event = events.next(isFromProcess(this.console.processId), patience());
      if (event) this.take(event);
    }
  }

  private waitInView(): void {
    const { input, events } = this.context;
    const { unattendedDepth } = input;
    const stopListening = events.received.subscribe((event) => this.take(event));
    const hide = this.show(this.console);
    const hasKeys = (): boolean => input.hasQueued || input.hasArrivals;
    // The user is there to type, even if `:normal` started the command.
    input.unattendedDepth = 0;
    try {
      input.isolated(() => {
        while (!this.exit || input.hasQueued) {
          events.waitUntil(() => this.exit !== undefined || hasKeys(), { wantsKeys: true });
          if (input.hasQueued || !this.exit) this.pass(input.readKey());
        }
      });
    } finally {
      input.unattendedDepth = unattendedDepth;
      stopListening();
      hide();
    }
  }

  private pass(key: Key): void {
    if (key === K.Ignore) return;
    this.typed.push(key);
    this.console.sendKeys(key);
  }

  /** Keys that the command never read were typed ahead for Vim. */
  private giveBack(unread: Bytes): void {
    let keys = '';
    let rest = unread.replaceAll('\n', '\r');
    for (const key of this.typed.toReversed()) {
      const code = this.console.codesOf(key).replaceAll('\n', '\r');
      if (!rest.endsWith(code)) break;
      rest = rest.slice(0, rest.length - code.length);
      keys = key + keys;
    }
    this.context.input.append(keys, { remap: 'all', isTyped: true });
  }

  private take(event: HostEvent): void {
    const { console, context } = this;
    if (!isFromProcess(console.processId)(event)) return;
    if (event.type === 'processExit') this.exit = event;
    if (event.type !== 'processOutput') return;
    console.write(event.data);
    console.whenReady(() => context.host.processes.acknowledge(event));
    const { isAlternate, cursor } = console.emulator;
    const now = context.host.clock.elapsed();
    if (isAlternate) this.showsAt = now;
    else if (context.messages.silence === 0)
      this.showsAt = Math.min(this.showsAt, now + AFTER_OUTPUT_MS);
    else this.showsAt = cursor.column > 0 ? now + QUESTION_MS : Infinity;
  }
}
