// File names in relation to the current directory and the home directory.
import { defineEngineState } from '../../foundations/basics';
import { FileError, type FileInfo } from '../../foundations/host';
import { type Bytes, foldedCase } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { latestHome, usualHome } from './environment';
import { isUrl, pathSyntax } from './pathSyntax';

/** `core/buffers/directory` changes it. */
export const workingDirectory = defineEngineState<{ path?: Bytes }>(() => ({}));

export function currentDirectory(editor: Needs<'host' | 'state'>): Bytes {
  const path = editor.state.get(workingDirectory).path ?? editor.host.system.startDirectory;
  return pathSyntax(editor).native(path);
}

export function homeDirectory(editor: Needs<'environment' | 'host'>): Bytes {
  return latestHome(editor) || usualHome(editor);
}

/** Gives `undefined` where the system refuses. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** The name to hand to `host.files`. It is cheap, and not tidied. */
export function diskPath(editor: Needs<'host' | 'state'>, name: Bytes): Bytes {
  const syntax = pathSyntax(editor);
  if (syntax.isAbsolute(name)) return name;
  const directory = currentDirectory(editor);
  const root = syntax.rootOf(name);
  if (root === '') return syntax.join(directory, name);
  // On Windows, `\a` is on the current drive. `D:a` is in the current directory if that is on `D:`.
  if (syntax.isSeparator(root)) return syntax.join(syntax.rootOf(directory), name.slice(1));
  const drive = syntax.native(root + syntax.separator);
  return syntax.join(directory.startsWith(drive) ? directory : drive, name.slice(root.length));
}

export function fileInfo(editor: Needs<'host' | 'state'>, name: Bytes): FileInfo | undefined {
  return name === '' ? undefined : editor.host.files.stat(diskPath(editor, name));
}

export const isDirectory = (editor: Needs<'host' | 'state'>, name: Bytes): boolean =>
  fileInfo(editor, name)?.type === 'dir';

export function isReadableFile(editor: Needs<'host' | 'state'>, name: Bytes): boolean {
  const type = fileInfo(editor, name)?.type;
  if (type === undefined || type === 'dir') return false;
  return editor.host.files.canAccess(diskPath(editor, name), 'read');
}

/** The absolute name, as a buffer has it. `.` and `..` go where the directory exists. */
export function fullPath(editor: Needs<'host' | 'state'>, name: Bytes): Bytes {
  if (isUrl(name)) return name;
  const syntax = pathSyntax(editor);
  const path = syntax.native(diskPath(editor, name));
  if (!/[\\/](\.\.?([\\/]|$)|[\\/])/.test(path)) return path;
  if (syntax.isWindows) return syntax.simplify(path);
  const endsInDots = /\/\.\.?$/.test(path);
  const directory = endsInDots ? path : syntax.head(path);
  if (!isDirectory(editor, directory)) return path.replace(/\/(\.\/)+/g, '/');
  const real = directory.includes('..') && attempt(() => editor.host.files.realPath(directory));
  const tidy = real || syntax.simplify(directory);
  return endsInDots ? tidy : syntax.join(tidy, syntax.tail(path));
}

/** The form in which names are compared. */
export function comparable(editor: Needs<'host' | 'options'>, name: Bytes): Bytes {
  const native = pathSyntax(editor).native(name);
  return editor.options.get(opt.fileignorecase) ? foldedCase(native) : native;
}

/** What follows `directory` in `path`, if that is inside it. */
export function relativeTo(
  editor: Needs<'host' | 'options'>,
  path: Bytes,
  directory: Bytes,
): Bytes | undefined {
  const prefix = pathSyntax(editor).withEndSeparator(directory);
  const isInside = comparable(editor, path.slice(0, prefix.length)) === comparable(editor, prefix);
  return isInside ? path.slice(prefix.length).replace(/^\/+/, '') : undefined;
}

/** Relative to the current directory, if the file is below it. */
export function shortPath(editor: Needs<'host' | 'options' | 'state'>, path: Bytes): Bytes {
  return relativeTo(editor, path, currentDirectory(editor)) || path;
}

/** With `~` for the home directory. */
export function withTilde(editor: Needs<'environment' | 'host' | 'options'>, path: Bytes): Bytes {
  const syntax = pathSyntax(editor);
  const home = syntax.withoutEndSeparator(homeDirectory(editor));
  if (home.length <= 1) return path;
  if (comparable(editor, path) === comparable(editor, home)) return '~';
  const inside = relativeTo(editor, path, home);
  return inside === undefined ? path : `~${syntax.separator}${inside}`;
}

/** With the separator that `style`, a value of 'completeslash', asks for. */
export function asCompleted(editor: Needs<'host'>, name: Bytes, style: Bytes): Bytes {
  const { isWindows, separator } = pathSyntax(editor);
  const wanted = style === '' ? separator : style === 'slash' ? '/' : '\\';
  return isWindows ? name.replace(/[\\/]/g, wanted) : name;
}

export function isSameFile(
  editor: Needs<'host' | 'options' | 'state'>,
  a: Bytes,
  b: Bytes,
): boolean {
  if (comparable(editor, fullPath(editor, a)) === comparable(editor, fullPath(editor, b))) {
    return true;
  }
  const identity = fileInfo(editor, a)?.identity;
  return identity !== undefined && identity === fileInfo(editor, b)?.identity;
}

const VARIABLE = /\\[^]|\$(?:\{([^}]+)\}|(\w+))|^~[\w.-]*(?=[\\/]|$)/g;

/** For `~user`. */
function homeOf(editor: Needs<'environment' | 'host'>, user: Bytes): Bytes | undefined {
  if (user === '') return homeDirectory(editor);
  const { files, system } = editor.host;
  if (system.platform === 'windows') return undefined;
  const accounts = attempt(() => files.read('/etc/passwd'))?.split('\n');
  const listed = accounts?.find((line) => line.startsWith(`${user}:`))?.split(':')[5];
  return listed ?? (user === system.userName ? system.homeDirectory : undefined);
}

/** Expands `$NAME`, `${NAME}` and `~`. What is not set stays. `escape` treats what is put in. */
export function expandEnvironment(
  editor: Needs<'environment' | 'host'>,
  text: Bytes,
  escape: (value: Bytes) => Bytes = (value) => value,
): Bytes {
  if (!/[$~]/.test(text)) return text;
  const syntax = pathSyntax(editor);
  const pattern = syntax.isWindows ? new RegExp(VARIABLE.source.slice(6), 'g') : VARIABLE;
  return text.replace(pattern, (found, braced?: Bytes, bare?: Bytes, at = 0) => {
    if (found[0] === '\\') return found;
    const name = braced ?? bare;
    let value = name === undefined ? homeOf(editor, found.slice(1)) : editor.environment.get(name);
    if (!value) return found;
    if (editor.host.system.prefersSlashes) value = value.replaceAll('\\', '/');
    const isDoubled =
      syntax.isSeparator(text[at + found.length]) && syntax.isSeparator(value.at(-1));
    return escape(isDoubled ? value.slice(0, -1) : value);
  });
}
