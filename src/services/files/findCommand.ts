import type { Bytes } from '../../base/bytes';
import { defineError } from '../../base/error';
import { fileNotInPath, noMoreInPath } from '../../base/errors/files';
import type { Editor, Needs } from '../../editor/editor';
import { optionCallback } from '../../editor/options/callbacks';
import * as opt from '../../options/all';
import { toText } from '../../value/coerce';
import { List } from '../../value/value';
import { nthMatch, searchPath } from './searchPath';

const findfuncNeedsList = defineError(1514, () => "'findfunc' did not return a List type");

/** What 'findfunc' says, or `undefined` if it is empty. */
export function askFindfunc(
  editor: Needs<'command' | 'evaluator' | 'layout' | 'options'>,
  name: Bytes,
  isCompleting: boolean,
): Bytes[] | undefined {
  const callback = optionCallback(editor, opt.findfunc);
  if (!callback) return undefined;
  const names = editor.command.textLocked(() =>
    editor.evaluator.call(callback, [name, isCompleting]),
  );
  if (!(names instanceof List)) throw findfuncNeedsList();
  return names.items.map(toText);
}

/** The file that `:find` edits. */
export function fileOnPath(editor: Editor, name: Bytes, count = 1): Bytes {
  const asked = askFindfunc(editor, name, false);
  const matches = (): Iterable<Bytes> =>
    asked ?? searchPath(editor, name, { besideFile: editor.layout.currentBuffer.fullName });
  const found = nthMatch(matches(), count);
  if (found !== undefined) return found;
  throw count > 1 && nthMatch(matches(), 1) !== undefined
    ? noMoreInPath(name)
    : fileNotInPath(name);
}
