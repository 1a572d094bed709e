// What Select mode and 'keymodel' make of a key before it is looked up.
import {
  isSpecialKey,
  K,
  type Key,
  keypadCharacter,
  Modifier,
  MODIFIER,
} from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import type { Context } from './context';
import { endVisual, prefersSelect, startVisual } from './visual';

const SHIFT = MODIFIER + String.fromCharCode(Modifier.shift);
const CTRL_SHIFT = MODIFIER + String.fromCharCode(Modifier.shift | Modifier.ctrl);
const CTRL = MODIFIER + String.fromCharCode(Modifier.ctrl);

const UNSHIFTED = new Map<Key, Key>([
  [K.ShiftUp, K.Up],
  [K.ShiftDown, K.Down],
  [K.ShiftLeft, K.Left],
  [K.ShiftRight, K.Right],
  [K.ShiftHome, K.Home],
  [K.ShiftEnd, K.End],
  [SHIFT + K.PageUp, K.PageUp],
  [SHIFT + K.PageDown, K.PageDown],
  [CTRL + K.ShiftLeft, K.CtrlLeft],
  [CTRL + K.ShiftRight, K.CtrlRight],
  [CTRL + K.ShiftHome, K.CtrlHome],
  [CTRL + K.ShiftEnd, K.CtrlEnd],
  [CTRL_SHIFT + K.Left, K.CtrlLeft],
  [CTRL_SHIFT + K.Right, K.CtrlRight],
]);

const CURSOR_KEYS = new Set(UNSHIFTED.values());

export const startsSelection = ({ options }: Needs<'options'>, key: Key): boolean =>
  UNSHIFTED.has(key) && options.get(opt.keymodel).includes('startsel');

/** Starts or stops the selection as 'keymodel' says, and gives the key that is left to do. */
export function applyKeyModel(context: Context, key: Key): Key {
  const { visual } = context.mode;
  if (startsSelection(context, key)) {
    if (!visual) startVisual(context, 'v', prefersSelect(context, 'key'));
    return UNSHIFTED.get(key) ?? key;
  }
  if (visual && CURSOR_KEYS.has(key) && context.options.get(opt.keymodel).includes('stopsel'))
    endVisual(context);
  return key;
}

/** In Select mode, such a key replaces the selection. */
export function isText(given: Key): boolean {
  const key = given.startsWith(SHIFT) ? given.slice(3) : (keypadCharacter(given) ?? given);
  return key === K.CR || key === K.NL || (!isSpecialKey(key) && key >= ' ' && key !== '\x7f');
}
