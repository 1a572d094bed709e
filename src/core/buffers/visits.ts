// What a buffer remembers of the windows that have shown it; see `:help local-options`.
import { defineBufferState } from '../../foundations/basics';
import type { Position } from '../../foundations/text';
import type { Needs } from '../editor';
import {
  type LineShift,
  shiftedLine,
  type TextBuffer,
  type Window,
  windowDefaults,
} from '../model';
import * as opt from '../optionTable';
import { ALL_OPTIONS, BUFFER_OPTIONS, isWindowOption, type OptionStore } from '../optionTable';
import { isHelp, rememberFormat, statusOf } from './status';

interface Visit {
  readonly window: Window | undefined;
  cursor: Position;
  readonly options: OptionStore | undefined;
}

/** The latest comes first. */
const visits = defineBufferState<{ all: Visit[] }>(() => ({ all: [] }));

const SWITCHED_OPTIONS = ALL_OPTIONS.filter((option) => isWindowOption(option) && !option.isOwn);

export function rememberLine(buffer: TextBuffer, line: number, window?: Window): void {
  const state = buffer.state.get(visits);
  const { options } = state.all.find((visit) => visit.window === window) ?? {};
  const others = state.all.filter((visit) => visit.window !== window);
  state.all = [{ window, cursor: { line, col: 0 }, options }, ...others];
}

/** To be called before a window lets go of its buffer. With `unlessAtTop`, line 1 is not worth noting. */
export function rememberVisit(window: Window, unlessAtTop = false): void {
  const state = window.buffer.state.get(visits);
  const earlier =
    unlessAtTop && window.cursor.line === 1 && state.all.find((each) => each.window === window);
  const visit = { window, cursor: (earlier || window).cursor, options: window.options.clone() };
  state.all = [
    visit,
    ...state.all.filter((other) => other.window?.isValid && other.window !== window),
  ];
}

export function forgetVisits(buffer: TextBuffer): void {
  buffer.state.delete(visits);
}

export function shiftVisits(buffer: TextBuffer, shift: LineShift): void {
  const all = buffer.state.peek(visits)?.all;
  for (let at = 0; all && at < all.length; at++) {
    const visit = all[at];
    const line = shiftedLine(visit.cursor.line, shift);
    if (line === visit.cursor.line) continue;
    visit.cursor =
      line === undefined
        ? { line: Math.max(shift.first - 1, 1), col: 0 }
        : { ...visit.cursor, line };
  }
}

/** Where the cursor last was in this window, or else in any. Line 0 stands for the `'"` mark. */
export function lastCursor(buffer: TextBuffer, window: Window): Position {
  const { all } = buffer.state.get(visits);
  return (all.find((visit) => visit.window === window) ?? all[0])?.cursor ?? { line: 1, col: 0 };
}

/** Gives a window the options that belong with the buffer that it has come to show. */
export function takeWindowOptions(editor: Needs<'layout' | 'options'>, window: Window): void {
  const { all } = window.buffer.state.get(visits);
  const own = all.find((visit) => visit.window === window && visit.options);
  // Diff mode is not taken from a window that has closed, or is in another tab page.
  const applies = (options: OptionStore | undefined, from: Window | undefined): boolean =>
    options !== undefined &&
    (!options.get(opt.diff) || editor.layout.currentTab.windows.some((each) => each === from));
  const other = editor.layout
    .windowsShowing(window.buffer)
    .find((each) => each !== window && applies(each.options, each));
  const source =
    own?.options ??
    other?.options ??
    all.find((visit) => applies(visit.options, visit.window))?.options ??
    windowDefaults(window);
  for (const option of SWITCHED_OPTIONS) {
    if (source.own(option) === undefined) window.options.unset(option);
    else window.options.inherit(option, source);
  }
  applyStartingFoldLevel(editor, window);
}

export function applyStartingFoldLevel(editor: Needs<'options'>, window: Window): void {
  const foldLevel = editor.options.get(opt.foldlevelstart);
  if (foldLevel >= 0) window.options.set(opt.foldlevel, foldLevel);
}

/** A buffer takes the global values when it is first entered, or as 'cpoptions' says. */
export function takeBufferOptions(editor: Needs<'command' | 'options'>, buffer: TextBuffer): void {
  const status = statusOf(buffer);
  const flags = editor.options.get(opt.cpoptions);
  if (status.hasOptions && !flags.includes('S')) return;
  const kept = isHelp(buffer) ? [opt.iskeyword, opt.tabstop, opt.modifiable] : [];
  if (status.hasOptions) kept.push(opt.fileformat, opt.fileencoding, opt.bomb);
  for (const option of BUFFER_OPTIONS) {
    if (!option.isOwn && !kept.includes(option as never))
      buffer.options.inherit(option, editor.options);
  }
  if (!status.hasOptions) {
    const [format] = editor.options.get(opt.fileformats).split(',');
    if (format) buffer.options.set(opt.fileformat, format);
    rememberFormat(buffer);
  }
  if (editor.command.modifiers.noswapfile) buffer.options.set(opt.swapfile, false);
  status.hasOptions = true;
}

/**
 * Copies the global options now. At the first entry, that would overwrite local values set before
 * it.
 */
export function takeFirstOptions(editor: Needs<'command' | 'options'>, buffer: TextBuffer): void {
  if (!statusOf(buffer).hasOptions) takeBufferOptions(editor, buffer);
}

/** After `:bdelete`, nothing local is left. */
export function dropBufferOptions(editor: Needs<'options'>, buffer: TextBuffer): void {
  for (const option of ALL_OPTIONS) {
    if (option.scope === 'global-buffer') buffer.options.unset(option);
    else if (option.scope !== 'buffer' || option === opt.buflisted) continue;
    else if (option.isOwn) buffer.options.set(option, option.initial);
    else buffer.options.inherit(option, editor.options);
  }
  statusOf(buffer).hasOptions = false;
}
