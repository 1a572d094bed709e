import type { Editor, Needs } from '../../../../core/editor';
import { optionCallback } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { defineError } from '../../../../foundations/basics';
import type { Bytes } from '../../../../foundations/text';
import { List, toText } from '../../../../foundations/values';
import { fileNotInPath, noMoreInPath } from '../errors';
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
