import { VimError } from '../../foundations/basics';
import { type Bytes, K, type Key, splitKeys } from '../../foundations/text';
import { Dict, toText } from '../../foundations/values';
import { type Editor, modeName } from '../editor';
import type { Mapping } from './mapping';

interface Expander {
  readonly editor: Editor;
  isExpandingExpression: boolean;
}

const STRING_OR_SNR = new RegExp(`'[^']*'|"(?:\\\\[^]|[^"\\\\])*"|${K.SNR}`, 'g');

/** `<SID>` is a key in a string, and part of a name outside one. */
const asExpression = (rhs: Bytes): Bytes =>
  rhs.replace(STRING_OR_SNR, (found) => (found === K.SNR ? '<SNR>' : found));

/** The keys that a mapping or abbreviation stands for. `typed` becomes `v:char`. */
export function expansionOf(input: Expander, mapping: Mapping, typed: Bytes = ''): Bytes {
  if (!mapping.isExpression) return mapping.rhs;
  const { editor, isExpandingExpression } = input;
  const { command, vimVariables } = editor;
  const window = editor.layout.currentWindow;
  const { cursor } = window;
  vimVariables.set('char', typed);
  command.textLockDepth++;
  input.isExpandingExpression = true;
  try {
    return toText(editor.evaluator.evaluate(asExpression(mapping.rhs), mapping.origin));
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    editor.messages.report(error);
    return '';
  } finally {
    command.textLockDepth--;
    input.isExpandingExpression = isExpandingExpression;
    window.cursor = cursor;
  }
}

/** What `KeyInputPre` makes of a key that is about to be used. */
export function announcedKey(editor: Editor, isTyped: boolean, key: Key, typedchar: Bytes): Key {
  const { autocommands, vimVariables, command } = editor;
  if (!autocommands.has('KeyInputPre')) return key;
  vimVariables.set('char', key);
  command.textLockDepth++;
  try {
    const data = Dict.of({ typed: isTyped, typedchar });
    autocommands.fire('KeyInputPre', { match: modeName(editor), data });
    return splitKeys(toText(vimVariables.get('char') ?? ''))[0] ?? key;
  } finally {
    command.textLockDepth--;
    vimVariables.set('char', '');
  }
}
