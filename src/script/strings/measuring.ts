// Lengths, widths, and indexes in one unit or another.
import { widthRules } from '../../core/display';
import { defineFunction } from '../../core/modes';
import { WindowRuler } from '../../core/screen';
import {
  type Bytes,
  charLength,
  codePointAt,
  codePointLength,
  countChars,
  isAscii,
  textCells,
} from '../../foundations/text';
import { arg, optional, strict, types } from '../../foundations/values';
import { flag } from './flag';

/** How much of some unit the piece of `length` bytes at `at` is. */
type Unit = (text: Bytes, at: number, length: number) => number;

const bytes: Unit = (_text, _at, length) => length;
const pieces: Unit = () => 1;
const utf16Units: Unit = (text, at) => (codePointAt(text, at) > 0xffff ? 2 : 1);

const pieceLength = (marksCount: boolean): typeof charLength =>
  marksCount ? codePointLength : charLength;

function total(text: Bytes, unit: Unit, marksCount: boolean): number {
  if (isAscii(text)) return text.length;
  const lengthAt = pieceLength(marksCount);
  let sum = 0;
  for (let at = 0; at < text.length; at += lengthAt(text, at))
    sum += unit(text, at, lengthAt(text, at));
  return sum;
}

/** The index, in `to`, of the piece that holds `index` of `from`; -1 beyond the end of the text. */
function convertIndex(
  text: Bytes,
  index: number,
  from: Unit,
  to: Unit,
  marksCount: boolean,
): number {
  if (index < 0) return -1;
  const lengthAt = pieceLength(marksCount);
  let [passed, converted] = [0, 0];
  for (let at = 0; at < text.length;) {
    const length = lengthAt(text, at);
    passed += from(text, at, length);
    if (passed > index) return converted;
    converted += to(text, at, length);
    at += length;
  }
  return passed === index ? converted : -1;
}

export const strlen = defineFunction({
  name: 'strlen',
  params: [arg.stringOrNumber],
  returns: types.number,
  run: ([text]) => text.length,
});

export const strcharlen = defineFunction({
  name: 'strcharlen',
  params: [arg.stringOrNumber],
  returns: types.number,
  run: ([text]) => countChars(text),
});

export const strchars = defineFunction({
  name: 'strchars',
  params: [arg.string, optional(flag)],
  returns: types.number,
  run: ([text, skipsMarks]) => total(text, pieces, !skipsMarks),
});

export const strutf16len = defineFunction({
  name: 'strutf16len',
  params: [strict(arg.string), optional(strict(arg.bool))],
  returns: types.number,
  run: ([text, marksCount = false]) => total(text, utf16Units, marksCount),
});

export const strwidth = defineFunction({
  name: 'strwidth',
  params: [arg.string],
  returns: types.number,
  run: ([text], editor) => (isAscii(text) ? text.length : textCells(text, widthRules(editor))),
});

export const strdisplaywidth = defineFunction({
  name: 'strdisplaywidth',
  params: [arg.string, optional(arg.number)],
  returns: types.number,
  run: ([text, column = 0], { layout }) =>
    new WindowRuler(layout.currentWindow).advance(text, text.length, column) - column,
});

export const byteIndexes = ['byteidx', 'byteidxcomp'].map((name) =>
  defineFunction({
    name,
    params: [arg.string, arg.number, optional(flag)],
    returns: types.number,
    onError: -1,
    run: ([text, index, inUtf16]) =>
      convertIndex(text, index, inUtf16 ? utf16Units : pieces, bytes, name === 'byteidxcomp'),
  }),
);

const indexParams = [
  strict(arg.string),
  strict(arg.number),
  optional(strict(arg.bool)),
  optional(strict(arg.bool)),
] as const;

export const charidx = defineFunction({
  name: 'charidx',
  params: indexParams,
  returns: types.number,
  onError: -1,
  run: ([text, index, marksCount = false, inUtf16]) =>
    convertIndex(text, index, inUtf16 ? utf16Units : bytes, pieces, marksCount),
});

export const utf16idx = defineFunction({
  name: 'utf16idx',
  params: indexParams,
  returns: types.number,
  onError: -1,
  run: ([text, index, marksCount = false, inChars]) =>
    convertIndex(text, index, inChars ? pieces : bytes, utf16Units, marksCount),
});
