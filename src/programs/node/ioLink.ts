import type { HostEvent } from '../../foundations/host';
import { collect, type MailboxEnd, sleep } from './mailbox';
import type { ProcessOrder, ProcessReport } from './processes/processServer';

export type IoOrder = ProcessOrder | { type: 'readKeys' };
export type IoReport = HostEvent | ProcessReport;

/** The engine's side of its link with the I/O thread. `open` is called when the link is first needed. */
export class IoLink<Order = IoOrder> {
  private end: MailboxEnd | undefined = undefined;
  private readonly held: IoReport[] = [];

  constructor(
    readonly cells: Int32Array,
    private readonly open: () => MailboxEnd,
  ) {}

  connect(): MailboxEnd {
    return (this.end ??= this.open());
  }

  send(order: Order | IoOrder): void {
    this.connect().port.postMessage(order);
  }

  nextEvent(timeoutMs: number): HostEvent | undefined {
    return (this.held.shift() ?? this.collect(timeoutMs)) as HostEvent | undefined;
  }

  /** Takes the next report if it is wanted. Any other keeps its place for `nextEvent`. */
  take<T extends IoReport>(
    isWanted: (report: IoReport) => report is T,
    timeoutMs = Infinity,
  ): T | undefined {
    const report = this.collect(timeoutMs);
    if (report && isWanted(report)) return report;
    if (report) this.held.push(report);
    return undefined;
  }

  private collect(timeoutMs: number): IoReport | undefined {
    if (this.end) return collect<IoReport>(this.end, timeoutMs);
    if (timeoutMs > 0) sleep(this.cells, timeoutMs);
    return undefined;
  }
}
