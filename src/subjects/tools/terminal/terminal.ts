// A terminal buffer through its life: the job runs, is looked at, and finishes; see `:help terminal`.
import { withBuffer, withWindow } from '../../../core/buffers';
import type { BufferTerminal, TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { deleteBuffer } from '../../workspace/bufferList';
import { isConfirming } from '../../workspace/files';
import { isLastWindow } from '../../workspace/windows';
import { type Job, type JobScreen, stopJob } from '../jobs';
import { obeyRequest } from './api';
import { Console } from './console';
import { sizeIn } from './size';

/** How long a job gets to end, once it has been told to. */
const STOP_PATIENCE_MS = 1000;
/** The buffer's lines follow the screen this much later, so that a flood is not copied row by row. */
const COPY_DELAY_MS = 50;
/** The delay grows with the time that the last copy took. */
const COPY_COST_FACTOR = 20;

export type Finish = 'close' | 'open' | 'stay';

export class Terminal implements BufferTerminal, JobScreen {
  readonly console: Console;
  job: Job | undefined = undefined;
  isInNormalMode = false;
  finish: Finish = 'stay';
  /** For `open`, with `%d` for the buffer's number. */
  openCommand: Bytes = 'botright sbuf %d';
  /** The signal that may end the job when Vim is left. */
  killSignal: Bytes = '';
  /** How the names of the functions start that the job may call. */
  apiPrefix: Bytes = 'Tapi_';
  /** For a session: '' runs 'shell', and `NONE` nothing. */
  command: Bytes = '';
  palette: readonly Bytes[] | undefined = undefined;
  private isCopyDue = false;
  private copyDelayMs = COPY_DELAY_MS;
  /** The size that the windows last gave, so that `term_setsize()` holds until they change. */
  private windowSize = '';

  constructor(
    private readonly context: Context,
    readonly buffer: TextBuffer,
    size: TerminalSize,
  ) {
    this.console = new Console(context, size, buffer.options.get(opt.termwinscroll));
    this.console.emulator.requested.subscribe((request) => {
      // The emulator is in the middle of the output, and script may give it more.
      context.events.schedule(0, () => obeyRequest(context, buffer, this.apiPrefix, request));
    });
    this.windowSize = this.sizeOfWindows();
  }

  get isRunning(): boolean {
    return this.job?.status === 'run';
  }

  get takesKeys(): boolean {
    return this.isRunning && !this.isInNormalMode;
  }

  get statusText(): Bytes {
    if (this.isInNormalMode) return this.isRunning ? 'Terminal' : 'Terminal-finished';
    return this.isRunning ? this.console.emulator.title || 'running' : 'finished';
  }

  get restoringCommand(): Bytes | undefined {
    const { rows, columns } = this.console.emulator.size;
    if (!this.isRunning || this.command === 'NONE' || this.command.includes('\n')) return undefined;
    return `terminal ++curwin ++cols=${columns} ++rows=${rows} ${this.command}`;
  }

  write(data: Bytes): void {
    if (this.buffer.terminal !== this) return;
    this.console.write(data);
    if (this.isCopyDue) return;
    this.isCopyDue = true;
    this.context.events.schedule(this.copyDelayMs, () => this.followOutput());
  }

  whenReady(then: () => void): void {
    this.console.whenReady(then);
  }

  ended(): void {
    this.console.processId = undefined;
    this.copyToBuffer();
    if (this.context.layout.currentBuffer === this.buffer) wakeMode(this.context);
  }

  /** Does what `term_finish` says. In Terminal-Normal mode that waits until the mode is left. */
  settle(): void {
    const { context, buffer } = this;
    if (this.isInNormalMode || buffer.terminal !== this) return;
    const [window] = context.layout.windowsShowing(buffer);
    context.evaluator.isolated(() => {
      if (this.finish === 'open' && !window)
        context.evaluator.execute(this.openCommand.replace('%d', String(buffer.number)));
      else if (this.finish !== 'close') return;
      else if (window && isLastWindow(context) && !context.frontEnd.quit)
        withWindow(context, window, () => context.evaluator.execute('quit'));
      else deleteBuffer(context, buffer, 'wipe', true);
    });
  }

  tryToStop(): boolean {
    const { context, job } = this;
    const question = `Kill job in "${this.buffer.shortName}"?`;
    const isAllowed = (): boolean =>
      isConfirming(context) && context.prompts.confirm(question, '&Yes\n&No', 1) === 1;
    const signal = this.killSignal || (isAllowed() ? 'kill' : '');
    if (!job || signal === '') return false;
    stopJob(context, job, signal);
    return context.events.waitUntil(() => !this.isRunning, { timeoutMs: STOP_PATIENCE_MS });
  }

  /** The buffer has lost its text, or is an ordinary one from now on. */
  release(): void {
    const { context, job } = this;
    this.buffer.terminal = undefined;
    if (!job || !this.isRunning) return;
    // A shell that is hung up saves its history, and spares what `nohup` started.
    stopJob(context, job, 'hup');
    context.events.schedule(STOP_PATIENCE_MS / 2, () => stopJob(context, job, 'kill'));
  }

  enterNormalMode(): void {
    const { emulator } = this.console;
    const window = this.context.layout.currentWindow;
    this.copyToBuffer();
    this.isInNormalMode = true;
    const row = emulator.scrolled + emulator.cursor.row;
    let [column, col] = [0, 0];
    for (const { width, text } of emulator.cells(row))
      if ((column += width) <= emulator.cursor.column) col += text.length || 1;
    window.moveTo({ line: row + 1, col });
    window.topLine = Math.min(emulator.scrolled + 1, this.buffer.lineCount);
  }

  enterJobMode(): void {
    this.isInNormalMode = false;
    this.copyToBuffer();
    if (!this.isRunning) this.settle();
  }

  /** A view of the front end's has the last word on the size. */
  followWindows(): void {
    const size = this.sizeOfWindows();
    if (size === this.windowSize || size === '' || !this.isRunning) return;
    this.windowSize = size;
    if (this.console.views.size === 0) this.console.resize(JSON.parse(size));
  }

  followOutput(): void {
    const { context, buffer } = this;
    const tick = buffer.changedTick;
    this.copyToBuffer();
    if (buffer.changedTick === tick || !context.autocommands.has('TextChangedT')) return;
    const fire = (): unknown => context.autocommands.fire('TextChangedT', { buffer });
    context.evaluator.isolated(() => withBuffer(context, buffer, fire));
  }

  /** Brings the buffer's lines up to date. In Terminal-Normal mode they stand still. */
  copyToBuffer(): void {
    const { buffer, context } = this;
    const { emulator } = this.console;
    this.isCopyDue = false;
    if (this.isInNormalMode || buffer.terminal !== this) return;
    const started = context.host.clock.elapsed();
    const { dropped, kept } = emulator.takeChanges();
    const { scrolled, size, cursor } = emulator;
    const rows = Array.from({ length: scrolled + size.rows - kept }, (_, at) =>
      emulator.row(kept + at),
    );
    while (rows.at(-1) === '' && kept + rows.length > scrolled + cursor.row) rows.pop();
    if (dropped > 0) buffer.restoreLines(1, dropped, []);
    const old = buffer.lines(kept + 1);
    if (old.length !== rows.length || old.some((line, at) => line !== rows[at])) {
      if (kept === 0) buffer.load(rows);
      else buffer.restoreLines(kept + 1, old.length, rows);
    }
    for (const window of context.layout.windowsShowing(buffer))
      window.moveTo({ line: buffer.lineCount, col: 0 });
    this.copyDelayMs = COPY_DELAY_MS + COPY_COST_FACTOR * (context.host.clock.elapsed() - started);
  }

  private sizeOfWindows(): string {
    const windows = this.context.layout.windowsShowing(this.buffer);
    return windows.length > 0 ? JSON.stringify(sizeIn(windows)) : '';
  }
}

/** Makes the mode that waits for a key look at the current window again. */
export function wakeMode({ input }: Pick<Context, 'input'>): void {
  if (input.isWaiting) input.enqueueAction(() => {}, { mayOvertake: true });
}

export const terminalOf = (buffer: TextBuffer | undefined): Terminal | undefined =>
  buffer?.terminal instanceof Terminal ? buffer.terminal : undefined;
