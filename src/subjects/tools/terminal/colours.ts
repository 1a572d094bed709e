// The colours of a terminal's cells, as script sees them.
import { invalidArgument } from '../../../foundations/errors';
import type { CellColour } from '../../../foundations/host';
import { asciiLower, type Bytes } from '../../../foundations/text';
import { List, toText, type Value } from '../../../foundations/values';
import { unknownColour } from '../../display/syntax';

// prettier-ignore
export const USUAL_PALETTE: readonly Bytes[] = [
  '#000000', '#e00000', '#00e000', '#e0e000', '#0000e0', '#e000e0', '#00e0e0', '#e0e0e0',
  '#808080', '#ff4040', '#40ff40', '#ffff40', '#4040ff', '#ff40ff', '#40ffff', '#ffffff',
];

const NAMED: Readonly<Record<string, Bytes>> = {
  ...{ black: '#000000', darkred: '#8b0000', darkgreen: '#006400', darkyellow: '#8b8b00' },
  ...{ darkblue: '#00008b', darkmagenta: '#8b008b', darkcyan: '#008b8b', gray: '#bebebe' },
  ...{ darkgray: '#a9a9a9', red: '#ff0000', green: '#00ff00', yellow: '#ffff00', blue: '#0000ff' },
  ...{ magenta: '#ff00ff', cyan: '#00ffff', white: '#ffffff', brown: '#a52a2a' },
  ...{ lightgray: '#d3d3d3', lightred: '#ff8b8b', lightgreen: '#90ee90', lightyellow: '#ffffe0' },
  ...{ lightblue: '#add8e6', lightmagenta: '#ff8bff', lightcyan: '#e0ffff' },
};

function colourCode(given: Value): Bytes {
  const name = asciiLower(toText(given)).replace('grey', 'gray');
  if (/^#[\da-f]{6}$/.test(name)) return name;
  if (!Object.hasOwn(NAMED, name)) throw unknownColour(toText(given));
  return NAMED[name];
}

export function paletteFrom(given: Value): Bytes[] {
  if (!(given instanceof List) || given.items.length !== USUAL_PALETTE.length)
    throw invalidArgument();
  return given.items.map(colourCode);
}

/** Past the first 16 come a cube of six steps each way, and 24 greys. */
export function rgbOf(colour: NonNullable<CellColour>, palette = USUAL_PALETTE): Bytes {
  if (typeof colour === 'string') return colour;
  if (colour < 16) return palette[colour];
  const step = (place: number): number => Math.floor((colour - 16) / place) % 6;
  const levels =
    colour >= 232
      ? [0, 0, 0].fill(8 + 10 * (colour - 232))
      : [36, 6, 1].map((place) => step(place) && 55 + 40 * step(place));
  return `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}
