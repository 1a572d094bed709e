// Patterns for file names, as in `:help file-pattern`.
import type { Pattern } from '../../foundations/regex';
import { type Bytes, foldedCase } from '../../foundations/text';
import type { Editor, MatchedName } from '../editor';
import * as opt from '../optionTable';
import { compilePattern } from '../patterns';
import { missingCloseBrace, missingOpenBrace } from './errors';
import { pathSyntax } from './pathSyntax';

const TOKEN = /\\\\\\[{}]|\\[^]?|\*+|[^]/g;
const WINDOWS_TOKEN = /\\(?=[^\w*?.$~@[\\\x80-\xff-])[^]|\*+|[^]/g;
const PLAIN: Readonly<Record<string, string>> = { '?': '.', '.': '\\.', '~': '\\~' };

/** What `glob2regpat()` gives. With `escapes`, a backslash is no separator on Windows either. */
export function filePatternToRegex(pattern: Bytes, isWindows = false, escapes = !isWindows): Bytes {
  if (pattern === '') return '^$';
  const core = pattern.replace(/^\*+(?=[^])/, '');
  const isOpenEnded = core.endsWith('*') && !core.endsWith('\\*');
  const middle = isOpenEnded ? core.replace(/(?<=[^])\*+$/, '') : core;
  let depth = 0;
  const translated = middle.replace(escapes ? TOKEN : WINDOWS_TOKEN, (token) => {
    if (isWindows && (token === '/' || token === '\\')) return '[\\/]';
    if (token[0] === '*') return '.*';
    if (token.length === 4) return token.slice(2);
    if (token[0] === '\\') return /^\\[?,%#\s{}]/.test(token) ? token[1] : token;
    if (token === ',') return depth > 0 ? '\\|' : ',';
    if (token !== '{' && token !== '}') return PLAIN[token] ?? token;
    depth += token === '{' ? 1 : -1;
    return token === '{' ? '\\(' : '\\)';
  });
  if (depth !== 0) throw depth < 0 ? missingOpenBrace() : missingCloseBrace();
  return (pattern[0] === '*' ? '' : '^') + translated + (core.endsWith('*') ? '' : '$');
}

type Test = (name: Bytes) => boolean;

/** Most patterns are a word with a star at one end, and start-up tries a thousand of them. */
function plainTest(pattern: Bytes): Test | undefined {
  const [, before, word, after] = /^(\**)([^*?[{}\\^$]*)(\**)$/.exec(pattern) ?? [];
  if (word === undefined) return undefined;
  if (before) return after ? (name) => name.includes(word) : (name) => name.endsWith(word);
  return after ? (name) => name.startsWith(word) : (name) => name === word;
}

function regexTest(editor: Editor, pattern: Bytes, ignoresCase: boolean, escapes?: true): Test {
  const source = filePatternToRegex(pattern, pathSyntax(editor).isWindows, escapes);
  // Compiling is put off until a name holds the plain start of the pattern, which few do.
  const needed =
    ignoresCase || /\\[c|=?{@]|\\\\/.test(pattern)
      ? ''
      : (/^\**([\w.-]*)(?![\\])/.exec(pattern)?.[1] ?? '');
  let regex: Pattern | undefined;
  return (name) =>
    name.includes(needed) && (regex ??= compilePattern(editor, source, ignoresCase)).test(name);
}

/** Tests whole names, in which `*` matches a separator too. */
export function compileFilePattern(
  editor: Editor,
  pattern: Bytes,
  ignoresCase: boolean,
  escapes?: true,
): Test {
  const isPortable = !pathSyntax(editor).isWindows || !pattern.includes('/');
  const plain = isPortable && plainTest(ignoresCase ? foldedCase(pattern) : pattern);
  if (!plain) return regexTest(editor, pattern, ignoresCase, escapes);
  return ignoresCase ? (name) => plain(foldedCase(name)) : plain;
}

/** A pattern with a separator is matched against the whole name, any other against the tail. */
export class FilePattern {
  private test: Test | undefined;
  private ignoresCase = false;
  private readonly hasDirectory: boolean;
  private readonly escapes: true | undefined;

  constructor(
    private readonly editor: Editor,
    readonly text: Bytes,
    isForAutocommand = false,
  ) {
    // An autocommand's separator is `/` on every system. A full name of Windows' is plain all the same.
    this.escapes = (isForAutocommand && !/^(\w:|\\\\\w)/.test(text)) || undefined;
    this.hasDirectory = this.escapes ? text.includes('/') : pathSyntax(editor).hasSeparator(text);
  }

  matches(name: MatchedName): boolean {
    const ignoresCase = this.editor.options.get(opt.fileignorecase);
    if (!this.test || ignoresCase !== this.ignoresCase) {
      this.test = compileFilePattern(
        this.editor,
        this.text,
        (this.ignoresCase = ignoresCase),
        this.escapes,
      );
    }
    if (!this.hasDirectory) return this.test(name.tail);
    return this.test(name.full) || (name.short !== undefined && this.test(name.short));
  }
}

/** Splits at the commas that are neither in braces nor behind a backslash. */
export function splitPatterns(text: Bytes): Bytes[] {
  if (!text.includes(',')) return text === '' ? [] : [text];
  if (!/[{}\\]/.test(text)) return text.split(',').filter((pattern) => pattern !== '');
  const patterns = [''];
  let depth = 0;
  for (const token of text.match(/\\,|[^{},\\]+|[^]/g) ?? []) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    if (token === ',' && depth === 0) patterns.push('');
    else patterns[patterns.length - 1] += token;
  }
  return patterns.filter((pattern) => pattern !== '');
}

/** Whether a file matches one of the patterns of an option such as 'wildignore'. */
export function matchesAny(editor: Editor, patterns: Bytes, short: Bytes, full: Bytes): boolean {
  const name = { full, short, tail: pathSyntax(editor).tail(short) };
  return splitPatterns(patterns).some((text) => new FilePattern(editor, text).matches(name));
}
