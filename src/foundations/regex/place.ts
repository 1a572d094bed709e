// `\%23l`, `\%<.c`, `\%>'m` and their kin.
import { MAX_COL } from '../text';
import { numberAfterDot, placeTooLarge, placeWithoutValue } from './errors';
import type { Scanner } from './scanner';
import type { PlaceNode, PlaceUnit } from './tree';

const HEAD = /(?:\\?([<>]))?(\.?)(\d*)/y;
const UNITS: Readonly<Record<string, PlaceUnit>> = {
  l: 'line',
  c: 'column',
  v: 'cell',
};

/** Vim allows for 21 bytes in a cell. */
const LAST_CELL = Math.floor(MAX_COL / 21);

/** Reads what follows `\%`. If that is no place, the scanner stops at the character that is wrong. */
export function readPlace(
  scanner: Scanner,
  isOldEngine: boolean,
  ofCursor: (unit: PlaceUnit) => number,
): PlaceNode | undefined {
  const [, comparison, dot, digits] = scanner.read(HEAD) as RegExpExecArray;
  if (dot && digits) throw numberAfterDot(digits[0]);
  if (Number(digits) >= MAX_COL) throw placeTooLarge();
  const side = comparison === undefined ? 0 : comparison === '<' ? -1 : 1;
  const { char } = scanner.peek();
  if (char === "'" && digits === '') {
    scanner.next();
    return { kind: 'place', side, unit: 'mark', value: scanner.next().char };
  }
  if (char !== 'l' && char !== 'c' && char !== 'v') return undefined;
  if (!dot && !digits && isOldEngine) return undefined;
  if (!dot && !digits) throw placeWithoutValue(char);
  if (char === 'v' && Number(digits) >= LAST_CELL && !isOldEngine) throw placeTooLarge();
  scanner.next();
  return {
    kind: 'place',
    side,
    unit: UNITS[char],
    value: dot ? ofCursor(UNITS[char]) : Number(digits),
  };
}
