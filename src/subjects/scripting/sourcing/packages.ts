// Packages; see `:help packages`.
import type { Editor, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import {
  attempt,
  escapeWildcards,
  findInRuntime,
  fullPath,
  glob,
  isDirectory,
  pathSyntax,
} from '../../../core/system';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const pluginLoading = defineEngineState(() => ({
  hasLoadedPackages: false,
  /** The names of plugins, packages and plugin files, that start-up leaves out. */
  leftOut: [] as readonly Bytes[],
}));

export function findPackages(editor: Editor, kind: 'start' | 'opt', name: Bytes): Bytes[] {
  const findIn = (path: Bytes): Bytes[] =>
    findInRuntime(editor, `pack/*/${kind}/${name}`, { path, all: true, only: 'directories' });
  const found = findIn(editor.options.get(opt.packpath));
  // Our own packages are there with any `$VIMRUNTIME`, but one of the same name wins.
  const own = editor.host.system.ownRuntime.replaceAll(',', '\\,');
  return found.length > 0 || kind === 'start' ? found : findIn(own);
}

/** Puts a package behind the entry of 'runtimepath' that holds it, and its `after` before the first `after`. */
export function addToRuntimePath(
  editor: Needs<'host' | 'options' | 'state'>,
  directory: Bytes,
): void {
  const syntax = pathSyntax(editor);
  const real = (path: Bytes): Bytes =>
    attempt(() => editor.host.files.realPath(fullPath(editor, path))) ?? path;
  const entries = splitCommas(editor.options.get(opt.runtimepath));
  if (entries.includes(directory)) return;
  const owner = real([1, 2, 3, 4].reduce((path) => syntax.head(path), directory));
  const isAfter = (entry: Bytes): boolean => syntax.tail(entry) === 'after';
  const firstAfter = (): number =>
    entries.some(isAfter) ? entries.findIndex(isAfter) : entries.length;
  const index = entries.findIndex((entry) => real(entry).startsWith(owner));
  entries.splice(index < 0 ? firstAfter() : Math.min(index + 1, firstAfter()), 0, directory);
  const after = syntax.join(directory, 'after');
  if (isDirectory(editor, after)) entries.splice(firstAfter(), 0, after);
  editor.options.set(
    opt.runtimepath,
    entries.map((entry) => entry.replaceAll(',', '\\,')).join(','),
  );
}

export function isLeftOut(editor: Needs<'host' | 'state'>, path: Bytes): boolean {
  const { leftOut } = editor.state.get(pluginLoading);
  const names = pathSyntax(editor).split(path.replace(/\.vim$/, ''));
  const plugin = names.lastIndexOf('plugin');
  const owners = plugin < 0 ? names.slice(-1) : [names[plugin - 1], ...names.slice(plugin + 1)];
  return leftOut.some((name) => owners.includes(name));
}

function sourceAll(editor: Editor, directory: Bytes, pattern: Bytes): void {
  const whole = pathSyntax(editor).join(escapeWildcards(editor, directory), pattern);
  for (const path of glob(editor, whole, { keepsAll: true, only: 'files' }))
    editor.evaluator.source(path);
}

export function loadPackage(editor: Editor, directory: Bytes): void {
  const { autocommands, globalVariables } = editor;
  sourceAll(editor, directory, 'plugin/**/*.vim');
  if (!globalVariables.get('did_load_filetypes')) return;
  const { table } = autocommands;
  const before = table.currentGroup;
  table.currentGroup = table.group('filetypedetect');
  try {
    sourceAll(editor, directory, 'ftdetect/*.vim');
  } finally {
    table.currentGroup = before;
  }
}

export function startPackages(editor: Editor): Bytes[] {
  return findPackages(editor, 'start', '*').filter((directory) => !isLeftOut(editor, directory));
}

/** What `:packloadall` does. */
export function loadStartPackages(editor: Editor): void {
  editor.state.get(pluginLoading).hasLoadedPackages = true;
  const directories = startPackages(editor);
  for (const directory of directories) addToRuntimePath(editor, directory);
  for (const directory of directories) loadPackage(editor, directory);
}
