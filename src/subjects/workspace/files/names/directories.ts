// `:cd` and its kin.
import {
  changeDirectory,
  directoryOwner,
  type DirectoryScope,
  globalDirectory,
  lastDirectoryChange,
  ownDirectory,
} from '../../../../core/buffers';
import {
  checkBuffersUnlocked,
  checkTrusted,
  type Editor,
  findTab,
  findWindow,
  type Needs,
} from '../../../../core/editor';
import { defineCommand, defineFunction } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import {
  currentDirectory,
  diskPath,
  homeDirectory,
  isDirectory,
  pathSyntax,
} from '../../../../core/system';
import { followedBy } from '../../../../foundations/basics';
import { invalidArgumentText } from '../../../../foundations/errors';
import type { Bytes } from '../../../../foundations/text';
import { arg, optional, types } from '../../../../foundations/values';
import { oneFile } from '../../../../script/parser';
import {
  commandFailed,
  directoryNotInCdpath,
  directoryOfModified,
  directoryUnknown,
  noPreviousDirectory,
} from '../errors';
import { nthMatch, searchPath } from './searchPath';

function changeTo(editor: Editor, typed: Bytes, scope: DirectoryScope): void {
  checkTrusted(editor);
  checkBuffersUnlocked(editor);
  const name =
    typed === '-' ? directoryOwner(editor, scope).previous : typed || homeDirectory(editor);
  if (name === undefined) throw noPreviousDirectory();
  const path = `,${editor.options.get(opt.cdpath)}`;
  const found = nthMatch(searchPath(editor, name, { path, only: 'directories', suffixes: '' }), 1);
  if (found === undefined) throw followedBy(directoryNotInCdpath(name), commandFailed());
  if (!editor.host.files.canAccess(diskPath(editor, found), 'execute')) throw commandFailed();
  changeDirectory(editor, diskPath(editor, found), scope, name);
}

function scopeInForce(editor: Editor): DirectoryScope {
  return (
    (['window', 'tabpage'] as const).find((scope) => directoryOwner(editor, scope).path) ?? 'global'
  );
}

function showDirectory(editor: Editor): void {
  if (!isDirectory(editor, '.')) throw directoryUnknown();
  const reason = editor.state.get(lastDirectoryChange).reason ?? scopeInForce(editor);
  editor.messages.show(
    (editor.options.get(opt.verbose) > 0 ? `[${reason}] ` : '') + currentDirectory(editor),
  );
}

const FORMS = [
  ['cd', 'chd[ir]', 'global'],
  ['tc[d]', 'tch[dir]', 'tabpage'],
  ['lc[d]', 'lch[dir]', 'window'],
] as const;

export const cd = FORMS.map(([name, alias, scope]) =>
  defineCommand({
    name,
    aliases: [alias],
    bang: true,
    argument: oneFile,
    allowedIn: ['cmdwin', 'textlock'],
    complete: 'dir_in_path',
    run({ argument, bang }, editor) {
      const { isModified, fullName } = editor.layout.currentBuffer;
      if (isModified && fullName && !bang && editor.options.get(opt.cpoptions).includes('.'))
        throw directoryOfModified();
      if (argument === '' && pathSyntax(editor).isWindows && !editor.options.get(opt.cdhome))
        return showDirectory(editor);
      changeTo(editor, argument, scope);
      if (editor.evaluator.origin.scriptId === 0 && !editor.autocommands.running)
        showDirectory(editor);
    },
  }),
);

export const pwd = defineCommand({
  name: 'pw[d]',
  allowedIn: ['cmdwin', 'textlock'],
  run: (_, editor) => showDirectory(editor),
});

export const chdir = defineFunction({
  name: 'chdir',
  params: [arg.oneOf('string'), optional(arg.string)],
  returns: types.string,
  run([name, wanted], editor) {
    if (typeof name !== 'string') return '';
    const scope =
      wanted === undefined ? scopeInForce(editor) : FORMS.find((form) => form[2] === wanted)?.[2];
    if (!scope) throw invalidArgumentText(wanted ?? '');
    const before = currentDirectory(editor);
    changeTo(editor, name, scope);
    return before;
  },
});

/** The local directories of the window and the tab page that the arguments name. */
function localDirectories(
  editor: Needs<'layout'>,
  number = 0,
  tabNumber = 0,
): (Bytes | undefined)[] | undefined {
  const tab = findTab(editor, tabNumber);
  const window =
    number < 0 ? undefined : findWindow(editor, number, number >= 1000 ? undefined : tab);
  if (!tab || (!window && number >= 0)) return undefined;
  return [window, window ? editor.layout.tabOf(window) : tab].map(
    (owner) => owner?.state.peek(ownDirectory)?.path,
  );
}

export const getcwd = defineFunction({
  name: 'getcwd',
  params: [optional(arg.number), optional(arg.number)],
  returns: types.string,
  run([window, tab], editor) {
    const current = currentDirectory(editor);
    if (window === undefined) return isDirectory(editor, current) ? current : '';
    if (window === -1 && tab === undefined) return globalDirectory(editor);
    const locals = localDirectories(editor, window, tab);
    return locals ? (locals[0] ?? locals[1] ?? globalDirectory(editor)) : '';
  },
});

export const haslocaldir = defineFunction({
  name: 'haslocaldir',
  params: [optional(arg.number), optional(arg.number)],
  returns: types.number,
  run: ([window, tab], editor) =>
    (localDirectories(editor, window, tab) ?? []).findIndex(Boolean) + 1,
});
