// The command-line window; see `:help cmdwin`.
import { addBuffer, holdsCommandLines, isBlank } from '../../../core/buffers';
import {
  announceMode,
  type CommandWindow,
  commandWindow,
  type Editor,
  type Needs,
} from '../../../core/editor';
import type { Window } from '../../../core/model';
import type { Context, EditedLine } from '../../../core/modes';
import { setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { historyForType, historyOf } from '../../../core/patterns';
import { type Bytes, type Key, parseKeys, SPECIAL } from '../../../foundations/text';
import { deleteBuffer } from '../../workspace/bufferList';
import { showBuffer } from '../../workspace/files';
import { closeWindow, enterWindow, resizeWindow, splitWindow } from '../../workspace/windows';
import { commandWindowIsOpen, windowChangedOrDeleted } from './errors';
import type { Ending, LineHelper } from './session';

/** `q:` types `:` and then this made-up key, which opens the window whatever 'cedit' is. */
const OPEN_WINDOW: Key = `${SPECIAL}\xfdT`;

function openWindow(context: Editor, line: EditedLine): Window {
  const { command, options, evaluator } = context;
  const history = historyForType(line.type);
  const lines = historyOf(context, history).entries.map(({ text }) => text);
  const origin = context.layout.currentWindow;
  const window = command.withModifiers({ keepalt: true, keepjumps: true }, () => {
    const opened = splitWindow(context, { split: 'botright', size: options.get(opt.cmdwinheight) });
    const isIntact = (): boolean => context.layout.currentWindow === opened && origin.isValid;
    if (isIntact() && opened !== origin) showBuffer(context, addBuffer(context, undefined));
    // An autocommand may have switched buffers, and the history must not overwrite the user's text.
    if (!isIntact() || opened.buffer === origin.buffer || !isBlank(opened.buffer))
      throw windowChangedOrDeleted();
    return opened;
  });
  const { buffer } = window;
  buffer.state.set(holdsCommandLines, true);
  buffer.options.set(opt.buftype, 'nofile');
  buffer.options.set(opt.buflisted, true);
  buffer.options.set(opt.bufhidden, 'wipe');
  buffer.options.set(opt.modifiable, true);
  buffer.options.set(opt.textwidth, 0);
  window.options.set(opt.foldenable, false);
  buffer.load([...lines, line.text]);
  window.moveTo({ line: buffer.lineCount, col: line.cursor });
  command.isInCmdwin = window.isCommandLine = true;
  if (history !== 'cmd') return window;
  if (options.get(opt.wildchar) === '\t'.charCodeAt(0)) {
    evaluator.execute([
      'inoremap <buffer> <Tab> <C-X><C-V>',
      'inoremap <buffer> <S-Tab> <C-P>',
      'nnoremap <buffer> <Tab> a<C-X><C-V>',
    ]);
  }
  setOption(context, opt.filetype, 'vim', 'local');
  return window;
}

/** Lets the user work in the window, as if no command line and no Ex mode were waiting. */
function visit(
  context: Pick<Context, 'autocommands' | 'commandLine' | 'layout' | 'mode' | 'modes'>,
  open: CommandWindow,
): void {
  const { autocommands, commandLine, modes } = context;
  const mode = context.mode;
  const { exMode } = commandLine;
  const { prompt, resumeInsert } = mode;
  commandLine.exMode = mode.prompt = mode.resumeInsert = undefined;
  try {
    commandLine.withActive(undefined, () => {
      announceMode(context);
      autocommands.fire('CmdwinEnter', { match: open.type });
      modes.runUntil(() => open.outcome !== undefined);
      autocommands.fire('CmdwinLeave', { match: open.type });
    });
  } finally {
    commandLine.exMode = exMode;
    Object.assign(mode, { prompt, resumeInsert });
  }
}

function closeAgain(context: Editor, window: Window, origin: Window): void {
  const { buffer } = window;
  context.command.isInCmdwin = false;
  if (origin.isValid) enterWindow(context, origin);
  if (window.isValid && context.layout.allWindows().length > 1)
    closeWindow(context, window, 'wipe');
  if (buffer.isValid && buffer !== context.layout.currentBuffer)
    deleteBuffer(context, buffer, 'wipe', true);
}

function restoreHeights(
  context: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  heights: ReadonlyMap<Window, number>,
): void {
  // Twice, since one window's size may change another's.
  for (const [each, height] of [...heights, ...heights]) {
    if (each.isValid && each.height !== height) resizeWindow(context, each, 'col', height);
  }
}

function editInWindow(context: Context, line: EditedLine): Ending | true {
  const { layout, state, command } = context;
  const origin = layout.currentWindow;
  const { buffer } = origin;
  const room = layout.currentTab.root.height;
  const heights = new Map(layout.currentTab.windows.map((window) => [window, window.height]));
  let window: Window | undefined;
  const open: CommandWindow = { type: line.type, origin };
  try {
    window = open.window = openWindow(context, line);
    state.get(commandWindow).open = open;
    visit(context, open);
    if (!origin.isValid || origin.buffer !== buffer || !window.isValid)
      throw windowChangedOrDeleted();
    line.set(open.thenRun ?? window.buffer.line(window.cursor.line), window.cursor.col);
  } finally {
    state.get(commandWindow).open = undefined;
    command.isInCmdwin = false;
    if (window) closeAgain(context, window, origin);
    if (layout.currentTab.root.height === room && heights.size > 1)
      restoreHeights(context, heights);
  }
  line.isFromWindow = true;
  if (open.thenRun !== undefined && line.type !== ':') context.input.stuff(`:${open.thenRun}\r`);
  else if (open.outcome === 'enter' || open.thenRun !== undefined) return 'entered';
  return open.outcome === 'edit' ? true : 'erased';
}

const ceditKey = (setting: Bytes): Key =>
  /^\^.$/.test(setting) ? String.fromCharCode(setting.charCodeAt(1) & 0x1f) : parseKeys(setting);

export function windowKeys(context: Context, line: EditedLine): LineHelper {
  return {
    handle(key) {
      const isAsked =
        key === ceditKey(context.options.get(opt.cedit)) && context.input.unattendedDepth === 0;
      if (key !== OPEN_WINDOW && !isAsked) return false;
      const { isInCmdwin, textLockDepth } = context.command;
      if (!isInCmdwin && textLockDepth === 0 && !line.options.isSecret)
        return editInWindow(context, line);
      context.input.fail();
      return key === OPEN_WINDOW ? 'erased' : true;
    },
  };
}

/** `q:`, `q/` and `q?` */
export function startInWindow(
  { command, input }: Pick<Context, 'command' | 'input'>,
  type: Bytes,
): void {
  if (command.isInCmdwin) throw commandWindowIsOpen();
  input.stuffFirst(type + OPEN_WINDOW);
}
