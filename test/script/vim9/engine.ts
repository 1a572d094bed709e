// An engine in this process, which another thread can interrupt.
import { Worker } from 'node:worker_threads';
import { InterruptFlag } from '../../../src/foundations/basics/interrupt';
import { createTerminalHost } from '../../../src/programs/cli/terminalHost';
import { Engine } from '../../../src/programs/engine/engine';

const PRESS_REPEATEDLY = `
  const { cell, period } = require('node:worker_threads').workerData;
  setInterval(() => Atomics.store(cell, 0, 1), period);`;

export class Bench {
  private readonly interrupt = new InterruptFlag(new Int32Array(new SharedArrayBuffer(4)));
  private readonly host = createTerminalHost(process.cwd(), { input: '', print() {} });
  private readonly keyboard: Worker;

  /** CTRL-C is pressed every `period` milliseconds. */
  constructor(period: number) {
    const workerData = { cell: this.interrupt.cell, period };
    this.keyboard = new Worker(PRESS_REPEATEDLY, { eval: true, workerData, execArgv: [] });
  }

  /** Sources the lines in the sandbox of a new engine, and gives the messages. */
  source(lines: readonly string[]): string[] {
    const { script, messages, command } = new Engine({ ...this.host, interrupt: this.interrupt });
    const shown: string[] = [];
    messages.shown.subscribe(({ text }) => shown.push(text));
    command.sandboxDepth++;
    this.interrupt.clear();
    script.sources.lines(script.scripts.obtain('/test.vim'), ['vim9script', ...lines]);
    return shown;
  }

  async close(): Promise<void> {
    this.host.close();
    await this.keyboard.terminate();
  }
}
