// `~`, `gu`, `gU`, `g~` and `g?`.
import type { Window } from '../../../core/model';
import {
  defineNormalCommand,
  defineOperator,
  defineShorthand,
  lastByteAt,
  lastPlaceIn,
  type Operation,
  spanInLine,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, markChanged, noteChange } from '../../../core/places';
import {
  type Bytes,
  charLength,
  isLower,
  lowerCase,
  mapCodePoints,
  toLower,
  toUpper,
  upperCase,
} from '../../../foundations/text';
import { cutBlock, reportLines } from '../../editing/regions';
import { refusesEmpty } from './deleteYank';

const SHARP_S = '\xc3\x9f';
const CAPITAL_SHARP_S = '\xe1\xba\x9e';

const upper = (text: Bytes): Bytes => upperCase(text).replaceAll(SHARP_S, CAPITAL_SHARP_S);
const swap = (text: Bytes): Bytes =>
  mapCodePoints(text, (code) =>
    code === 0xdf ? 0x1e9e : isLower(code) ? toUpper(code) : toLower(code),
  );
const rot13 = (text: Bytes): Bytes =>
  text.replace(/[a-zA-Z]/g, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
  );

function spanOf(window: Window, region: Operation, line: number): [number, number] {
  if (region.kind !== 'blockwise') return spanInLine(window.buffer, region, line);
  const { innerFrom, innerTo } = cutBlock(window, line, region.left, region.right);
  return [innerFrom, innerTo];
}

function mapSpan(
  { buffer }: Window,
  line: number,
  [from, to]: [number, number],
  map: (text: Bytes) => Bytes,
): number {
  const text = buffer.line(line);
  const mapped = map(text.slice(from, to));
  if (mapped !== text.slice(from, to))
    buffer.setLine(line, text.slice(0, from) + mapped + text.slice(to), from);
  return from + mapped.length;
}

const CONVERSIONS = [
  { keys: ['g~'], visualKeys: ['~'], map: swap },
  { keys: ['gU'], visualKeys: ['U'], map: upper },
  { keys: ['gu'], visualKeys: ['u'], map: lowerCase },
  { keys: ['g?'], visualKeys: [], map: rot13 },
];

export const conversions = CONVERSIONS.map(({ keys, visualKeys, map }) =>
  defineOperator({
    keys,
    visualKeys,
    changesText: true,
    apply(operation, context) {
      if (refusesEmpty(context, operation)) return context.input.beep();
      const window = context.layout.currentWindow;
      const { start, end, kind, isInclusive } = operation;
      const { changedTick } = window.buffer;
      window.buffer.undo.save(start.line, end.line);
      window.buffer.asOneEdit(() => {
        for (let { line } = start; line <= end.line; line++)
          mapSpan(window, line, spanOf(window, operation, line), map);
      });
      if (window.buffer.changedTick !== changedTick)
        noteChange(context, window.buffer, {
          line: start.line,
          col: kind === 'charwise' ? start.col : 0,
        });
      if (kind === 'linewise') {
        markChanged(context, { line: start.line, col: 0 }, lastPlaceIn(window.buffer, operation));
      } else {
        markChanged(
          context,
          start,
          isInclusive ? lastByteAt(window.buffer, end) : lastPlaceIn(window.buffer, operation),
        );
      }
      reportLines(context, end.line - start.line + 1, 'changed');
      checkCursor(context);
    },
  }),
);

export const tildeOperator = defineShorthand(['~'], ({ options }) =>
  options.get(opt.tildeop) ? 'g~' : undefined,
);

export const swapCharacters = defineNormalCommand({
  keys: ['~'],
  atEachCursor: true,
  run({ keys, count }, context) {
    const window = context.layout.currentWindow;
    const { buffer, cursor: start } = window;
    const wraps = context.options.get(opt.whichwrap).includes('~');
    if (buffer.line(start.line) === '' && !wraps) return false;
    context.modes.repeater.start({ keys, count });
    buffer.undo.save(start.line, start.line);
    const { changedTick } = buffer;
    let { line, col } = start;
    for (let left = count ?? 1; left > 0;) {
      const text = buffer.line(line);
      let end = col;
      do end += charLength(text, end);
      while (--left > 0 && end < text.length);
      col = mapSpan(window, line, [col, end], swap);
      if (end < text.length || !wraps || line === buffer.lineCount) break;
      [line, col] = [line + 1, 0];
    }
    window.cursor = { line, col };
    window.wantedColumn = undefined;
    checkCursor(context);
    if (buffer.changedTick === changedTick) return;
    noteChange(context, buffer, start);
    markChanged(context, start, { line, col: Math.max(0, window.cursor.col - 1) });
  },
});
