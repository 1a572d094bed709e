import { encodeCodePoint, type Key, SPECIAL } from '../../../../foundations/text';

/** The key in an option such as 'wildchar'. A special key is a negative number, made of its two bytes. */
export function keyOfNumber(number: number): Key | undefined {
  if (number >= 0) return number === 0 ? undefined : encodeCodePoint(number);
  return SPECIAL + String.fromCharCode(-number & 0xff, -number >> 8);
}
