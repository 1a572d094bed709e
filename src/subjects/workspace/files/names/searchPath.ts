// Looking for a file along 'path' and its kin; see `:help file-searching`.
import type { Editor } from '../../../../core/editor';
import * as opt from '../../../../core/optionTable';
import { splitCommas } from '../../../../core/optionTable';
import {
  currentDirectory,
  escapeWildcards,
  expandEnvironment,
  fileInfo,
  fullPath,
  glob,
  isUrl,
  pathSyntax,
  shortPath,
} from '../../../../core/system';
import { defineError } from '../../../../foundations/basics';
import type { Bytes } from '../../../../foundations/text';
import { pathTooLong } from '../errors';

const USUAL_DEPTH = 30;
const LONGEST_PATH = 4096;

const invalidPath = defineError(
  343,
  () => "Invalid path: '**[number]' must be at the end of the path or be followed by '/'.",
);

export interface PathSearch {
  /** The default is the value of 'path'. */
  readonly path?: Bytes;
  readonly only?: 'files' | 'directories';
  /** The file whose directory `.` stands for. The default is the current buffer's. */
  readonly besideFile?: Bytes;
  /** Tried after the name as it is. The default is the value of 'suffixesadd'. */
  readonly suffixes?: Bytes;
}

function subdirectories(editor: Editor, directory: Bytes, pattern: Bytes): Bytes[] {
  const whole = pathSyntax(editor).join(escapeWildcards(editor, directory), pattern);
  return glob(editor, whole, { only: 'directories', keepsAll: true });
}

/** The directories that the wildcard parts lead to from `directory`, nearest first. */
function* descend(
  editor: Editor,
  directory: Bytes,
  parts: readonly Bytes[],
  seen: Set<string>,
): Generator<Bytes> {
  if (parts.length === 0) return yield directory;
  const [part, ...rest] = parts;
  const levels = /^\*\*(\d*)$/.exec(part)?.[1];
  if (levels === undefined) {
    for (const each of subdirectories(editor, directory, part))
      yield* descend(editor, each, rest, seen);
    return;
  }
  // A link may lead back to where the search has been.
  const visit = `${fileInfo(editor, directory)?.identity} ${rest.length}`;
  if (seen.has(visit)) return;
  seen.add(visit);
  yield* descend(editor, directory, rest, seen);
  const depth = levels === '' ? USUAL_DEPTH : Number(levels);
  if (depth === 0) return;
  for (const each of subdirectories(editor, directory, '*'))
    yield* descend(editor, each, [`**${depth - 1}`, ...rest], seen);
}

function* directoriesOf(editor: Editor, entry: Bytes, beside: Bytes | undefined): Generator<Bytes> {
  const syntax = pathSyntax(editor);
  const [place, ...stops] = entry.replaceAll('\\ ', ' ').split(/(?<!\\);/);
  if (place.length > LONGEST_PATH) throw pathTooLong();
  if (/\*\*\d*[^\d\\/]/.test(place)) throw invalidPath();
  const isBeside = /^\.([\\/]|$)/.test(place) && beside !== undefined;
  const whole = isBeside ? syntax.join(syntax.head(beside), place.slice(2)) : place;
  const wildAt = whole.includes('*')
    ? syntax.tailStart(whole.slice(0, whole.indexOf('*')))
    : whole.length;
  const [fixed, wild] = [whole.slice(0, wildAt), syntax.split(whole.slice(wildAt)).filter(Boolean)];
  const isAbsolute = syntax.isAbsolute(fixed);
  const ends = stops.filter(Boolean).map((stop) => syntax.withEndSeparator(fullPath(editor, stop)));
  const seen = new Set<string>();
  let start = syntax.withoutEndSeparator(
    isAbsolute ? syntax.simplify(fixed) : currentDirectory(editor),
  );
  for (; ; start = syntax.head(start)) {
    yield* descend(editor, isAbsolute ? start : syntax.join(start, fixed), wild, seen);
    const prefix = syntax.withEndSeparator(start);
    if (
      stops.length === 0 ||
      syntax.head(start) === start ||
      ends.some((end) => end.startsWith(prefix))
    )
      return;
  }
}

/** Every match, in order, and relative to the current directory where it is below that. */
export function* searchPath(
  editor: Editor,
  typed: Bytes,
  search: PathSearch = {},
): Generator<Bytes> {
  const syntax = pathSyntax(editor);
  const { options, fullName } = editor.layout.currentBuffer;
  const {
    path = options.get(opt.path),
    besideFile = fullName,
    suffixes = options.get(opt.suffixesadd),
    only,
  } = search;
  const name = expandEnvironment(editor, typed).replaceAll('\\ ', ' ');
  if (name === '') return;
  if (isUrl(name)) return yield name;
  const matches = (base: Bytes): Bytes[] =>
    ['', ...splitCommas(suffixes)]
      .map((suffix) => base + suffix)
      .filter((each) => {
        const type = fileInfo(editor, each)?.type;
        return type !== undefined && only !== (type === 'dir' ? 'files' : 'directories');
      });
  if (syntax.isAbsolute(name) || syntax.isExplicitlyRelative(name)) {
    const beside =
      besideFile && !syntax.isAbsolute(name) && search.besideFile
        ? matches(syntax.join(syntax.head(besideFile), name))
        : [];
    return yield* [...beside, ...matches(name)].slice(0, 1);
  }
  const found = new Set<string | undefined>();
  for (const entry of path === '' ? [] : path.split(/(?<!\\)[, ]/)) {
    for (const directory of directoriesOf(editor, entry.replaceAll('\\,', ','), besideFile)) {
      for (const match of matches(syntax.join(directory, name))) {
        const identity = fileInfo(editor, match)?.identity;
        if (!found.has(identity)) yield shortPath(editor, syntax.simplify(match));
        found.add(identity);
      }
    }
  }
}

/** The match with this number, from 1. */
export function nthMatch(matches: Iterable<Bytes>, count: number): Bytes | undefined {
  let left = count;
  for (const match of matches) if (--left <= 0) return match;
  return undefined;
}
