// Child processes live on the I/O thread, because their output arrives through an event loop.
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  Address,
  ProcessEvent,
  ProcessRequest,
  StartedProcess,
  TerminalSize,
} from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { type Child, type ChildListener, startOnPipes } from './child';
import { Connections } from './connections';
import { Outlets } from './outlets';
import { startOnPty } from './pty';
import { signalTree } from './tree';

export type ProcessOrder =
  | { type: 'startProcess'; request: ProcessRequest }
  | { type: 'connect'; address: Address; waitMs: number }
  | { type: 'sendToProcess'; id: number; data: Bytes }
  | { type: 'readOn'; id: number; stream: 'out' | 'err'; length: number }
  | { type: 'closeProcessInput'; id: number }
  | { type: 'resizeTerminal'; id: number; size: TerminalSize }
  | { type: 'endTerminals' }
  | { type: 'killProcess'; id: number; signal: string };

export type ProcessReport =
  | ProcessEvent
  | { type: 'processStarted'; process: StartedProcess | undefined }
  | { type: 'terminalsEnded' }
  | { type: 'connected'; outcome: number | string };

/** About how long a process gets to end after its terminal is hung up. */
const HANG_UP_MS = 200;

export class ProcessServer {
  private readonly children = new Map<number, Child>();
  private readonly outlets = new Outlets((event) => this.report(event));
  private readonly connections = new Connections(this.outlets, (event) => this.report(event));

  constructor(private readonly report: (report: ProcessReport) => void) {}

  obey(order: ProcessOrder): void {
    if (order.type === 'startProcess') return this.start(order.request);
    if (order.type === 'connect') return void this.connect(order.address, order.waitMs);
    if (order.type === 'readOn') return this.outlets.makeRoom(order.id, order.stream, order.length);
    if (order.type === 'endTerminals') return void this.endTerminals();
    const child = this.children.get(order.id);
    const socket = this.connections.at(order.id);
    if (order.type === 'sendToProcess') {
      child?.write(order.data);
      socket?.write(order.data, 'latin1');
    } else if (order.type === 'closeProcessInput') {
      child?.closeInput();
      socket?.end();
    } else if (order.type === 'resizeTerminal') child?.resize?.(order.size);
    else if (child) signalTree(child.id, order.signal);
  }

  /** A terminal is hung up, so that its shell saves its history and spares what `nohup` started. */
  killAll(): void {
    for (const { id, device } of this.children.values())
      signalTree(id, device === undefined ? 'SIGTERM' : 'SIGHUP');
  }

  /** node-pty aborts the whole program if its thread is ended while it tells of an exit. */
  private async endTerminals(): Promise<void> {
    const left = (): Child[] =>
      [...this.children.values()].filter(({ device }) => device !== undefined);
    for (let round = 0; left().length > 0; round++) {
      if (round === 0 || round === HANG_UP_MS)
        for (const { id } of left()) signalTree(id, round === 0 ? 'SIGHUP' : 'SIGKILL');
      await sleep(1);
    }
    this.report({ type: 'terminalsEnded' });
  }

  private async connect(address: Address, waitMs: number): Promise<void> {
    this.report({ type: 'connected', outcome: await this.connections.open(address, waitMs) });
  }

  private start(request: ProcessRequest): void {
    const listener: ChildListener = {
      started: (child) => this.follow(child),
      exited: (exit) => {
        this.children.delete(exit.id);
        // A shell's background children are deaf to the CTRL-C that ended it.
        if (request.terminal && exit.signal === 'SIGINT') signalTree(exit.id, 'SIGTERM');
        this.outlets.drain(exit.id, () => this.report({ type: 'processExit', ...exit }));
      },
    };
    try {
      if (request.terminal) startOnPty(request, request.terminal, listener);
      else startOnPipes(request, listener);
    } catch {
      this.follow(undefined);
    }
  }

  private follow(child: Child | undefined): void {
    this.report({
      type: 'processStarted',
      process: child && { id: child.id, device: child.device },
    });
    if (!child) return;
    this.children.set(child.id, child);
    for (const stream of ['out', 'err'] as const) {
      const source = child.outputs[stream];
      if (source) this.outlets.follow(child.id, stream, source);
    }
  }
}
