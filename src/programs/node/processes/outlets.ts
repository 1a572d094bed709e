import type { Readable } from 'node:stream';
import type { ProcessEvent, ProcessOutput } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';

/** How far a stream may be ahead of the engine. A key may have to wait behind this much. */
const MOST_UNREAD = 16 * 1024;
/** More than a pipe holds, so all that a process wrote before it ended. */
const LEFT_IN_PIPE = 1024 * 1024;

type StreamName = ProcessOutput['stream'];

/** Reads what processes and sockets write, no faster than the engine deals with it. */
export class Outlets {
  private readonly open = new Map<string, { readonly source: Readable; room: number }>();

  constructor(private readonly report: (event: ProcessEvent) => void) {}

  follow(id: number, stream: StreamName, source: Readable): void {
    const outlet = { source, room: MOST_UNREAD };
    this.open.set(`${id} ${stream}`, outlet);
    source
      .setEncoding('latin1')
      .on('data', (data: Bytes) => {
        outlet.room -= data.length;
        if (outlet.room <= 0) source.pause();
        this.report({ type: 'processOutput', id, stream, data });
      })
      .on('close', () => {
        this.open.delete(`${id} ${stream}`);
        this.report({ type: 'processClosed', id, stream });
      });
  }

  makeRoom(id: number, stream: StreamName, length: number): void {
    const outlet = this.open.get(`${id} ${stream}`);
    if (outlet && (outlet.room += length) > 0) outlet.source.resume();
  }

  /** Calls `then` once what a process left in its pipes is reported. Its children may write on. */
  drain(id: number, then: () => void): void {
    for (const stream of ['out', 'err'] as const) this.makeRoom(id, stream, LEFT_IN_PIPE);
    // The event loop reads its pipes between two rounds of immediates.
    setImmediate(() => setImmediate(then));
  }
}
