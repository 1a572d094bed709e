// Child processes live on the I/O thread, because their output arrives through an event loop.
import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import type { Writable } from 'node:stream';
import type { Address, ProcessEvent, ProcessRequest } from '../../foundations/host';
import { type Bytes, toUtf16 } from '../../foundations/text';
import { Connections } from './connections';
import { Outlets } from './outlets';

export type ProcessOrder =
  | { type: 'startProcess'; request: ProcessRequest }
  | { type: 'connect'; address: Address; waitMs: number }
  | { type: 'sendToProcess'; id: number; data: Bytes }
  | { type: 'readOn'; id: number; stream: 'out' | 'err'; length: number }
  | { type: 'closeProcessInput'; id: number }
  | { type: 'killProcess'; id: number; signal: string };

export type ProcessReport =
  | ProcessEvent
  | { type: 'processStarted'; id: number | undefined }
  | { type: 'connected'; outcome: number | string };

export function spawnArguments(request: ProcessRequest): [string, string[], SpawnOptions] {
  const [program, ...args] = request.argv.map(toUtf16);
  const variables = [...request.environment].map((pair) => pair.map(toUtf16));
  const options = {
    cwd: toUtf16(request.directory),
    env: Object.fromEntries(variables),
    windowsHide: true,
    windowsVerbatimArguments: request.isVerbatim,
  };
  return [program, args, options];
}

export class ProcessServer {
  private readonly children = new Map<number, ChildProcess>();
  private readonly outlets = new Outlets((event) => this.report(event));
  private readonly connections = new Connections(this.outlets, (event) => this.report(event));

  constructor(private readonly report: (report: ProcessReport) => void) {}

  obey(order: ProcessOrder): void {
    if (order.type === 'startProcess') return this.start(order.request);
    if (order.type === 'connect') return void this.connect(order.address, order.waitMs);
    if (order.type === 'readOn') return this.outlets.makeRoom(order.id, order.stream, order.length);
    const child = this.children.get(order.id);
    const input: Writable | undefined = child?.stdin ?? this.connections.at(order.id);
    if (order.type === 'sendToProcess') input?.write(order.data, 'latin1');
    else if (order.type === 'closeProcessInput') input?.end();
    else if (child) this.kill(child, order.signal);
  }

  killAll(): void {
    for (const child of this.children.values()) this.kill(child, 'SIGTERM');
  }

  private async connect(address: Address, waitMs: number): Promise<void> {
    this.report({ type: 'connected', outcome: await this.connections.open(address, waitMs) });
  }

  private start(request: ProcessRequest): void {
    const child = this.spawn(request);
    const id = child?.pid;
    this.report({ type: 'processStarted', id });
    if (!child || id === undefined) return;
    this.children.set(id, child);
    // A process may end without reading its input.
    child.stdin?.on('error', () => {});
    for (const stream of ['out', 'err'] as const) {
      const source = child[`std${stream}`];
      if (source) this.outlets.follow(id, stream, source);
    }
    child.on('exit', (status, signal) => {
      this.outlets.drain(id, () =>
        this.report({ type: 'processExit', id, status: status ?? -1, signal: signal ?? undefined }),
      );
    });
    child.on('close', () => this.children.delete(id));
  }

  private spawn(request: ProcessRequest): ChildProcess | undefined {
    const [program, args, options] = spawnArguments(request);
    try {
      const detached = process.platform !== 'win32';
      // A failure to start shows as a missing process id.
      return spawn(program, args, { ...options, detached }).on('error', () => {});
    } catch {
      return undefined;
    }
  }

  private kill(child: ChildProcess, signal: string): void {
    try {
      if (process.platform === 'win32' || child.pid === undefined) child.kill();
      else process.kill(-child.pid, signal);
    } catch {
      // It has ended already.
    }
  }
}
