// The sockets of `ch_open()`. Each is reported as a process would be, under a negative id.
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Address, ProcessEvent } from '../../../foundations/host';
import { toUtf16 } from '../../../foundations/text';
import type { Outlets } from './outlets';

const RETRY_MS = 50;
/** Even with no time to wait, a server on this machine must have time to answer. */
const LEAST_PATIENCE_MS = 500;

function attempt(address: Address, patienceMs: number): Promise<net.Socket> {
  const socket =
    'path' in address
      ? net.connect(toUtf16(address.path))
      : net.connect(address.port, toUtf16(address.host));
  const giveUp = (): unknown => socket.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' }));
  const timer = setTimeout(giveUp, Math.max(patienceMs, LEAST_PATIENCE_MS));
  return new Promise<net.Socket>((resolve, reject) => {
    socket.on('connect', () => resolve(socket)).on('error', reject);
  }).finally(() => clearTimeout(timer));
}

export class Connections {
  private readonly sockets = new Map<number, net.Socket>();
  private lastId = 0;

  constructor(
    private readonly outlets: Outlets,
    private readonly report: (event: ProcessEvent) => void,
  ) {}

  at(id: number): net.Socket | undefined {
    return this.sockets.get(id);
  }

  /** Gives the id, or the system's code for the failure. A server that is starting gets more tries. */
  async open(address: Address, waitMs: number): Promise<number | string> {
    for (const end = Date.now() + waitMs; ; await sleep(RETRY_MS)) {
      try {
        return this.follow(await attempt(address, end - Date.now()));
      } catch (error) {
        const { code = '' } = error as NodeJS.ErrnoException;
        if (code !== 'ECONNREFUSED' || Date.now() >= end) return code;
      }
    }
  }

  private follow(socket: net.Socket): number {
    const id = --this.lastId;
    this.sockets.set(id, socket);
    this.outlets.follow(id, 'out', socket.setNoDelay());
    socket.on('close', () => {
      this.sockets.delete(id);
      this.report({ type: 'processExit', id, status: 0, signal: undefined });
    });
    return id;
  }
}
