// The text being matched, and the items that look at it without backtracking.
import {
  type Bytes,
  type CharClasses,
  charLength,
  codePointAt,
  codePointLength,
  foldCase,
  isCombining,
  previousChar,
  WordClass,
} from '../text';
import type { Lines, MatchContext } from './match';
import type { Anchor, ComposedNode, PlaceNode, Target } from './tree';

export interface Subject {
  readonly context: MatchContext;
  /** `undefined` for a string. */
  readonly lines: Lines | undefined;
  /** The number and the text of the line that matching has reached. */
  readonly line: number;
  readonly text: Bytes;
}

/** Gives the column after the item, or `FAILED`. */
export type Step = (subject: Subject, col: number) => number;
export const FAILED = -1;

type Condition = (subject: Subject, col: number) => boolean;

const stepIf =
  (holds: Condition): Step =>
  (subject, col) =>
    holds(subject, col) ? col : FAILED;

export const isMarkAt = (text: Bytes, col: number): boolean =>
  col < text.length && text.charCodeAt(col) >= 0xcc && isCombining(codePointAt(text, col));

function wordEdge(classes: CharClasses, isStart: boolean): Condition {
  return ({ text }, col) => {
    const before = col === 0 ? WordClass.blank : classes.wordClassAt(text, previousChar(text, col));
    const after = classes.wordClassAt(text, col);
    return before !== after && (isStart ? after : before) >= WordClass.word;
  };
}

const CONDITIONS: Readonly<Record<Exclude<Anchor, 'wordStart' | 'wordEnd'>, Condition>> = {
  lineStart: (_, col) => col === 0,
  lineEnd: ({ text }, col) => col >= text.length,
  fileStart: ({ line }, col) => col === 0 && line === 1,
  fileEnd: ({ lines, line, text }, col) => col >= text.length && line === (lines?.lineCount ?? 1),
  cursor({ context, lines, line }, col) {
    const cursor = context.cursor();
    return lines !== undefined && cursor.line === line && cursor.col === col;
  },
  visual: ({ context, lines, line }, col) =>
    lines !== undefined && context.isInVisualArea(lines, { line, col }),
};

export function anchorStep(at: Anchor, { classes }: Target): Step {
  const isWordEdge = at === 'wordStart' || at === 'wordEnd';
  return stepIf(isWordEdge ? wordEdge(classes, at === 'wordStart') : CONDITIONS[at]);
}

/** How far past the place the subject is; NaN if there is no such place. */
function distanceFrom(
  place: PlaceNode,
  { context, lines, line, text }: Subject,
  col: number,
): number {
  if (place.unit === 'mark') {
    const mark = lines && context.mark(lines, place.value);
    return mark ? line - mark.line || col - Math.min(mark.col, text.length) : NaN;
  }
  const { unit, value } = place;
  if (unit === 'line') return lines ? line - value : NaN;
  return (unit === 'column' ? col : context.cellsBefore(text, col)) + 1 - value;
}

export function placeStep(place: PlaceNode): Step {
  return stepIf((subject, col) => Math.sign(distanceFrom(place, subject, col)) === place.side);
}

export function composedStep({ base, marks }: ComposedNode, { tree }: Target): Step {
  const needed = tree.ignoresMarks && base !== undefined ? [] : marks;
  return ({ text }, col) => {
    if (col >= text.length || (base !== undefined && codePointAt(text, col) !== base))
      return FAILED;
    const end = col + charLength(text, col);
    const present: number[] = [];
    for (let at = col; at < end; at += codePointLength(text, at))
      present.push(codePointAt(text, at));
    return needed.every((mark) => present.includes(mark)) ? end : FAILED;
  };
}

export const anyMarksStep: Step = ({ text }, col) =>
  isMarkAt(text, col) ? col + charLength(text, col) : col;

/** The column after `wanted`, if it stands at `col`. */
export function skipText(text: Bytes, col: number, wanted: Bytes, ignoreCase: boolean): number {
  if (!ignoreCase) return text.startsWith(wanted, col) ? col + wanted.length : FAILED;
  let end = col;
  for (let at = 0; at < wanted.length; at += codePointLength(wanted, at)) {
    if (foldCase(codePointAt(text, end)) !== foldCase(codePointAt(wanted, at))) return FAILED;
    end += codePointLength(text, end);
  }
  return end;
}

export function externalStep(number: number, { ignoreCase }: Target): Step {
  return ({ context, text }, col) =>
    skipText(text, col, context.externalGroup?.(number) ?? '', ignoreCase);
}
