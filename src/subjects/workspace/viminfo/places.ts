// File marks as the viminfo file holds them, and how the entries of two editors are merged.
import { bufferForFile } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { fileMarkBuffer, fileMarksOf } from '../../../core/places';
import { expandEnvironment, pathSyntax, withTilde } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import type { StoredPlace } from './contents';
import { isRemovable } from './session';

const NUMBERED_MARKS = 10;

/** Of entries with the same time, those of `ours` come first. */
export function newestFirst<T extends { time: number }>(
  ours: T[],
  theirs: T[],
  key: (entry: T) => string,
): T[] {
  const all = [...new Set([...ours, ...theirs])].sort((a, b) => b.time - a.time);
  const firsts = new Map(all.toReversed().map((entry) => [key(entry), entry]));
  return all.filter((entry) => firsts.get(key(entry)) === entry);
}

export function fileOf(
  editor: Needs<'environment' | 'host' | 'options'>,
  buffer: TextBuffer | undefined,
): Bytes | undefined {
  const isFile = buffer?.fullName && !/^(quickfix|terminal)$/.test(buffer.options.get(opt.buftype));
  return isFile && !isRemovable(editor, buffer.fullName ?? '')
    ? withTilde(editor, buffer.fullName ?? '')
    : undefined;
}

export const pathOf = (editor: Needs<'environment' | 'host'>, file: Bytes): Bytes =>
  pathSyntax(editor).native(
    file[0] === '~' ? expandEnvironment(editor, '~') + file.slice(1) : file,
  );

export function ownMarks(editor: Editor, names: RegExp): [string, StoredPlace][] {
  return [...fileMarksOf(editor)].flatMap(([name, mark]) => {
    const file =
      fileOf(editor, fileMarkBuffer(editor, mark)) ??
      (mark.fileName && withTilde(editor, mark.fileName));
    return file && names.test(name)
      ? [[name, { file, position: mark.position, time: mark.time }]]
      : [];
  });
}

export function placeMark(
  editor: Editor,
  name: string,
  { file, position, time }: StoredPlace,
): void {
  const fileName = pathOf(editor, file);
  const bufferNumber = bufferForFile(editor, fileName)?.number;
  fileMarksOf(editor).set(name, { bufferNumber, fileName, position, time });
}

/** Makes `'0` to `'9` the newest among themselves, `fresh` and `stored`, and gives them. */
export function mergeNumberedMarks(
  editor: Editor,
  fresh: StoredPlace[],
  stored: StoredPlace[],
): StoredPlace[] {
  const own = ownMarks(editor, /\d/).sort(([a], [b]) => Number(a) - Number(b));
  const merged = newestFirst(
    [...fresh, ...own.map(([, place]) => place)],
    stored,
    ({ file, position }) => `${position.line} ${file}`,
  ).slice(0, NUMBERED_MARKS);
  for (const [name] of own) fileMarksOf(editor).delete(name);
  for (const [index, place] of merged.entries()) placeMark(editor, String(index), place);
  return merged;
}
