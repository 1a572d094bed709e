// The engine's thread never returns to its event loop, so it takes messages by blocking on a counter.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { InterruptFlag } from '../../foundations/basics';

const INTERRUPT = 0;
const DELIVERIES = 1;
const NEWS = 2;

/** What a thread needs to hold its end. It can be sent to a worker, transferring `port`. */
export interface MailboxEnd {
  readonly port: MessagePort;
  readonly cells: Int32Array;
}

export function createCells(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
}

export function createMailbox(cells = createCells()): { engine: MailboxEnd; outside: MailboxEnd } {
  const { port1, port2 } = new MessageChannel();
  return { engine: { port: port1, cells }, outside: { port: port2, cells } };
}

export function deliver({ port, cells }: MailboxEnd, message: unknown): void {
  port.postMessage(message);
  wake(cells);
}

export function interruptEngine({ cells }: MailboxEnd): void {
  new InterruptFlag(cells).raise();
  wake(cells);
}

/** Raised whenever the engine is woken. */
export const newsFlag = (cells: Int32Array): InterruptFlag =>
  new InterruptFlag(cells.subarray(NEWS));

function wake(cells: Int32Array): void {
  Atomics.store(cells, NEWS, 1);
  Atomics.add(cells, DELIVERIES, 1);
  Atomics.notify(cells, DELIVERIES);
}

/** Gives `undefined` when the time is up or the engine was woken without a message. */
export function collect<T>({ port, cells }: MailboxEnd, timeoutMs: number): T | undefined {
  const seen = Atomics.load(cells, DELIVERIES);
  const waiting = receiveMessageOnPort(port);
  if (waiting || timeoutMs <= 0) return waiting?.message as T | undefined;
  Atomics.wait(cells, DELIVERIES, seen, timeoutMs);
  return receiveMessageOnPort(port)?.message as T | undefined;
}

export function sleep(cells: Int32Array, timeoutMs: number): void {
  Atomics.wait(cells, INTERRUPT, 0, timeoutMs);
}
