// `:help profiling`
import type { Context } from '../../../core/modes';
import type { Bytes } from '../../../foundations/text';
import type { Frame, Watcher } from '../../../script/runtime';
import { type Breakpoint, linesOf, names } from './breakpoints';

/** Times are in milliseconds. `own` leaves out what was called. */
export interface Tally {
  count: number;
  total: number;
  own: number;
}

export interface Profile extends Tally {
  readonly frame: Frame;
  readonly lines: readonly (Bytes | undefined)[];
  readonly byLine: Map<number, Tally>;
}

interface Span {
  readonly tally: Tally | undefined;
  readonly start: number;
  inCalls: number;
}

interface Run extends Span {
  readonly frame: Frame;
  readonly tally: Profile | undefined;
  line?: Span;
}

export class Profiler implements Watcher {
  readonly profiles = new Map<Bytes, Profile>();
  /** `spreads` also takes in the functions that a file defines. */
  wanted: (Breakpoint & { spreads: boolean })[] = [];
  private readonly runs: Run[] = [];
  private pausedAt: number | undefined = undefined;
  private pausedFor = 0;

  constructor(
    private readonly context: Context,
    readonly path: Bytes,
  ) {}

  setPaused(isPaused: boolean): void {
    const now = this.context.host.clock.elapsed();
    if (this.pausedAt !== undefined) this.pausedFor += now - this.pausedAt;
    this.pausedAt = isPaused ? now : undefined;
  }

  entering(frame: Frame): void {
    const { name } = frame;
    if (!this.profiles.has(name) && this.isWanted(frame)) {
      this.profiles.set(name, {
        frame,
        lines: linesOf(frame),
        byLine: new Map(),
        count: 0,
        total: 0,
        own: 0,
      });
    }
    this.runs.push({ frame, tally: this.profiles.get(name), start: this.now(), inCalls: 0 });
  }

  leaving(frame: Frame): void {
    const run = this.runs.at(-1);
    if (run?.frame !== frame) return;
    this.runs.pop();
    this.close(run.line);
    const time = this.close(run);
    const caller = this.runs.at(-1);
    for (const span of [caller, caller?.line]) if (span) span.inCalls += time;
  }

  stepping(frame: Frame, text?: Bytes): void {
    const run = this.runs.at(-1);
    if (text !== undefined || run?.frame !== frame || !run.tally) return;
    this.close(run.line);
    const { byLine } = run.tally;
    if (!byLine.has(frame.line)) byLine.set(frame.line, { count: 0, total: 0, own: 0 });
    run.line = { tally: byLine.get(frame.line), start: this.now(), inCalls: 0 };
  }

  private isWanted(frame: Frame): boolean {
    const file = { ...frame, kind: 'script', name: frame.script.path } as Frame;
    return this.wanted.some(
      (each) =>
        names(this.context, each, frame) || (each.spreads && names(this.context, each, file)),
    );
  }

  private now(): number {
    return (this.pausedAt ?? this.context.host.clock.elapsed()) - this.pausedFor;
  }

  private close(span: Span | undefined): number {
    const time = span ? this.now() - span.start : 0;
    if (span?.tally && this.pausedAt === undefined) {
      span.tally.count++;
      span.tally.total += time;
      span.tally.own += time - span.inCalls;
    }
    return time;
  }
}
