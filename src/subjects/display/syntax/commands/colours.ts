// The colours and attributes that `:highlight` takes.
import { asciiLower, type Bytes } from '../../../../foundations/text';

export const ATTRIBUTES = [
  'bold',
  'standout',
  'underline',
  'undercurl',
  'underdouble',
  'underdotted',
  'underdashed',
  'italic',
  'reverse',
  'nocombine',
  'strikethrough',
] as const;

/** For each name: its number on a terminal with 8 colours, where 8 and up mean bold, and with 256. */
const TERMINAL_COLOURS: Readonly<Record<string, readonly [number, number]>> = {
  black: [0, 0],
  darkblue: [4, 4],
  darkgreen: [2, 2],
  darkcyan: [6, 6],
  darkred: [1, 1],
  darkmagenta: [5, 5],
  brown: [3, 130],
  darkyellow: [3, 3],
  gray: [7, 248],
  lightgray: [7, 7],
  darkgray: [8, 242],
  blue: [12, 12],
  lightblue: [12, 81],
  green: [10, 10],
  lightgreen: [10, 121],
  cyan: [14, 14],
  lightcyan: [14, 159],
  red: [9, 9],
  lightred: [9, 224],
  magenta: [13, 13],
  lightmagenta: [13, 225],
  yellow: [11, 11],
  lightyellow: [11, 229],
  white: [15, 15],
};

export function terminalColour(
  name: Bytes,
  colourCount: number,
): { number: number; isBold: boolean } | undefined {
  const key = asciiLower(name).replace('grey', 'gray');
  if (!Object.hasOwn(TERMINAL_COLOURS, key)) return undefined;
  const [few, many] = TERMINAL_COLOURS[key];
  if (colourCount === 8) return { number: few & 7, isBold: few >= 8 };
  return { number: colourCount >= 256 ? many : few, isBold: false };
}
