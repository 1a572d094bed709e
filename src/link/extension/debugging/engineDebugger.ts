// The engine's debugger, as the extension reaches it: by a call while script runs, and by answering
// the engine's own request while script is stopped.
import { Signal } from '../../../foundations/basics';
import type {
  DebugAnswer,
  DebugOrder,
  DebugOrders,
  DebugResumption,
  DebugTurn,
} from '../../protocol';
import type { EngineClient } from '../engineClient';

type Next = DebugOrder | DebugResumption;

export class EngineDebugger {
  readonly stopped = new Signal<{ reason: string; text: string }>();
  readonly resumed = new Signal();
  readonly output = new Signal<{ text: string; isError: boolean }>();
  /** The engine that was attached to is gone. */
  readonly lost = new Signal();
  private isStopped = false;
  /** Set while the stopped engine waits for what to do. */
  private give: ((next: Next) => void) | undefined = undefined;
  /** In order. The first may be under way. */
  private readonly waiting: { next: Next; settle(answer: DebugAnswer): void }[] = [];

  constructor(private readonly client: EngineClient) {
    client.serve('debugTurn', (turn) => this.takeTurn(turn));
    client.on('debugOutput', (output) => this.output.emit(output));
    client.on('debugResumed', () => this.noteResumed());
    client.starting.subscribe(() => {
      this.noteResumed();
      this.lost.emit();
    });
  }

  async ask<Name extends keyof DebugOrders>(
    name: Name,
    ...[request]: Parameters<DebugOrders[Name]>
  ): Promise<ReturnType<DebugOrders[Name]>> {
    const order = { name, request } as DebugOrder;
    const { value, error } = await (this.isStopped
      ? this.enqueue(order)
      : this.client.call('debug', order));
    if (error !== undefined) throw new Error(error);
    return value as ReturnType<DebugOrders[Name]>;
  }

  resume(how: DebugResumption): void {
    if (this.isStopped) void this.enqueue(how);
  }

  private enqueue(next: Next): Promise<DebugAnswer> {
    return new Promise((settle) => {
      this.waiting.push({ next, settle });
      this.giveNext();
    });
  }

  private giveNext(): void {
    const [{ give }, [first]] = [this, this.waiting];
    if (!give || !first) return;
    this.give = undefined;
    give(first.next);
  }

  private takeTurn(turn: DebugTurn): Promise<Next> {
    const next = new Promise<Next>((give) => (this.give = give));
    this.isStopped = true;
    if ('stop' in turn) this.stopped.emit(turn.stop);
    else this.waiting.shift()?.settle(turn.answer);
    this.giveNext();
    return next;
  }

  /** Also after CTRL-C, which ends a stop from the engine's side. */
  private noteResumed(): void {
    if (!this.isStopped) return;
    this.isStopped = false;
    this.give?.('cont');
    this.give = undefined;
    for (const { settle } of this.waiting.splice(0)) settle({ error: 'The script has gone on' });
    this.resumed.emit();
  }
}
