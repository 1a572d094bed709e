// How diff mode shows a line: for `diff_hlID()`, `diff_filler()` and the front end.
import type { Editor } from '../../../core/editor';
import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { hasItem } from '../../../core/optionTable';
import { type Bytes, splitChars } from '../../../foundations/text';
import { type Block, comparisonOf } from './comparison';
import { comparable, type DiffFlags, type Hunk, rawHunks } from './hunks';

export interface LineDifference {
  readonly group: 'DiffAdd' | 'DiffChange';
  /** The bytes that differ, in a line that was changed. */
  readonly parts: readonly {
    readonly start: number;
    readonly end: number;
    readonly group: 'DiffText' | 'DiffTextAdd';
  }[];
}

/** All that lies between what the two have in common at their start and at their end. */
function outerHunk(own: readonly Bytes[], other: readonly Bytes[]): Hunk {
  const shortest = Math.min(own.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shortest && own[head] === other[head]) head++;
  while (head + tail < shortest && own.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return { from: head, fromCount: own.length - head - tail, to: head, toCount: 1 };
}

function differingParts(text: Bytes, other: Bytes, has: DiffFlags): LineDifference['parts'] {
  if (has('inline:none')) return [];
  const split = (line: Bytes): Bytes[] =>
    has('inline:word') ? (line.match(/[\w\x80-\xff]+|[^]/g) ?? []) : splitChars(line);
  const pieces = split(text);
  const [left, right] = [pieces, split(other)].map((list) =>
    list.map((piece) => comparable(piece, (name) => name === 'icase' && has(name))),
  );
  const offsetOf = (index: number): number => pieces.slice(0, index).join('').length;
  const hunks =
    has('inline:char') || has('inline:word') ? rawHunks(left, right) : [outerHunk(left, right)];
  return hunks.map(({ from, fromCount, toCount }) => ({
    start: offsetOf(from),
    end: offsetOf(from + fromCount),
    group: toCount === 0 ? 'DiffTextAdd' : 'DiffText',
  }));
}

/** The blocks of the window's tab page, and which of their spans is the window's; none outside diff mode. */
export function blocksFor(
  editor: Editor,
  window: Window,
): { blocks: readonly Block[]; own: number } {
  if (!window.options.get(opt.diff)) return { blocks: [], own: 0 };
  const { buffers, blocks } = comparisonOf(editor, editor.layout.tabOf(window));
  return { blocks, own: buffers.indexOf(window.buffer) };
}

export function differenceAt(
  editor: Editor,
  window: Window,
  line: number,
): LineDifference | undefined {
  const { blocks, own } = blocksFor(editor, window);
  const block = blocks.find(
    (spans) => line >= spans[own].first && line < spans[own].first + spans[own].count,
  );
  if (!block) return undefined;
  const offset = line - block[own].first;
  const text = window.buffer.line(line);
  const has: DiffFlags = (name) => hasItem(editor.options.get(opt.diffopt), name);
  const counterparts = comparisonOf(editor, editor.layout.tabOf(window)).buffers.flatMap(
    (buffer, index) =>
      index !== own && offset < block[index].count
        ? [buffer.line(block[index].first + offset)]
        : [],
  );
  const differing = counterparts.find((other) => comparable(other, has) !== comparable(text, has));
  if (counterparts.length === 0) return { group: 'DiffAdd', parts: [] };
  return {
    group: 'DiffChange',
    parts: differing === undefined ? [] : differingParts(text, differing, has),
  };
}

/** How many lines the other buffers have above this line that this one lacks. */
export function fillerAbove(editor: Editor, window: Window, line: number): number {
  const { blocks, own } = blocksFor(editor, window);
  const block = blocks.find((spans) => spans[own].first + spans[own].count === line);
  if (!block || !hasItem(editor.options.get(opt.diffopt), 'filler')) return 0;
  return Math.max(...block.map(({ count }) => count)) - block[own].count;
}
