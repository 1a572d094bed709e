// Takes the format of `printf()` apart.
import { valueTooLarge } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import * as errors from './errors';

/** A width or a precision: a number, or `*`, which takes an argument. */
export type Size = number | { readonly position: number | undefined } | undefined;

export interface Conversion {
  /** Of its argument, from 1, as in `%2$s`. */
  readonly position: number | undefined;
  readonly flags: Bytes;
  readonly width: Size;
  readonly precision: Size;
  readonly length: Bytes;
  readonly letter: Bytes;
}

const CONVERSION =
  /%(?:(\d+)\$)?([-+ #0']*)(\*(?:\d+\$?)?|\d+\$?)?(?:\.(\*(?:\d+\$?)?|\d*\$?))?(h|ll?)?([^]?)/g;
const LARGEST_SIZE = 1024 * 1024;

const TYPE_NAMES: readonly (readonly [letters: string, name: string])[] = [
  ['di', 'int'],
  ['D', 'long int'],
  ['uoxX', 'unsigned int'],
  ['UO', 'unsigned long int'],
  ['bB', 'unsigned long long int'],
  ['p', 'pointer'],
  ['c', 'char'],
  ['sS', 'string'],
  ['fFeEgG', 'float'],
];

function typeNameOf({ letter, length }: Conversion): string | undefined {
  const name =
    letter === '' ? undefined : TYPE_NAMES.find(([letters]) => letters.includes(letter))?.[1];
  return length[0] === 'l'
    ? name?.replace(/^(unsigned )?int/, `$1${'long '.repeat(length.length)}int`)
    : name;
}

function numberOf(digits: Bytes): number {
  if (Number(digits) > LARGEST_SIZE) throw valueTooLarge(digits);
  return Number(digits);
}

function parseSize(text: Bytes | undefined, format: Bytes): Size {
  if (text === undefined || text === '*') return text ? { position: undefined } : undefined;
  const number = numberOf(text.replace(/[*$]/g, ''));
  if (text.startsWith('*') !== text.endsWith('$')) throw errors.invalidSpecifier(format);
  return text[0] === '*' ? { position: number } : number;
}

/** With `%1$s` and its kin, each argument must be used, and always as one type. */
function checkPositions(conversions: readonly Conversion[], format: Bytes, count: number): void {
  const uses = conversions.flatMap((conversion) => {
    const stars = [conversion.width, conversion.precision].filter(
      (size) => typeof size === 'object',
    );
    const type = typeNameOf(conversion);
    const own =
      type || conversion.position
        ? [{ position: conversion.position, type: type ?? 'unknown', isStar: false }]
        : [];
    return [...stars.map(({ position }) => ({ position, type: 'int', isStar: true })), ...own];
  });
  if (uses.every(({ position }) => position === undefined)) return;
  const seen: (typeof uses)[number][] = [];
  for (const use of uses) {
    const { position, type } = use;
    if (position === 0) throw errors.invalidSpecifier(format);
    if (position === undefined || type === 'unknown') throw errors.mixedPositions(format);
    const earlier = (seen[position] ??= use);
    if (earlier.type === type) continue;
    const isUsedAsValue = uses
      .slice(0, uses.indexOf(use))
      .some((each) => each.position === position && !each.isStar);
    const both = `${type}/${earlier.type}`;
    throw (
      use.isStar || (earlier.isStar && !isUsedAsValue)
        ? errors.widthReused
        : errors.inconsistentPosition
    )(position, both);
  }
  for (let position = 1; position < seen.length; position++) {
    if (!seen[position]) throw errors.unusedPosition(position, format);
    if (position > count) throw errors.positionOutOfBounds(position, format);
  }
}

const MOST_KNOWN = 200;
const known = new Map<Bytes, readonly (Bytes | Conversion)[]>();

/** The plain text and the conversions, in order. `count` is the number of arguments. */
export function parseFormat(format: Bytes, count: number): readonly (Bytes | Conversion)[] {
  let parts = known.get(format);
  if (parts) return parts;
  parts = readFormat(format, count);
  if (known.size >= MOST_KNOWN) known.clear();
  if (!format.includes('$')) known.set(format, parts);
  return parts;
}

function readFormat(format: Bytes, count: number): (Bytes | Conversion)[] {
  const parts: (Bytes | Conversion)[] = [];
  let done = 0;
  CONVERSION.lastIndex = 0;
  for (let match; (match = CONVERSION.exec(format)); done = CONVERSION.lastIndex) {
    const [, digits, flags, width, precision, length = '', letter] = match;
    if (digits?.[0] === '0') throw errors.invalidSpecifier(format);
    parts.push(format.slice(done, match.index), {
      position: digits === undefined ? undefined : numberOf(digits),
      flags,
      width: parseSize(width, format),
      precision: parseSize(precision, format),
      length,
      letter,
    });
  }
  if (format.includes('$'))
    checkPositions(
      parts.filter((part) => typeof part === 'object'),
      format,
      count,
    );
  return [...parts, format.slice(done)];
}
