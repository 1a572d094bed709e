// The functions on Numbers and Floats.
import { type Needs, randomSeed } from '../../core/editor';
import { defineFunction } from '../../core/modes';
import { defineEngineState } from '../../foundations/basics';
import { invalidArgumentText } from '../../foundations/errors';
import { asciiLower } from '../../foundations/text';
import {
  arg,
  Float,
  type Integer,
  isInteger,
  List,
  MAX_INTEGER,
  optional,
  subtractIntegers,
  toInteger,
  toText,
  types,
  wrapInteger,
} from '../../foundations/values';

const OF_ONE: Readonly<Record<string, (x: number) => number>> = {
  ...Object.fromEntries(
    (
      [
        'acos',
        'asin',
        'atan',
        'ceil',
        'cos',
        'cosh',
        'exp',
        'floor',
        'log',
        'log10',
        'sin',
        'sinh',
        'sqrt',
        'tan',
        'tanh',
        'trunc',
      ] as const
    ).map((name) => [name, Math[name]]),
  ),
  round: (x) => (x > 0 ? Math.floor(x + 0.5) : Math.ceil(x - 0.5)),
};

const OF_TWO: Readonly<Record<string, (x: number, y: number) => number>> = {
  atan2: Math.atan2,
  fmod: (x, y) => x % y,
  pow: (x, y) => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y),
};

export const ofOneFloat = Object.entries(OF_ONE).map(([name, compute]) =>
  defineFunction({
    name,
    params: [arg.float],
    returns: types.float,
    run: ([x]) => new Float(compute(x)),
  }),
);

export const ofTwoFloats = Object.entries(OF_TWO).map(([name, compute]) =>
  defineFunction({
    name,
    params: [arg.float, arg.float],
    returns: types.float,
    run: ([x, y]) => new Float(compute(x, y)),
  }),
);

export const abs = defineFunction({
  name: 'abs',
  params: [arg.oneOf('float', 'number')],
  returns: types.any,
  onError: -1,
  run([value]) {
    if (value instanceof Float) return new Float(Math.abs(value.value));
    const integer = toInteger(value);
    return integer < 0 ? subtractIntegers(0, integer) : integer;
  },
});

export const float2nr = defineFunction({
  name: 'float2nr',
  params: [arg.float],
  returns: types.number,
  run([float]) {
    if (Number.isNaN(float)) return -MAX_INTEGER - 1n;
    if (Math.abs(float) >= 2 ** 63) return float > 0 ? MAX_INTEGER : -MAX_INTEGER;
    return Math.abs(float) < 2 ** 53 ? Math.trunc(float) + 0 : wrapInteger(BigInt(float));
  },
});

export const isinf = defineFunction({
  name: 'isinf',
  params: [arg.oneOf('float', 'number')],
  returns: types.number,
  run: ([value]) =>
    value instanceof Float && Math.abs(value.value) === Infinity ? Math.sign(value.value) : 0,
});

export const isnan = defineFunction({
  name: 'isnan',
  params: [arg.oneOf('float', 'number')],
  returns: types.numberBool,
  run: ([value]) => Number(value instanceof Float && Number.isNaN(value.value)),
});

export const str2float = defineFunction({
  name: 'str2float',
  params: [arg.string, optional(arg.bool)],
  returns: types.float,
  run([text, isQuoted]) {
    const [, sign, rest] = /^[ \t]*([-+]?)[ \t]*([^]*)/.exec(asciiLower(text)) as RegExpExecArray;
    const digits = isQuoted
      ? rest.replace(/^[\d']+/, (whole) => whole.replace(/(?<=\d)'(?=\d)/g, ''))
      : rest;
    const hex = /^0x([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?/.exec(digits);
    let size = digits.startsWith('inf')
      ? Infinity
      : digits.startsWith('nan')
        ? NaN
        : parseFloat(digits) || 0;
    if (hex)
      size =
        (parseInt(hex[1] + (hex[2] ?? ''), 16) || 0) *
        2 ** (Number(hex[3] ?? 0) - 4 * (hex[2]?.length ?? 0));
    return new Float(sign === '-' ? -size : size);
  },
});

const isSmall = (integer: Integer): integer is number =>
  typeof integer === 'number' && (integer | 0) === integer;

function bitwise(
  name: string,
  small: (a: number, b: number) => number,
  big: (a: bigint, b: bigint) => bigint,
): object {
  return defineFunction({
    name,
    params: [arg.integer, arg.integer],
    returns: types.number,
    onError: -1,
    run: ([a, b]) =>
      isSmall(a) && isSmall(b) ? small(a, b) : wrapInteger(big(BigInt(a), BigInt(b))),
  });
}

export const and = bitwise(
  'and',
  (a, b) => a & b,
  (a, b) => a & b,
);
export const or = bitwise(
  'or',
  (a, b) => a | b,
  (a, b) => a | b,
);
export const xor = bitwise(
  'xor',
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);

export const invert = defineFunction({
  name: 'invert',
  params: [arg.integer],
  returns: types.number,
  run: ([integer]) => subtractIntegers(-1, integer),
});

const randomness = defineEngineState<{ state?: number[] }>(() => ({}));

/** The SplitMix32 generator, which spreads one seed over the four words of a state. */
function stateFrom(seed: number): number[] {
  return [1, 2, 3, 4].map((step) => {
    let mixed = (seed + Math.imul(step, 0x9e3779b9)) | 0;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  });
}

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/** One step of xoshiro128**, the generator that `:help rand()` names. */
function nextRandom(state: number[]): number {
  const [a, b, c, d] = state;
  const words = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), rotate(d ^ b, 11)];
  words.forEach((word, index) => (state[index] = word >>> 0));
  return Math.imul(rotate(Math.imul(b, 5), 7), 9) >>> 0;
}

function freshSeed({ state }: Needs<'state'>): number {
  return state.get(randomSeed).next();
}

export const srand = defineFunction({
  name: 'srand',
  params: [optional(arg.number)],
  returns: types.list(types.number),
  run: ([seed], context) => new List(stateFrom(seed ?? freshSeed(context))),
});

export const rand = defineFunction({
  name: 'rand',
  params: [optional(arg.oneOf('list<number>'))],
  returns: types.number,
  onError: -1,
  run([seed], context) {
    if (seed === undefined)
      return nextRandom((context.state.get(randomness).state ??= stateFrom(freshSeed(context))));
    if (!(seed instanceof List) || seed.items.length !== 4 || !seed.items.every(isInteger)) {
      throw invalidArgumentText(toText(seed));
    }
    const state = seed.items.map(Number);
    const result = nextRandom(state);
    seed.items = state;
    return result;
  },
});
