// `:help terminal-function-details`
import { findBuffer } from '../../../core/buffers';
import { type BuiltinFunction, type Context, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Cell } from '../../../foundations/host';
import {
  arg,
  Dict,
  List,
  NULL_JOB,
  optional,
  toNumber,
  toText,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { resizeWindow } from '../../workspace/windows';
import { poll } from '../jobs';
import { paletteFrom, rgbOf, USUAL_PALETTE } from './colours';
import { notATerminal } from './errors';
import { MOST_CELLS } from './size';
import { startTerminal } from './start';
import { type Terminal, terminalOf } from './terminal';

const ATTRIBUTE_BITS = { reverse: 1, bold: 2, italic: 4, underline: 8, strike: 0x400 };
const SHAPES = { block: 1, underline: 2, bar: 3 };
const USUAL_WAIT_MS = 10;
const ROW = arg.oneOf('string', 'number');
const COLOURS_NOTE = "Script sees the palette, but the colours on the screen are the theme's";

function find(context: Context, which: Value): Terminal | undefined {
  const terminal = terminalOf(findBuffer(context, which));
  terminal?.followWindows();
  return terminal;
}

function inquiry(
  name: string,
  returns: Type,
  missing: () => Value,
  ask: (terminal: Terminal, context: Context) => Value,
): BuiltinFunction {
  return defineFunction({
    name: `term_get${name}`,
    params: [arg.buffer],
    returns,
    run([which], context) {
      const terminal = find(context, which);
      return terminal ? ask(terminal, context) : missing();
    },
  });
}

const emptyList = (): List => new List();

export const inquiries = [
  inquiry(
    'altscreen',
    types.numberBool,
    () => 0,
    ({ console }) => Number(console.emulator.isAlternate),
  ),
  inquiry(
    'ansicolors',
    types.list(types.string),
    emptyList,
    ({ palette, isRunning }) => new List(isRunning ? [...(palette ?? USUAL_PALETTE)] : []),
  ),
  inquiry(
    'job',
    types.job,
    () => null,
    ({ job }) => job ?? NULL_JOB,
  ),
  inquiry(
    'scrolled',
    types.number,
    () => 0,
    (terminal) => {
      // Script adds this to a row to find it in the buffer.
      terminal.copyToBuffer();
      return terminal.console.emulator.scrolled;
    },
  ),
  inquiry(
    'title',
    types.string,
    () => '',
    ({ console, isRunning }) => (isRunning ? console.emulator.title : ''),
  ),
  inquiry(
    'size',
    types.list(types.number),
    emptyList,
    ({ console: { emulator } }) => new List([emulator.size.rows, emulator.size.columns]),
  ),
  inquiry(
    'status',
    types.string,
    () => '',
    (terminal, context) => {
      poll(context);
      return (
        (terminal.isRunning ? 'running' : 'finished') + (terminal.isInNormalMode ? ',normal' : '')
      );
    },
  ),
  inquiry('cursor', types.list(types.any), emptyList, ({ console }) => {
    const { row, column, isVisible, blinks, shape, colour } = console.emulator.cursor;
    const looks = {
      visible: Number(isVisible),
      blink: Number(blinks),
      shape: SHAPES[shape],
      color: colour,
    };
    return new List([row + 1, column + 1, Dict.of(looks)]);
  }),
];

/** The emulator's index of a row of the screen, or -1. Those above it count once the job has ended. */
function rowIndex({ console: { emulator }, isRunning }: Terminal, given: Value): number {
  const row = given === '.' ? emulator.cursor.row : toNumber(given) - 1;
  return (row >= 0 || !isRunning) && row < emulator.size.rows ? emulator.scrolled + row : -1;
}

export const getline = defineFunction({
  name: 'term_getline',
  params: [arg.buffer, ROW],
  returns: types.string,
  run([which, row], context) {
    const terminal = find(context, which);
    return terminal?.console.emulator.row(rowIndex(terminal, row)) ?? '';
  },
});

function describeCell({ options }: Context, { palette }: Terminal, cell: Cell): Dict {
  const [ink, paper] = options.get(opt.background) === 'dark' ? [15, 0] : [0, 15];
  return Dict.of({
    chars: cell.text,
    fg: cell.foreground === undefined ? rgbOf(ink) : rgbOf(cell.foreground, palette),
    bg: cell.background === undefined ? rgbOf(paper) : rgbOf(cell.background, palette),
    attr: cell.attributes.reduce((sum, name) => sum + ATTRIBUTE_BITS[name], 0),
    width: cell.width,
  });
}

const BLANK: Cell = {
  text: '',
  width: 1,
  foreground: undefined,
  background: undefined,
  attributes: [],
};

export const scrape = defineFunction({
  name: 'term_scrape',
  params: [arg.buffer, ROW],
  returns: types.list(types.dict(types.any)),
  run([which, row], context) {
    const terminal = find(context, which);
    const index = terminal ? rowIndex(terminal, row) : -1;
    if (!terminal || index < 0) return new List();
    const { emulator } = terminal.console;
    const cells = emulator.cells(index);
    const rest = cells.reduce((room, { width }) => room - width, emulator.size.columns);
    const blanks = Array.from({ length: terminal.isRunning ? rest : 0 }, () => BLANK);
    return new List([...cells, ...blanks].map((cell) => describeCell(context, terminal, cell)));
  },
});

export const getattr = defineFunction({
  name: 'term_getattr',
  params: [arg.number, arg.string],
  returns: types.numberBool,
  run: ([bits, what]) =>
    Number(Object.entries(ATTRIBUTE_BITS).some(([name, bit]) => name === what && bits & bit)),
});

export const gettty = defineFunction({
  name: 'term_gettty',
  params: [arg.buffer, optional(arg.oneOf('bool'))],
  returns: types.string,
  onError: '',
  run([which, input = 0], context) {
    if (typeof input === 'number' && input !== 0 && input !== 1)
      throw invalidArgumentText(toText(input));
    return find(context, which)?.job?.device ?? '';
  },
});

export const list = defineFunction({
  name: 'term_list',
  params: [],
  returns: types.list(types.number),
  run: (_args, { buffers }) =>
    new List(
      buffers
        .all()
        .flatMap(({ terminal, number }) => (terminal ? [number] : []))
        .reverse(),
    ),
});

export const sendkeys = defineFunction({
  name: 'term_sendkeys',
  params: [arg.buffer, arg.string],
  returns: types.void,
  isUnsafe: true,
  run: ([which, keys], context) => find(context, which)?.console.sendKeys(keys),
});

export const setters = (
  [
    ['api', 'apiPrefix'],
    ['kill', 'killSignal'],
    ['restore', 'command'],
  ] as const
).map(([name, field]) =>
  defineFunction({
    name: `term_set${name}`,
    params: [arg.buffer, arg.string],
    returns: types.void,
    isUnsafe: true,
    run([which, text], context) {
      const terminal = find(context, which);
      if (terminal) terminal[field] = text;
    },
  }),
);

export const setansicolors = defineFunction({
  name: 'term_setansicolors',
  params: [arg.buffer, arg.list],
  returns: types.void,
  partial: COLOURS_NOTE,
  run([which, colours], context) {
    const terminal = find(context, which);
    if (terminal) terminal.palette = paletteFrom(colours);
  },
});

export const setsize = defineFunction({
  name: 'term_setsize',
  params: [arg.buffer, arg.number, arg.number],
  returns: types.void,
  run([which, rows, columns], context) {
    const terminal = find(context, which);
    if (!terminal) throw notATerminal();
    const { console, buffer } = terminal;
    const { size } = console.emulator;
    for (const window of context.layout.windowsShowing(buffer)) {
      if (rows > 0) resizeWindow(context, window, 'col', rows);
      if (columns > 0) resizeWindow(context, window, 'row', columns);
    }
    terminal.followWindows();
    const fit = (asked: number, old: number): number =>
      asked > 0 ? Math.min(asked, MOST_CELLS) : old;
    if (console.views.size === 0)
      console.resize({ rows: fit(rows, size.rows), columns: fit(columns, size.columns) });
  },
});

export const start = defineFunction({
  name: 'term_start',
  params: [arg.oneOf('string', 'list<string>'), optional(arg.oneOf('dict'))],
  returns: types.number,
  isUnsafe: true,
  partial: '`NONE` is refused, and `term_highlight` and `tty_type` have no effect',
  run: ([command, options], context) => startTerminal(context, command, options)?.number ?? 0,
});

export const wait = defineFunction({
  name: 'term_wait',
  params: [arg.buffer, optional(arg.number)],
  returns: types.void,
  run([which, timeMs = USUAL_WAIT_MS], context) {
    const terminal = find(context, which);
    if (!terminal) return;
    context.events.sleep(terminal.isRunning ? timeMs : 0);
    terminal.followOutput();
  },
});
