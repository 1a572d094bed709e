// Keys as Vim stores them in strings, so that "\<Left>" in script equals the key that was typed.
import type { Bytes } from './bytes';
import { codePointLength } from './utf8';

/** One key: a code point or a special key's three bytes, perhaps after a modifier's three. */
export type Key = Bytes;

export const SPECIAL = '\x80';
export const MODIFIER = '\x80\xfc';

export const Modifier = { shift: 0x02, ctrl: 0x04, alt: 0x08, meta: 0x10, command: 0x80 } as const;

const special = (code: string): Key => SPECIAL + code;
const extra = (code: number): Key => special(`\xfd${String.fromCharCode(code)}`);

export const K = {
  Nul: special('\xffX'),
  /** The byte 0x80 itself. */
  Special: special('\xfeX'),
  Tab: '\t',
  NL: '\n',
  CR: '\r',
  Esc: '\x1b',
  BS: special('kb'),
  Del: special('kD'),
  Insert: special('kI'),
  Up: special('ku'),
  Down: special('kd'),
  Left: special('kl'),
  Right: special('kr'),
  Home: special('kh'),
  End: special('@7'),
  PageUp: special('kP'),
  PageDown: special('kN'),
  Help: special('%1'),
  Undo: special('&8'),
  ShiftTab: special('kB'),
  ShiftUp: extra(4),
  ShiftDown: extra(5),
  ShiftLeft: special('#4'),
  ShiftRight: special('%i'),
  ShiftHome: special('#2'),
  ShiftEnd: special('*7'),
  ShiftInsert: special('#3'),
  ShiftDel: special('*4'),
  CtrlLeft: extra(85),
  CtrlRight: extra(86),
  CtrlHome: extra(87),
  CtrlEnd: extra(88),
  PasteStart: special('PS'),
  PasteEnd: special('PE'),
  Ignore: extra(53),
  SNR: extra(82),
  Plug: extra(83),
  CursorHold: extra(96),
  Cmd: extra(103),
  ScriptCmd: extra(104),
} as const;

/** Ends a Visual-mode mapping that was used in Select mode, and selects again. It has no name. */
export const RESELECT: Key = special('\xf5X');

export const MOUSE_MOVE: Key = extra(100);

export const isMouseWheel = (key: Key): boolean => key >= extra(75) && key <= extra(78);

/** `ctrl('w')` is CTRL-W. */
export const ctrl = (char: string): Key => String.fromCharCode(char.charCodeAt(0) & 0x1f);

export const isSpecialKey = (key: Key): boolean => key.length >= 3 && key[0] === SPECIAL;

/** The length of the key at `at`, with its modifier; 0 at the end. */
export function keyLength(keys: Bytes, at: number): number {
  if (keys[at] !== SPECIAL || at + 3 > keys.length) return codePointLength(keys, at);
  return keys.startsWith(MODIFIER, at) ? 3 + keyLength(keys, at + 3) : 3;
}

export function splitKeys(keys: Bytes): Key[] {
  const parts: Key[] = [];
  for (let at = 0; at < keys.length;) {
    const end = at + keyLength(keys, at);
    parts.push(keys.slice(at, end));
    at = end;
  }
  return parts;
}

const characters = (text: string): string[] => [...text];
const functionKeys = [
  ...characters('123456789;').map((code) => `k${code}`),
  ...characters('123456789ABCDEFGHIJKLMNOPQR').map((code) => `F${code}`),
];
const keypad = 'Plus Minus Divide Multiply Enter Point 0 1 2 3 4 5 6 7 8 9'.split(' ');

const KEYPAD_CODES = '6789ABCDEFGHIJKL';

/** The character that a key of the keypad types. */
export function keypadCharacter(key: Key): Key | undefined {
  return key.startsWith(special('K'))
    ? '+-/*\r.0123456789'[KEYPAD_CODES.indexOf(key[2])]
    : undefined;
}

/** Names from `first` on, for keys whose codes follow each other. */
const run = (first: number, names: string): [string, Key][] =>
  names.split(' ').map((name, index) => [name, extra(first + index)]);

/** What stands between `<` and `>`. Where a key has several names, the first is shown. */
export const KEY_NAMES: readonly (readonly [string, Key])[] = [
  ...Object.entries(K)
    .filter(([name]) => name !== 'Special')
    .map(([name, key]): [string, Key] => [name.replace('Shift', 'S-').replace('Ctrl', 'C-'), key]),
  ...functionKeys.map((code, index): [string, Key] => [`F${index + 1}`, special(code)]),
  ...functionKeys.map((_, index): [string, Key] => [`S-F${index + 1}`, extra(6 + index)]),
  ...keypad.map((name, index): [string, Key] => [`k${name}`, special(`K${KEYPAD_CODES[index]}`)]),
  ...run(44, 'LeftMouse LeftDrag LeftRelease MiddleMouse MiddleDrag MiddleRelease'),
  ...run(50, 'RightMouse RightDrag RightRelease'),
  ...run(69, 'LeftMouseNM LeftReleaseNM'),
  ...run(75, 'ScrollWheelUp ScrollWheelDown ScrollWheelRight ScrollWheelLeft kInsert kDel xCSI'),
  ...run(75, 'MouseDown MouseUp'),
  ...run(89, 'X1Mouse X1Drag X1Release X2Mouse X2Drag X2Release Drop'),
  ...run(98, 'FocusGained FocusLost MouseMove'),
  ...Object.entries({
    Space: ' ',
    lt: '<',
    Bar: '|',
    Bslash: '\\',
    CSI: '\xc2\x9b',
    Mouse: special('\xfbX'),
    'S-Help': special('#1'),
    'S-Undo': special('!3'),
    kHome: special('K1'),
    kPageUp: special('K3'),
    kEnd: special('K4'),
    kPageDown: special('K5'),
    Return: K.CR,
    Enter: K.CR,
    NewLine: K.NL,
    LineFeed: K.NL,
    LF: K.NL,
    BackSpace: K.BS,
    Delete: K.Del,
    Ins: K.Insert,
    xUp: K.Up,
    xDown: K.Down,
    xLeft: K.Left,
    xRight: K.Right,
    xHome: K.Home,
    zHome: K.Home,
    xEnd: K.End,
    zEnd: K.End,
  }),
  ...[1, 2, 3, 4].map((number): [string, Key] => [`xF${number}`, special(`k${number}`)]),
];
