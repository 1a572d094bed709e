// `term_start()` and `:terminal`
import { addBuffer, statusOf, withBuffer } from '../../../core/buffers';
import { checkTrusted, type Editor } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { escapeName } from '../../../core/system';
import {
  invalidArgument,
  invalidArgumentText,
  invalidValueFor,
  notAvailable,
} from '../../../foundations/errors';
import type { TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { type Dict, List, toText, type Value } from '../../../foundations/values';
import { deleteBuffer } from '../../workspace/bufferList';
import { editFile, loadBuffer } from '../../workspace/files';
import { editInSplit, resizeWindow, splitWindow } from '../../workspace/windows';
import { argvOf, JOB_OPTIONS, Options, prepareJob } from '../jobs';
import { paletteFrom } from './colours';
import { TERMINAL_VARIABLES } from './console';
import { terminalInCmdwin } from './errors';
import { MOST_CELLS, sizeIn } from './size';
import { type Finish, Terminal, wakeMode } from './terminal';

const TERMINAL_OPTIONS = [
  ...JOB_OPTIONS.filter((name) => !/mode$|^(pty|noblock|drop|block_write)$/.test(name)),
  ...`term_name term_rows term_cols vertical curwin hidden norestore term_kill term_finish
    term_opencmd term_highlight eof_chars ansi_colors tty_type term_api`.split(/\s+/),
];
/** A wrong type among these must be refused before a window opens. */
const TEXT_OPTIONS = ['term_kill', 'term_api', 'term_highlight', 'eof_chars'];

export interface Manner {
  /** `curwin` gives up changes. */
  readonly force?: boolean;
  /** The buffer's name, where it is not to be made from the command. */
  readonly name?: Bytes;
}

function check(options: Options): void {
  for (const name of ['term_rows', 'term_cols']) {
    const size = options.number(name) ?? 0;
    if (size < 0 || size > MOST_CELLS) throw invalidValueFor(name);
  }
  for (const name of TEXT_OPTIONS) options.text(name);
  if (!/^(winpty|conpty|)$/.test(options.text('tty_type') ?? '')) throw invalidValueFor('tty_type');
  const finish = options.text('term_finish');
  if (finish !== undefined && finish !== 'close' && finish !== 'open')
    throw invalidValueFor('term_finish', finish);
  if (!/^[^%]*%d[^%]*$/.test(options.text('term_opencmd') ?? '%d'))
    throw invalidValueFor('term_opencmd');
  if (options.text('term_name') === '') throw invalidValueFor('term_name');
  const has = (name: string): boolean => options.value(name) !== undefined;
  const isStray = (part: string): boolean => has(`${part}_buf`) && !has(`${part}_io`);
  if (['in_io', 'out_io', 'err_io'].every(has) || isStray('out') || isStray('err'))
    throw invalidArgument();
}

/** Gives an empty buffer for the terminal, in the window that the options ask for. */
function openBuffer(editor: Editor, options: Options, force = false): TextBuffer | undefined {
  const { layout, command } = editor;
  const [rows, columns] = [options.number('term_rows'), options.number('term_cols')];
  const vertical = Boolean(options.number('vertical') || command.modifiers.vertical);
  if (options.number('curwin')) {
    if (!editFile(editor, { name: '', force })) return undefined;
  } else if (options.number('hidden')) {
    const buffer = addBuffer(editor, undefined, { isListed: true });
    editor.autocommands.blocked(() => loadBuffer(editor, buffer));
    return buffer;
  } else {
    const split = (): unknown => splitWindow(editor, { vertical, size: vertical ? columns : rows });
    if (!editInSplit(editor, split, { name: '' })) return undefined;
  }
  const wanted = sizeIn([layout.currentWindow]);
  resizeWindow(editor, layout.currentWindow, 'col', rows || wanted.rows);
  resizeWindow(editor, layout.currentWindow, 'row', columns || wanted.columns);
  return layout.currentBuffer;
}

function unusedName({ buffers }: Editor, stem: Bytes): Bytes {
  const taken = new Set(buffers.all().map(({ fullName }) => fullName));
  let name = stem;
  for (let count = 1; taken.has(name); count++) name = `${stem} (${count})`;
  return name;
}

function dress(editor: Editor, buffer: TextBuffer, name: Bytes): void {
  const { autocommands, buffers } = editor;
  withBuffer(editor, buffer, () => {
    autocommands.fire('BufFilePre');
    buffer.fullName = buffer.shortName = name;
    buffers.noteName(buffer, name);
    buffers.renamed.emit(buffer);
    autocommands.fire('BufFilePost');
  });
  buffer.options.set(opt.buftype, 'terminal');
  buffer.options.set(opt.modifiable, false);
  statusOf(buffer).hasOptions = true;
}

function firstSize({ layout }: Editor, options: Options): TerminalSize {
  const { rows, columns } = sizeIn([layout.currentWindow]);
  const hasSetSize = layout.currentWindow.options.get(opt.termwinsize) !== '';
  if (!options.number('hidden') && !hasSetSize) return { rows, columns };
  return {
    rows: options.number('term_rows') || rows,
    columns: options.number('term_cols') || columns,
  };
}

function commandForSession(editor: Editor, command: Value): Bytes {
  if (command instanceof List)
    return command.items.map((word) => escapeName(editor, toText(word))).join(' ');
  return command === editor.options.get(opt.shell) ? '' : toText(command);
}

function configure(context: Context, terminal: Terminal, command: Value, options: Options): void {
  const word = (name: string): Bytes | undefined => options.text(name)?.replace(/[ \t].*/s, '');
  terminal.finish = options.text<Finish>('term_finish') ?? terminal.finish;
  terminal.openCommand = options.text('term_opencmd') ?? terminal.openCommand;
  terminal.killSignal = word('term_kill') ?? terminal.killSignal;
  terminal.apiPrefix = word('term_api') ?? terminal.apiPrefix;
  terminal.command = options.number('norestore') ? 'NONE' : commandForSession(context, command);
}

function paletteFor({ globalVariables }: Editor, options: Options): Bytes[] | undefined {
  const given = options.value('ansi_colors');
  if (given !== undefined) return paletteFrom(given);
  const usual = globalVariables.get('terminal_ansi_colors');
  const isPlain = (item: Value): boolean => typeof item === 'string' && /^#[\da-f]{6}$/i.test(item);
  // A colour scheme sets this, and a name that we lack must not keep terminals from opening.
  const isUsable = usual instanceof List && usual.items.length === 16 && usual.items.every(isPlain);
  return isUsable ? paletteFrom(usual) : undefined;
}

function variablesFor(
  { vimVariables }: Editor,
  { rows, columns }: TerminalSize,
): Map<Bytes, Bytes> {
  return new Map([
    ...TERMINAL_VARIABLES,
    ['ROWS', String(rows)],
    ['COLORS', '256'],
    ['VIM_TERMINAL', toText(vimVariables.get('version') ?? '')],
    ...(
      [
        ['LINES', rows],
        ['COLUMNS', columns],
      ] as const
    ).map(([name, size]) => [name, String(size)] as const),
  ]);
}

/** Gives nothing if no window could be opened. */
export function startTerminal(
  context: Context,
  command: Value,
  given: Value | Dict | undefined,
  manner: Manner = {},
): TextBuffer | undefined {
  const { autocommands, host } = context;
  checkTrusted(context);
  if (!host.terminals.isAvailable()) throw notAvailable('terminals, on this machine');
  if (context.command.isInCmdwin) throw terminalInCmdwin();
  if (command === 'NONE') throw notAvailable('a terminal without a job');
  const options = new Options(context, given, TERMINAL_OPTIONS);
  check(options);
  const argv = argvOf(command);
  const palette = paletteFor(context, options);
  const launch = prepareJob(context, command, options);
  const buffer = openBuffer(context, options, manner.force);
  if (!buffer?.isValid) return undefined;
  const stem = manner.name ?? `!${command instanceof List ? argv[0] : toText(command)}`;
  dress(context, buffer, options.text('term_name') ?? unusedName(context, stem));
  const size = firstSize(context, options);
  const terminal = Object.assign(new Terminal(context, buffer, size), { palette });
  configure(context, terminal, command, options);
  const job = launch({ size, screen: terminal, variables: variablesFor(context, size) });
  if (job.status === 'fail') {
    deleteBuffer(context, buffer, 'wipe', true);
    throw invalidArgumentText(argv[0]);
  }
  [buffer.terminal, terminal.job, terminal.console.processId] = [terminal, job, job.processId];
  const isShown = context.layout.currentBuffer === buffer;
  if (isShown) context.modes.toNormal();
  autocommands.fire('TerminalOpen', { buffer });
  if (isShown && buffer.isValid) autocommands.fire('TerminalWinOpen', { buffer });
  wakeMode(context);
  return buffer;
}
