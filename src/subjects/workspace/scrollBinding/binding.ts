// Windows that scroll, or move their cursors, together; see `:help scroll-binding`.
import type { Editor, Needs } from '../../../core/editor';
import { foldStart, type TextBuffer, type Window } from '../../../core/model';
import { defineCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { checkCursor, positionAtColumn, rememberJump, wantedColumn } from '../../../core/places';
import { keepView, lineInsideView, scrollOffset, scrollToCursor } from '../../../core/screen';
import { defineEngineState, defineWindowState } from '../../../foundations/basics';
import { clamp } from '../../../foundations/text';
import { correspondingLine } from '../../tools/diff';

/** The top line that it would have if its buffer had no ends. */
const boundTop = defineWindowState(() => ({ line: 1 }));

interface View {
  readonly window: Window;
  readonly buffer: TextBuffer;
  readonly topLine: number;
  readonly leftColumn: number;
}

const lastView = defineEngineState<{ view?: View }>(() => ({}));

function boundWindows({ layout }: Needs<'layout'>, option: typeof opt.scrollbind): Window[] {
  return layout.currentTab.windows.filter((window) => window.options.get(option));
}

function scrollTo(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window: Window,
  line: number,
): void {
  window.topLine = foldStart(window, clamp(line, 1, window.buffer.lineCount));
  window.wasScrolled = true;
  const inside = lineInsideView(window, window.cursor.line);
  if (inside !== window.cursor.line)
    window.cursor = positionAtColumn(editor, inside, wantedColumn(editor, window), window);
  keepView(window);
}

function scrollOthers(editor: Editor, leader: Window, distance: number): void {
  const choice = editor.options.get(opt.scrollopt);
  for (const window of boundWindows(editor, opt.scrollbind)) {
    if (window === leader) continue;
    const inDiff = correspondingLine(editor, leader, window, leader.topLine);
    if (inDiff !== undefined) scrollTo(editor, window, inDiff);
    else if (distance !== 0 && hasItem(choice, 'ver'))
      scrollTo(editor, window, (window.state.get(boundTop).line += distance));
    if (hasItem(choice, 'hor')) window.leftColumn = leader.leftColumn;
  }
}

function followScrolling(editor: Editor, window: Window): void {
  const state = editor.state.get(lastView);
  const { view } = state;
  const { buffer, topLine, leftColumn } = window;
  state.view = { window, buffer, topLine, leftColumn };
  if (!window.options.get(opt.scrollbind)) return;
  const own = window.state.get(boundTop);
  if (view?.window !== window) {
    if (hasItem(editor.options.get(opt.scrollopt), 'jump'))
      scrollOthers(editor, window, topLine - own.line);
  } else if (
    view.buffer === buffer &&
    (view.topLine !== topLine || view.leftColumn !== leftColumn)
  ) {
    scrollOthers(editor, window, topLine - view.topLine);
  }
  own.line = topLine;
}

function followCursor(editor: Editor, leader: Window): void {
  if (!leader.options.get(opt.cursorbind)) return;
  const { cursor } = leader;
  for (const window of boundWindows(editor, opt.cursorbind)) {
    if (window === leader) continue;
    const line = correspondingLine(editor, leader, window, cursor.line) ?? cursor.line;
    window.cursor = { ...cursor, line };
    window.wantedColumn = leader.wantedColumn;
    checkCursor(editor, window);
    if (!window.options.get(opt.scrollbind)) scrollToCursor(window);
  }
}

export const binding = defineSetUp((editor) => {
  let isWatching = false;
  const follow = (): void => {
    const window = editor.layout.currentWindow;
    if (window.options.get(opt.scrollbind)) scrollToCursor(window);
    followScrolling(editor, window);
    followCursor(editor, window);
  };
  // Until a window is bound, keys are spared this work.
  const watch = (): void => {
    if (isWatching) return;
    isWatching = true;
    editor.modes.commandEnded.subscribe(follow);
    editor.input.idle.subscribe(follow);
  };
  onOptionSet(editor, opt.cursorbind, ({ value }) => value && watch());
  onOptionSet(editor, opt.scrollbind, ({ value, window }) => {
    if (!value) return;
    const { buffer, topLine, leftColumn } = window;
    window.state.get(boundTop).line = topLine;
    editor.state.get(lastView).view = { window, buffer, topLine, leftColumn };
    watch();
  });
});

export const syncbind = defineCommand({
  name: 'sync[bind]',
  run(_, editor) {
    const leader = editor.layout.currentWindow;
    const { cursor } = leader;
    const windows = boundWindows(editor, opt.scrollbind);
    const lowest = windows.map((window) => window.buffer.lineCount - scrollOffset(leader));
    const line = windows.includes(leader) ? Math.max(1, Math.min(leader.topLine, ...lowest)) : 1;
    for (const window of windows)
      scrollTo(editor, window, (window.state.get(boundTop).line = line));
    editor.state.get(lastView).view = undefined;
    if (leader.cursor.line !== cursor.line) rememberJump(editor, cursor);
  },
});
