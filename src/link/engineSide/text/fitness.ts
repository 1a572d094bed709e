import type { LineChange, TextBuffer } from '../../../core/model';
import { aroundChange } from './difference';
import { holdsLines } from './encodings';

/** Past this many changes in one command, checking their lines once at its end is quicker. */
const MOST_CHECKED_SINGLY = 8;

/** Follows whether a document's encoding can hold its buffer's text. */
export class Fitness {
  /** A line has come into the buffer that the document could not save, and may still be there. */
  private isInDoubt = false;
  private changeCount = 0;
  // How many lines at each end need no checking.
  private checkedHead = Infinity;
  private checkedTail = Infinity;

  constructor(private readonly buffer: TextBuffer) {}

  noteChange({ first, added, removed, cause }: LineChange, encoding: string): void {
    if (cause === 'load') {
      this.checkedHead = this.checkedTail = Infinity;
    } else if (++this.changeCount <= MOST_CHECKED_SINGLY) {
      this.isInDoubt ||= !holdsLines(encoding, aroundChange(removed, added));
    } else {
      const below = this.buffer.lineCount + 1 - first - added.length;
      this.checkedHead = Math.min(this.checkedHead, first - 1);
      this.checkedTail = Math.min(this.checkedTail, Math.max(below, 0));
    }
  }

  holds(encoding: string): boolean {
    const { buffer, checkedHead, checkedTail } = this;
    this.changeCount = 0;
    this.checkedHead = this.checkedTail = Infinity;
    if (this.isInDoubt) this.isInDoubt = !holdsLines(encoding, buffer.lines());
    else if (checkedHead !== Infinity)
      this.isInDoubt = !holdsLines(
        encoding,
        buffer.lines(checkedHead + 1, buffer.lineCount - checkedTail),
      );
    return !this.isInDoubt;
  }
}
