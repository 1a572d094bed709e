// `:diffget`, `:diffput`, `do` and `dp`, and the jumps between differences.
import { bufferByPattern, noMatchingBuffer } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { type TextBuffer, Window } from '../../../core/model';
import { defineCommand, defineMotion } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor } from '../../../core/places';
import { notModifiable } from '../../../foundations/errors';
import type { Bytes, LineRange } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { comparisonInView, diffBuffers, linesOfSpan, type Span } from './comparison';
import * as errors from './errors';

function otherBuffer(
  editor: Editor,
  buffers: readonly TextBuffer[],
  name: Bytes,
  isPut: boolean,
): TextBuffer {
  if (name !== '') {
    const named = /^\d+$/.test(name)
      ? editor.buffers.get(Number(name))
      : bufferByPattern(editor, name);
    if (named && !/^\d+$/.test(name) && !buffers.includes(named)) throw noMatchingBuffer(name);
    if (!named) throw errors.noSuchDiffBuffer(name);
    if (!buffers.includes(named)) throw errors.bufferNotInDiffMode(name);
    return named;
  }
  const others = buffers.filter((buffer) => buffer !== editor.layout.currentBuffer);
  const usable = others.filter((buffer) => !isPut || buffer.options.get(opt.modifiable));
  if (usable.length === 0)
    throw others.length > 0 ? errors.noModifiableDiffBuffer() : errors.noOtherDiffBuffer();
  if (usable.length > 1) throw errors.ambiguousDiffBuffer();
  return usable[0];
}

/** The parts of two spans that the lines of `range` in the first stand for. */
function withinRange(own: Span, other: Span, range: LineRange | undefined): [Span, Span] {
  if (!range || own.count === 0) return [own, other];
  const skipped = Math.max(0, range.first - own.first);
  const cut = Math.max(0, own.first + own.count - 1 - range.last);
  const count = own.count - skipped - cut;
  const left = Math.max(0, other.count - skipped);
  return [
    { first: own.first + skipped, count },
    {
      first: other.first + Math.min(skipped, other.count),
      count: cut > 0 ? Math.min(count, left) : left,
    },
  ];
}

function replaceSpan(buffer: TextBuffer, { first, count }: Span, lines: readonly Bytes[]): void {
  buffer.replaceLines(first, buffer.isEmpty ? 1 : first + count - 1, lines);
}

/** The cursor stays with its text. */
function replaceKeepingCursor(window: Window, span: Span, lines: readonly Bytes[]): void {
  const { buffer, cursor } = window;
  const growth = lines.length - span.count;
  const isBelow = cursor.line >= span.first + span.count;
  replaceSpan(buffer, span, lines);
  if (isBelow) window.cursor = { ...cursor, line: cursor.line + growth };
  else if (growth < 0 && cursor.line > span.first) window.cursor = { ...cursor, line: span.first };
}

/** Without `range`, it is the difference at the cursor or just above it, or below the last line. */
function copyDifferences(editor: Editor, isPut: boolean, name: Bytes, range?: LineRange): void {
  const { buffer, cursor } = editor.layout.currentWindow;
  const { buffers, blocks } = comparisonInView(editor);
  if (!buffers.includes(buffer)) throw errors.notInDiffMode();
  const other = otherBuffer(editor, buffers, name, isPut);
  if (other === buffer) return;
  if (!(isPut ? other : buffer).options.get(opt.modifiable)) throw notModifiable();
  const pairs = blocks.map((spans) => [
    spans[buffers.indexOf(buffer)],
    spans[buffers.indexOf(other)],
  ]);
  const touching = ({ first, last }: LineRange, below: number): Span[][] =>
    pairs.filter(
      ([own]) =>
        own.first <= last &&
        (own.count > 0 || own.first > first || !range) &&
        own.first + Math.max(own.count + below, 1) > first,
    );
  let chosen = touching(range ?? { first: cursor.line, last: cursor.line }, range ? 0 : 1).slice(
    range ? 0 : -1,
  );
  if (!range && chosen.length === 0 && cursor.line === buffer.lineCount)
    chosen = touching({ first: cursor.line + 1, last: cursor.line + 1 }, 0);
  for (const [whole, counterpart] of chosen.toReversed()) {
    const [own, theirs] = withinRange(whole, counterpart, range);
    if (isPut) replaceSpan(other, theirs, linesOfSpan(buffer, own));
    else replaceKeepingCursor(editor.layout.currentWindow, own, linesOfSpan(other, theirs));
  }
  if (isPut) other.undo.sync();
  checkCursor(editor);
}

export const copyCommands = ['diffg[et]', 'diffpu[t]'].map((notation) =>
  defineCommand({
    name: notation,
    range: 'lines',
    allowsZero: true,
    allowsLineAfterLast: true,
    argument: upToBar,
    complete: 'diff_buffer',
    run({ name, range, argument }, editor) {
      copyDifferences(editor, name === 'diffput', argument, range);
    },
  }),
);

/** `do` and `dp` begin like the delete operator, so their second key is read as its motion. */
export const copyKeys = defineMotion({
  keys: ['o', 'p'],
  kind: 'exclusive',
  target({ keys, count, hasCount, operator, window }, editor) {
    if (operator !== 'd') return undefined;
    copyDifferences(editor, keys === 'p', hasCount ? String(count) : '');
    return { to: window.cursor, fails: 'quietly' };
  },
});

export const nextDifference = defineMotion({
  keys: [']c', '[c'],
  kind: 'exclusive',
  isJump: true,
  target({ keys, count, window }, editor) {
    const { buffers, blocks } = comparisonInView(editor);
    const own = buffers.indexOf(window.buffer);
    const isShown =
      window.options.get(opt.diff) ||
      !diffBuffers(editor.layout.currentTab).includes(window.buffer);
    if (own < 0 || !isShown) return undefined;
    const starts = blocks.map((spans) => Math.min(spans[own].first, window.buffer.lineCount));
    const { line } = window.cursor;
    const ahead =
      keys === ']c'
        ? starts.filter((start) => start > line)
        : starts.filter((start) => start < line).reverse();
    return ahead.length === 0
      ? undefined
      : { line: ahead[Math.min(count, ahead.length) - 1], col: 0 };
  },
});
