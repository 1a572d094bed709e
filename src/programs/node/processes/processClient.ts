import { InterruptFlag } from '../../../foundations/basics';
import type {
  Address,
  Processes,
  ProcessEvent,
  ProcessOutput,
  ProcessRequest,
  ProcessResult,
  StartedProcess,
  TerminalSize,
} from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import type { IoLink, IoReport } from '../ioLink';

const NOT_RUN: ProcessResult = { status: -1, output: '', errors: '' };
/** How long output is awaited after the exit, from a background child that holds the pipes open. */
const LINGER_MS = 20;

/** The engine's handle on the processes that `ProcessServer` runs. */
export class ProcessClient implements Processes {
  private hasUsedTerminals = false;

  constructor(private readonly link: Pick<IoLink, 'send' | 'take' | 'cells'>) {}

  run(request: ProcessRequest, input?: Bytes): ProcessResult {
    const id = this.start({ ...request, hasNoInput: input === undefined })?.id;
    if (id === undefined) return NOT_RUN;
    if (input) this.send(id, input);
    this.closeInput(id);
    const isOurs = (report: IoReport): report is ProcessEvent =>
      report.type.startsWith('process') && (report as ProcessEvent).id === id;
    const interrupt = new InterruptFlag(this.link.cells);
    const text = { out: '', err: '' };
    let status = -1;
    let deadline = Infinity;
    // The exit, and the end of each of the two streams.
    for (let awaited = 3; awaited > 0 && performance.now() < deadline;) {
      if (interrupt.isRaised) {
        this.kill(id, 'SIGKILL');
        break;
      }
      const event = this.link.take(isOurs, deadline - performance.now());
      if (event?.type === 'processOutput') {
        this.acknowledge(event);
        text[event.stream] += event.data;
      } else if (event) awaited--;
      if (event?.type === 'processExit')
        [status, deadline] = [event.status, performance.now() + LINGER_MS];
    }
    return { status, output: text.out, errors: text.err };
  }

  start(request: ProcessRequest): StartedProcess | undefined {
    this.hasUsedTerminals ||= request.terminal !== undefined;
    this.link.send({ type: 'startProcess', request });
    for (;;) {
      const started = this.link.take((report) => report.type === 'processStarted');
      if (started) return started.process;
    }
  }

  connect(address: Address, waitMs: number): number | string {
    this.link.send({ type: 'connect', address, waitMs });
    for (;;) {
      const connected = this.link.take((report) => report.type === 'connected');
      if (connected) return connected.outcome;
    }
  }

  send(id: number, data: Bytes): void {
    this.link.send({ type: 'sendToProcess', id, data });
  }

  acknowledge({ id, stream, data }: ProcessOutput): void {
    this.link.send({ type: 'readOn', id, stream, length: data.length });
  }

  closeInput(id: number): void {
    this.link.send({ type: 'closeProcessInput', id });
  }

  resize(id: number, size: TerminalSize): void {
    this.link.send({ type: 'resizeTerminal', id, size });
  }

  /** Blocks until no process is left on a terminal. */
  endTerminals(): void {
    if (!this.hasUsedTerminals) return;
    this.link.send({ type: 'endTerminals' });
    while (!this.link.take((report) => report.type === 'terminalsEnded'));
  }

  kill(id: number, signal: string): void {
    this.link.send({ type: 'killProcess', id, signal });
  }
}
