// `:sort` and `:uniq`.
import type { Needs } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import { moveToFirstNonBlank, noteChange } from '../../../core/places';
import { invalidArgument } from '../../../foundations/errors';
import {
  asciiLower,
  type Bytes,
  type LineRange,
  orderByBytes,
  skipWhite,
} from '../../../foundations/text';
import { reportLineGrowth } from '../regions';
import { readSortKeys, sortArgument } from './sortKeys';

type NumberKey = (text: Bytes) => number | bigint;

/** A line without a number sorts before all others. */
function integerKey(form: RegExp, prefix: string): NumberKey {
  return (text) => {
    const match = form.exec(text);
    if (!match) return -Infinity;
    const literal = prefix + match[1];
    const small = Number(literal);
    const size = small > Number.MAX_SAFE_INTEGER ? BigInt(literal) : small;
    return text[match.index - 1] === '-' ? -size : size;
  };
}

const floatKey: NumberKey = (text) => {
  const number = text.slice(skipWhite(text)).replace(/^\+[ \t]*/, '');
  if (number === '') return -Number.MAX_VALUE;
  if (/^-?inf/i.test(number)) return number[0] === '-' ? -Infinity : Infinity;
  return (/^-?0x/i.test(number) ? parseInt(number) : parseFloat(number)) || 0;
};

const NUMBER_KEYS: Readonly<Record<string, NumberKey>> = {
  n: integerKey(/(\d+)/, ''),
  x: integerKey(/(?:0x)?([\da-f]+)/i, '0x'),
  o: integerKey(/(?=\d)(?:0o)?([0-7]*)/i, '0o0'),
  b: integerKey(/(?:0b)?([01]+)/i, '0b'),
  f: floatKey,
};

const unchanged = (text: Bytes): Bytes => text;

function orderByNumbers(keys: readonly (number | bigint)[]): ArrayLike<number> {
  const count = keys.length;
  const limit = 2 ** 48 / count;
  if (
    keys.every(
      (key) => key === -Infinity || (Number.isInteger(key) && Math.abs(Number(key)) < limit),
    )
  ) {
    // With its index packed into each key, a typed array sorts them without calling back.
    const lowest = -Math.floor(limit) - 1;
    const packed = new Float64Array(count).map(
      (_, index) => Math.max(keys[index] as number, lowest) * count + index,
    );
    return new Uint32Array(packed.sort().map((key) => key - Math.floor(key / count) * count));
  }
  const order = keys.map((_, index) => index);
  return order.sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));
}

/** An order that is already right leaves the buffer unmodified. */
function replaceAll(
  editor: Needs<'command' | 'layout' | 'messages' | 'options'>,
  { first, last }: LineRange,
  old: readonly Bytes[],
  lines: readonly Bytes[],
): void {
  const buffer = editor.layout.currentBuffer;
  buffer.undo.save(first, last);
  if (old.some((text, index) => text !== lines[index])) buffer.replaceLines(first, last, lines);
  // Where lines went, the last one that is left loses its marks too.
  const lastLeft = first + lines.length - 1;
  if (lastLeft < last && lastLeft >= first)
    buffer.shiftMarks({ first: lastLeft, last: lastLeft, by: 'deleted', after: 0 });
  if (lastLeft < last) noteChange(editor, buffer, { line: first, col: 0 });
  reportLineGrowth(editor, lines.length - old.length);
  moveToFirstNonBlank(editor, first);
}

const GRAMMAR = {
  range: 'lines',
  defaultsToAll: true,
  bang: true,
  argument: sortArgument,
  changesText: true,
} as const;

export const sort = defineCommand({
  name: 'sor[t]',
  ...GRAMMAR,
  run({ lines: range, bang, argument }, editor) {
    if (range.last <= range.first) return;
    const { flags, keyOf } = readSortKeys(editor, argument, 'bfilnorux');
    const formats = flags.replace(/[ilru]/g, '');
    if (formats.length > 1) throw invalidArgument();
    const fold = flags.includes('i') ? asciiLower : unchanged;
    const old = editor.layout.currentBuffer.lines(range.first, range.last);
    const keys = keyOf ? old.map(keyOf) : old;
    const order =
      formats === ''
        ? orderByBytes(flags.includes('i') ? keys.map(fold) : keys)
        : orderByNumbers(keys.map(NUMBER_KEYS[formats]));
    const lines = old.map((_, index) => old[order[index]]);
    if (bang) lines.reverse();
    const isNew = (text: Bytes, index: number): boolean =>
      index === 0 ||
      text.length !== lines[index - 1].length ||
      fold(text) !== fold(lines[index - 1]);
    replaceAll(editor, range, old, flags.includes('u') ? lines.filter(isNew) : lines);
  },
});

/** Until it has kept a line, Vim's `:uniq u` drops equal lines in pairs. So an odd run leaves its last. */
function firstOddRunEnd(keys: readonly Bytes[]): number {
  let index = 0;
  while (index + 1 < keys.length && keys[index] === keys[index + 1]) index += 2;
  return index;
}

export const uniq = defineCommand({
  name: 'uni[q]',
  ...GRAMMAR,
  run({ lines: range, bang, argument }, editor) {
    if (range.last <= range.first) return;
    const { flags, keyOf = unchanged } = readSortKeys(editor, argument, 'ilru', true);
    const old = editor.layout.currentBuffer.lines(range.first, range.last);
    const keys = old.map(keyOf).map(flags.includes('i') ? asciiLower : unchanged);
    const survivor = flags.includes('u') && !bang ? firstOddRunEnd(keys) : -1;
    const isKept = (_: Bytes, index: number): boolean => {
      if (index === survivor) return true;
      if (keys[index] === keys[index - 1]) return false;
      const isRepeated = keys[index] === keys[index + 1];
      return bang ? isRepeated : !(isRepeated && flags.includes('u'));
    };
    replaceAll(editor, range, old, old.filter(isKept));
  },
});
