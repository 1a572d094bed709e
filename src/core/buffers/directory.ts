// The current directory: global, of a tab page or of a window.
import { defineEngineState, defineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { Dict } from '../../foundations/values';
import type { Editor, Needs } from '../editor';
import * as opt from '../optionTable';
import {
  attempt,
  currentDirectory,
  fullPath,
  isDirectory,
  isUrl,
  pathSyntax,
  relativeTo,
  shortPath,
  workingDirectory,
} from '../system';
import { hasFileName } from './status';

export type DirectoryScope = 'global' | 'tabpage' | 'window';

/**
 * Kept on a tab page for `:tcd` and on a window for `:lcd`. On the engine, `path` is the global
 * directory while a local one is in force.
 */
export const ownDirectory = defineState<
  { path?: Bytes; previous?: Bytes },
  'engine' | 'tab' | 'window'
>(() => ({}));

/** What chose the current directory, for `:verbose pwd`. */
export const lastDirectoryChange = defineEngineState<{ reason?: string }>(() => ({}));

export function globalDirectory(editor: Needs<'host' | 'state'>): Bytes {
  return editor.state.get(ownDirectory).path ?? currentDirectory(editor);
}

function shortenBufferNames(editor: Needs<'buffers' | 'host' | 'options' | 'state'>): void {
  for (const buffer of editor.buffers.all()) {
    const { fullName } = buffer;
    if (fullName && hasFileName(buffer) && !isUrl(fullName)) {
      editor.buffers.noteName(buffer, (buffer.shortName = shortPath(editor, fullName)));
    }
  }
}

function moveTo(editor: Needs<'buffers' | 'host' | 'options' | 'state'>, path: Bytes): void {
  editor.state.get(workingDirectory).path = path;
  shortenBufferNames(editor);
}

/** What setting 'shellslash' does. */
export function adoptSeparator(editor: Needs<'buffers' | 'host'>, isSlash: boolean): void {
  editor.host.system.prefersSlashes = isSlash;
  const syntax = pathSyntax(editor);
  for (const buffer of editor.buffers.all()) {
    buffer.fullName &&= syntax.native(buffer.fullName);
    buffer.shortName &&= syntax.native(buffer.shortName);
  }
}

function announce(
  editor: Needs<'autocommands' | 'host' | 'state'>,
  scope: string,
  path: Bytes,
  typed: Bytes,
  change: () => void,
): void {
  const { autocommands } = editor;
  const differs = (scope === 'auto' ? path : typed) !== currentDirectory(editor);
  const data = Dict.of({ directory: typed });
  if (differs) autocommands.fire('DirChangedPre', { match: scope, file: typed, data });
  change();
  if (differs) autocommands.fire('DirChanged', { match: scope, file: typed });
}

export function directoryOwner(
  editor: Editor,
  scope: DirectoryScope,
): { path?: Bytes; previous?: Bytes } {
  const { currentWindow, currentTab } = editor.layout;
  return { global: editor, tabpage: currentTab, window: currentWindow }[scope].state.get(
    ownDirectory,
  );
}

/** `path` is absolute, and exists. */
export function changeDirectory(
  editor: Editor,
  path: Bytes,
  scope: DirectoryScope,
  typed = path,
): void {
  const syntax = pathSyntax(editor);
  // On Windows the real name of a mapped drive is its share's, which is not how its files were opened.
  const real = syntax.isWindows
    ? syntax.withoutEndSeparator(fullPath(editor, path))
    : (attempt(() => editor.host.files.realPath(path)) ?? path);
  announce(editor, scope, real, typed, () => {
    const global = directoryOwner(editor, 'global');
    const owner = directoryOwner(editor, scope);
    owner.previous = currentDirectory(editor);
    directoryOwner(editor, 'window').path = undefined;
    if (scope !== 'window') directoryOwner(editor, 'tabpage').path = undefined;
    if (scope === 'global') global.path = undefined;
    else [global.path, owner.path] = [global.path ?? owner.previous, real];
    editor.state.get(lastDirectoryChange).reason = undefined;
    moveTo(editor, real);
  });
}

/** Goes to the directory of the window that has just become current. */
export function followWindowDirectory(editor: Editor): void {
  const global = directoryOwner(editor, 'global');
  const local = directoryOwner(editor, 'window').path ?? directoryOwner(editor, 'tabpage').path;
  const path = local ?? global.path;
  if (path === undefined) return;
  global.path = local === undefined ? undefined : (global.path ?? currentDirectory(editor));
  editor.state.get(lastDirectoryChange).reason = undefined;
  moveTo(editor, path);
}

/** What 'autochdir' does. */
export function followBufferDirectory(editor: Editor): void {
  const { fullName } = editor.layout.currentBuffer;
  if (!fullName || !editor.options.get(opt.autochdir)) return;
  const path = pathSyntax(editor).head(fullName);
  if (!isDirectory(editor, path)) return;
  announce(editor, 'auto', path, path, () => moveTo(editor, path));
  editor.state.get(lastDirectoryChange).reason = 'autochdir';
}

function hasChosenDirectory(editor: Editor): boolean {
  const owners = (['global', 'tabpage', 'window'] as const).map((scope) =>
    directoryOwner(editor, scope),
  );
  return editor.options.get(opt.autochdir) || owners.some(({ path, previous }) => path ?? previous);
}

/**
 * Runs `work` in the workspace folder that holds the current file, where there are several
 * and the user has chosen no directory. Names such as `%` are relative to that folder meanwhile.
 */
export function inFolderOfFile<T>(editor: Editor, work: () => T): T {
  const { fullName = '' } = editor.layout.currentBuffer;
  const folders = editor.frontEnd.workspaceFolders?.() ?? [];
  const [folder] = folders
    .filter((each) => relativeTo(editor, fullName, each) !== undefined)
    .sort((a, b) => b.length - a.length);
  if (!folder || folders.length < 2 || hasChosenDirectory(editor)) return work();
  const before = currentDirectory(editor);
  moveTo(editor, folder);
  try {
    return work();
  } finally {
    if (!hasChosenDirectory(editor)) moveTo(editor, before);
  }
}
