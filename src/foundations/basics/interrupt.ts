/** Thrown when the user pressed CTRL-C. Script sees it as `Vim:Interrupt`. */
export class Interrupted {}

/** CTRL-C. Another thread sets the cell, so loops that may run long poll it with `check`. */
export class InterruptFlag {
  constructor(readonly cell: Int32Array = new Int32Array(1)) {}

  get isRaised(): boolean {
    return Atomics.load(this.cell, 0) !== 0;
  }

  raise(): void {
    Atomics.store(this.cell, 0, 1);
  }

  clear(): void {
    Atomics.store(this.cell, 0, 0);
  }

  /** Turns a raised flag into an exception, once. */
  check(): void {
    if (this.cell[0] === 0) return;
    this.clear();
    throw new Interrupted();
  }
}
