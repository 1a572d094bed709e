// The region between two corners, as Visual mode selects it.
import type { Needs } from '../../../core/editor';
import type { VisualKind, Window } from '../../../core/model';
import { charRegion, type Region } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isVirtual } from '../../../core/places';
import { type CellSpan, cellSpan, spanIn, virtualSpan } from '../../../core/screen';
import {
  isBefore,
  MAX_COL,
  type Position,
  previousChar,
  samePosition,
} from '../../../foundations/text';
import { blockRuler } from './block';

export interface SelectionManner {
  readonly isExclusive: boolean;
  readonly isVirtual: boolean;
  /** After `$`, a block reaches the end of each line. */
  readonly reachesLineEnds: boolean;
}

export const inOrder = (a: Position, b: Position): [Position, Position] =>
  isBefore(b, a) ? [b, a] : [a, b];

/** The place before the end of an exclusive selection. */
function beforeExclusiveEnd(window: Window, end: Position, isVirtual: boolean): Position {
  const { line, col, offset = 0 } = end;
  if (offset > 0) return { line, col, offset: offset - 1 };
  if (col === 0)
    return line > 1 ? { line: line - 1, col: window.buffer.line(line - 1).length } : end;
  const before = { line, col: previousChar(window.buffer.line(line), col) };
  if (!isVirtual || window.buffer.line(line)[before.col] !== '\t') return before;
  const span = cellSpan(window, before);
  return { ...before, offset: span.end - span.start };
}

/** The first and last column of the block with these corners. */
export function blockColumns(
  window: Window,
  start: Position,
  end: Position,
  manner: SelectionManner,
): [number, number] {
  const ruler = blockRuler(window);
  const span = (position: Position): CellSpan =>
    manner.isVirtual
      ? virtualSpan(window, position, ruler)
      : spanIn(ruler, window.buffer.line(position.line), position.col);
  const [top, bottom] = [span(start), span(end)];
  const left = Math.min(top.start, bottom.start);
  if (manner.reachesLineEnds) {
    const widths = window.buffer.lines(start.line, end.line).map((text) => ruler.advance(text));
    return [left, widths.reduce((a, b) => Math.max(a, b), 0)];
  }
  const stopsBefore = manner.isExclusive && bottom.start > top.end;
  return [left, stopsBefore ? bottom.start - 1 : Math.max(top.end, bottom.end)];
}

export function regionBetween(
  window: Window,
  kind: VisualKind,
  corners: readonly [Position, Position],
  manner: SelectionManner,
): Region {
  const [start, end] = inOrder(...corners);
  const region = { ...charRegion(start, end, true), isVirtual: manner.isVirtual };
  if (kind === 'V') return { ...region, kind: 'linewise' };
  if (kind === '\x16') {
    const [left, right] = blockColumns(window, start, end, manner);
    return { ...region, kind: 'blockwise', left, right };
  }
  if (!manner.isExclusive || samePosition(start, end)) return region;
  return { ...region, end: beforeExclusiveEnd(window, end, manner.isVirtual) };
}

export function selectionManner(editor: Needs<'layout' | 'mode' | 'options'>): SelectionManner {
  return {
    isExclusive: editor.options.get(opt.selection) === 'exclusive',
    isVirtual: isVirtual(editor),
    reachesLineEnds: editor.layout.currentWindow.wantedColumn === MAX_COL,
  };
}

/** In the current window, with the options and the mode as they are. */
export function selectedRegion(
  editor: Needs<'layout' | 'mode' | 'options'>,
  kind: VisualKind,
  anchor: Position,
  cursor: Position,
): Region {
  return regionBetween(
    editor.layout.currentWindow,
    kind,
    [anchor, cursor],
    selectionManner(editor),
  );
}
