// Between Vim's cursors and Visual areas, and VS Code's selections.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { spanAt } from '../../../core/places';
import { charAtColumn, WindowRuler } from '../../../core/screen';
import {
  charLength,
  isBefore,
  MAX_COL,
  type Position,
  previousChar,
} from '../../../foundations/text';
import type { Point, Selection } from '../../protocol';
import { clusterAround } from '../text/clusters';
import { characterAt, columnAt } from '../text/columns';

/** A block is one selection a line. Only the lines this near the cursor are drawn. */
const BLOCK_REACH = 500;

export interface Area {
  readonly anchor: Position;
  readonly cursor: Position;
}

export function toPoint(buffer: TextBuffer, { line, col }: Position): Point {
  return { line: line - 1, character: characterAt(buffer.line(line), col) };
}

/** The same for a caret, which goes to that `edge` of a cluster that it would split. */
export function toCaret(buffer: TextBuffer, at: Position, edge: 'start' | 'end'): Point {
  const cluster = clusterAround(buffer.line(at.line), at.col);
  return cluster ? { line: at.line - 1, character: cluster[edge] } : toPoint(buffer, at);
}

/** The empty line after the final newline is no line of the buffer. */
export function fromPoint(buffer: TextBuffer, point: Point): Position {
  const line = Math.min(point.line + 1, buffer.lineCount);
  return { line, col: columnAt(buffer.line(line), point.line < line ? point.character : Infinity) };
}

export const isEmptySelection = ({ anchor, active }: Selection): boolean =>
  anchor.line === active.line && anchor.character === active.character;

const isExclusive = (editor: Needs<'options'>): boolean =>
  editor.options.get(opt.selection) === 'exclusive';

export function pastChar(buffer: TextBuffer, { line, col }: Position): Position {
  return { line, col: col + charLength(buffer.line(line), col) };
}

function blockRows(editor: Needs<'layout' | 'mode'>, { anchor, cursor }: Area): Area[] {
  const window = editor.layout.currentWindow;
  const spans = [anchor, cursor].map((end) => spanAt(editor, window, end));
  const left = Math.min(spans[0].start, spans[1].start);
  const right = window.wantedColumn === MAX_COL ? MAX_COL : Math.max(spans[0].end, spans[1].end);
  const ruler = new WindowRuler(window);
  const step = Math.sign(anchor.line - cursor.line);
  const count = Math.min(Math.abs(anchor.line - cursor.line), BLOCK_REACH) + 1;
  return Array.from({ length: count }, (_, index) => {
    const line = cursor.line + index * step;
    const at = (column: number): Position => ({
      line,
      col: charAtColumn(ruler, window.buffer.line(line), column).col,
    });
    return { anchor: at(left), cursor: pastChar(window.buffer, at(right)) };
  });
}

/** The areas' ends as VS Code wants them: between characters. */
function selectedSpans(editor: Needs<'layout' | 'mode' | 'options'>, area: Area): Area[] {
  const buffer = editor.layout.currentBuffer;
  const kind = editor.mode.visual?.kind;
  if (kind === undefined) return [area];
  if (kind === '\x16') return blockRows(editor, area);
  const isBackward = isBefore(area.cursor, area.anchor);
  let [start, end] = isBackward ? [area.cursor, area.anchor] : [area.anchor, area.cursor];
  if (kind === 'V')
    [start, end] = [
      { line: start.line, col: 0 },
      { line: end.line, col: MAX_COL },
    ];
  else if (!isExclusive(editor)) end = pastChar(buffer, end);
  return [isBackward ? { anchor: end, cursor: start } : { anchor: start, cursor: end }];
}

export function currentSelections(editor: Needs<'layout' | 'mode' | 'options'>): Selection[] {
  const { buffer, cursor, otherCursors } = editor.layout.currentWindow;
  const { visual, insert } = editor.mode;
  const areas = [cursor, ...otherCursors].map((each, index) => ({
    anchor: (index === 0 ? visual?.anchor : visual?.otherAnchors?.[index - 1]) ?? each,
    cursor: each,
  }));
  return (visual ? areas.flatMap((area) => selectedSpans(editor, area)) : areas).map((area) => {
    const caret = (at: Position, other: Position): Point =>
      toCaret(buffer, at, isBefore(other, at) || (insert && !visual) ? 'end' : 'start');
    const active = caret(area.cursor, area.anchor);
    return {
      anchor: area.anchor === area.cursor ? active : caret(area.anchor, area.cursor),
      active,
    };
  });
}

/** The Visual area that covers what a selection does. */
export function toArea(editor: Needs<'layout' | 'options'>, selection: Selection): Area {
  const buffer = editor.layout.currentBuffer;
  const [anchor, cursor] = [
    fromPoint(buffer, selection.anchor),
    fromPoint(buffer, selection.active),
  ];
  if (isExclusive(editor) || isEmptySelection(selection)) return { anchor, cursor };
  const lastIn = ({ line, col }: Position): Position =>
    col > 0 || line === 1
      ? { line, col: previousChar(buffer.line(line), col) }
      : { line: line - 1, col: buffer.line(line - 1).length };
  return isBefore(cursor, anchor)
    ? { anchor: lastIn(anchor), cursor }
    : { anchor, cursor: lastIn(cursor) };
}
