import { InterruptFlag } from '../../foundations/basics';
import type {
  Address,
  Processes,
  ProcessEvent,
  ProcessOutput,
  ProcessRequest,
  ProcessResult,
} from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import type { IoLink, IoReport } from './ioLink';

const NOT_RUN: ProcessResult = { status: -1, output: '', errors: '' };

/** The engine's handle on the processes that `ProcessServer` runs. */
export class ProcessClient implements Processes {
  constructor(private readonly link: Pick<IoLink, 'send' | 'take' | 'cells'>) {}

  run(request: ProcessRequest, input: Bytes = ''): ProcessResult {
    const id = this.start(request);
    if (id === undefined) return NOT_RUN;
    this.send(id, input);
    this.closeInput(id);
    const isOurs = (report: IoReport): report is ProcessEvent =>
      report.type.startsWith('process') && (report as ProcessEvent).id === id;
    const interrupt = new InterruptFlag(this.link.cells);
    const text = { out: '', err: '' };
    let status = -1;
    // The exit, and the end of each of the two streams.
    for (let awaited = 3; awaited > 0;) {
      if (interrupt.isRaised) {
        this.kill(id, 'SIGKILL');
        break;
      }
      const event = this.link.take(isOurs);
      if (event?.type === 'processOutput') {
        this.acknowledge(event);
        text[event.stream] += event.data;
      } else if (event) awaited--;
      if (event?.type === 'processExit') status = event.status;
    }
    return { status, output: text.out, errors: text.err };
  }

  start(request: ProcessRequest): number | undefined {
    this.link.send({ type: 'startProcess', request });
    for (;;) {
      const started = this.link.take((report) => report.type === 'processStarted');
      if (started) return started.id;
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

  kill(id: number, signal: string): void {
    this.link.send({ type: 'killProcess', id, signal });
  }
}
