import type { Bytes } from '../text';
import type { Integer } from './value';

export const MAX_INTEGER = 2n ** 63n - 1n;
export const MIN_INTEGER = -(2n ** 63n);

/** Wraps to 64 bits, and gives a JavaScript number whenever that is exact. */
export function wrapInteger(big: bigint): Integer {
  const wrapped = BigInt.asIntN(64, big);
  const small = Number(wrapped);
  return Number.isSafeInteger(small) ? small : wrapped;
}

export function saturateInteger(big: bigint): Integer {
  if (big > MAX_INTEGER) return MAX_INTEGER;
  return big < MIN_INTEGER ? MIN_INTEGER : wrapInteger(big);
}

const PLAIN_DECIMAL = /^[1-9]\d{0,14}$/;
const LEADING_NUMBER = /^(-?)(0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(0[0-7]+(?!\d))|\d+)/;

/** The Number that a String stands for: its leading digits, in any base that Vim knows, or 0. */
export function leadingInteger(text: Bytes): Integer {
  if (PLAIN_DECIMAL.test(text)) return Number(text);
  const match = LEADING_NUMBER.exec(text);
  if (!match) return 0;
  const [, minus, digits, bareOctal] = match;
  const literal = bareOctal ? `0o${bareOctal}` : digits;
  const small = Number(literal);
  if (Number.isSafeInteger(small)) return minus ? 0 - small : small;
  return saturateInteger(minus ? -BigInt(literal) : BigInt(literal));
}
