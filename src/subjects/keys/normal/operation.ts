// From a motion or a Visual area to the region that an operator gets; see `:help operator`.
import type { Needs, VisualArea } from '../../../core/editor';
import { closedFoldAt, type VisualKind, type Window } from '../../../core/model';
import type { MotionKind, Region, VisualShape } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isVirtual, positionAtColumn, spanAt } from '../../../core/places';
import {
  isBefore,
  MAX_COL,
  type Position,
  previousChar,
  samePosition,
  skipWhite,
} from '../../../foundations/text';
import { inOrder, regionBetween, selectionManner } from '../../editing/regions';

function forcedKind(kind: MotionKind, forced: VisualKind | ''): MotionKind {
  if (forced === 'V') return 'linewise';
  if (forced !== 'v') return kind;
  return kind === 'exclusive' ? 'inclusive' : 'exclusive';
}

/** An operator takes all of a closed fold that its motion starts or ends in. */
function overClosedFolds(window: Window, region: Region): Region {
  if (!window.folds) return region;
  const { start, end, isInclusive, kind } = region;
  const first = closedFoldAt(window, start.line)?.first;
  const last =
    end.col > 0 || isInclusive || kind === 'linewise'
      ? closedFoldAt(window, end.line)?.last
      : undefined;
  return {
    ...region,
    start: first ? { line: first, col: 0 } : start,
    end: last ? { line: last, col: window.buffer.line(last).length } : end,
  };
}

export function motionRegion(
  editor: Needs<'layout' | 'mode'>,
  from: Position,
  to: Position,
  kind: MotionKind,
  forced: VisualKind | '',
): Region {
  const actual = forcedKind(kind, forced);
  const isBackward = isBefore(to, from);
  return overClosedFolds(editor.layout.currentWindow, {
    kind: actual === 'linewise' ? 'linewise' : 'charwise',
    start: isBackward ? to : from,
    end: isBackward ? from : to,
    isInclusive: actual === 'inclusive',
    left: 0,
    right: 0,
    isVirtual: isVirtual(editor),
  });
}

/** `:help exclusive-linewise`. Gives `undefined` where the rule does not apply. */
export function shortenedRegion({ buffer }: Window, region: Region): Region | undefined {
  const { start, end } = region;
  if (region.kind !== 'charwise' || region.isInclusive || end.col > 0 || end.line === start.line)
    return undefined;
  const line = end.line - 1;
  if (start.col <= skipWhite(buffer.line(start.line)))
    return { ...region, kind: 'linewise', end: { line, col: 0 } };
  const text = buffer.line(line);
  return {
    ...region,
    end: { line, col: previousChar(text, text.length) },
    isInclusive: text !== '',
  };
}

/** In Select mode, whole lines are replaced as the text in them. */
export function asCharwise(window: Window, visual: VisualArea): void {
  const [start, end] = inOrder(visual.anchor, window.cursor);
  visual.kind = 'v';
  visual.anchor = { line: start.line, col: 0 };
  window.cursor = { line: end.line, col: window.buffer.line(end.line).length };
}

/** The Visual area as it is selected. `shape` is the one that `.` is repeating. */
export function visualRegion(
  editor: Needs<'layout' | 'mode' | 'options'>,
  visual: VisualArea,
  shape: VisualShape | undefined,
): Region {
  const window = editor.layout.currentWindow;
  const manner = selectionManner(editor);
  const anchor =
    visual.kind === 'V' && !shape ? { line: visual.anchor.line, col: 0 } : visual.anchor;
  const isExclusive = manner.isExclusive && !shape;
  const region = regionBetween(window, visual.kind, [anchor, window.cursor], {
    ...manner,
    isExclusive,
  });
  if (region.kind !== 'blockwise') return region;
  let { left, right } = region;
  if (shape) left = spanAt(editor, window, anchor).start;
  if (shape && shape.columns !== MAX_COL) right = left + shape.columns - 1;
  const start = positionAtColumn(editor, region.start.line, left);
  return { ...region, left, right, start, end: positionAtColumn(editor, region.end.line, right) };
}

/** A charwise Visual area that ends past the last character takes in the line break. */
export function withLineBreak(
  editor: Needs<'layout' | 'options'>,
  region: Region,
  worksOnLines: boolean,
  endsAtBreak: boolean,
): Region {
  const buffer = editor.layout.currentBuffer;
  const { kind, end } = region;
  if (kind !== 'charwise' || end.col < buffer.line(end.line).length) return region;
  if (region.isVirtual && !endsAtBreak) return region;
  const stays =
    worksOnLines || end.line === buffer.lineCount || editor.options.get(opt.selection) === 'old';
  return { ...region, isInclusive: false, end: stays ? end : { line: end.line + 1, col: 0 } };
}

export function isEmptyRegion({ kind, start, end, isInclusive }: Region): boolean {
  return kind === 'charwise' && !isInclusive && samePosition(start, end);
}
