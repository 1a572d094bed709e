// Wildcards in file names; see `:help wildcards`.
import { type Bytes, foldedCase } from '../../foundations/text';
import { List, toText } from '../../foundations/values';
import type { Editor, Needs } from '../editor';
import * as opt from '../optionTable';
import { compileFilePattern, matchesAny } from './filePattern';
import { attempt, diskPath, expandEnvironment, fileInfo, fullPath, isDirectory } from './paths';
import { pathSyntax } from './pathSyntax';
import { runShell } from './shell';

const MAX_DEPTH = 100;
/** The backslash that `fnameescape()` puts before a name such as `+page.js`. */
const GUARDED_START = /^\\(?=[+>]|-$)/;
/** An absolute name, or its folders up to the first wildcard. */
const PLAIN_START = /^\/[\w./-]+(?=\/|$)/;

export interface GlobOptions {
  /** 'wildignore' and 'suffixes' do not apply. */
  readonly keepsAll?: boolean;
  /** A link to nothing counts as a file. */
  readonly allLinks?: boolean;
  readonly ignoresCase?: boolean;
  readonly only?: 'files' | 'directories';
  /** Directories end in a separator, as in completion. */
  readonly marksDirectories?: boolean;
  /** A pattern that matches nothing stands for itself. */
  readonly keepsUnmatched?: boolean;
  /** Only for what the user or their script wrote. An option's value may come from a modeline. */
  readonly runsBackticks?: boolean;
}

