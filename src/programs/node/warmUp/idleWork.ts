import type { InterruptFlag } from '../../../foundations/basics';
import type { Clock, HostEvent } from '../../../foundations/host';

/** The user has paused, and VS Code is done with what they did last. */
const IDLE_AFTER_MS = 2500;
/** Leaves the processor to others, and V8 time to compile. */
const PAUSE_MS = 15;
/** No slice starts this shortly before a timer is due. */
const LONGEST_SLICE_MS = 200;

/** Fills the engine's waits for the user with slices of work. `news` makes a slice give up at once. */
export class IdleWork {
  private nextSliceAt: number;

  constructor(
    private readonly slices: (() => void)[],
    private readonly news: InterruptFlag,
    private readonly clock: Clock,
    private readonly nextEvent: (timeoutMs: number) => HostEvent | undefined,
  ) {
    this.nextSliceAt = clock.elapsed() + IDLE_AFTER_MS;
  }

  wait(timeoutMs: number, isForUser: boolean): HostEvent | undefined {
    if (this.slices.length === 0) return this.nextEvent(timeoutMs);
    const event = isForUser ? this.workUntilEvent(timeoutMs) : this.nextEvent(timeoutMs);
    if (event) this.nextSliceAt = this.clock.elapsed() + IDLE_AFTER_MS;
    return event;
  }

  private workUntilEvent(timeoutMs: number): HostEvent | undefined {
    const { clock, news, slices } = this;
    const deadline = clock.elapsed() + timeoutMs;
    const timeUntil = (moment: number): number => Math.max(0, moment - clock.elapsed());
    while (
      slices.length > 0 &&
      timeUntil(deadline) > timeUntil(this.nextSliceAt) + LONGEST_SLICE_MS
    ) {
      news.clear();
      const event = this.nextEvent(timeUntil(this.nextSliceAt));
      if (event || news.isRaised) return event;
      this.runSlice();
      this.nextSliceAt = clock.elapsed() + PAUSE_MS;
    }
    return this.nextEvent(timeUntil(deadline));
  }

  private runSlice(): void {
    try {
      this.slices.shift()?.();
    } catch {
      // The work only saves time later. A full disk, say, must not cost the user their engine.
    }
  }
}
