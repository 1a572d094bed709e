// The values that stand for a job and for its channel.
import type { Address } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { type Funcref, Opaque } from '../../../foundations/values';
import type { Mode, Options } from './options';
import { Stream } from './stream';

export type Part = 'in' | 'out' | 'err';
export const PARTS: readonly Part[] = ['in', 'out', 'err'];

/** A request whose answer goes to a callback of its own. In the plain modes, its `id` is 0. */
export interface Request {
  readonly id: number;
  readonly callback: Funcref;
}

const orNone = (given: Funcref | undefined, old: Funcref | undefined): Funcref | undefined =>
  given?.isNull ? undefined : (given ?? old);

export class Channel extends Opaque {
  readonly kind = 'channel';
  readonly in = new Stream();
  readonly out = new Stream();
  readonly err = new Stream();
  callback: Funcref | undefined = undefined;
  closeCallback: Funcref | undefined = undefined;
  /** Messages that nothing handles are kept for reading. */
  keepsAll = false;
  lastRequestId = 0;
  readonly requests: Request[] = [];

  /** Without a job, it is `null_channel`. */
  constructor(
    readonly id = -1,
    readonly job?: Job,
    /** Only a socket has one. */
    readonly address?: Address,
  ) {
    super();
    if (!job) this.in.isOpen = this.out.isOpen = this.err.isOpen = false;
  }

  get isNull(): boolean {
    return this.job === undefined;
  }

  status(part?: Part): Bytes {
    if (this.isNull) return 'fail';
    const streams = (part ? [part] : PARTS).map((each) => this[each]);
    if (streams.some(({ isOpen }) => isOpen)) return 'open';
    // Script that sees "closed" counts on `close_cb` having been called.
    const owesCallback = !part && this.closeCallback !== undefined;
    return owesCallback || streams.some(({ hasUnread }) => hasUnread) ? 'buffered' : 'closed';
  }

  describe(): Bytes {
    return this.isNull ? 'channel fail' : `channel ${this.id} ${this.status()}`;
  }

  override isEmpty(): boolean {
    return this.status() !== 'open';
  }

  configure(options: Options): void {
    for (const part of PARTS) {
      const stream = this[part];
      stream.mode = options.text<Mode>(`${part}_mode`) ?? options.text<Mode>('mode') ?? stream.mode;
      stream.timeoutMs =
        options.number(`${part}_timeout`) ?? options.number('timeout') ?? stream.timeoutMs;
      stream.callback = orNone(options.callback(`${part}_cb`), stream.callback);
    }
    this.callback = orNone(options.callback('callback'), this.callback);
    this.closeCallback = orNone(options.callback('close_cb'), this.closeCallback);
    if (options.text('drop')) this.keepsAll = options.text('drop') === 'never';
  }
}

/** The terminal that a job's output is drawn on. */
export interface JobScreen {
  write(data: Bytes): void;
  /** Calls `then` once it can take more. */
  whenReady(then: () => void): void;
  /** The job has ended, and its callbacks are yet to run. */
  ended(): void;
  /** They have run. */
  settle(): void;
}

export class Job extends Opaque {
  readonly kind = 'job';
  readonly isNull = false;
  status: 'run' | 'dead' | 'fail' = 'fail';
  processId = 0;
  /** The name of its pseudo-terminal. */
  device: Bytes = '';
  screen: JobScreen | undefined = undefined;
  /** Forgotten once script has asked for its status. */
  startedAt = -Infinity;
  channel: Channel | undefined = undefined;
  exitValue = 0;
  /** The signal that ended it, as in `term`. */
  signal: Bytes = '';
  exitCallback: Funcref | undefined = undefined;
  /** The signal that it gets when Vim exits. */
  stopOnExit: Bytes = 'term';

  constructor(readonly argv: readonly Bytes[]) {
    super();
  }

  describe(): Bytes {
    return `process ${this.processId} ${this.status}`;
  }

  override isEmpty(): boolean {
    return this.status !== 'run';
  }

  configure(options: Options): void {
    this.exitCallback = orNone(options.callback('exit_cb'), this.exitCallback);
    this.stopOnExit = options.text('stoponexit') ?? this.stopOnExit;
  }
}
