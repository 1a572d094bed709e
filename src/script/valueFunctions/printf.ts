// `printf()`
import { defineFunction } from '../../core/modes';
import { valueTooLarge } from '../../foundations/errors';
import { asciiLower, asciiUpper, type Bytes, splitChars, textCells } from '../../foundations/text';
import {
  arg,
  display,
  Float,
  formatFloat,
  isInteger,
  rest,
  toInteger,
  toNumber,
  types,
  type Value,
} from '../../foundations/values';
import * as errors from './errors';
import { type Conversion, parseFormat, type Size } from './printfFormat';

interface Field {
  readonly flags: Bytes;
  readonly width: number;
  readonly precision: number | undefined;
}

const RADIXES: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16, p: 16, b: 2, B: 2 };
const MAX_DIGITS = 100;

/** Zeros go between `prefix`, which is a sign or `0x`, and the digits. */
function pad(
  { flags, width }: Field,
  prefix: Bytes,
  body: Bytes,
  takesZeros: boolean,
  size = body.length,
): Bytes {
  const missing = Math.max(width - prefix.length - size, 0);
  if (flags.includes('-')) return prefix + body + ' '.repeat(missing);
  return takesZeros && flags.includes('0')
    ? prefix + '0'.repeat(missing) + body
    : ' '.repeat(missing) + prefix + body;
}

const signOf = (isNegative: boolean, { flags }: Field): Bytes =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function formatInteger(value: Value, { letter, length }: Conversion, field: Field): Bytes {
  const isSigned = 'diD'.includes(letter);
  let integer = toInteger(value);
  if (length === 'h') integer = (isSigned ? BigInt.asIntN : BigInt.asUintN)(16, BigInt(integer));
  else if (!isSigned && integer < 0) integer = BigInt.asUintN(64, BigInt(integer));
  const isZero = Number(integer) === 0;
  let digits = (integer < 0 ? -integer : integer).toString(
    RADIXES[letter === 'O' ? 'o' : letter] ?? 10,
  );
  if (letter === 'X') digits = asciiUpper(digits);
  if (field.precision !== undefined) digits = (isZero ? '' : digits).padStart(field.precision, '0');
  const isMarked = field.flags.includes('#');
  if (isMarked && 'oO'.includes(letter) && digits[0] !== '0') digits = `0${digits}`;
  const mark =
    letter === 'p' ? '0x' : isMarked && !isZero && 'xXbB'.includes(letter) ? `0${letter}` : '';
  return pad(
    field,
    isSigned ? signOf(integer < 0, field) : mark,
    digits,
    field.precision === undefined,
  );
}

/** Exact, and a tie goes to the even digit, as in C. `toFixed` does neither for every value. */
function fixed(size: number, precision: number): Bytes {
  if (size >= 1e21) return `${BigInt(size)}${precision > 0 ? '.' : ''}${'0'.repeat(precision)}`;
  if (precision >= MAX_DIGITS) return size.toFixed(MAX_DIGITS) + '0'.repeat(precision - MAX_DIGITS);
  const exact = size.toFixed(MAX_DIGITS);
  const cut = exact.length - MAX_DIGITS + precision;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : size.toFixed(precision);
}

function exponential(size: number, precision: number): Bytes {
  const [mantissa, exponent] = size.toExponential(Math.min(precision, MAX_DIGITS)).split('e');
  return `${mantissa}${'0'.repeat(Math.max(precision - MAX_DIGITS, 0))}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

function floatDigits(size: number, letter: string, precision: number | undefined): Bytes {
  if (letter === 'g' && precision === undefined) return formatFloat(size);
  const isPlain =
    letter === 'f' || (letter === 'g' && (size === 0 || (size >= 0.001 && size < 1e7)));
  const longest = 340 - (isPlain && size > 1 ? Math.floor(Math.log10(size)) : 0);
  const digits = (isPlain ? fixed : exponential)(size, Math.min(precision ?? 6, longest));
  return letter === 'g' ? digits.replace(/e\+?(-?)0*(?=\d)/, 'e$1') : digits;
}

function formatReal(value: Value, { letter }: Conversion, field: Field): Bytes {
  if (!(value instanceof Float) && !isInteger(value)) throw errors.floatForPrintf();
  const float = value instanceof Float ? value.value : Number(value);
  const lower = asciiLower(letter);
  const cased = (text: Bytes): Bytes => (lower === letter ? text : asciiUpper(text));
  if (Number.isNaN(float)) return pad(field, '', cased('nan'), false);
  const sign = signOf(float < 0 || Object.is(float, -0), field);
  const size = Math.abs(float);
  if (size === Infinity || (lower === 'f' && size > 1e307))
    return pad(field, sign, cased('inf'), false);
  return pad(field, sign, cased(floatDigits(size, lower, field.precision)), true);
}

function formatCells(text: Bytes, field: Field): Bytes {
  let [kept, cells] = ['', 0];
  for (const char of splitChars(text)) {
    const more = textCells(char);
    if (cells + more > (field.precision ?? Infinity)) break;
    kept += char;
    cells += more;
  }
  return pad(field, '', kept, true, cells);
}

function convert(conversion: Conversion, field: Field, isVim9: boolean, take: () => Value): Bytes {
  const { letter } = conversion;
  if (letter === 's')
    return pad(field, '', display(take(), isVim9).slice(0, field.precision), true);
  if (letter === 'S') return formatCells(display(take(), isVim9), field);
  if (letter === 'c') return pad(field, '', String.fromCharCode(toNumber(take()) & 0xff), true);
  if (letter === '%') return pad(field, '', '%', true);
  if (letter === '') return '';
  if ('diDuUoOxXbBp'.includes(letter)) return formatInteger(take(), conversion, field);
  return 'fFeEgG'.includes(letter) ? formatReal(take(), conversion, field) : letter;
}

/** `%s` or `%d` and no more, which show a String or a Number as it is. */
const isBare = ({ letter, flags, length, position, width, precision }: Conversion): boolean =>
  (letter === 's' || letter === 'd') &&
  flags + length === '' &&
  (position ?? width ?? precision) === undefined;

function format(template: Bytes, args: readonly Value[], isVim9: boolean): Bytes {
  let [text, next, used] = ['', 0, 0];
  const take = (position = next + 1): Value => {
    if (position > args.length) throw errors.tooFewForPrintf();
    next = position;
    used = Math.max(used, position);
    return args[position - 1];
  };
  const sizeOf = (size: Size): number | undefined =>
    typeof size === 'object' ? toNumber(take(size.position)) : size;
  for (const part of parseFormat(template, args.length)) {
    if (typeof part === 'string') text += part;
    else if (isBare(part) && typeof args[next] === (part.letter === 's' ? 'string' : 'number'))
      text += take();
    else {
      const width = sizeOf(part.width) ?? 0;
      const precision = sizeOf(part.precision);
      for (const size of [width, precision ?? 0])
        if (Math.abs(size) > 6400 * 1024) throw valueTooLarge(String(size));
      const flags = width < 0 ? `${part.flags}-` : part.flags;
      const field = {
        flags,
        width: Math.abs(width),
        precision: (precision ?? -1) < 0 ? undefined : precision,
      };
      text += convert(part, field, isVim9, () => take(part.position));
    }
  }
  if (used < args.length) throw errors.tooManyForPrintf();
  return text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text;
}

export const printf = defineFunction({
  name: 'printf',
  params: [arg.stringOrNumber, rest()],
  returns: types.string,
  methodArgument: 2,
  run: ([template, args], { script }) => format(template, args, script.stack.top.isVim9),
});
