// A process on a pseudo-terminal, the screen that it draws, and the front end's view of that.
import type { Needs } from '../../../core/editor';
import { defineEngineState } from '../../../foundations/basics';
import type { Emulator, Host, TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { codesOf } from './keyCodes';

/** A terminal of the front end's, which is given the same output. */
export interface ConsoleView {
  readonly size: TerminalSize;
  write(data: Bytes): void;
  /** Calls `then` once the view is near enough to the output to be given more. */
  whenReady(then: () => void): void;
}

/** Set by a front end that can show a console that no window holds. Gives the way to take it away. */
export const consoleScreen = defineEngineState<{
  show?: (console: Console, title: Bytes) => () => void;
}>(() => ({}));

export class Console {
  readonly emulator: Emulator;
  /** Nothing before the process starts, and after it ends. */
  processId: number | undefined = undefined;
  readonly views = new Set<ConsoleView>();
  private readonly host: Host;

  constructor({ host }: Needs<'host'>, size: TerminalSize, scrollback: number) {
    this.host = host;
    this.emulator = host.terminals.createEmulator(size);
    this.emulator.limitScrollback(scrollback);
    this.emulator.replied.subscribe((reply) => this.send(reply));
  }

  /** Takes the process's output. */
  write(data: Bytes): void {
    for (const view of this.views) view.write(data);
    this.emulator.write(data);
  }

  whenReady(then: () => void): void {
    let left = this.views.size + 1;
    const count = (): unknown => --left === 0 && then();
    for (const view of this.views) view.whenReady(count);
    count();
  }

  send(data: Bytes): void {
    if (this.processId !== undefined && data !== '') this.host.processes.send(this.processId, data);
  }

  codesOf(keys: Bytes): Bytes {
    return codesOf(keys, this.emulator.hasApplicationKeys);
  }

  sendKeys(keys: Bytes): void {
    this.send(this.codesOf(keys));
  }

  kill(): void {
    if (this.processId !== undefined) this.host.processes.kill(this.processId, 'SIGKILL');
  }

  /** Takes the size of the smallest view. */
  fitViews(): void {
    const least = (side: keyof TerminalSize): number =>
      Math.min(...[...this.views].map(({ size }) => size[side]));
    if (this.views.size > 0) this.resize({ rows: least('rows'), columns: least('columns') });
  }

  resize(size: TerminalSize): void {
    const { rows, columns } = this.emulator.size;
    // What a finished job left must stay in step with the buffer's lines.
    if (this.processId === undefined || (rows === size.rows && columns === size.columns)) return;
    this.emulator.resize(size);
    this.host.processes.resize(this.processId, size);
  }
}

/** What a program finds in its environment about the terminal that it runs in. */
export const TERMINAL_VARIABLES: readonly (readonly [Bytes, Bytes])[] = [
  ['TERM', 'xterm-256color'],
  ['COLORTERM', 'truecolor'],
];
