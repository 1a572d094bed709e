// `:sort` and `:uniq`.
import { asciiLower, skipWhite } from '../../base/ascii';
import type { Bytes } from '../../base/bytes';
import { invalidArgument } from '../../base/errors/common';
import type { LineRange } from '../../base/position';
import { moveToFirstNonBlank } from '../../editor/cursor';
import type { Editor } from '../../editor/editor';
import { rememberJump } from '../../editor/jumps';
import { reportLineGrowth } from '../../services/editing/report';
import { defineCommand } from '../declare';
import { readSortKeys, sortArgument } from './sortKeys';

type NumberKey = (text: Bytes) => number | bigint;

/** A line without a number sorts before all others. */
function integerKey(form: RegExp, prefix: string): NumberKey {
  return (text) => {
    const match = form.exec(text);
    if (!match) return -Infinity;
    const literal = prefix + match[1];
    const size = Number(literal) > Number.MAX_SAFE_INTEGER ? BigInt(literal) : Number(literal);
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

function sortedBy<Key>(lines: readonly Bytes[], keyOf: (text: Bytes) => Key): Bytes[] {
  const keys = lines.map(keyOf);
  const order = lines.map((_, index) => index);
  order.sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));
  return order.map((index) => lines[index]);
}

/** An order that is already right leaves the buffer unmodified. */
function replaceAll(
  editor: Editor,
  { first, last }: LineRange,
  old: readonly Bytes[],
  lines: readonly Bytes[],
): void {
  const buffer = editor.layout.currentBuffer;
  buffer.undo.save(first, last);
  rememberJump(editor);
  if (old.some((text, index) => text !== lines[index])) buffer.replaceLines(first, last, lines);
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
    const convert: (text: Bytes) => unknown = NUMBER_KEYS[formats] ?? fold;
    const old = editor.layout.currentBuffer.lines(range.first, range.last);
    const isPlain = !keyOf && convert === unchanged;
    const lines = isPlain
      ? old.toSorted()
      : sortedBy(old, (text) => convert(keyOf ? keyOf(text) : text));
    if (bang) lines.reverse();
    const isNew = (text: Bytes, index: number): boolean =>
      index === 0 || fold(text) !== fold(lines[index - 1]);
    replaceAll(editor, range, old, flags.includes('u') ? lines.filter(isNew) : lines);
  },
});

export const uniq = defineCommand({
  name: 'uni[q]',
  ...GRAMMAR,
  run({ lines: range, bang, argument }, editor) {
    if (range.last <= range.first) return;
    const { flags, keyOf = unchanged } = readSortKeys(editor, argument, 'ilru');
    const old = editor.layout.currentBuffer.lines(range.first, range.last);
    const keys = old.map(keyOf).map(flags.includes('i') ? asciiLower : unchanged);
    const isKept = (_: Bytes, index: number): boolean => {
      if (keys[index] === keys[index - 1]) return false;
      const isRepeated = keys[index] === keys[index + 1];
      return bang ? isRepeated : !(isRepeated && flags.includes('u'));
    };
    replaceAll(editor, range, old, old.filter(isKept));
  },
});
