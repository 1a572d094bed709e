// Finding a number in text and adding to it, by 'nrformats'.
import {
  asciiUpper,
  type Bytes,
  clamp,
  isAlpha,
  isAsciiUpper,
  isDigit,
  isWhite,
} from '../../../foundations/text';

const LARGEST = 2n ** 64n - 1n;

export interface NumberInText {
  readonly start: number;
  readonly end: number;
  readonly isNegative: boolean;
  /** It stops at 0, since a minus before it would be a dash. */
  readonly isUnsigned: boolean;
  /** `0x`, `0b`, the `0` of an octal number, or nothing. */
  readonly prefix: Bytes;
  /** Or one letter, under `alpha`. */
  readonly digits: Bytes;
}

/** The number that starts at `at`. It reads no further than `limit`, and no sign before `floor`. */
function numberAt(
  text: Bytes,
  at: number,
  floor: number,
  limit: number,
  formats: Bytes,
): NumberInText {
  const rest = text.slice(at, limit);
  const [, prefix = '', digits = rest[0]] =
    (formats.includes('hex') && /^(0[xX])([\da-fA-F]+)/.exec(rest)) ||
    (formats.includes('bin') && /^(0[bB])([01]+)/.exec(rest)) ||
    (formats.includes('octal') && /^(0)([0-7]+)(?!\d)/.exec(rest)) ||
    /^()(\d+)/.exec(rest) ||
    [];
  const hasDash =
    prefix === '' && isDigit(rest.charCodeAt(0)) && at > floor && text[at - 1] === '-';
  const followsWord = hasDash && at > 1 && !isWhite(text.charCodeAt(at - 2));
  const isUnsigned = formats.includes('unsigned') || (formats.includes('blank') && followsWord);
  const isNegative = hasDash && !isUnsigned;
  return {
    start: at - Number(isNegative),
    end: at + prefix.length + digits.length,
    isNegative,
    isUnsigned,
    prefix,
    digits,
  };
}

function firstCandidate(text: Bytes, from: number, to: number, formats: Bytes): number | undefined {
  const takesLetters = formats.includes('alpha');
  for (let at = from; at < to; at++) {
    if (isDigit(text.charCodeAt(at)) || (takesLetters && isAlpha(text.charCodeAt(at)))) return at;
  }
  return undefined;
}

export function findNumberInSpan(
  text: Bytes,
  from: number,
  to: number,
  formats: Bytes,
): NumberInText | undefined {
  const at = firstCandidate(text, from, to, formats);
  return at === undefined ? undefined : numberAt(text, at, from, to, formats);
}

/** The number under the cursor, or else the first behind it. */
export function findNumberAtCursor(
  text: Bytes,
  col: number,
  formats: Bytes,
): NumberInText | undefined {
  const kinds = [
    formats.includes('hex') && /0[xX][\da-fA-F]+/g,
    formats.includes('bin') && /0[bB][01]+/g,
  ];
  for (const { index, 0: found } of kinds.flatMap((kind) =>
    kind ? [...text.matchAll(kind)] : [],
  )) {
    if (index < col && col < index + found.length)
      return numberAt(text, index, 0, text.length, formats);
  }
  let at = firstCandidate(text, col, text.length, formats);
  if (at === undefined) return undefined;
  while (isDigit(text.charCodeAt(at)) && isDigit(text.charCodeAt(at - 1))) at--;
  return numberAt(text, at, 0, text.length, formats);
}

function addToLetter(letter: Bytes, amount: bigint): Bytes {
  const first = isAsciiUpper(letter.charCodeAt(0)) ? 0x41 : 0x61;
  return String.fromCharCode(clamp(letter.charCodeAt(0) + Number(amount), first, first + 25));
}

/** Decimal numbers wrap from the largest to the smallest; the others are unsigned and wrap to 0. */
function decimalSum({ isNegative, isUnsigned, digits }: NumberInText, amount: bigint): bigint {
  const size = BigInt(digits);
  if (size > LARGEST && amount > 0n !== isNegative) return isNegative ? -LARGEST : LARGEST;
  const sum =
    (isNegative ? -1n : 1n) * (size > LARGEST ? LARGEST : size) + (size > LARGEST ? 0n : amount);
  if (isUnsigned) return sum < 0n ? 0n : sum > LARGEST ? LARGEST : sum;
  const span = 2n * LARGEST + 1n;
  return sum > LARGEST ? sum - span : sum < -LARGEST ? sum + span : sum;
}

export function addToNumber(number: NumberInText, amount: bigint, formats: Bytes): Bytes {
  const { prefix, digits } = number;
  if (prefix === '' && isAlpha(digits.charCodeAt(0))) return addToLetter(digits, amount);
  if (prefix === '') {
    const sum = decimalSum(number, amount);
    // With `octal`, a leading zero would change the base.
    const width = digits[0] === '0' && !formats.includes('octal') ? digits.length : 0;
    return (sum < 0n ? '-' : '') + String(sum < 0n ? -sum : sum).padStart(width, '0');
  }
  const [literal, radix] = /x/i.test(prefix)
    ? ['0x', 16]
    : /b/i.test(prefix)
      ? ['0b', 2]
      : ['0o', 8];
  const size = BigInt(literal + digits);
  const sum = size > LARGEST ? LARGEST : BigInt.asUintN(64, size + amount);
  const written = sum.toString(radix).padStart(digits.length, '0');
  const isCapital = /[A-Z][^a-z]*$/.test(prefix + digits);
  return prefix + (isCapital ? asciiUpper(written) : written);
}
