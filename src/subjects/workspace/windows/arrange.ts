// Moving windows about, and finding their neighbours.
import type { Editor, Needs } from '../../../core/editor';
import type { Axis, Frame, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { isOnlyWindow } from './close';
import { enterWindow } from './enter';
import { equalize } from './equalize';
import { cannotRotate } from './errors';
import { checkRoom, insertWindow, type Placement, removeWindow } from './frames';
import { applyFrames, border, ensureCurrentSize, resizeWindow, textSize } from './sizes';
import { checkMaySplit } from './split';

/** The cell of the screen, along an axis, where the cursor of a window is. */
function cursorCell(frame: Frame, axis: Axis): number {
  const { cursor, topLine, leftColumn } = frame.window as Window;
  const inside = axis === 'row' ? cursor.col - leftColumn : cursor.line - topLine;
  return frame.offset(axis) + Math.max(0, Math.min(inside, frame.size(axis) - 1));
}

function adjacent(start: Frame, axis: Axis, step: 1 | -1, cell: number): Frame | undefined {
  let frame: Frame | undefined;
  for (let inner = start; !frame && inner.parent; inner = inner.parent) {
    const { children } = inner.parent;
    if (inner.parent.axis === axis) frame = children[children.indexOf(inner) + step];
  }
  const across = axis === 'row' ? 'col' : 'row';
  while (frame && !frame.window) {
    const holdsCell = (child: Frame): boolean => child.offset(across) + child.size(across) > cell;
    frame =
      frame.axis === axis
        ? frame.children.at(step > 0 ? 0 : -1)
        : (frame.children.find(holdsCell) ?? frame.children.at(-1));
  }
  return frame;
}

/** The window that `CTRL-W h`, `j`, `k` or `l` leads to. */
export function neighbourOf(
  editor: Needs<'layout'>,
  window: Window,
  direction: string,
  count = 1,
): Window {
  const axis = 'hl'.includes(direction) ? 'row' : 'col';
  let frame = editor.layout.tabOf(window)?.root.find(window);
  if (!frame) return window;
  const cell = cursorCell(frame, axis === 'row' ? 'col' : 'row');
  for (let left = count; left > 0; left--) {
    const next: Frame | undefined = adjacent(frame, axis, 'jl'.includes(direction) ? 1 : -1, cell);
    if (!next) break;
    frame = next;
  }
  return frame.window as Window;
}

function siblingsOf({ layout }: Needs<'layout'>): { frame?: Frame; line: Frame[] } {
  const frame = layout.currentTab.root.find(layout.currentWindow);
  return { frame, line: frame?.parent?.children ?? [] };
}

/** Windows that have changed places keep their sizes, though the last one has no separator. */
function keepSizes(editor: Needs<'layout' | 'options' | 'vimVariables'>, line: Frame[]): void {
  const axis = line[0].parent?.axis ?? 'row';
  for (const frame of line)
    if (frame.window)
      frame.setSize(axis, textSize(frame.window, axis) + border(editor, frame, axis));
  applyFrames(editor);
}

/** `CTRL-W r`; backwards for a negative count. */
export function rotateWindows(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  count: number,
): boolean {
  const { line } = siblingsOf(editor);
  if (line.length === 0) return false;
  if (line.some((frame) => !frame.window)) throw cannotRotate();
  const windows = line.map((frame) => frame.window as Window);
  const frames = [...line];
  for (const index of line.keys())
    line[index] = frames.at((index - count) % windows.length) as Frame;
  keepSizes(editor, line);
  return true;
}

/** `CTRL-W x` */
export function exchangeWindow(editor: Editor, count: number | undefined): boolean {
  const { frame, line } = siblingsOf(editor);
  if (!frame || line.length === 0) return false;
  const index = line.indexOf(frame);
  const other = count ? line[count - 1] : (line[index + 1] ?? line[index - 1]);
  const window = other?.window;
  if (!window || other === frame) return true;
  [line[line.indexOf(other)], line[index]] = [frame, other];
  keepSizes(editor, line);
  enterWindow(editor, window);
  return true;
}

/** Takes a window of the current tab page from its place, and puts it in another. */
export function moveWindow(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  window: Window,
  placement: Placement,
): void {
  const tab = editor.layout.currentTab;
  const { height } = window;
  if (isOnlyWindow(tab) || !tab.root.contains(window)) return;
  checkMaySplit(editor, window);
  const line = tab.root.find(window)?.parent;
  if (line?.axis !== placement.axis || line.parent) checkRoom(editor, placement);
  const freed = removeWindow(editor, tab, window) ?? placement.axis;
  insertWindow(editor, window, placement);
  equalize(editor, [...new Set([placement.axis, freed])], { favoured: window });
  if (placement.axis === 'col' && !placement.size) {
    resizeWindow(editor, window, 'col', height);
    if (editor.options.get(opt.equalalways))
      equalize(editor, ['col'], { favoured: tab.currentWindow, isLocal: true });
  }
  ensureCurrentSize(editor, placement.size ? placement.axis : undefined);
}
