// Putting a window into the tree of frames, and taking it out. No autocommand fires here.
import type { Needs } from '../../../core/editor';
import { type Axis, Frame, type TabPage, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { clamp } from '../../../foundations/text';
import { equalize, equalizedAxes } from './equalize';
import { notEnoughRoom } from './errors';
import {
  applyFrames,
  border,
  fixedOption,
  isFixed,
  leastOption,
  leastSize,
  resizeFrame,
  resizeWindow,
  textSize,
  wantedOption,
} from './sizes';

export interface Placement {
  /** `row` for a vertical split. */
  readonly axis: Axis;
  readonly isBefore: boolean;
  /** The window that is split. Without it, the new one spans the whole screen. */
  readonly beside?: Window;
  readonly size?: number;
}

function replaceFrame(tab: TabPage, old: Frame, replacement: Frame): void {
  replacement.parent = old.parent;
  if (old.parent) old.parent.children[old.parent.children.indexOf(old)] = replacement;
  else tab.root = replacement;
}

/** The row or column that a neighbour of `frame` would join, made if need be. */
function lineOf(tab: TabPage, frame: Frame, axis: Axis): Frame {
  if (frame.parent?.axis === axis) return frame.parent;
  if (frame.axis === axis) return frame;
  const line = new Frame(undefined, frame.width, frame.height);
  line.axis = axis;
  replaceFrame(tab, frame, line);
  line.children = [frame];
  frame.parent = line;
  return line;
}

function frameToSplit(editor: Needs<'layout'>, { beside }: Placement): Frame {
  const { root, previousWindow } = editor.layout.currentTab;
  return beside
    ? (root.find(beside) ?? (previousWindow && root.find(previousWindow)) ?? root)
    : root;
}

/** 1 if splitting the frame brings the last status line into being. */
function gainedStatus(editor: Needs<'options'>, frame: Frame, axis: Axis): number {
  return Number(
    axis === 'col' && !frame.parent && !!frame.window && editor.options.get(opt.laststatus) === 1,
  );
}

export function checkRoom(
  editor: Needs<'layout' | 'options'>,
  placement: Placement,
  isRoomy = false,
): void {
  const { axis, size } = placement;
  const frame = frameToSplit(editor, placement);
  const least = Math.max(editor.options.get((isRoomy ? wantedOption : leastOption)(axis)), 1);
  const mayBorrow =
    editor.options.get(opt.equalalways) || (size !== undefined && !placement.beside);
  const lender = mayBorrow ? editor.layout.currentTab.root : frame;
  let taken = leastSize(editor, frame, axis);
  for (let inner = frame; inner !== lender && inner.parent; inner = inner.parent) {
    const others =
      inner.parent.axis === axis ? inner.parent.children.filter((each) => each !== inner) : [];
    for (const other of others) taken += leastSize(editor, other, axis);
  }
  if (lender.size(axis) < taken + least + 1 + gainedStatus(editor, frame, axis))
    throw notEnoughRoom();
}

/** Whether 'equalalways' has work to do: a neighbour is larger than one of the two halves. */
function isUneven(
  editor: Needs<'layout' | 'options'>,
  { axis, size }: Placement,
  halved: Window,
  half: number,
): boolean {
  const { options, layout } = editor;
  if (size !== undefined) return textSize(halved, axis) - size - 1 < options.get(leastOption(axis));
  if (!options.get(opt.equalalways) || !equalizedAxes(editor).includes(axis)) return false;
  const smaller = Math.min(half, textSize(halved, axis) - half - 1);
  const neighbours = layout.currentTab.root.find(halved)?.parent?.children ?? [];
  const isLarger = ({ window }: Frame): boolean =>
    !!window && window !== halved && textSize(window, axis) > smaller;
  return smaller < options.get(leastOption(axis)) || neighbours.some(isLarger);
}

function insertFrame(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  window: Window,
  placement: Placement,
  wanted: number,
): void {
  const { axis, isBefore } = placement;
  const old = frameToSplit(editor, placement);
  const [total, leastOld] = [old.size(axis), leastSize(editor, old, axis)];
  const frame = new Frame(window, old.width, old.height);
  const line = lineOf(editor.layout.currentTab, old, axis);
  const rest = line === old ? [...old.children] : [old];
  const edge = line.children.indexOf(rest[isBefore ? 0 : rest.length - 1]);
  line.children.splice(edge + Number(!isBefore), 0, frame);
  frame.parent = line;
  frame.setSize(axis, clamp(wanted, 1, total - leastOld - 1) + border(editor, frame, axis));
  const others = Object.assign(new Frame(undefined, old.width, old.height), {
    axis,
    children: rest,
  });
  resizeFrame(editor, others, axis, total - frame.size(axis), isBefore);
  applyFrames(editor);
}

/** Adds a window to the current tab page. */
export function insertWindow(
  editor: Needs<'layout' | 'options' | 'state' | 'vimVariables'>,
  window: Window,
  placement: Placement,
): void {
  const { axis, isBefore, beside, size } = placement;
  const old = frameToSplit(editor, placement);
  const halved = beside ?? (old.windows().at(isBefore ? 0 : -1) as Window);
  const wanted = size ?? Math.max(textSize(halved, axis) - gainedStatus(editor, old, axis), 2) >> 1;
  const evens = isUneven(editor, placement, halved, wanted);
  if (beside?.options.get(fixedOption(axis)))
    resizeWindow(editor, beside, axis, textSize(beside, axis) + wanted + 1);
  insertFrame(editor, window, placement, wanted);
  if (evens) equalize(editor, [axis], { favoured: window, isLocal: true });
  if (size !== undefined && textSize(window, axis) < size) resizeWindow(editor, window, axis, size);
}

/** The neighbour that takes a frame's place. */
export function heirOf(editor: Needs<'options'>, frame: Frame): Frame | undefined {
  const { parent } = frame;
  if (!parent?.axis) return undefined;
  const { axis, children } = parent;
  const index = children.indexOf(frame);
  const prefersBefore = editor.options.get(axis === 'row' ? opt.splitright : opt.splitbelow);
  const [first, second] = (prefersBefore ? [-1, 1] : [1, -1]).map(
    (step) => children[index + step] as Frame | undefined,
  );
  return first && second && isFixed(first, axis) && !isFixed(second, axis)
    ? second
    : (first ?? second);
}

function dissolveIfSingle(tab: TabPage, line: Frame): void {
  if (line.children.length > 1) return;
  const [only] = line.children;
  replaceFrame(tab, line, only);
  const outer = only.parent;
  if (!outer || outer.axis !== only.axis) return;
  outer.children.splice(outer.children.indexOf(only), 1, ...only.children);
  for (const child of only.children) child.parent = outer;
}

/** Takes out a window that is not the tab page's only one. Gives the axis along which room came free. */
export function removeWindow(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  tab: TabPage,
  window: Window,
): Axis | undefined {
  const frame = tab.root.find(window);
  const heir = frame && heirOf(editor, frame);
  const line = frame?.parent;
  if (!frame || !heir || !line?.axis) return undefined;
  const { axis, children } = line;
  const index = children.indexOf(frame);
  const distance = (other: Frame): number => Math.abs(children.indexOf(other) - index);
  const free = children.filter((other) => other !== frame && !isFixed(other, axis));
  const taker = isFixed(heir, axis)
    ? (free.sort((a, b) => distance(a) - distance(b))[0] ?? heir)
    : heir;
  const isAfter = children.indexOf(taker) > index;
  children.splice(index, 1);
  resizeFrame(editor, taker, axis, taker.size(axis) + frame.size(axis), isAfter);
  dissolveIfSingle(tab, line);
  tab.windows = tab.windows.filter((other) => other !== window);
  applyFrames(editor, tab);
  return axis;
}
