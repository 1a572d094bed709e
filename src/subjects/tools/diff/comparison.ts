// How the buffers that are in diff mode in a tab page differ.
import { type Editor, type Needs, reporting } from '../../../core/editor';
import type { TabPage, TextBuffer, Window } from '../../../core/model';
import { evaluateOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { defineEngineState, defineTabState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { cannotCreateDiffs } from './errors';
import { comparable, findHunks, type Hunk, parseHunks } from './hunks';
import { matchLines } from './lineMatch';
import { throughFiles } from './throughFiles';

/** `count` may be 0, and then the lines are missing above line `first`. */
export interface Span {
  readonly first: number;
  readonly count: number;
}

/** A place where the buffers differ, with its span in each of them. */
export type Block = readonly Span[];

export interface Comparison {
  readonly buffers: readonly TextBuffer[];
  readonly blocks: readonly Block[];
}

export const linesOfSpan = (buffer: TextBuffer, { first, count }: Span): Bytes[] =>
  buffer.lines(first, first + count - 1);
export const textOf = (buffer: TextBuffer): Bytes[] => (buffer.isEmpty ? [] : buffer.lines());

export function diffBuffers({ windows }: TabPage): TextBuffer[] {
  const buffers = windows
    .filter(({ options }) => options.get(opt.diff))
    .map(({ buffer }) => buffer);
  return [...new Set(buffers)].sort((a, b) => a.number - b.number);
}

function hunksBetween(editor: Editor, before: Bytes[], after: Bytes[]): Hunk[] {
  if (editor.options.get(opt.diffexpr) === '') {
    const setting = editor.options.get(opt.diffopt);
    return findHunks(before, after, (name) => hasItem(setting, name));
  }
  const output = throughFiles(editor, { fname_in: before, fname_new: after }, () =>
    evaluateOption(editor, opt.diffexpr),
  );
  if (output === undefined) throw cannotCreateDiffs();
  return parseHunks(output);
}

/** Each list of hunks leads from the first buffer to another. Hunks that touch in the first become one block. */
function mergeHunks(hunkLists: readonly Hunk[][]): Block[] {
  const pending = hunkLists
    .flatMap((hunks, index) => hunks.map((hunk) => ({ ...hunk, index })))
    .sort((a, b) => a.from - b.from);
  const offsets = hunkLists.map(() => 0);
  const blocks: Block[] = [];
  for (let next = 0; next < pending.length;) {
    const start = pending[next].from;
    const before = [...offsets];
    let end = start;
    for (; next < pending.length && pending[next].from <= end; next++) {
      const { from, fromCount, toCount, index } = pending[next];
      end = Math.max(end, from + fromCount);
      offsets[index] += toCount - fromCount;
    }
    const others = before.map((offset, index) => ({
      first: start + 1 + offset,
      count: end - start + offsets[index] - offset,
    }));
    blocks.push([{ first: start + 1, count: end - start }, ...others]);
  }
  return blocks;
}

/** Gives the lines that 'diffanchors' names in a window, in order. */
export const diffAnchors = defineEngineState(
  (): { linesIn?: (window: Window) => number[] } => ({}),
);

/** For each buffer, the lines at which its parts start. The parts are compared one by one. */
function partStarts(
  editor: Needs<'messages' | 'options' | 'state'>,
  tab: TabPage,
  buffers: readonly TextBuffer[],
): number[][] {
  const { linesIn } = editor.state.get(diffAnchors);
  if (
    !linesIn ||
    diffBuffers(tab).length === 0 ||
    !hasItem(editor.options.get(opt.diffopt), 'anchor')
  )
    return buffers.map(() => [1]);
  const windowOf = (buffer: TextBuffer): Window =>
    tab.windows.find(
      (window) => window.buffer === buffer && window.options.get(opt.diff),
    ) as Window;
  const anchors =
    reporting(editor, () => buffers.map((buffer) => linesIn(windowOf(buffer)))) ??
    buffers.map(() => []);
  const count = Math.min(...anchors.map(({ length }) => length));
  return anchors.map((lines) => [1, ...lines.slice(0, count)]);
}

function blocksOf(editor: Editor, tab: TabPage, buffers: readonly TextBuffer[]): Block[] {
  if (buffers.length < 2) return [];
  const starts = partStarts(editor, tab, buffers);
  const texts = buffers.map(textOf);
  return starts[0].flatMap((_, part) => {
    const [base, ...others] = texts.map((lines, index) =>
      lines.slice(starts[index][part] - 1, (starts[index][part + 1] ?? Infinity) - 1),
    );
    return mergeHunks(others.map((other) => hunksBetween(editor, base, other))).map((spans) =>
      spans.map(({ first, count }, index) => ({ first: first + starts[index][part] - 1, count })),
    );
  });
}

/** Under `linematch:N`, splits a block of two buffers that has at most N lines. */
function byLikeness(
  { options }: Needs<'options'>,
  buffers: readonly TextBuffer[],
  block: Block,
): Block[] {
  const setting = options.get(opt.diffopt);
  const most = Number(/linematch:(\d+)/.exec(setting)?.[1] ?? 0);
  if (block.length !== 2 || block[0].count + block[1].count > most) return [block];
  const has = (name: string): boolean => hasItem(setting, name);
  const [own, other] = block.map((span, side) =>
    linesOfSpan(buffers[side], span).map((text) => comparable(text, has)),
  );
  const next = block.map(({ first }) => first);
  return matchLines(own, other).map((counts) =>
    counts.map((count, side) => ({ first: (next[side] += count) - count, count })),
  );
}

/** `stamp` tells what it was made from. */
const latest = defineTabState((): { stamp?: string; comparison?: Comparison } => ({}));

export const forgetComparison = (tab: TabPage): void => tab.state.delete(latest);

export function comparisonOf(editor: Editor, tab = editor.layout.currentTab): Comparison {
  const state = tab.state.get(latest);
  const buffers = diffBuffers(tab);
  const stamp = [
    editor.options.get(opt.diffopt),
    ...buffers.map(
      ({ number, changedTick, options }) =>
        `${number}:${changedTick}:${options.get(opt.diffanchors)}`,
    ),
  ].join();
  if (state.comparison && state.stamp === stamp) return state.comparison;
  // While 'diffexpr' runs, there are no differences yet.
  Object.assign(state, { stamp, comparison: { buffers, blocks: [] } });
  const blocks = blocksOf(editor, tab, buffers).flatMap((block) =>
    byLikeness(editor, buffers, block),
  );
  const comparison = (state.comparison = { buffers, blocks });
  if (buffers.length > 1) editor.autocommands.fire('DiffUpdated');
  return comparison;
}

/** That of diff mode, or else one that the front end shows of its own accord. */
export function comparisonInView(editor: Editor): Comparison {
  const { currentTab, currentWindow, currentBuffer } = editor.layout;
  const other = currentWindow.options.get(opt.diff)
    ? undefined
    : editor.frontEnd.comparedBuffer?.();
  if (!other) return comparisonOf(editor);
  const buffers = [currentBuffer, other];
  return { buffers, blocks: blocksOf(editor, currentTab, buffers) };
}

/** The line of `to` that stands beside a line of `from`, if both windows are in diff mode. */
export function correspondingLine(
  editor: Editor,
  from: Window,
  to: Window,
  line: number,
): number | undefined {
  if (!from.options.get(opt.diff) || !to.options.get(opt.diff)) return undefined;
  const { buffers, blocks } = comparisonOf(editor);
  const [own, other] = [from, to].map(({ buffer }) => buffers.indexOf(buffer));
  const block = blocks.findLast((spans) => spans[own].first <= line);
  if (!block) return line;
  const into = line - block[own].first;
  const beyond = into - block[own].count;
  const { first, count } = block[other];
  return Math.min(
    first + (beyond < 0 ? Math.min(into, count) : count + beyond),
    to.buffer.lineCount,
  );
}
