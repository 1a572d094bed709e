// Carries places across a document's edits, as VS Code counts.
import type { Point, Selection, Span } from './places';

export interface TextEdit extends Span {
  readonly text: string;
}

const compare = (a: Point, b: Point): number => a.line - b.line || a.character - b.character;

export const isEmptySpan = ({ start, end }: Span): boolean => compare(start, end) === 0;

export const touches = ({ start, end }: Span, point: Point): boolean =>
  compare(start, point) <= 0 && compare(point, end) <= 0;

/**
 * Whether the character at `point` is replaced. VS Code then cannot tell where a cursor belongs. A
 * command that only deletes, such as Delete Line, leaves it where it means to.
 */
export const replaces = ({ start, end, text }: TextEdit, point: Point): boolean =>
  text !== '' && compare(start, point) <= 0 && compare(point, end) < 0;

export const sameSelections = (one: readonly Selection[], other: readonly Selection[]): boolean =>
  one.length === other.length &&
  one.every(
    ({ anchor, active }, index) =>
      compare(anchor, other[index].anchor) === 0 && compare(active, other[index].active) === 0,
  );

function acrossEdit(point: Point, { start, end, text }: TextEdit): Point {
  if (compare(point, start) < 0) return point;
  const lines = text.split('\n');
  const reached = {
    line: start.line + lines.length - 1,
    character: lines[lines.length - 1].length + (lines.length === 1 ? start.character : 0),
  };
  // In replaced text it keeps its line and column, as far as the new text goes.
  if (compare(point, end) < 0) return compare(point, reached) < 0 ? point : reached;
  const shift = point.line === end.line ? reached.character - end.character : 0;
  return { line: point.line + reached.line - end.line, character: point.character + shift };
}

/** Each edit applies to the text that the one before it left. */
export function acrossEdits(
  selections: readonly Selection[],
  edits: readonly TextEdit[],
): Selection[] {
  return selections.map(({ anchor, active }) => ({
    anchor: edits.reduce(acrossEdit, anchor),
    active: edits.reduce(acrossEdit, active),
  }));
}
