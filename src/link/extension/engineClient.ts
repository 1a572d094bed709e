import { answerWith, Requester, Signal } from '../../foundations/basics';
import type {
  Crash,
  EditorMessage,
  EditorReport,
  EditorRequests,
  EngineCalls,
  EngineMessage,
  Notices,
  ProcessControl,
  SessionOptions,
  UserEvent,
} from '../protocol';

type Served<Method extends keyof EditorRequests> = ReturnType<EditorRequests[Method]>;
type Server<Method extends keyof EditorRequests> = (
  ...request: Parameters<EditorRequests[Method]>
) => Served<Method> | PromiseLike<Served<Method>>;

export interface Connection {
  post(message: EditorMessage | ProcessControl): unknown;
  end(isBusy: boolean): unknown;
}

/** Starts an engine. However that ends, its last message is a `Crash`. */
export type Launch = (receive: (message: EngineMessage | Crash) => void) => Connection;

/** The extension's end of the link with the engine's process. It outlives any one such process. */
export class EngineClient {
  /** A new process is starting, which knows no document yet. */
  readonly starting = new Signal();
  /** The process ended by itself. The event says why. */
  readonly crashed = new Signal<string>();
  /** A key or a call is about to be sent. What the user did before it must go first. */
  readonly sending = new Signal();
  /** `busySince` may have changed. */
  readonly activity = new Signal();
  private child: Connection | undefined = undefined;
  private readonly servers = new Map<string, (request: never) => unknown>();
  private readonly listeners = new Map<string, ((content: never) => void)[]>();
  private readonly calls = new Requester<EngineCalls>((call) =>
    this.send({ type: 'call', ...call }),
  );
  /** The process has been asked to end, and may do so before its answer is out. */
  private isEnding = false;
  private sent = 0;
  private handled = 0;
  private serving = 0;
  private lastHeard = 0;

  constructor(private readonly launch: Launch) {
    this.on('idle', ({ handled }) => (this.handled = handled));
  }

  get isRunning(): boolean {
    return this.child !== undefined;
  }

  /** Of the last event that was sent. */
  get lastSequence(): number {
    return this.sent;
  }

  get hasWork(): boolean {
    return this.handled < this.sent;
  }

  /** Since when the engine has worked on the user's input without a word; `undefined` if it is not. */
  get busySince(): number | undefined {
    const isBusy = this.child && this.hasWork && this.serving === 0;
    return isBusy ? this.lastHeard : undefined;
  }

  start(options: SessionOptions): void {
    this.stop();
    const child = (this.child = this.launch((message) => {
      if (this.child !== child) return;
      if (message.type !== 'crashed') return this.receive(message, child);
      const wasAsked = this.isEnding;
      this.stop();
      if (!wasAsked) this.crashed.emit(message.reason);
    }));
    // Starting is work too, which ends when the engine first says that it is idle.
    this.handled = -1;
    this.lastHeard = Date.now();
    this.post({ type: 'start', options });
    this.starting.emit();
    this.activity.emit();
  }

  stop(): void {
    this.child?.end(this.hasWork);
    this.child = undefined;
    this.isEnding = false;
    this.sent = this.handled = this.serving = 0;
    this.calls.failAll('Vimbue stopped');
    this.activity.emit();
  }

  send(event: UserEvent): void {
    if (!this.child) return;
    if (['text', 'key', 'sendKeys', 'composition', 'call', 'selection'].includes(event.type))
      this.sending.emit();
    if (!this.hasWork) this.lastHeard = Date.now();
    this.post({ ...event, sequence: ++this.sent });
    this.activity.emit();
  }

  report(report: EditorReport): void {
    this.post(report);
  }

  interrupt(): void {
    this.post({ type: 'interrupt' });
  }

  call<Method extends keyof EngineCalls>(
    method: Method,
    ...[request]: Parameters<EngineCalls[Method]>
  ): Promise<ReturnType<EngineCalls[Method]>> {
    if (!this.child) return Promise.reject(new Error('Vimbue is turned off'));
    this.isEnding ||= method === 'shutDown';
    return this.calls.ask(method, request) as Promise<ReturnType<EngineCalls[Method]>>;
  }

  serve<Method extends keyof EditorRequests>(method: Method, server: Server<Method>): void {
    this.servers.set(method, server as unknown as (request: never) => unknown);
  }

  on<Kind extends keyof Notices>(kind: Kind, listener: (content: Notices[Kind]) => void): void {
    this.listeners.set(kind, [...(this.listeners.get(kind) ?? []), listener]);
  }

  private post(message: EditorMessage | ProcessControl): void {
    this.child?.post(message);
  }

  private receive(message: EngineMessage, child: Connection): void {
    this.lastHeard = Date.now();
    if (message.type === 'answer') this.calls.receive(message);
    else if (message.type === 'request') void this.answer(message, child);
    else this.listeners.get(message.kind)?.forEach((listen) => listen(message.content as never));
    this.activity.emit();
  }

  private async answer(
    { id, method, request }: Extract<EngineMessage, { type: 'request' }>,
    child: Connection,
  ): Promise<void> {
    this.serving++;
    const answer = await answerWith(id, () => this.servers.get(method)?.(request as never));
    if (this.child !== child) return;
    this.serving--;
    this.lastHeard = Date.now();
    this.post(answer);
    this.activity.emit();
  }
}
