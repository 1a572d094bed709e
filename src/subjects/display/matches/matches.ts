// `:match` and `matchadd()`.
import { displayOf, type Stroke } from '../../../core/display';
import { type Editor, findWindow, type Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineCommand, defineFunction, defineSetUp } from '../../../core/modes';
import { compilePattern } from '../../../core/patterns';
import { defineWindowState } from '../../../foundations/basics';
import {
  dictRequired,
  invalidArgument,
  invalidArgumentText,
  invalidMatchCommand,
  invalidWindowNumber,
  trailingCharacters,
} from '../../../foundations/errors';
import { skipPattern } from '../../../foundations/regex';
import { type Bytes, type LineRange, skipWhite } from '../../../foundations/text';
import {
  arg,
  Dict,
  isInteger,
  List,
  optional,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { strokesForPattern } from '../../editing/search';
import { groupsOf, noSuchGroup, styleOf } from '../syntax';
import * as errors from './errors';

interface WindowMatch {
  readonly id: number;
  readonly group: Bytes;
  readonly priority: number;
  readonly pattern?: Bytes;
  /** Each is a line, or a line, a column from 1 and a length. */
  readonly places?: readonly number[][];
  readonly conceal?: Bytes;
}

const USUAL_PRIORITY = 10;
/** The ids of `:match`, `:2match` and `:3match`. */
const COMMAND_IDS = 3;

const matchesOf = defineWindowState(() => ({ list: [] as WindowMatch[], nextId: 1000 }));

function windowFor(context: Needs<'layout'>, which: Value | undefined): Window {
  const window =
    which === undefined ? context.layout.currentWindow : findWindow(context, toNumber(which));
  if (!window) throw invalidWindowNumber();
  return window;
}

function add(context: Editor, window: Window, match: WindowMatch): number {
  const state = window.state.get(matchesOf);
  if (match.group === '' || match.pattern === '') return -1;
  if (match.id < -1 || match.id === 0) throw errors.invalidNewMatchId(match.id);
  if (state.list.some(({ id }) => id === match.id)) throw errors.matchIdTaken(match.id);
  const group = groupsOf(context).find(match.group)?.name;
  if (!group) throw noSuchGroup(match.group);
  if (match.pattern) compilePattern(context, match.pattern, false);
  const id = match.id === -1 ? state.nextId++ : match.id;
  if (match.id !== -1) state.nextId = Math.max(state.nextId, id + 100);
  state.list.push({ ...match, id, group });
  state.list.sort((a, b) => a.priority - b.priority);
  return id;
}

function remove(window: Window, id: number): boolean {
  const { list } = window.state.get(matchesOf);
  const index = list.findIndex((match) => match.id === id);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

function readPlaces(items: readonly Value[]): number[][] {
  return items.flatMap((item) => {
    if (isInteger(item)) return item > 0 ? [[Number(item)]] : [];
    if (!(item instanceof List)) throw errors.listOrNumberRequired();
    const [line = 0, col = 0, length = 1] = item.items.map(toNumber);
    return line < 1 || col < 0 || length < 0 ? [] : [col > 0 ? [line, col, length] : [line]];
  });
}

function addFromScript(
  context: Editor,
  what: Omit<WindowMatch, 'id' | 'priority'>,
  rest: readonly [number?, number?, Value?],
): number {
  const [priority = USUAL_PRIORITY, id = -1, options = new Dict()] = rest;
  if (!(options instanceof Dict)) throw dictRequired();
  // `matchaddpos()` may have 3, which is how the matchparen plugin shares it with `:3match`.
  if (id >= 1 && id <= COMMAND_IDS - Number(!!what.places)) throw errors.matchIdReserved(id);
  const conceal = options.has('conceal') ? toText(options.get('conceal') ?? '') : undefined;
  return add(context, windowFor(context, options.get('window')), {
    ...what,
    priority,
    id,
    conceal,
  });
}

const MATCH_OPTIONS = [
  optional(arg.number),
  optional(arg.number),
  optional(arg.oneOf('dict')),
] as const;

export const matchadd = defineFunction({
  name: 'matchadd',
  params: [arg.string, arg.string, ...MATCH_OPTIONS],
  returns: types.number,
  onError: -1,
  run: ([group, pattern, ...rest], context) => addFromScript(context, { group, pattern }, rest),
});

export const matchaddpos = defineFunction({
  name: 'matchaddpos',
  params: [arg.string, arg.list, ...MATCH_OPTIONS],
  returns: types.number,
  onError: -1,
  run: ([group, { items }, ...rest], context) =>
    items.length === 0 ? -1 : addFromScript(context, { group, places: readPlaces(items) }, rest),
});

export const matchdelete = defineFunction({
  name: 'matchdelete',
  params: [arg.number, optional(arg.number)],
  returns: types.numberBool,
  onError: -1,
  run([id, window], context) {
    if (id < 1) throw errors.invalidMatchId(id);
    if (!remove(windowFor(context, window), id)) throw errors.matchIdNotFound(id);
  },
});

export const clearmatches = defineFunction({
  name: 'clearmatches',
  params: [optional(arg.number)],
  returns: types.void,
  run: ([window], context) => void (windowFor(context, window).state.get(matchesOf).list = []),
});

export const getmatches = defineFunction({
  name: 'getmatches',
  params: [optional(arg.number)],
  returns: types.list(types.dict(types.any)),
  run([window], context) {
    const describe = ({
      places = [],
      pattern,
      group,
      priority,
      id,
      conceal,
    }: WindowMatch): Dict => {
      const numbered = places.map((place, index) => [`pos${index + 1}`, new List([...place])]);
      return Dict.of({ ...Object.fromEntries(numbered), pattern, group, priority, id, conceal });
    };
    return new List(windowFor(context, window).state.get(matchesOf).list.map(describe));
  },
});

function readMatch(item: Value): WindowMatch {
  if (!(item instanceof Dict)) throw invalidArgument();
  const [group, priority, id, pattern, conceal] = [
    'group',
    'priority',
    'id',
    'pattern',
    'conceal',
  ].map((key) => item.get(key));
  if (group === undefined || priority === undefined || id === undefined) throw invalidArgument();
  if (pattern === undefined && !item.has('pos1')) throw invalidArgument();
  const places: Value[] = [];
  while (item.has(`pos${places.length + 1}`)) places.push(item.get(`pos${places.length + 1}`) ?? 0);
  const what =
    pattern === undefined ? { places: readPlaces(places) } : { pattern: toText(pattern) };
  const shownAs = conceal === undefined ? undefined : toText(conceal);
  return {
    ...what,
    group: toText(group),
    priority: toNumber(priority),
    id: toNumber(id),
    conceal: shownAs,
  };
}

export const setmatches = defineFunction({
  name: 'setmatches',
  params: [arg.list, optional(arg.number)],
  returns: types.numberBool,
  onError: -1,
  run([{ items }, which], context) {
    const window = windowFor(context, which);
    const matches = items.map(readMatch);
    window.state.get(matchesOf).list = [];
    for (const match of matches) add(context, window, match);
  },
});

export const matcharg = defineFunction({
  name: 'matcharg',
  params: [arg.number],
  returns: types.list(types.string),
  run([id], { layout }) {
    const match = layout.currentWindow.state.get(matchesOf).list.find((each) => each.id === id);
    return new List(id >= 1 && id <= COMMAND_IDS ? [match?.group ?? '', match?.pattern ?? ''] : []);
  },
});

/** The offsets of the pattern's two delimiters. */
function patternSpan(line: Bytes, start: number): [number, number] {
  const open = skipWhite(line, start + line.slice(start).search(/[ \t]|$/));
  return [open, skipPattern(line, open + 1, line[open])];
}

function scanMatch(line: Bytes, start: number): number {
  const from = /^(none\b|\||$)/i.test(line.slice(start)) ? start : patternSpan(line, start)[1];
  const bar = line.indexOf('|', from + Number(from > start));
  return bar < 0 ? line.length : bar;
}

export const match = defineCommand({
  name: 'mat[ch]',
  range: 'other',
  argument: { ends: scanMatch, isLiteral: true },
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'highlight',
  run({ count: id = 1, argument }, context) {
    const window = context.layout.currentWindow;
    if (id > COMMAND_IDS) throw invalidMatchCommand();
    remove(window, id);
    const nothing = context.evaluator.origin.isVim9 ? /^(?:[ \t]+#|[ \t]*$)/ : /^[ \t]*(?:"|$)/;
    if (nothing.test(` ${argument}`.replace(/^ none/i, ''))) return;
    const [open, close] = patternSpan(argument, 0);
    if (close >= argument.length) throw invalidArgumentText(argument.slice(open) || argument);
    const rest = argument.slice(skipWhite(argument, close + 1));
    if (!nothing.test(argument.slice(close + 1))) throw trailingCharacters(rest);
    const group = argument.split(/[ \t]/)[0];
    add(context, window, {
      id,
      group,
      pattern: argument.slice(open + 1, close),
      priority: USUAL_PRIORITY,
    });
  },
});

function strokesOf(
  context: Editor,
  { buffer }: Window,
  match: WindowMatch,
  lines: LineRange,
): Stroke[] {
  const style = styleOf(context, match.group);
  const strokes = match.pattern
    ? strokesForPattern(buffer, compilePattern(context, match.pattern, false), lines, style)
    : (match.places ?? []).map(([line, col = 1, length = Infinity]) => ({
        style,
        start: { line, col: col - 1 },
        end: { line, col: Math.min(col - 1 + length, buffer.line(line).length) },
      }));
  // Plugins label their targets by concealing them with another character.
  return match.conceal
    ? strokes.flatMap((stroke) => [
        { ...stroke, style: { isHidden: true } },
        { ...stroke, end: stroke.start, before: match.conceal },
      ])
    : strokes;
}

export const drawMatches = defineSetUp((context) => {
  displayOf(context).painters.push({
    layer: 'matches',
    paint: (window, lines) =>
      window.state
        .peek(matchesOf)
        ?.list.flatMap((each) => strokesOf(context, window, each, lines)) ?? [],
  });
});
