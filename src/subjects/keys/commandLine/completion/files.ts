// Completion of the names of files, directories and programs.
import type { Editor, Needs } from '../../../../core/editor';
import * as opt from '../../../../core/optionTable';
import { splitCommas } from '../../../../core/optionTable';
import {
  asCompleted,
  escapeWildcards,
  fileInfo,
  findInRuntime,
  glob,
  type GlobOptions,
  pathSyntax,
  shortPath,
  withTilde,
} from '../../../../core/system';
import type { Bytes } from '../../../../foundations/text';
import { expandSpecial, searchPath } from '../../../workspace/files';

const EXECUTABLE_BITS = 0o111;

/** `appliesIgnore` is for 'wildignore' and 'suffixes'. */
type FileNames = (editor: Editor, typed: Bytes, appliesIgnore: boolean) => Bytes[];

const sortedOnce = (names: readonly Bytes[]): Bytes[] => [...new Set(names)].sort();

/** What was typed, as a pattern for the names that begin with it. A final `$` asks for just it. */
function withStar(editor: Editor, typed: Bytes): Bytes {
  const special = /^[%#<]/.test(typed) ? expandSpecial(editor, typed) : undefined;
  const word = special ? escapeWildcards(editor, special.text) + typed.slice(special.end) : typed;
  if (/[^\\]\$$/.test(word)) return word.slice(0, -1);
  return /(?<!\\)\*$|`|\$\w+$|^~\w*$/.test(word) ? word : `${word}*`;
}

function matching(
  editor: Editor,
  pattern: Bytes,
  appliesIgnore: boolean,
  more: GlobOptions = {},
): Bytes[] {
  const ignoresCase = editor.options.get(opt.wildignorecase) || undefined;
  return glob(editor, pattern, {
    marksDirectories: true,
    keepsAll: !appliesIgnore,
    ignoresCase,
    ...more,
  });
}

const onDisk =
  (only?: 'directories'): FileNames =>
  (editor, typed, appliesIgnore) => {
    const names = matching(editor, withStar(editor, typed), appliesIgnore, {
      only,
      runsBackticks: true,
    });
    if (names.length === 0 && /^[%#<]/.test(typed))
      return [expandSpecial(editor, typed)?.text ?? typed];
    const style = editor.options.get(opt.completeslash);
    const shown = /^~[\\/]/.test(typed) ? names.map((name) => withTilde(editor, name)) : names;
    return shown.map((name) => asCompleted(editor, name, style));
  };

/** The names under each of some directories, without the directory. */
function under(
  editor: Needs<'host' | 'options' | 'state'>,
  directories: readonly Bytes[],
  list: (prefix: Bytes) => Bytes[],
): Bytes[] {
  const syntax = pathSyntax(editor);
  return directories.flatMap((directory) => {
    if (directory === '') return list('');
    const prefix = syntax.withEndSeparator(directory);
    const isExact = !/[*?$~]/.test(directory);
    return list(prefix).map((name) =>
      isExact ? name.slice(prefix.length) : shortPath(editor, name),
    );
  });
}

const isRooted = (editor: Needs<'host'>, typed: Bytes): boolean =>
  pathSyntax(editor).isAbsolute(typed) || /^\.\.?\//.test(typed);

/** Each part keeps its separator. */
const partsOf = (path: Bytes): Bytes[] => path.split(/(?<=\/)/);

/**
 * The shortest unique end of each path, of `fewest` parts or more: `a/x.c` and `b/x.c`, but `y.c`.
 * `listed` leads from a path's short form to the one in which 'path' gave it, which `:find` matches.
 */
function shortestTails(
  listed: ReadonlyMap<Bytes, Bytes>,
  fewest: number,
  isFound: (tail: Bytes) => boolean,
): Bytes[] {
  const tailsOf = (path: Bytes): Bytes[] =>
    partsOf(path).map((_, index, parts) => parts.slice(-index - 1).join(''));
  const uses = new Map<Bytes, number>();
  for (const tail of [...listed].flatMap((forms) => [...new Set(forms.flatMap(tailsOf))]))
    uses.set(tail, (uses.get(tail) ?? 0) + 1);
  return [...listed.keys()].map(
    (path) =>
      tailsOf(path)
        .slice(fewest - 1)
        .find((tail) => uses.get(tail) === 1 && (tail !== path || isFound(tail))) ??
      (path[0] === '/' ? path : `./${path}`),
  );
}

const alongPath =
  (option: typeof opt.path, only?: 'directories'): FileNames =>
  (editor, typed, appliesIgnore) => {
    if (isRooted(editor, typed)) return onDisk(only)(editor, typed, appliesIgnore);
    const buffer = editor.layout.currentBuffer;
    const beside =
      option === opt.path && buffer.shortName ? pathSyntax(editor).head(buffer.shortName) : '';
    const directories = splitCommas(buffer.options.get(option)).map((item) =>
      item === '.'
        ? beside
        : beside && item.startsWith('./')
          ? pathSyntax(editor).join(beside, item.slice(2))
          : item,
    );
    const list = (prefix: Bytes): Bytes[] =>
      matching(editor, prefix + withStar(editor, typed), appliesIgnore, { only });
    if (option === opt.cdpath) return sortedOnce(under(editor, [...directories, ''], list));
    if (typed.includes('**')) return sortedOnce(under(editor, directories, list));
    const syntax = pathSyntax(editor);
    const paths = directories
      .flatMap((directory) => list(directory && syntax.withEndSeparator(directory)))
      .map((path) => [shortPath(editor, path), path] as const);
    const isFound = (tail: Bytes): boolean => !searchPath(editor, tail, {}).next().done;
    return sortedOnce(shortestTails(new Map(paths), partsOf(typed).length, isFound));
  };

const programs: FileNames = (editor, typed) => {
  const { isWindows } = pathSyntax(editor);
  const isDirectory = (name: Bytes): boolean => /[/\\]$/.test(name);
  const isProgram = (name: Bytes): boolean =>
    isWindows || ((fileInfo(editor, name)?.mode ?? 0) & EXECUTABLE_BITS) !== 0;
  const here = matching(editor, withStar(editor, typed), false);
  if (isRooted(editor, typed)) return here.filter((name) => isDirectory(name) || isProgram(name));
  const path = (editor.environment.get('PATH') ?? '').split(isWindows ? ';' : ':');
  const found = under(editor, path, (prefix) =>
    matching(editor, prefix + withStar(editor, typed), false, { only: 'files' }).filter(isProgram),
  );
  return [...new Set([...found, ...here.filter(isDirectory)])];
};

/** `where` is the first word of `:runtime`. */
export function runtimeScripts(editor: Editor, typed: Bytes, where = ''): Bytes[] {
  const path = editor.options.get(opt.packpath);
  const packed = (folder: string, words: string[]): Bytes[] =>
    words.includes(where)
      ? findInRuntime(editor, `pack/*/${folder}/*`, { all: true, path, only: 'directories' })
      : [];
  const isOnlyPacked = ['START', 'OPT', 'PACK'].includes(where);
  const directories = [
    ...(isOnlyPacked ? [] : splitCommas(editor.options.get(opt.runtimepath))),
    ...packed('start', ['START', 'PACK', 'ALL']),
    ...packed('opt', ['OPT', 'PACK', 'ALL']),
  ];
  const names = under(editor, directories, (prefix) =>
    matching(editor, prefix + withStar(editor, typed), false),
  );
  return sortedOnce(names.filter((name) => /(?:\.vim|\/)$/.test(name)));
}

const runtimeFiles: FileNames = (editor, typed) => [
  ...runtimeScripts(editor, typed),
  ...['START', 'OPT', 'PACK', 'ALL'].filter((place) => place.startsWith(typed)),
];

const packages: FileNames = (editor, typed) => {
  const search = {
    all: true,
    path: editor.options.get(opt.packpath),
    only: 'directories',
  } as const;
  return sortedOnce(
    findInRuntime(editor, `pack/*/opt/${typed}*`, search).map((name) =>
      pathSyntax(editor).tail(name),
    ),
  );
};

/** The scripts in these folders of the runtime path and of packages, without `.vim`. */
export function namesInRuntime(editor: Editor, folders: readonly string[]): Bytes[] {
  const scripts = folders.map((folder) => `${folder}/*.vim`).join(' ');
  const packed = folders.includes('colors')
    ? findInRuntime(editor, `pack/*/*/*/${scripts}`, {
        all: true,
        path: editor.options.get(opt.packpath),
      })
    : [];
  return [...findInRuntime(editor, scripts, { all: true }), ...packed].map((name) =>
    pathSyntax(editor).tail(name).slice(0, -'.vim'.length),
  );
}

export const FILE_NAMES: Readonly<Record<string, FileNames>> = {
  file: onDisk(),
  dir: onDisk('directories'),
  file_in_path: alongPath(opt.path),
  dir_in_path: alongPath(opt.cdpath, 'directories'),
  shellcmd: programs,
  runtime: runtimeFiles,
  packadd: packages,
};
