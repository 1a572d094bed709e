// `diff()`, and what script can ask of diff mode.
import { defineFunction } from '../../../core/modes';
import { lineArgument } from '../../../core/places';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  optional,
  strict,
  toNumber,
  toText,
  types,
} from '../../../foundations/values';
import { groupsOf } from '../../display/syntax';
import { unknownDiffFormat } from './errors';
import { differenceAt, fillerAbove } from './highlights';
import { findHunks, groupHunks, type Hunk } from './hunks';

/** One hunk that covers a group and the lines of context around it. */
function widened(group: readonly Hunk[], context: number, length: number): Hunk {
  const [first, last] = [group[0], group[group.length - 1]];
  const before = Math.min(context, first.from);
  const after = Math.min(context, length - last.from - last.fromCount);
  return {
    from: first.from - before,
    fromCount: last.from + last.fromCount + after - first.from + before,
    to: first.to - before,
    toCount: last.to + last.toCount + after - first.to + before,
  };
}

function unified(
  group: readonly Hunk[],
  whole: Hunk,
  before: readonly Bytes[],
  after: readonly Bytes[],
): Bytes {
  const place = (start: number, count: number): string =>
    count === 1 ? `${start + 1}` : `${start + Math.sign(count)},${count}`;
  const marked = (mark: string, lines: readonly Bytes[], start: number, end: number): Bytes =>
    lines
      .slice(start, end)
      .map((text) => `${mark}${text}\n`)
      .join('');
  let output = `@@ -${place(whole.from, whole.fromCount)} +${place(whole.to, whole.toCount)} @@\n`;
  let at = whole.from;
  for (const { from, fromCount, to, toCount } of group) {
    output +=
      marked(' ', before, at, from) +
      marked('-', before, from, (at = from + fromCount)) +
      marked('+', after, to, to + toCount);
  }
  return output + marked(' ', before, at, whole.from + whole.fromCount);
}

export const diff = defineFunction({
  name: 'diff',
  params: [strict(arg.list), strict(arg.list), optional(strict(arg.dict))],
  returns: types.any,
  run([from, to, options = new Dict()]) {
    const format = toText(options.get('output') ?? 'unified');
    if (format !== 'unified' && format !== 'indices') throw unknownDiffFormat(format);
    const [before, after] = [from, to].map(({ items }) =>
      items.flatMap((item) => toText(item).split('\n')),
    );
    const context = Math.max(0, toNumber(options.get('context') ?? 0));
    const groups = groupHunks(
      findHunks(before, after, (name) => isTrue(options.get(name) ?? false)),
      context,
    );
    const wholes = groups.map((group) => widened(group, context, before.length));
    if (format === 'unified')
      return groups.map((group, index) => unified(group, wholes[index], before, after)).join('');
    return new List(
      wholes.map((hunk) =>
        Dict.of({
          from_idx: hunk.from,
          from_count: hunk.fromCount,
          to_idx: hunk.to,
          to_count: hunk.toCount,
        }),
      ),
    );
  },
});

export const diffFiller = defineFunction({
  name: 'diff_filler',
  params: [arg.line],
  returns: types.number,
  partial: 'It counts filler lines, but the windows hold none',
  run: ([line], editor) =>
    fillerAbove(editor, editor.layout.currentWindow, lineArgument(editor, line)),
});

export const diffHighlightId = defineFunction({
  name: 'diff_hlID',
  params: [arg.line, arg.number],
  returns: types.number,
  run([line, col], editor) {
    const difference = differenceAt(
      editor,
      editor.layout.currentWindow,
      lineArgument(editor, line),
    );
    const part = difference?.parts.find(({ start, end }) => col > start && col <= end);
    return difference ? groupsOf(editor).ensure((part ?? difference).group).id : 0;
  },
});
