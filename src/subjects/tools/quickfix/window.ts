// The window that shows a list.
import { listTitle, withBuffer } from '../../../core/buffers';
import { currentBufferLock, type Editor, Lock, type Needs, reporting } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { optionCallback, setOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { scrollToCursor } from '../../../core/screen';
import type { Bytes } from '../../../foundations/text';
import { Dict, List, toText } from '../../../foundations/values';
import { editFile } from '../../workspace/files';
import { enterWindow, resizeWindow, splitWindow } from '../../workspace/windows';
import { windowLine } from './describe';
import {
  isListWindow,
  type ListStack,
  locationStacks,
  type QuickfixList,
  quickfixStack,
} from './lists';

const USUAL_HEIGHT = 10;

const askingForText = new Lock();

function showsStack(window: Window, stack: ListStack): boolean {
  const { shows } = window.state.get(locationStacks);
  return isListWindow(window) && (stack.isLocation ? shows === stack : !shows);
}

export function listWindow({ layout }: Needs<'layout'>, stack: ListStack): Window | undefined {
  return layout.currentTab.windows.find((window) => showsStack(window, stack));
}

/** The list that a quickfix or location list window shows. */
export function listShownIn(editor: Needs<'state'>, window: Window): QuickfixList | undefined {
  if (!isListWindow(window)) return undefined;
  return (window.state.get(locationStacks).shows ?? editor.state.get(quickfixStack)).current;
}

/** The window whose location lists these are. */
export function ownerOf({ layout }: Needs<'layout'>, stack: ListStack): Window | undefined {
  const windows = [...layout.currentTab.windows, ...layout.allWindows()];
  return windows.find(
    (window) => !isListWindow(window) && window.state.get(locationStacks).own === stack,
  );
}

/** The lines for the entries from `start` on, as 'quickfixtextfunc' wants them. */
function linesOf(editor: Editor, stack: ListStack, list: QuickfixList, start: number): Bytes[] {
  const entries = list.entries.slice(start);
  const callback = list.textFunction ?? optionCallback(editor, opt.quickfixtextfunc);
  const winid = stack.isLocation ? (ownerOf(editor, stack)?.id ?? 0) : 0;
  const about = Dict.of({
    quickfix: Number(!stack.isLocation),
    winid,
    id: list.id,
    start_idx: start + 1,
    end_idx: list.entries.length,
  });
  const ask = callback && entries.length > 0 && !askingForText.isHeld(editor);
  const answer =
    ask &&
    askingForText.during(editor, () =>
      editor.command.textLocked(() => editor.evaluator.call(callback, [about])),
    );
  const texts: Bytes[] = [];
  reporting(editor, () => {
    for (const item of answer instanceof List ? answer.items : []) texts.push(toText(item));
  });
  return entries.map((entry, index) => texts[index] || windowLine(editor, entry));
}

export function showPosition(editor: Needs<'layout'>, stack: ListStack): void {
  const window = listWindow(editor, stack);
  if (!window) return;
  window.moveTo({ line: stack.current?.index ?? 1, col: 0 });
  scrollToCursor(window);
}

/** Brings the stack's buffer up to date. With `kept`, that many lines are right already. */
export function fillBuffer(editor: Editor, stack: ListStack, kept = 0): void {
  const { buffer, current: list } = stack;
  if (!buffer?.isValid || !buffer.isLoaded) return;
  for (const window of editor.layout.allWindows().filter((each) => showsStack(each, stack))) {
    if (list) window.variables.set('quickfix_title', list.title);
  }
  const lines = list ? linesOf(editor, stack, list, kept) : [];
  // A job adds its output line by line, which must not cost the whole list each time.
  if (kept > 0 && kept === buffer.lineCount && !buffer.isEmpty)
    buffer.restoreLines(kept + 1, 0, lines);
  else buffer.load([...buffer.lines(1, kept), ...lines]);
  buffer.undo.clear();
  buffer.isModified = false;
  if (kept > 0) return;
  withBuffer(editor, buffer, () =>
    currentBufferLock.during(editor, () => {
      setOption(editor, opt.filetype, 'qf', 'local');
      buffer.options.set(opt.modifiable, false);
      for (const event of ['BufReadPost', 'BufWinEnter'] as const)
        editor.autocommands.fire(event, { match: 'quickfix' });
    }),
  );
  for (const window of editor.layout.windowsShowing(buffer)) window.moveTo(window.cursor);
  showPosition(editor, stack);
}

function createWindow(editor: Editor, stack: ListStack, height: number): Window {
  const { layout, command } = editor;
  const [before, tab] = [layout.currentWindow, layout.currentTab];

  if (!stack.isLocation && !command.modifiers.split && command.modifiers.tab === undefined)
    enterWindow(editor, tab.windows[tab.windows.length - 1]);
  const window = splitWindow(editor, {
    size: command.modifiers.vertical ? height : undefined,
    split: command.modifiers.split ?? 'belowright',
  });
  window.state.set(locationStacks, { shows: stack.isLocation ? stack : undefined });
  for (const option of [opt.scrollbind, opt.cursorbind, opt.diff])
    window.options.set(option, false);
  const buffer = stack.buffer?.isValid ? stack.buffer : undefined;
  editor.autocommands.without(['BufWinEnter'], () =>
    editFile(editor, { buffer, name: '', hides: true, keepsCurrent: true, force: true, line: 1 }),
  );
  stack.buffer = layout.currentBuffer;
  if (stack.isLocation) stack.buffer.state.get(listTitle);
  if (!isListWindow(window)) {
    setOption(editor, opt.swapfile, false, 'local');
    setOption(editor, opt.buftype, 'quickfix', 'local');
    setOption(editor, opt.bufhidden, 'hide', 'local');
    window.options.set(opt.foldmethod, 'manual');
  }
  if (!command.modifiers.vertical && layout.currentTab === tab)
    resizeWindow(editor, window, 'col', height);
  window.options.set(opt.winfixheight, true);
  if (layout.currentTab === tab && before.isValid) tab.previousWindow = before;
  return window;
}

/** What `:copen` does. */
export function openListWindow(editor: Editor, stack: ListStack, size?: number): void {
  const { vertical, tab } = editor.command.modifiers;
  const existing = tab === undefined ? listWindow(editor, stack) : undefined;
  if (existing) {
    enterWindow(editor, existing);
    const isFullHeight = existing.height + 1 >= editor.layout.currentTab.root.height;
    if (size !== undefined && (vertical || !isFullHeight))
      resizeWindow(editor, existing, vertical ? 'row' : 'col', size);
    stack.buffer = existing.buffer;
  } else {
    createWindow(editor, stack, size ?? USUAL_HEIGHT);
  }
  fillBuffer(editor, stack);
}
