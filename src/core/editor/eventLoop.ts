import { Signal } from '../../foundations/basics';
import type { Host, HostEvent } from '../../foundations/host';

export interface Alarm {
  readonly due: number;
  readonly ring: () => void;
}

export interface WaitOptions {
  readonly timeoutMs?: number;
  /** The wait is for the user. CTRL-C then arrives as a key, not as an exception. */
  readonly wantsKeys?: boolean;
}

/** Output that never pauses may keep the screen, or the end of a wait, waiting for this long. */
const FLOOD_PATIENCE_MS = 50;

/** The one place where the engine waits. Keys, jobs' output and timers are delivered meanwhile. */
export class EventLoop {
  readonly received = new Signal<HostEvent>();
  /** Fires before the engine blocks, so that the front end can be brought up to date. */
  readonly blocking = new Signal<WaitOptions>();
  private readonly alarms = new Set<Alarm>();
  private readonly postponed: HostEvent[] = [];
  private lastBlocked = 0;

  constructor(private readonly host: Host) {}

  /** Calls `ring` once, during a wait, no sooner than `delayMs` from now. */
  schedule(delayMs: number, ring: () => void): Alarm {
    const alarm = { due: this.host.clock.elapsed() + delayMs, ring };
    this.alarms.add(alarm);
    return alarm;
  }

  cancel(alarm: Alarm): void {
    this.alarms.delete(alarm);
  }

  /**
   * Waits for one event of the caller's own, while nothing else is delivered. Any other event is kept
   * for a later wait, in its order, and ends this one with nothing.
   */
  next<Own extends HostEvent>(
    isOwn: (event: HostEvent) => event is Own,
    timeoutMs: number,
  ): Own | undefined {
    const index = this.postponed.findIndex(isOwn);
    const event = index < 0 ? this.host.wait(timeoutMs, false) : this.postponed.splice(index, 1)[0];
    if (!event || isOwn(event)) return event;
    this.postponed.push(event);
    return undefined;
  }

  /** Delivers the events of one kind that have arrived, and keeps the others for a later wait. */
  deliverArrived(isWanted: (event: HostEvent) => boolean): void {
    for (let index = 0; ;) {
      if (index === this.postponed.length) {
        const arrived = this.host.wait(0, false);
        if (!arrived) return;
        this.postponed.push(arrived);
      }
      if (isWanted(this.postponed[index])) this.received.emit(this.postponed.splice(index, 1)[0]);
      else index++;
    }
  }

  /** Gives false if the time ran out first. With a timeout of 0 it takes in what has arrived. */
  waitUntil(isDone: () => boolean, options: WaitOptions = {}): boolean {
    const { clock, interrupt } = this.host;
    const { timeoutMs = Infinity, wantsKeys = false } = options;
    const deadline = clock.elapsed() + timeoutMs;
    const patience = (): number =>
      Math.max(0, Math.min(deadline, this.nextDue()) - clock.elapsed());
    while (!isDone()) {
      this.ringDueAlarms();
      if (isDone()) break;
      if (wantsKeys) interrupt.clear();
      else interrupt.check();
      let event = this.postponed.shift() ?? this.host.wait(0, wantsKeys);
      const isFlooded = (since: number): boolean =>
        event?.type === 'processOutput' && clock.elapsed() > since + FLOOD_PATIENCE_MS;
      if (event ? timeoutMs > 0 && isFlooded(this.lastBlocked) : patience() > 0) {
        if (event) this.postponed.unshift(event);
        this.blocking.emit(options);
        this.lastBlocked = clock.elapsed();
        if (isDone()) break;
        event = this.postponed.shift() ?? this.host.wait(patience(), wantsKeys);
      }
      if (event) this.received.emit(event);
      if (event ? isFlooded(deadline) : clock.elapsed() >= deadline) return isDone();
    }
    return true;
  }

  sleep(durationMs: number): void {
    this.waitUntil(() => false, { timeoutMs: durationMs });
  }

  private nextDue(): number {
    let due = Infinity;
    for (const alarm of this.alarms) due = Math.min(due, alarm.due);
    return due;
  }

  private ringDueAlarms(): void {
    if (this.alarms.size === 0) return;
    const now = this.host.clock.elapsed();
    const due = [...this.alarms].filter((alarm) => alarm.due <= now);
    for (const alarm of due.sort((a, b) => a.due - b.due)) {
      if (this.alarms.delete(alarm)) alarm.ring();
    }
  }
}
