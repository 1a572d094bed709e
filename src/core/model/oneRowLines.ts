/**
 * A run of a buffer's lines that are known to take one screen row each. With it, following a cursor
 * that moves down need not measure a whole window of lines at each step.
 */
export class OneRowLines {
  first = 1;
  last = 0;
  /** The window's width and options at the time. If they change, the run is measured again. */
  measuredFor: object | undefined = undefined;

  forgetFrom(line: number): void {
    if (line <= this.last) this.last = line - 1;
  }
}
