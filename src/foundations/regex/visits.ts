const MOST_KEYS = 1_000_000;

/**
 * The forks that the machine has been through. Coming back to one can find nothing new, so skipping
 * it keeps a match from taking exponential time. `round` tells apart runs that must not share visits.
 */
export class Visits {
  private readonly rounds = new Map<number, Int32Array>();
  private readonly keys = new Set<string>();

  constructor(
    private readonly instructionCount: number,
    /** Describes what else the outcome depends on: the groups that back references name. */
    private readonly describeState: (() => string) | undefined,
  ) {}

  /** Notes the visit, and gives whether there was one before. */
  repeats(pc: number, line: number, col: number, lineLength: number, round: number): boolean {
    if (this.describeState)
      return this.repeatsKey(`${round} ${pc} ${line} ${col} ${this.describeState()}`);
    const slot = line * this.instructionCount + pc;
    let rounds = this.rounds.get(slot);
    if (!rounds) this.rounds.set(slot, (rounds = new Int32Array(lineLength + 1)));
    if (rounds[col] === round) return true;
    rounds[col] = round;
    return false;
  }

  private repeatsKey(key: string): boolean {
    if (this.keys.has(key)) return true;
    if (this.keys.size >= MOST_KEYS) this.keys.clear();
    this.keys.add(key);
    return false;
  }
}
