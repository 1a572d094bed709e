// Going to an entry, in a window that suits it.
import { bufferNotFound, isHelp } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import { openFoldsFor, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { positionAtColumn, rememberJump } from '../../../core/places';
import { followedBy, VimError } from '../../../foundations/basics';
import { skipWhite } from '../../../foundations/text';
import { findMatch } from '../../editing/search';
import { bufferIsFixed, editFile } from '../../workspace/files';
import {
  closeWindow,
  enterHelpWindow,
  enterWindow,
  leaveFixedWindow,
  prepareHelpBuffer,
  splitWindow,
} from '../../workspace/windows';
import { tidyText, typeText } from './describe';
import * as errors from './errors';
import {
  allStacks,
  type Entry,
  HELP_TYPE,
  isListWindow,
  type ListStack,
  locationStacks,
} from './lists';
import { listWindow, showPosition } from './window';

export interface JumpManner {
  readonly force?: boolean;
  /** In a new window. */
  readonly splits?: boolean;
}

const isOrdinary = ({ buffer, options }: Window): boolean =>
  buffer.options.get(opt.buftype) === '' && !options.get(opt.winfixbuf);

/** The window in which an entry chosen in the list's own window opens. */
function windowFor(
  editor: Needs<'layout' | 'options'>,
  stack: ListStack,
  entry: Entry,
): Window | undefined {
  const { layout, options } = editor;
  const { windows, currentWindow, previousWindow } = layout.currentTab;
  const choice = options.get(opt.switchbuf);
  const showsEntry = (window: Window): boolean => window.buffer.number === entry.bufferNumber;
  const owner = stack.isLocation
    ? windows.find(
        (window) => !isListWindow(window) && window.state.get(locationStacks).own === stack,
      )
    : undefined;
  const index = windows.indexOf(currentWindow);
  const around = [...windows.slice(0, index).reverse(), ...windows.slice(index + 1).reverse()];
  const nearby = around.filter(isOrdinary);
  const last =
    hasItem(choice, 'uselast') && previousWindow && isOrdinary(previousWindow)
      ? previousWindow
      : undefined;
  const elsewhere = hasItem(choice, 'usetab') ? layout.allWindows().find(showsEntry) : undefined;
  // The search goes no further than a second quickfix window, and then takes the neighbour.
  const found = around.find(
    (window) =>
      (isOrdinary(window) && !window.options.get(opt.previewwindow)) ||
      (nearby.length > 0 && window.buffer === currentWindow.buffer),
  );
  const plain = found && isListWindow(found) ? (windows[index - 1] ?? windows[index + 1]) : found;
  return (
    owner ??
    windows.find(showsEntry) ??
    elsewhere ??
    (stack.isLocation ? nearby[0] : (last ?? plain))
  );
}

/** A window that is split off for an entry gets location lists of its own. */
const copyOf = (editor: Needs<'state'>, stack: ListStack): ListStack =>
  stack.isLocation ? stack.copy(editor) : stack;

function giveStack(window: Window, stack: ListStack): void {
  if (stack.isLocation) window.state.set(locationStacks, { own: stack });
}

/** Gives whether it opened a new window. */
function leaveListWindow(editor: Editor, stack: ListStack, entry: Entry, splits: boolean): boolean {
  const window = splits ? undefined : windowFor(editor, stack, entry);
  if (window) {
    enterWindow(editor, window);
    if (!window.state.get(locationStacks).own) giveStack(window, stack);
    return false;
  }
  const opened = splitWindow(editor, { split: 'aboveleft' });
  opened.state.delete(locationStacks);
  giveStack(opened, splits ? copyOf(editor, stack) : stack);
  return true;
}

/** Goes where 'switchbuf' and 'winfixbuf' say that another buffer is to be shown. */
function makeRoom(editor: Editor, stack: ListStack, entry: Entry, force: boolean): void {
  const { layout, options } = editor;
  const { currentTab } = layout;
  const choice = options.get(opt.switchbuf);
  const windows = hasItem(choice, 'usetab')
    ? [...currentTab.windows, ...layout.allWindows()]
    : hasItem(choice, 'useopen')
      ? currentTab.windows
      : [];
  const showing = windows.find(({ buffer }) => buffer.number === entry.bufferNumber);
  const isBlank = layout.currentBuffer.isEmpty;
  if (showing) enterWindow(editor, showing);
  else if (hasItem(choice, 'newtab') && !isBlank)
    giveStack(splitWindow(editor, { tab: layout.tabNumber() }), stack);
  else if (/split/.test(choice) && !isBlank)
    giveStack(splitWindow(editor, { vertical: hasItem(choice, 'vsplit') }), stack);
  else if (!force && !stack.isLocation) leaveFixedWindow(editor);
}

function openEntry(
  editor: Editor,
  stack: ListStack,
  entry: Entry,
  { force = false, splits = false }: JumpManner,
): boolean {
  const { layout } = editor;
  const isForHelp = entry.type === HELP_TYPE;
  let isFresh = false;
  if (
    isForHelp &&
    (splits || !isHelp(layout.currentBuffer) || editor.command.modifiers.tab !== undefined)
  ) {
    isFresh = enterHelpWindow(editor, splits);
    if (isFresh || !layout.currentWindow.state.get(locationStacks).own)
      giveStack(layout.currentWindow, splits ? copyOf(editor, stack) : stack);
  } else if (isListWindow(layout.currentWindow)) {
    if (entry.bufferNumber === 0) return false;
    isFresh = leaveListWindow(editor, stack, entry, splits);
  }
  if (entry.bufferNumber === 0 || entry.bufferNumber === layout.currentBuffer.number) return true;
  const buffer = editor.buffers.get(entry.bufferNumber);
  if (!buffer) throw bufferNotFound(entry.bufferNumber);
  const known = layout.allWindows();
  if (!isFresh && !isForHelp) makeRoom(editor, stack, entry, force);
  const window = layout.currentWindow;
  // A window that was split off for the entry is of no use if an autocommand has fixed its buffer.
  if (!force && !known.includes(window) && window.options.get(opt.winfixbuf)) {
    closeWindow(editor, window);
    throw bufferIsFixed();
  }
  const prepare = isForHelp ? () => prepareHelpBuffer(editor) : undefined;
  return editFile(editor, { buffer, force, autowrites: true, keepsCurrent: true, prepare });
}

function moveToEntry(editor: Editor, { line, col, isVirtual, pattern }: Entry): void {
  const window = editor.layout.currentWindow;
  if (pattern !== '') {
    const found = findMatch(
      window.buffer,
      compilePattern(editor, pattern),
      { line: 1, col: 0 },
      { acceptsStart: true },
    );
    if (found) window.moveTo(found.position);
    return;
  }
  const reached = Math.min(line > 0 ? line : window.cursor.line, window.buffer.lineCount);
  if (col <= 0) window.moveTo({ line: reached, col: skipWhite(window.buffer.line(reached)) });
  else
    window.moveTo(
      isVirtual ? positionAtColumn(editor, reached, col - 1) : { line: reached, col: col - 1 },
    );
}

/** Makes the entry with this number, from 1, the current one, and goes there. */
export function jumpToEntry(
  editor: Editor,
  stack: ListStack,
  index: number,
  manner: JumpManner = {},
): void {
  const { layout, messages } = editor;
  const list = stack.current;
  const entry = list?.entries[index - 1];
  if (!list || !entry) throw errors.noErrors();
  const [oldIndex, oldBuffer, tick] = [list.index, layout.currentBuffer, list.tick];
  let hasOpened = false;
  list.index = index;
  showPosition(editor, stack);
  const hasChanged = (): boolean => stack.current !== list || list.tick !== tick;
  const listChanged = stack.isLocation ? errors.locationListChanged : errors.quickfixListChanged;
  try {
    hasOpened = openEntry(editor, stack, entry, manner);
  } catch (error) {
    throw error instanceof VimError && hasChanged() ? followedBy(error, listChanged()) : error;
  } finally {
    if (!hasOpened && entry.bufferNumber !== 0) list.index = oldIndex;
  }
  if (!allStacks(editor).includes(stack)) throw errors.windowWasClosed();
  if (hasChanged()) throw listChanged();
  if (!hasOpened) return;
  if (layout.currentBuffer === oldBuffer) rememberJump(editor);
  moveToEntry(editor, entry);
  openFoldsFor(layout.currentWindow, 'quickfix');
  if (listWindow(editor, stack)) return;
  messages.show(
    `(${index} of ${list.entries.length})${entry.isCleared ? ' (line deleted)' : ''}${typeText(entry)}: ${tidyText(entry.text)}`,
  );
}
