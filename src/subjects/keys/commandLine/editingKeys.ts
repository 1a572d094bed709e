// The keys that move the cursor or delete; see `:help cmdline-editing`.
import type { EditedLine } from '../../../core/modes';
import { byteOfChar } from '../../../core/places';
import {
  type Bytes,
  type CharClasses,
  charLength,
  countChars,
  ctrl,
  K,
  type Key,
  previousChar,
} from '../../../foundations/text';

type Edit = (line: EditedLine, classes: CharClasses) => void;

export function insertText(line: EditedLine, text: Bytes): void {
  const covered = line.overstrikes ? byteOfChar(line.after, countChars(text)) : 0;
  line.replace(line.cursor, line.cursor + covered, text);
}

const deleteBack: Edit = (line) =>
  line.replace(previousChar(line.text, line.cursor), line.cursor, '');

const deleteForward: Edit = (line, classes) => {
  line.cursor += charLength(line.text, line.cursor);
  deleteBack(line, classes);
};

const deleteWord: Edit = (line, classes) => {
  const { text, cursor } = line;
  let start = previousChar(text, cursor);
  while (start > 0 && /[ \t-\r]/.test(text[start])) start = previousChar(text, start);
  const wordClass = classes.wordClassAt(text, start);
  while (start > 0 && classes.wordClassAt(text, previousChar(text, start)) === wordClass) {
    start = previousChar(text, start);
  }
  line.replace(start, cursor, '');
};

const wordLeft: Edit = (line) => {
  line.cursor = line.cursor < 2 ? 0 : line.text.lastIndexOf(' ', line.cursor - 2) + 1;
};

const wordRight: Edit = (line) => {
  const space = line.text.indexOf(' ', line.cursor + 1);
  line.cursor = space < 0 ? line.text.length : space;
};

const keysFor = (keys: readonly Key[], edit: Edit): [Key, Edit][] => keys.map((key) => [key, edit]);

export const ERASING_KEYS: readonly Key[] = [K.BS, ctrl('h'), K.Del];

export const EDITING_KEYS: ReadonlyMap<Key, Edit> = new Map([
  ...keysFor([K.BS, ctrl('h')], deleteBack),
  ...keysFor([K.Del], deleteForward),
  ...keysFor([ctrl('w')], deleteWord),
  ...keysFor([ctrl('u')], (line) => line.replace(0, line.cursor, '')),
  ...keysFor([K.Left], (line) => (line.cursor = previousChar(line.text, line.cursor))),
  ...keysFor([K.Right], (line) => (line.cursor += charLength(line.text, line.cursor))),
  ...keysFor([K.ShiftLeft, K.CtrlLeft], wordLeft),
  ...keysFor([K.ShiftRight, K.CtrlRight], wordRight),
  ...keysFor([ctrl('b'), K.Home, K.ShiftHome, K.CtrlHome], (line) => (line.cursor = 0)),
  ...keysFor([ctrl('e'), K.End, K.ShiftEnd, K.CtrlEnd], (line) => (line.cursor = line.text.length)),
]);
