// The builtins that look at files, or change them, without reading them.
import { checkTrusted, type Editor, type Needs } from '../../../core/editor';
import { type Context, defineFunction } from '../../../core/modes';
import {
  attempt,
  diskPath,
  fileInfo,
  isDirectory,
  isReadableFile,
  isSameFile,
  pathSyntax,
  removeTree,
} from '../../../core/system';
import {
  invalidArgument,
  invalidArgumentText,
  invalidExpression,
  notInsideFunction,
} from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  needsNonEmptyString,
  optional,
  strict,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { cannotCreateDirectory } from './errors';
import { isWriteProtected } from './io/overwrite';
import { permissionText } from './names/listing';

const succeeds = (work: () => void): boolean => attempt(() => work() ?? true) ?? false;

function writability(editor: Needs<'host' | 'state'>, name: Bytes): number {
  const type = fileInfo(editor, name)?.type;
  return type && !isWriteProtected(editor, name) ? (type === 'dir' ? 2 : 1) : 0;
}

const QUESTIONS: readonly (readonly [string, Type, (editor: Editor, name: Bytes) => Value])[] = [
  ['filereadable', types.numberBool, (editor, name) => Number(isReadableFile(editor, name))],
  ['filewritable', types.number, writability],
  ['isdirectory', types.numberBool, (editor, name) => Number(isDirectory(editor, name))],
  [
    'getfsize',
    types.number,
    (editor, name) => (isDirectory(editor, name) ? 0 : (fileInfo(editor, name)?.size ?? -1)),
  ],
  [
    'getftime',
    types.number,
    (editor, name) => Math.floor((fileInfo(editor, name)?.modifiedMs ?? -1000) / 1000),
  ],
  ['getfperm', types.string, (editor, name) => permissionText(fileInfo(editor, name))],
  [
    'getftype',
    types.string,
    (editor, name) => (name && editor.host.files.statLink(diskPath(editor, name))?.type) ?? '',
  ],
];

export const questions = QUESTIONS.map(([name, returns, answer]) =>
  defineFunction({
    name,
    aliases: name === 'filereadable' ? ['file_readable'] : [],
    params: [arg.string],
    returns,
    run: ([file], editor) => answer(editor, file),
  }),
);

export const setfperm = defineFunction({
  name: 'setfperm',
  params: [arg.string, arg.string],
  returns: types.numberBool,
  run([name, text], editor) {
    checkTrusted(editor);
    if (text.length !== 9) throw invalidArgumentText(text);
    const mode = parseInt(text.replace(/[^-]/g, '1').replaceAll('-', '0'), 2);
    return Number(
      name !== '' && succeeds(() => editor.host.files.setMode(diskPath(editor, name), mode)),
    );
  },
});

export const deleteFile = defineFunction({
  name: 'delete',
  params: [arg.string, optional(arg.string)],
  returns: types.numberBool,
  onError: -1,
  run([name, flags = ''], editor) {
    const { files } = editor.host;
    checkTrusted(editor);
    if (name === '') throw invalidArgument();
    if (!/^(|d|rf)$/.test(flags)) throw invalidExpression(flags);
    const path = diskPath(editor, name);
    const isGone =
      flags === 'rf'
        ? removeTree(editor, path)
        : succeeds(() => (flags === 'd' ? files.removeDirectory(path) : files.remove(path)));
    return isGone ? 0 : -1;
  },
});

function copyFile({ host: { files } }: Needs<'host'>, from: Bytes, to: Bytes): void {
  if (files.statLink(from)?.type === 'link') files.makeLink(files.readLink(from), to);
  else files.write(to, files.read(from), { mode: files.stat(from)?.mode });
}

export const rename = defineFunction({
  name: 'rename',
  params: [arg.string, arg.string],
  returns: types.numberBool,
  onError: -1,
  run([oldName, newName], editor) {
    const { files } = editor.host;
    checkTrusted(editor);
    if (oldName === '' || newName === '') return oldName === newName ? 0 : -1;
    const [from, to] = [diskPath(editor, oldName), diskPath(editor, newName)];
    if (succeeds(() => files.rename(from, to))) return 0;
    // The two may be on different file systems.
    return !isSameFile(editor, from, to) &&
      succeeds(() => copyFile(editor, from, to)) &&
      succeeds(() => files.remove(from))
      ? 0
      : -1;
  },
});

export const filecopy = defineFunction({
  name: 'filecopy',
  params: [strict(arg.string), strict(arg.string)],
  returns: types.numberBool,
  run([oldName, newName], editor) {
    checkTrusted(editor);
    const [from, to] = [diskPath(editor, oldName), diskPath(editor, newName)];
    return Number(!editor.host.files.statLink(to) && succeeds(() => copyFile(editor, from, to)));
  },
});

/** Gives the outermost directory that it made. */
function makeDirectories(
  editor: Needs<'host' | 'state'>,
  path: Bytes,
  mode: number,
  withParents: boolean,
): Bytes {
  const parent = pathSyntax(editor).head(path);
  const outer =
    withParents && parent !== path && !fileInfo(editor, parent)
      ? makeDirectories(editor, parent, mode, true)
      : path;
  if (
    !succeeds(() => editor.host.files.makeDirectory(path, mode)) &&
    !(withParents && isDirectory(editor, path))
  ) {
    throw cannotCreateDirectory(path);
  }
  return outer;
}

export const mkdir = defineFunction({
  name: 'mkdir',
  params: [arg.string, optional(arg.string), optional(arg.number)],
  returns: types.numberBool,
  run([name, flags = '', mode = 0o755], context: Context) {
    checkTrusted(context);
    if (name === '' && context.evaluator.origin.isVim9) throw needsNonEmptyString(1);
    if (name === '') return 0;
    const path = pathSyntax(context).withoutEndSeparator(diskPath(context, name));
    if (flags.includes('p') && isDirectory(context, path)) return 1;
    let made: Bytes | undefined = undefined;
    const { files } = context.host;
    const remove = (): unknown =>
      made &&
      (flags.includes('R')
        ? removeTree(context, made)
        : attempt(() => files.removeDirectory(made ?? '')));
    if (/[DR]/.test(flags) && !context.script.defer(remove)) throw notInsideFunction('defer');
    made = makeDirectories(context, path, mode, flags.includes('p'));
    return 1;
  },
});