/** On Windows a backslash is a separator, unless it guards a character that no name starts with. */
export function unescapeName(editor: Needs<'host'>, name: Bytes): Bytes {
  if (!pathSyntax(editor).isWindows) return name.replace(/\\([^])/g, '$1');
  return name
    .replace(GUARDED_START, '')
    .replace(/\\(?=[ \t%#|"<'!])/g, '')
    .replaceAll('[[]', '[');
}

/** What `fnameescape()` gives. */
export function escapeName(editor: Needs<'host'>, name: Bytes): Bytes {
  const special = pathSyntax(editor).isWindows ? /[ \t\n%#'"|!<]/g : /[ \t\n*?[{`$\\%#'"|!<]/g;
  return name.replace(special, '\\$&').replace(/^([>+]|-$)/, '\\$1');
}

/** Makes a name match only itself. */
export function escapeWildcards(editor: Needs<'host'>, name: Bytes): Bytes {
  if (pathSyntax(editor).isWindows) return name.replaceAll('[', '[[]');
  return name.replace(/[*?[{`$\\]/g, '\\$&');
}

function unguarded(editor: Needs<'host'>, pattern: Bytes): Bytes {
  return pathSyntax(editor).isWindows ? pattern : pattern.replace(/\\[^]/g, '_');
}

export function hasWildcards(editor: Needs<'host'>, pattern: Bytes): boolean {
  return /[*?[{`$]|^~/.test(unguarded(editor, pattern));
}

/** Sequences that would make more names than this stay as they are. */
const MOST_IN_SEQUENCES = 10_000;

/** Spells out `{1..3}` as `{1,2,3}`, and `{08..10}` with its zeros. */
function spellSequences(pattern: Bytes): Bytes {
  let names = 1;
  return pattern.replace(/(?<![\\$])\{(\d+)\.\.(\d+)\}/g, (whole, from: Bytes, to: Bytes) => {
    const span = Number(to) - Number(from);
    names *= Math.abs(span) + 1;
    if (names > MOST_IN_SEQUENCES || Number.isNaN(names)) return whole;
    const digits = /^0\d/.test(from) || /^0\d/.test(to) ? Math.max(from.length, to.length) : 0;
    const numbers = Array.from({ length: Math.abs(span) + 1 }, (_, index) =>
      String(Number(from) + index * Math.sign(span)).padStart(digits, '0'),
    );
    return span === 0 ? numbers[0] : `{${numbers.join(',')}}`;
  });
}

function expandBraces(pattern: Bytes): Bytes[] {
  const match = /(?<![\\$])\{((?:\\[^]|[^{}\\])*,(?:\\[^]|[^{}\\])*)\}/.exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [
    pattern.slice(0, match.index),
    pattern.slice(match.index + match[0].length),
  ];
  const choices = match[1].split(/(?<!\\),/);
  return [...new Set(choices.flatMap((choice) => expandBraces(before + choice + after)))];
}

/** A separator sorts before every other character, so that a directory's files stay together. */
function sortPaths(paths: Bytes[], ignoresCase: boolean): Bytes[] {
  const key = (path: Bytes): Bytes =>
    (ignoresCase ? foldedCase(path) : path).replace(/[\\/]/g, '\0');
  const keyed = [...new Set(paths)].map((path) => [key(path), path]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, path]) => path);
}

class Walk {
  readonly found: Bytes[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly ignoresCase: boolean,
  ) {}

  /** `prefix` is empty or ends in a separator. */
  visit(prefix: Bytes, parts: readonly Bytes[], depth = 0): void {
    const { editor } = this;
    const { separator } = pathSyntax(editor);
    editor.host.interrupt.check();
    // Folders without wildcards are only passed through.
    const plain = parts.findIndex((each, at) => at === parts.length - 1 || /[*?[\\]/.test(each));
    if (plain > 0)
      return this.visit(
        prefix + parts.slice(0, plain).join(separator) + separator,
        parts.slice(plain),
      );
    const [part, ...rest] = parts;
    const next = (name: Bytes): void => {
      if (rest.length === 0) this.found.push(prefix + name);
      else this.visit(prefix + name + separator, rest);
    };
    const isSought =
      this.ignoresCase &&
      rest.length === 0 &&
      !/^\.*$/.test(part) &&
      !editor.options.get(opt.fileignorecase);
    if (!isSought && !/[*?[]/.test(unguarded(editor, part)))
      return next(unescapeName(editor, part));
    if (part === '**' && rest.some(Boolean) && depth === 0) this.visit(prefix, rest);
    const names = attempt(() => editor.host.files.list(diskPath(editor, prefix || '.'))) ?? [];
    const pattern = part.replace(/\\([^*[\]\\.~$^?{},])/g, '$1');
    const test = compileFilePattern(
      editor,
      pattern.replace(/(?<!\\)[{}]/g, '\\$&'),
      this.ignoresCase,
    );
    for (const name of part[0] === '.' ? ['.', '..', ...names] : names) {
      if ((name[0] === '.' && part[0] !== '.') || !test(name)) continue;
      next(name);
      if (part === '**' && depth < MAX_DEPTH && isDirectory(editor, prefix + name)) {
        this.visit(prefix + name + separator, parts, depth + 1);
      }
    }
  }
}

function matchOnDisk(editor: Editor, pattern: Bytes, options: GlobOptions): Bytes[] {
  const syntax = pathSyntax(editor);
  const { files } = editor.host;
  const ignoresCase = !!options.ignoresCase || editor.options.get(opt.fileignorecase);
  const walk = new Walk(editor, ignoresCase);
  const whole = syntax.isWindows ? pattern.replace(GUARDED_START, '') : pattern;
  const root = syntax.rootOf(whole);
  const body = whole.slice(root.length);
  const start = syntax.native(unescapeName(editor, root));
  walk.visit(start, body.split(syntax.isWindows ? /\/|\\(?![ \t%#|"<'!])/ : '/'));
  return sortPaths(walk.found, ignoresCase).flatMap((name) => {
    const path = diskPath(editor, name);
    const info =
      name === '' ? undefined : (files.stat(path) ?? (options.allLinks && files.statLink(path)));
    if (!info || options.only === (info.type === 'dir' ? 'files' : 'directories')) return [];
    return options.marksDirectories && info.type === 'dir' ? syntax.withEndSeparator(name) : name;
  });
}

function runBackticks(editor: Editor, command: Bytes): Bytes[] {
  if (command[0] !== '=') return runShell(editor, command).output.split(/\r?\n/);
  const value = editor.evaluator.evaluate(command.slice(1));
  return value instanceof List ? value.items.map(toText) : toText(value).split('\n');
}

function hasLowSuffix(editor: Needs<'host'>, suffixes: readonly Bytes[], name: Bytes): boolean {
  return suffixes.some((suffix) =>
    suffix ? name.endsWith(suffix) : !pathSyntax(editor).tail(name).includes('.'),
  );
}

function applyPreferences(editor: Editor, names: Bytes[]): Bytes[] {
  const ignored = editor.options.get(opt.wildignore);
  const kept = names.filter(
    (name) => !ignored || !matchesAny(editor, ignored, name, fullPath(editor, name)),
  );
  const setting = editor.options.get(opt.suffixes);
  const suffixes = setting === '' ? [] : setting.split(',');
  const low = new Set(kept.filter((name) => hasLowSuffix(editor, suffixes, name)));
  return low.size === 0 ? kept : [...kept.filter((name) => !low.has(name)), ...low];
}

/** The files that a pattern names. Variables, `~` and braces are expanded too. */
export function glob(editor: Editor, pattern: Bytes, options: GlobOptions = {}): Bytes[] {
  // Most lookups in 'runtimepath' are for a name or in a folder that is not there.
  const mayFail = !options.ignoresCase && !options.keepsUnmatched;
  const plainStart = mayFail ? PLAIN_START.exec(pattern)?.[0] : undefined;
  if (plainStart && !editor.host.files.statLink(diskPath(editor, plainStart))) return [];
  if (options.runsBackticks && /^`[^]+`$/.test(pattern)) {
    const lines = runBackticks(editor, pattern.slice(1, -1));
    return lines
      .map((line) => line.replace(/^[ \t]+/, ''))
      .filter((name) => (options.keepsUnmatched ? name !== '' : fileInfo(editor, name)));
  }
  const expanded = expandEnvironment(editor, pattern, (value) =>
    pathSyntax(editor).isWindows ? value : value.replaceAll('\\', '\\\\'),
  );
  // Vim leaves braces to the shell, and a plain `sh` has no use for them.
  const isPlainShell = /(^|\/)(da)?sh$/.test(editor.options.get(opt.shell));
  const names = (isPlainShell ? [expanded] : expandBraces(spellSequences(expanded))).flatMap(
    (each) => {
      const found = matchOnDisk(editor, each, options);
      if (found.length > 0) return options.keepsAll ? found : applyPreferences(editor, found);
      return options.keepsUnmatched ? [unescapeName(editor, each)] : [];
    },
  );
  return [...new Set(names)];
}
