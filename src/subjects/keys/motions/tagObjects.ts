// `it` and `at`; see `:help tag-blocks`.
import type { TextBuffer } from '../../../core/model';
import { defineTextObject, type MotionRequest, type Selection } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { Walker } from '../../../core/places';
import {
  asciiLower,
  type Bytes,
  isBefore,
  type Position,
  samePosition,
  skipWhite,
} from '../../../foundations/text';
import { inOrder } from '../../editing/regions';

const TAG = /<(\/?)([^ \t\n>/!<][^ \t\n>/]*)((?:[ \t\n](?:"[^"]*"|'[^']*'|[^<>])*)?|\/)>/g;

/** Offsets in the buffer's text: the starts and ends of the opening and the closing tag. */
interface Element {
  readonly start: number;
  readonly innerStart: number;
  readonly innerEnd: number;
  readonly end: number;
}

/** Inner elements come before those around them. A tag that is never closed is passed over. */
function elementsOf(text: Bytes): Element[] {
  const elements: Element[] = [];
  const open = new Map<Bytes, { start: number; innerStart: number }[]>();
  for (const { 0: whole, 1: slash, 2: name, index } of text.matchAll(TAG)) {
    const key = asciiLower(name);
    const end = index + whole.length;
    if (slash) {
      const opening = open.get(key)?.pop();
      if (opening) elements.push({ ...opening, innerEnd: index, end });
    } else if (!whole.endsWith('/>')) {
      open.set(key, [...(open.get(key) ?? []), { start: index, innerStart: end }]);
    }
  }
  return elements;
}

function offsetOf(buffer: TextBuffer, { line, col }: Position): number {
  return buffer.lines(1, line - 1).reduce((sum, text) => sum + text.length + 1, col);
}

function positionAt(buffer: TextBuffer, offset: number): Position {
  let [line, col] = [1, offset];
  while (col > buffer.line(line).length) col -= buffer.line(line++).length + 1;
  return { line, col };
}

function lastBefore(buffer: TextBuffer, offset: number): Position {
  const walker = new Walker(buffer, positionAt(buffer, offset));
  walker.previous();
  return walker.position;
}

/** The offsets of the `count`th element around the area. One that is selected already grows. */
function findSpan(
  { window, keys, count, visual }: MotionRequest,
  [from, to]: Position[],
): [number, number] | undefined {
  const { buffer } = window;
  const isPoint = samePosition(from, to);
  const start = offsetOf(
    buffer,
    isPoint ? { ...from, col: Math.max(from.col, skipWhite(buffer.line(from.line))) } : from,
  );
  const end = isPoint ? start : offsetOf(buffer, to);
  const around = elementsOf(buffer.lines().join('\n'))
    .filter(
      (element) => (isPoint ? element.start <= start : element.start < start) && end < element.end,
    )
    .sort((a, b) => b.start - a.start);
  const element = around.at(count - 1);
  if (!element) return undefined;
  const isInsideSelected =
    visual &&
    samePosition(positionAt(buffer, element.innerStart), from) &&
    (element.innerEnd === element.innerStart ||
      samePosition(lastBefore(buffer, element.innerEnd), to));
  return keys[0] === 'a' || isInsideSelected
    ? [element.start, element.end]
    : [element.innerStart, element.innerEnd];
}

export const tagBlock = defineTextObject({
  keys: ['it', 'at'],
  isJump: true,
  select(request, { options }): Selection | undefined {
    const { window, visual } = request;
    const { buffer } = window;
    const isExclusive = options.get(opt.selection) === 'exclusive';
    const area = inOrder(visual?.anchor ?? window.cursor, window.cursor);
    if (isExclusive && isBefore(...area)) area[1] = lastBefore(buffer, offsetOf(buffer, area[1]));
    const span = findSpan(request, area);
    if (!span) return undefined;
    const [start, behind] = span.map((offset) => positionAt(buffer, offset));
    if (visual) {
      const end = span[0] === span[1] ? start : isExclusive ? behind : lastBefore(buffer, span[1]);
      return { start, end, kind: 'inclusive', visualKind: 'v' };
    }
    if (span[0] === span[1] || behind.col === 0)
      return { start, end: behind, kind: 'exclusive', keepsEnd: true };
    return { start, end: lastBefore(buffer, span[1]), kind: 'inclusive' };
  },
});
