// Changing the argument list.
import {
  addBuffer,
  type Argument,
  argumentIndex,
  argumentListOf,
  argumentName,
  globalArguments,
  shortenName,
  windowArguments,
} from '../../../core/buffers';
import { type Editor, Lock, type Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { compileFilePattern, noMatch } from '../../../core/system';
import { invalidRange } from '../../../foundations/errors';
import { type Bytes, clamp, type LineRange } from '../../../foundations/text';
import { expandNames, splitNames } from '../files';
import { argumentListLocked, noArgumentToDelete, noMatchAtAll } from './errors';

export const argumentsLock = new Lock();

export function checkArgumentsUnlocked(editor: Needs<'state'>): void {
  if (argumentsLock.isHeld(editor)) throw argumentListLocked();
}

function entriesFor(editor: Editor, text: Bytes, reusesCurrent: boolean): Argument[] {
  checkArgumentsUnlocked(editor);
  const names = expandNames(editor, text);
  if (names.length === 0) throw noMatchAtAll();
  return argumentsLock.during(editor, () =>
    names.map((name) => {
      const buffer = addBuffer(editor, name, { isListed: true, reusesCurrent });
      if (!buffer.isLoaded) shortenName(editor, buffer);
      return { name, buffer };
    }),
  );
}

export function replaceArguments(editor: Editor, text: Bytes): void {
  const list = argumentListOf(editor);
  list.entries = entriesFor(editor, text, true);
  const global = editor.state.get(globalArguments);
  if (list === global.list) global.hasReachedLast = false;
}

/** Gives the index of the first that was added. */
export function insertArguments(
  editor: Editor,
  text: Bytes,
  after: number,
  reusesCurrent = false,
): number {
  const list = argumentListOf(editor);
  const place = editor.layout.currentWindow.state.get(windowArguments);
  const added = entriesFor(editor, text, reusesCurrent);
  const at = clamp(after, 0, list.entries.length);
  if (list.entries.length > 0 && place.index >= at) place.index += added.length;
  list.entries = list.entries.toSpliced(at, 0, ...added);
  return at;
}

/** Gives whether any went. */
export function removeArguments(
  editor: Needs<'layout' | 'state'>,
  isMeant: (entry: Argument, index: number) => boolean,
): boolean {
  checkArgumentsUnlocked(editor);
  const list = argumentListOf(editor);
  const place = editor.layout.currentWindow.state.get(windowArguments);
  const doomed = list.entries.map(isMeant);
  place.index -= doomed.slice(0, place.index).filter(Boolean).length;
  list.entries = list.entries.filter((_, index) => !doomed[index]);
  return doomed.includes(true);
}

export function removeMatching(editor: Editor, patterns: Bytes): void {
  for (const pattern of splitNames(patterns)) {
    const test = compileFilePattern(editor, pattern, editor.options.get(opt.fileignorecase));
    if (!removeArguments(editor, (entry) => test(argumentName(entry)))) throw noMatch(pattern);
  }
}

export function removeRange(editor: Needs<'layout' | 'state'>, range: LineRange | undefined): void {
  checkArgumentsUnlocked(editor);
  const window = editor.layout.currentWindow;
  const { length } = argumentListOf(editor).entries;
  const current = argumentIndex(window) + 1;
  if (!range && current > length) throw noArgumentToDelete();
  const { first, last } = range ?? { first: current, last: current };
  const isAny = removeArguments(editor, (_, index) => index + 1 >= first && index < last);
  if (!isAny && (length > 0 || first !== 1)) throw invalidRange();
  const place = window.state.get(windowArguments);
  place.index = clamp(place.index, 0, argumentListOf(editor).entries.length - 1);
}
