import { type ChildProcess, fork } from 'node:child_process';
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

const ERROR_TAIL = 2000;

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
  private child: ChildProcess | undefined = undefined;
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

  constructor(private readonly program: string) {
    this.on('idle', ({ handled }) => (this.handled = handled));
  }

  get isRunning(): boolean {
    return this.child !== undefined;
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
    const child = fork(this.program, {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child = child;
    let errors = '';
    const fail = (reason: string): void => {
      if (this.child !== child) return;
      const wasAsked = this.isEnding;
      this.stop();
      if (!wasAsked) this.crashed.emit(reason);
    };
    child.stderr?.on('data', (data) => (errors = (errors + data).slice(0, ERROR_TAIL)));
    child.on('error', (error) => fail(error.message));
    child.on('close', (status, signal) => fail(`It ended with ${signal ?? status}. ${errors}`));
    child.on('message', (message: EngineMessage | Crash) => {
      if (message.type === 'crashed') fail(message.reason);
      else if (this.child === child) this.receive(message, child);
    });
    // Starting is work too, which ends when the engine first says that it is idle.
    this.handled = -1;
    this.lastHeard = Date.now();
    this.post({ type: 'start', options });
    this.starting.emit();
    this.activity.emit();
  }

  stop(): void {
    this.child?.kill(this.hasWork ? 'SIGKILL' : 'SIGTERM');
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
    this.sent++;
    this.post(event);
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
    if (this.child?.connected) this.child.send(message);
  }

  private receive(message: EngineMessage, child: ChildProcess): void {
    this.lastHeard = Date.now();
    if (message.type === 'answer') this.calls.receive(message);
    else if (message.type === 'request') void this.answer(message, child);
    else this.listeners.get(message.kind)?.forEach((listen) => listen(message.content as never));
    this.activity.emit();
  }

  private async answer(
    { id, method, request }: Extract<EngineMessage, { type: 'request' }>,
    child: ChildProcess,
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
