// What the modes themselves draw: search matches, the Visual cursor, waiting keys, the completion menu,
// differences, 'colorcolumn' and concealed text.
import type { Painter, Stroke } from '../../../core/display';
import type { Editor } from '../../../core/editor';
import type { Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { Style } from '../../../foundations/host';
import { isSpecialKey, type LineRange, type Position, splitKeys } from '../../../foundations/text';
import { concealedStrokes, styleOf } from '../../../subjects/display/syntax';
import { strokesForPattern } from '../../../subjects/editing/search';
import { highlightedPattern, previewSubstitute } from '../../../subjects/editing/substitute';
import { completionOf, menuStrokes } from '../../../subjects/keys/insert';
import { differenceAt, fillerAbove } from '../../../subjects/tools/diff';
import { listShownIn } from '../../../subjects/tools/quickfix';
import { pastChar } from '../keys/selections';
import type { EditorLink } from '../link';
import { changeStrokes } from './colouring';
import { commandBox } from './commandBox';

const MATCH: Style = { background: 'editor.findMatchHighlightBackground' };
/** Some themes make it hardly differ from the other matches, so it has a frame too. */
const CURRENT_MATCH: Style = {
  background: 'editor.findMatchBackground',
  frame: 'editorCursor.foreground',
  isBold: true,
};
const CURSOR: Style = { background: 'editorCursor.foreground', colour: 'editor.background' };
const REMOVED: Style = {
  background: 'diffEditor.removedTextBackground',
  decoration: 'line-through',
};
const INSERTED: Style = { background: 'diffEditor.insertedTextBackground' };
const PLAIN: Style = { colour: 'editor.foreground' };

const at = (position: Position): Pick<Stroke, 'start' | 'end'> => ({
  start: position,
  end: position,
});

function searchMatches(context: Context, window: Window, lines: LineRange): Stroke[] {
  const pattern = highlightedPattern(context);
  const { first, last } = context.commandLine.active?.patternLines ?? lines;
  const within = { first: Math.max(first, lines.first), last: Math.min(last, lines.last) };
  return pattern ? strokesForPattern(window.buffer, pattern, within, MATCH) : [];
}

function substitutions(context: Context, window: Window, lines: LineRange): Stroke[] {
  if (window !== context.layout.currentWindow) return [];
  return previewSubstitute(context, lines).flatMap(({ start, end, replacement }): Stroke[] => {
    if (replacement === undefined) return [{ style: MATCH, start, end }];
    return [
      { style: REMOVED, start, end },
      { style: INSERTED, ...at(end), after: replacement.replaceAll('\n', '^M') },
    ];
  });
}

function modeStrokes(
  context: Pick<Context, 'commandLine' | 'input' | 'layout' | 'mode'>,
  window: Window,
): Stroke[] {
  if (window !== context.layout.currentWindow) return [];
  const { visual, insert } = context.mode;
  const match = context.commandLine.active?.match;
  if (match) return [{ style: CURRENT_MATCH, ...match }];
  if (visual)
    return [{ style: CURSOR, start: window.cursor, end: pastChar(window.buffer, window.cursor) }];
  // The `j` of `jk` shows while it waits, but is not in the file.
  const waiting = splitKeys(insert ? context.input.waitingKeys : '').filter(
    (key) => key >= ' ' && !isSpecialKey(key),
  );
  return waiting.length > 0
    ? [{ style: PLAIN, ...at(window.cursor), after: waiting.join('') }]
    : [];
}

function differences(context: Editor, window: Window, { first, last }: LineRange): Stroke[] {
  const strokes: Stroke[] = [];
  for (let line = first; window.options.get(opt.diff) && line <= last; line++) {
    const { group, parts = [] } = differenceAt(context, window, line) ?? {};
    const missing = fillerAbove(context, window, line);
    const end = { line, col: window.buffer.line(line).length };
    if (group)
      strokes.push({ style: { ...styleOf(context, group), isWholeLine: true }, ...at(end) });
    if (missing > 0)
      strokes.push({
        style: styleOf(context, 'DiffDelete'),
        ...at(end),
        after: ` ${missing} missing above `,
      });
    for (const part of parts) {
      strokes.push({
        style: styleOf(context, part.group),
        start: { line, col: part.start },
        end: { line, col: part.end },
      });
    }
  }
  return strokes;
}

function rules(window: Window, { first, last }: LineRange): Stroke[] {
  const setting = window.options.get(opt.colorcolumn);
  if (setting === '') return [];
  const width = window.buffer.options.get(opt.textwidth);
  const columns = setting.split(',').flatMap((item) => {
    if (!/^[+-]/.test(item)) return Number(item);
    return width > 0 ? width + Number(item) : [];
  });
  const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return columns.slice(0, 8).flatMap((ruleColumn) => {
    const style = { background: 'editor.selectionHighlightBackground', ruleColumn };
    return lines.map((line) => ({ style, ...at({ line, col: 0 }) }));
  });
}

function currentEntry(context: Editor, window: Window): Stroke[] {
  const list = listShownIn(context, window);
  if (!list?.entries.length) return [];
  const [start, end] = [0, window.buffer.line(list.index).length].map((col) => ({
    line: list.index,
    col,
  }));
  return [{ style: { ...styleOf(context, 'QuickFixLine'), isWholeLine: true }, start, end }];
}

export function modePainters({ context, windows, documents }: EditorLink): Painter[] {
  const isPlain = ({ buffer }: Window): boolean => documents.mirrorOf(buffer)?.isPlain === true;
  return [
    { layer: 'search', paint: (window, lines) => searchMatches(context, window, lines) },
    { layer: 'preview', paint: (window, lines) => substitutions(context, window, lines) },
    { layer: 'mode', paint: (window) => modeStrokes(context, window) },
    {
      layer: 'diff',
      paint: (window, lines) =>
        windows.isInDiffEditor(window) ? [] : differences(context, window, lines),
    },
    { layer: 'menu', paint: (window) => menuStrokes(completionOf(context), window) },
    { layer: 'command', paint: (window) => commandBox(context, window) },
    { layer: 'entry', paint: (window) => currentEntry(context, window) },
    {
      layer: 'changes',
      paint: (window, lines) => (isPlain(window) ? changeStrokes(context, window, lines) : []),
    },
    { layer: 'rules', paint: rules },
    {
      layer: 'conceal',
      paint: (window, lines) => (isPlain(window) ? concealedStrokes(context, window, lines) : []),
    },
  ];
}
