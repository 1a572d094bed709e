// The rows that a popup shows, with the colours that its window would give them.
import { displayOf, type Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import type { Style } from '../../../foundations/host';
import { type Bytes, type LineRange, splitChars, textCells } from '../../../foundations/text';
import { activeSyntax, styleOf } from '../syntax';
import type { Placement } from './placement';
import type { Popup } from './popup';

/** No screen is taller. */
const MOST_ROWS = 200;

export interface Run {
  text: Bytes;
  readonly style: Style;
}

export interface PopupRow {
  readonly runs: Run[];
  /** Of the whole row, as from a sign's `linehl`. */
  readonly style: Style;
}

const merged = (styles: readonly Style[]): Style =>
  Object.fromEntries(
    styles.flatMap((style) => Object.entries(style)).filter(([, value]) => value !== undefined),
  );

function syntaxStrokes(editor: Needs<'state'>, window: Window, line: number): Stroke[] {
  const spans = activeSyntax(window)?.spans(line) ?? [];
  return spans.map(({ col, visible }, index) => ({
    style: visible?.shown ? styleOf(editor, visible.shown.name) : {},
    start: { line, col },
    end: { line, col: spans[index + 1]?.col ?? Infinity },
  }));
}

function rowsOfLine(popup: Popup, line: number, strokes: Stroke[], width: number): PopupRow[] {
  const style = merged(strokes.map((each) => each.style).filter((each) => each.isWholeLine));
  const rows: PopupRow[] = [{ runs: [], style }];
  let [col, used, lastLook] = [0, 0, ''];
  for (const char of splitChars(popup.window.buffer.line(line).replaceAll('\t', ' '))) {
    const covering = strokes.filter(
      ({ start, end }) =>
        (start.line < line || start.col <= col) && (end.line > line || col < end.col),
    );
    const own = merged(covering.map((each) => each.style));
    col += char.length;
    used += textCells(char);
    if (used > width) {
      if (!popup.options.wrap || rows.length > MOST_ROWS) break;
      rows.push({ runs: [], style });
      used = textCells(char);
    }
    const { runs } = rows[rows.length - 1];
    const look = JSON.stringify(own);
    if (look === lastLook && runs.length > 0) runs[runs.length - 1].text += char;
    else runs.push({ text: char, style: own });
    lastLook = look;
  }
  return rows;
}

export function rowsOf(
  editor: Needs<'state'>,
  popup: Popup,
  { core, firstLine }: Placement,
): PopupRow[] {
  const { options, window } = popup;
  const last = Math.min(firstLine + core.height - 1, window.buffer.lineCount);
  const lines: LineRange = { first: firstLine, last };
  const painted = displayOf(editor).painters.flatMap((painter) => painter.paint(window, lines));
  const rows: PopupRow[] = [];
  for (let line = firstLine; line <= last && rows.length < core.height; line++) {
    const strokes = syntaxStrokes(editor, window, line).concat(
      painted.filter(({ start, end }) => start.line <= line && line <= end.line),
    );
    const { cursor } = window;
    if (options.cursorline && line === cursor.line) {
      const style = { ...styleOf(editor, 'PmenuSel'), isWholeLine: true };
      strokes.push({ style, start: cursor, end: cursor });
    }
    rows.push(...rowsOfLine(popup, line, strokes, core.width));
  }
  const title = options.title ? [{ runs: [{ text: options.title, style: {} }], style: {} }] : [];
  return [...title, ...rows.slice(0, core.height)];
}
