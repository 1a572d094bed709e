import type { TextBuffer, UndoEntry, UndoStep } from '../../../core/model';
import type { Bytes, Position } from '../../../foundations/text';

/** What applying one or more steps did, for the cursor and the message. */
export interface StepOutcome {
  /** The line that the cursor should go to. */
  readonly line: number;
  /** Where the cursor was when the change was first made. */
  readonly remembered: Position;
  readonly virtualColumn: number | undefined;
  readonly linesRemoved: number;
  readonly linesAdded: number;
}

function firstDifference(a: readonly Bytes[], b: readonly Bytes[]): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

/** The cursor goes back to where it was, if that is in or beside a change; otherwise to the topmost one. */
class CursorChoice {
  line: number | undefined = undefined;
  private isSettled = false;

  constructor(private readonly remembered: Position) {}

  consider({ first, lines }: UndoEntry, replaced: readonly Bytes[], isLast: boolean): void {
    const { line } = this.remembered;
    this.isSettled ||= line >= first - 1 && line <= first + lines.length;
    if (this.isSettled) this.line = line;
    if (this.isSettled || (this.line !== undefined && first >= this.line)) return;
    const same = firstDifference(lines, replaced);
    if (same < lines.length) this.line = first + same;
    else if (isLast) this.line ??= first;
  }
}

function markChangedLines(buffer: TextBuffer, entries: readonly UndoEntry[]): void {
  let top = buffer.lineCount;
  let bottom = 0;
  for (let at = 0; at < entries.length; at++) {
    const { first, count, lines } = entries[at];
    if (bottom > first - 1 + lines.length) bottom += count - lines.length;
    top = Math.min(top, first);
    bottom = Math.max(bottom, count > 0 ? first + count - 1 : first);
  }
  buffer.marks.setChanged(
    { line: top, col: 0 },
    { line: Math.min(bottom, buffer.lineCount), col: 0 },
  );
}

/** Takes the buffer to the other side of `step`, and leaves in `step` the way back. */
export function applyStep(buffer: TextBuffer, step: UndoStep): StepOutcome {
  const { isModified, isEmpty } = buffer;
  const { entries, cursor: remembered, virtualColumn } = step;
  const marks = buffer.marks.snapshot();
  const choice = new CursorChoice(remembered);
  let linesRemoved = 0;
  let linesAdded = 0;
  if (entries.length > 1) entries.reverse();
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at];
    const { lines } = entry;
    const replaced = buffer.restoreLines(entry.first, entry.count, lines);
    choice.consider(entry, replaced, at === entries.length - 1);
    linesRemoved += replaced.length;
    linesAdded += entry.count = lines.length;
    entry.lines = replaced;
  }
  // In Vim, `b:changedtick` grows once for each changed range and once more for the undo itself.
  buffer.changedTick++;
  buffer.isModified = step.wasModified;
  buffer.isEmpty = step.wasEmpty && buffer.lineCount === 1 && buffer.line(1) === '';
  buffer.marks.restore(step.marks);
  markChangedLines(buffer, entries);
  step.wasModified = isModified;
  step.wasEmpty = isEmpty;
  step.marks = marks;
  const line = choice.line ?? remembered.line;
  return { line, remembered, virtualColumn, linesRemoved, linesAdded };
}
