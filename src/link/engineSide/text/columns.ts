// Between a line's bytes and VS Code's characters. Keys come one after another in the same place, so in a
// long line the count starts from a landmark that the last one has left.
import {
  type Bytes,
  codePointLength,
  codePointStart,
  isAscii,
  sharedStart,
  toUtf16,
} from '../../../foundations/text';

const STRIDE = 4096;

interface Landmark {
  /** The line up to it. */
  readonly head: Bytes;
  readonly character: number;
}

const START: Landmark = { head: '', character: 0 };
let landmark = START;

function landmarkIn(line: Bytes, isBefore: (landmark: Landmark) => boolean): Landmark {
  const fits = isBefore(landmark) && sharedStart(line, landmark.head) === landmark.head.length;
  return fits ? landmark : START;
}

export function characterAt(line: Bytes, wanted: number): number {
  const col = Math.min(wanted, line.length);
  const count = ({ head, character }: Landmark, upTo: number): number =>
    character + toUtf16(line.slice(head.length, upTo)).length;
  if (col < 2 * STRIDE) return count(START, col);
  const from = landmarkIn(line, ({ head }) => head.length <= col);
  if (col - from.head.length < 2 * STRIDE) return count(from, col);
  const edge = codePointStart(line, col - STRIDE);
  landmark = { head: line.slice(0, edge), character: count(from, edge) };
  return count(landmark, col);
}

export function columnAt(line: Bytes, character: number): number {
  const from = character < STRIDE ? START : landmarkIn(line, (at) => at.character <= character);
  let [col, units] = [from.head.length, from.character];
  const end = Math.min(col + character - units, line.length);
  if (isAscii(line.slice(col, end))) return end;
  while (units < character && col < line.length) {
    const length = codePointLength(line, col);
    units += length === 4 ? 2 : 1;
    col += length;
  }
  return col;
}
