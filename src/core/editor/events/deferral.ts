import { Exit } from '../../../foundations/basics';

/**
 * Lets a change to buffers or windows finish although an autocommand threw, so that none is left half
 * made. The exception is held, no more events fire, and it is thrown once the change is complete.
 */
export class Deferral {
  private isActive = false;
  private held: { error: unknown } | undefined = undefined;

  get isAborting(): boolean {
    return this.held !== undefined;
  }

  complete<T>(change: () => T): T {
    if (this.isActive) return change();
    this.isActive = true;
    try {
      return change();
    } finally {
      this.isActive = false;
      this.release();
    }
  }

  /** Runs what may throw. Inside `complete`, the exception is held. */
  hold(work: () => void): void {
    const { isActive, held } = this;
    [this.isActive, this.held] = [false, undefined];
    let caught = held;
    try {
      work();
    } catch (error) {
      if (!isActive || error instanceof Exit || error instanceof Error) throw error;
      caught ??= { error };
    } finally {
      [this.isActive, this.held] = [isActive, caught];
    }
  }

  private release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) throw held.error;
  }
}
