import type { Bytes } from '../base/bytes';
import { VimError } from '../base/error';
import { toText } from '../value/coerce';
import type { Input } from './input';
import type { Mapping } from './mapping';

/** The keys that a mapping or abbreviation stands for. `typed` becomes `v:char`. */
export function expansionOf(input: Input, mapping: Mapping, typed: Bytes = ''): Bytes {
  if (!mapping.isExpression) return mapping.rhs;
  const { editor, isExpandingExpression } = input;
  const { command, vimVariables } = editor;
  const window = editor.layout.currentWindow;
  const { cursor } = window;
  vimVariables.set('char', typed);
  command.textLockDepth++;
  input.isExpandingExpression = true;
  try {
    return toText(editor.evaluator.evaluate(mapping.rhs, mapping.origin));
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
