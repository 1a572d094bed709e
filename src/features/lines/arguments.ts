import type { Bytes } from '../../base/bytes';
import { invalidLineValue } from '../../base/errors/keys';
import { invalidLineNumber } from '../../base/errors/common';
import type { Editor } from '../../editor/editor';
import { lineArgument } from '../../editor/positions';
import type { TextBuffer } from '../../model/buffer';
import { toText } from '../../value/coerce';
import type { Value } from '../../value/value';

/** Where legacy script quietly fails for a line below 1, Vim9 script gives an error. */
export function strictLine(editor: Editor, value: Value, buffer?: TextBuffer): number {
  const line = lineArgument(editor, value, buffer);
  if (line >= 1 || !editor.evaluator.origin.isVim9) return line;
  throw typeof value === 'string' && !buffer ? invalidLineValue(value) : invalidLineNumber(line);
}

/** Any value can become a line: a List or Dictionary as `string()` shows it. */
export function lineText({ evaluator }: Editor, value: Value): Bytes {
  const isContainer =
    typeof value === 'object' &&
    value !== null &&
    value.kind !== 'none' &&
    value.kind !== 'nullString';
  return toText(isContainer ? evaluator.call('string', [value]) : value);
}
