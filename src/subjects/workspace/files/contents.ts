// Reading and writing files from script.
import { checkTrusted, type Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { attempt, diskPath, isDirectory } from '../../../core/system';
import {
  cannotOpenFile,
  invalidArgumentText,
  isADirectory,
  notInsideFunction,
} from '../../../foundations/errors';
import { type Bytes, bytesFromArray, bytesToArray } from '../../../foundations/text';
import {
  arg,
  Blob,
  List,
  needsNonEmptyString,
  optional,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { cannotCreateFile } from './errors';

function readWith(editor: Needs<'host' | 'state'>, name: Bytes, read: () => Bytes): Bytes {
  if (isDirectory(editor, name)) throw isADirectory(name);
  const data = name === '' ? undefined : attempt(read);
  if (data === undefined) throw cannotOpenFile(name || '<empty>');
  return data;
}

export const readfile = defineFunction({
  name: 'readfile',
  params: [arg.string, optional(arg.string), optional(arg.number)],
  returns: types.list(types.string),
  run([name, flags = '', max], editor) {
    if (name === '' && editor.evaluator.origin.isVim9) throw needsNonEmptyString(1);
    const data = readWith(editor, name, () => editor.host.files.read(diskPath(editor, name)));
    if (flags === 'B') return new Blob(bytesToArray(data));
    const isBinary = flags === 'b';
    let lines = (
      isBinary ? data : data.replaceAll('\xef\xbb\xbf', '').replace(/\r+\n/g, '\n')
    ).split('\n');
    if (!isBinary && lines.at(-1) === '') lines.pop();
    if (max !== undefined) lines = max < 0 ? lines.slice(max) : lines.slice(0, max);
    return new List(data.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines);
  },
});

export const readblob = defineFunction({
  name: 'readblob',
  params: [arg.string, optional(arg.number), optional(arg.number)],
  returns: types.blob,
  run([name, offset = 0, size = -1], editor) {
    const path = diskPath(editor, name);
    const info = editor.host.files.stat(path);
    const start = offset < 0 ? Math.max((info?.size ?? 0) + offset, 0) : offset;
    const left = info?.type === 'cdev' ? Math.max(size, 0) : Math.max((info?.size ?? 0) - start, 0);
    const read = (): Bytes =>
      editor.host.files.readPart(path, start, size < 0 ? left : Math.min(size, left));
    return new Blob(bytesToArray(readWith(editor, name, read)));
  },
});

function asData(content: Value, isBinary: boolean): Bytes {
  if (content instanceof Blob) return bytesFromArray(content.bytes);
  if (!(content instanceof List))
    throw invalidArgumentText('writefile() first argument must be a List or a Blob');
  const lines = content.items.map((item) => toText(item).replaceAll('\n', '\0'));
  return lines.join('\n') + (isBinary || lines.length === 0 ? '' : '\n');
}

export const writefile = defineFunction({
  name: 'writefile',
  params: [arg.oneOf('list', 'blob'), arg.string, optional(arg.string)],
  returns: types.numberBool,
  onError: -1,
  run([content, name, flags = ''], context) {
    checkTrusted(context);
    const data = asData(content, flags.includes('b'));
    const path = diskPath(context, name);
    if (
      flags.includes('D') &&
      !context.script.defer(() => attempt(() => context.host.files.remove(path)))
    )
      throw notInsideFunction('defer');
    const options = {
      append: flags.includes('a'),
      sync: flags.includes('s') && context.options.get(opt.fsync),
    };
    const isWritten =
      name !== '' && attempt(() => context.host.files.write(path, data, options) ?? true);
    if (!isWritten) throw cannotCreateFile(name || '<empty>');
  },
});
