// What script can ask about folds.
import { printable } from '../../../core/display';
import { type Editor, withVimVariables } from '../../../core/editor';
import { closedFoldAt, isBlank, type Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { lineArgument, strictLine } from '../../../core/places';
import { type Bytes, skipWhite, trimWhite } from '../../../foundations/text';
import { arg, toNumber, toText, types } from '../../../foundations/values';
import { pathTo } from './fold';
import { evaluateQuietly, markerExpression } from './methods';
import { foldsIn } from './windowFolds';

const LONGEST_DASHES = 50;

export const closedBounds = (['first', 'last'] as const).map((bound) =>
  defineFunction({
    name: bound === 'first' ? 'foldclosed' : 'foldclosedend',
    params: [arg.line],
    returns: types.number,
    run: ([line], editor) =>
      closedFoldAt(editor.layout.currentWindow, lineArgument(editor, line))?.[bound] ?? -1,
  }),
);

export const foldlevel = defineFunction({
  name: 'foldlevel',
  params: [arg.line],
  returns: types.number,
  run([given], editor) {
    const line =
      typeof given === 'string' ? strictLine(editor, given) : lineArgument(editor, given);
    return foldsIn(editor.layout.currentWindow)?.levelAt(line) ?? 0;
  },
});

const lineCountText = (count: number): Bytes =>
  `${String(count).padStart(3)} line${count === 1 ? '' : 's'}`;

/** A line without its fold markers, and without what 'commentstring' puts around them. */
function withoutMarkers(window: Window, text: Bytes): Bytes {
  const [opener, closer = ''] = window.buffer.options
    .get(opt.commentstring)
    .split('%s')
    .map(trimWhite);
  const quoted = (part: Bytes): string => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') || '(?!)';
  const markers = new RegExp(
    `(${quoted(opener)}[ \\t]*)?${markerExpression(window).source}[ \\t]*`,
    'g',
  );
  const bare = text.replace(markers, '');
  const hadOpener = [...text.matchAll(markers)].some((match) => match[1] !== undefined);
  const opened = hadOpener ? bare : bare.replace(new RegExp(`${quoted(opener)}[ \\t]*`), '');
  return opened.replace(new RegExp(`${quoted(closer)}[ \\t]*`), '');
}

export const foldtext = defineFunction({
  name: 'foldtext',
  params: [],
  returns: types.string,
  run(_, { vimVariables, layout }) {
    const window = layout.currentWindow;
    const { buffer } = window;
    const [first, last] = ['foldstart', 'foldend'].map((name) =>
      toNumber(vimVariables.get(name) ?? 0),
    );
    if (first < 1 || last > buffer.lineCount) return '';
    let line = first;
    while (line < last && isBlank(buffer.line(line))) line++;
    const textOf = (number: number, leader: RegExp): Bytes =>
      buffer
        .line(number)
        .slice(skipWhite(buffer.line(number)))
        .replace(leader, '');
    let text = textOf(line, /^\/[*/][ \t]*/);
    if (text === '' && line + 1 < last) text = textOf(line + 1, /^\*[ \t]*/);
    const dashes = toText(vimVariables.get('folddashes') ?? '');
    return `+-${dashes}${lineCountText(last - first + 1)}: ${withoutMarkers(window, text)}`;
  },
});

/** What a closed fold shows. */
function closedText(editor: Editor, window: Window, line: number): Bytes {
  const closed = closedFoldAt(window, line);
  if (!closed) return '';
  const level = pathTo(foldsIn(window)?.folds ?? [], line).findIndex((fold) => fold === closed) + 1;
  const variables = {
    foldstart: line,
    foldend: closed.last,
    foldlevel: level,
    folddashes: '-'.repeat(Math.min(level, LONGEST_DASHES)),
  };
  const hasExpression = window.options.get(opt.foldtext) !== '';
  const value = hasExpression
    ? withVimVariables(editor, variables, () => evaluateQuietly(editor, window, opt.foldtext))
    : undefined;
  if (typeof value !== 'string' && typeof value !== 'number')
    return `+--${lineCountText(closed.last - line + 1)} folded `;
  return printable(editor, String(value).replaceAll('\t', ' '));
}

export const foldtextresult = defineFunction({
  name: 'foldtextresult',
  params: [arg.line],
  returns: types.string,
  run: ([line], editor) =>
    closedText(editor, editor.layout.currentWindow, lineArgument(editor, line)),
});
