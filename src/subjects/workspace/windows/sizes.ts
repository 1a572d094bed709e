// The sizes of frames and windows. A frame is its window plus a status line and a separator.
import type { Needs } from '../../../core/editor';
import type { Axis, Frame, TabPage, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { defineEngineState, defineWindowState } from '../../../foundations/basics';
import { clamp } from '../../../foundations/text';
import { measureEchoSpace } from './echoSpace';

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export const leastOption = (axis: Axis): typeof opt.winminwidth =>
  axis === 'row' ? opt.winminwidth : opt.winminheight;
export const wantedOption = (axis: Axis): typeof opt.winwidth =>
  axis === 'row' ? opt.winwidth : opt.winheight;
export const fixedOption = (axis: Axis): typeof opt.winfixwidth =>
  axis === 'row' ? opt.winfixwidth : opt.winfixheight;

export const textSize = (window: Window, axis: Axis): number =>
  axis === 'row' ? window.width : window.height;

export function tabLineHeight({ options, layout }: Needs<'layout' | 'options'>): number {
  const choice = options.get(opt.showtabline);
  return choice > 1 || (choice === 1 && layout.tabs.length > 1) ? 1 : 0;
}

/** The cells of a frame's last status line or separator: 0 or 1. */
export function border(editor: Needs<'options'>, frame: Frame, axis: Axis): number {
  if (!frame.isAtEnd(axis)) return 1;
  if (axis === 'row') return 0;
  const choice = editor.options.get(opt.laststatus);
  return choice > 1 || (choice === 1 && (frame.parent || !frame.window)) ? 1 : 0;
}

/** Combines a measure of the windows in a frame: added along the axis, the largest across it. */
export function measure(frame: Frame, axis: Axis, ofLeaf: (leaf: Frame) => number): number {
  if (frame.window) return ofLeaf(frame);
  const sizes = frame.children.map((child) => measure(child, axis, ofLeaf));
  return frame.axis === axis ? sum(sizes) : Math.max(...sizes);
}

export function leastSize(editor: Needs<'layout' | 'options'>, frame: Frame, axis: Axis): number {
  const least = editor.options.get(leastOption(axis));
  return measure(frame, axis, (leaf) => {
    const isCurrent = leaf.window === editor.layout.currentWindow;
    return Math.max(least, Number(isCurrent)) + border(editor, leaf, axis);
  });
}

/** Whether 'winfixheight' or 'winfixwidth' holds the frame's size. */
export function isFixed(frame: Frame, axis: Axis): boolean {
  if (frame.window) return frame.window.options.get(fixedOption(axis));
  const fixed = (child: Frame): boolean => isFixed(child, axis);
  return frame.axis === axis ? frame.children.every(fixed) : frame.children.some(fixed);
}

/** Sets a frame's size. Its last part takes the change, or with `atStart` its first. */
export function resizeFrame(
  editor: Needs<'layout' | 'options'>,
  frame: Frame,
  axis: Axis,
  size: number,
  atStart = false,
): void {
  frame.setSize(axis, size);
  if (frame.window) return;
  if (frame.axis !== axis) {
    for (const child of frame.children) resizeFrame(editor, child, axis, size, atStart);
    return;
  }
  const inOrder = atStart ? frame.children : frame.children.toReversed();
  const takers = [
    ...inOrder.filter((child) => !isFixed(child, axis)),
    ...inOrder.filter((child) => isFixed(child, axis)),
  ];
  let change = size - sum(frame.children.map((child) => child.size(axis)));
  for (const child of takers) {
    const spare = Math.max(0, child.size(axis) - leastSize(editor, child, axis));
    const taken = Math.max(change, -spare);
    resizeFrame(editor, child, axis, child.size(axis) + taken, atStart);
    change -= taken;
  }
  // On a screen that is too small for them, windows end up with less than their least size.
  for (const child of change < 0 ? takers : []) {
    const taken = Math.max(change, -child.size(axis));
    resizeFrame(editor, child, axis, child.size(axis) + taken, atStart);
    change -= taken;
  }
}

const screenRow = defineWindowState<{ value?: number }>(() => ({}));

/** Under 'splitkeep', the text stays where it is on the screen, and the cursor moves if it must. */
function keepText(window: Window, row: number, height: number): void {
  const last = window.state.get(screenRow);
  const [choice, moved] = [window.options.get(opt.splitkeep), row - (last.value ?? 0)];
  last.value = row;
  if (choice === 'cursor' || height === window.height || height === 0) return;
  if (choice === 'screen' && window.buffer.lineCount > window.height) {
    window.topLine = clamp(window.topLine + moved, 1, window.buffer.lineCount);
  }
  const line = clamp(window.cursor.line, window.topLine, window.topLine + height - 1);
  if (line !== window.cursor.line) window.moveTo({ line, col: 0 });
}

export function copyScreenRow(from: Window, to: Window): void {
  to.state.set(screenRow, { ...from.state.get(screenRow) });
}

function setHeight(window: Window, height: number): void {
  if (window.height === height) return;
  // The cursor keeps its place in the window, as a fraction of the height.
  const row = window.cursor.line - window.topLine;
  if (height > 0 && window.height > 0 && window.options.get(opt.splitkeep) === 'cursor') {
    const wanted = Math.min(Math.floor(((row + 0.5) / window.height) * height - 1e-6), height - 1);
    const fitsAll = window.buffer.lineCount <= height && window.topLine === 1;
    if (!fitsAll) window.topLine = Math.max(1, window.cursor.line - Math.max(wanted, 0));
  }
  window.height = height;
  window.options.set(opt.scroll, Math.max(1, height >> 1));
}

/** Brings a tab page's list of windows, and their sizes, in line with its frames. */
export function applyFrames(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  tab = editor.layout.currentTab,
): void {
  const leaves = tab.root.leaves();
  const framed = leaves.map((leaf) => leaf.window as Window);
  tab.windows = [
    ...tab.windows.filter((window) => window.isValid && !framed.includes(window)),
    ...framed,
  ];
  for (const [index, leaf] of leaves.entries()) {
    framed[index].width = Math.max(0, leaf.width - border(editor, leaf, 'row'));
    const height = Math.max(0, leaf.height - border(editor, leaf, 'col'));
    keepText(framed[index], tabLineHeight(editor) + leaf.offset('col'), height);
    setHeight(framed[index], height);
  }
  measureEchoSpace(editor);
}

/** To be called when the screen, the command line or the tab line changes size. */
export function fitToScreen(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  tabs: readonly TabPage[] = editor.layout.tabs,
): void {
  const { options } = editor;
  const height = options.get(opt.lines) - options.get(opt.cmdheight) - tabLineHeight(editor);
  for (const tab of tabs) {
    resizeFrame(editor, tab.root, 'col', Math.max(height, 1));
    resizeFrame(editor, tab.root, 'row', options.get(opt.columns));
    applyFrames(editor, tab);
  }
}

/** The most that a frame could have, if all others were as small as can be. */
function roomFor(editor: Needs<'layout' | 'options'>, frame: Frame, axis: Axis): number {
  const { parent } = frame;
  if (!parent) return frame.size(axis);
  const others = parent.axis === axis ? parent.children.filter((child) => child !== frame) : [];
  return roomFor(editor, parent, axis) - sum(others.map((other) => leastSize(editor, other, axis)));
}

function setFrameSize(
  editor: Needs<'layout' | 'options'>,
  frame: Frame,
  axis: Axis,
  wanted: number,
): void {
  const { parent } = frame;
  if (!parent) return;
  const isFree = frame.window && frame.window !== editor.layout.currentWindow;
  const size = Math.max(
    Math.min(wanted, roomFor(editor, frame, axis)),
    isFree ? 0 : leastSize(editor, frame, axis),
  );
  if (parent.axis !== axis) return setFrameSize(editor, parent, axis, size);
  const index = parent.children.indexOf(frame);
  const others = [
    ...parent.children.slice(index + 1),
    ...parent.children.slice(0, index).reverse(),
  ];
  const needed = size + sum(others.map((other) => leastSize(editor, other, axis)));
  if (needed > parent.size(axis)) setFrameSize(editor, parent, axis, needed);
  let owed = size - frame.size(axis);

  const givers = [
    ...others.filter((other) => !isFixed(other, axis)),
    ...others.filter((other) => isFixed(other, axis)),
  ];
  for (const other of givers) {
    const given = Math.min(owed, Math.max(0, other.size(axis) - leastSize(editor, other, axis)));
    if (given !== 0) resizeFrame(editor, other, axis, other.size(axis) - given);
    owed -= given;
  }
  resizeFrame(editor, frame, axis, size - owed);
}

/** The 'cmdheight' that the user set, below which resizing a window does not take it. */
export const commandLineRows = defineEngineState(() => ({ least: 1 }));

/** A lone window takes its rows from the command line, and gives them back to it. */
function resizeAgainstCommandLine(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  root: Frame,
  wanted: number,
): void {
  const { options } = editor;
  const room = options.get(opt.lines) - tabLineHeight(editor);
  const size = Math.max(
    Math.min(wanted, room - editor.state.get(commandLineRows).least),
    leastSize(editor, root, 'col'),
  );
  options.set(opt.cmdheight, room - size);
  fitToScreen(editor);
}

/** What `:resize` does. */
export function resizeWindow(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  window: Window,
  axis: Axis,
  size: number,
): void {
  const tab = editor.layout.tabOf(window);
  const frame = tab?.root.find(window);
  if (!tab || !frame) return;
  const wanted = Math.max(size, 0) + border(editor, frame, axis);
  let spansAll = true;
  for (let outer = frame.parent; outer; outer = outer.parent) spansAll &&= outer.axis !== axis;
  if (spansAll && axis === 'col') resizeAgainstCommandLine(editor, tab.root, wanted);
  else setFrameSize(editor, frame, axis, wanted);
  applyFrames(editor, tab);
}

/** Moves the status line or separator behind a window. Gives false if there is none to move. */
export function dragBorder(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  window: Window,
  axis: Axis,
  offset: number,
): boolean {
  let frame = editor.layout.currentTab.root.find(window);
  while (frame?.parent && (frame.parent.axis !== axis || frame.parent.children.at(-1) === frame)) {
    frame = frame.parent;
  }
  if (frame && !frame.parent && axis === 'col')
    resizeAgainstCommandLine(editor, frame, frame.height + offset);
  if (!frame?.parent) return false;
  const { children } = frame.parent;
  const index = children.indexOf(frame);
  const [before, after] = [children.slice(0, index + 1).reverse(), children.slice(index + 1)];
  const [shrinking, [growing]] = offset < 0 ? [before, after] : [after, before];
  let moved = 0;
  for (const each of shrinking) {
    const given = Math.min(
      Math.abs(offset) - moved,
      each.size(axis) - leastSize(editor, each, axis),
    );
    resizeFrame(editor, each, axis, each.size(axis) - given, offset > 0);
    moved += given;
  }
  resizeFrame(editor, growing, axis, growing.size(axis) + moved, offset < 0);
  applyFrames(editor);
  return true;
}

/** The current window is at least as large as 'winheight' and 'winwidth' ask. */
export function ensureCurrentSize(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  except?: Axis,
): void {
  const window = editor.layout.currentWindow;
  for (const axis of ['col', 'row'] as const) {
    const isKept = axis === except || window.options.get(fixedOption(axis));
    const wanted = isKept ? 1 : editor.options.get(wantedOption(axis));
    if (textSize(window, axis) < wanted) resizeWindow(editor, window, axis, wanted);
  }
}

/** A window that was squeezed to nothing gets a row and a column once the user types in it. */
export function ensureCurrentShows(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
): void {
  const window = editor.layout.currentWindow;
  if (window.height === 0) resizeWindow(editor, window, 'col', 1);
  if (window.width === 0) resizeWindow(editor, window, 'row', 1);
}
