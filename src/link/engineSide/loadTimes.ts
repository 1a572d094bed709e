import type { Context } from '../../core/modes';
import type { Bytes } from '../../foundations/text';

/** How long each script took to source, not counting the scripts that it sourced itself. */
export class LoadTimes {
  readonly ownMs = new Map<Bytes, number>();
  private readonly open: Bytes[] = [];
  private since = 0;

  constructor(private readonly context: Context) {
    const { scripts } = context.script;
    scripts.sourcing.subscribe(({ path }) => {
      this.chargeRunning();
      this.open.push(path);
      this.ownMs.set(path, 0);
    });
    scripts.sourced.subscribe(() => {
      this.chargeRunning();
      this.open.pop();
    });
  }

  private chargeRunning(): void {
    const now = this.context.host.clock.elapsed();
    const running = this.open.at(-1);
    if (running !== undefined)
      this.ownMs.set(running, (this.ownMs.get(running) ?? 0) + now - this.since);
    this.since = now;
  }
}
