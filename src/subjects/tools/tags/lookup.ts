// Finding the tags for a name, best first; see `:help tag-priority`.
import { isHelp } from '../../../core/buffers';
import { type Editor, Lock, type Needs } from '../../../core/editor';
import { optionCallback } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { compilePattern } from '../../../core/patterns';
import { expandEnvironment, findInRuntime, isSameFile, pathSyntax } from '../../../core/system';
import { hasUppercase } from '../../../foundations/regex';
import { asciiLower, type Bytes, foldedCase } from '../../../foundations/text';
import { Dict, List, toText, type Value } from '../../../foundations/values';
import { searchPath } from '../../workspace/files';
import { invalidTagfuncResult, tagWindowClosed } from './errors';
import { type NameTest, readTags, type Tag } from './tagFile';

export interface RankedTag extends Tag {
  /** From 0, the best. The remainder by 8 picks one of `RANK_NAMES`. */
  readonly rank: number;
}

export const RANK_NAMES = ['FSC', 'F C', 'F  ', 'FS ', ' SC', '  C', '   ', ' S '];

export interface TagQuery {
  /** A name, or with `isPattern` a pattern. */
  readonly text: Bytes;
  readonly isPattern?: boolean;
  /** The flags for 'tagfunc': `c` for a Normal command, `i` for completion. */
  readonly flags?: Bytes;
  /** The file whose own tags come first. The default is the current one. */
  readonly file?: Bytes;
  readonly userData?: Bytes;
}

/** Held while 'tagfunc' runs. */
export const inTagfunc = new Lock();

export function helpTagFiles(editor: Editor): Bytes[] {
  const usual = `${pathSyntax(editor).head(editor.options.get(opt.helpfile))}/tags`;
  const found = findInRuntime(editor, 'doc/tags doc/tags-??', { all: true });
  return found.some((path) => isSameFile(editor, path, usual)) || !editor.host.files.stat(usual)
    ? found
    : [...found, usual];
}

export const tagsLanguage = (path: Bytes): Bytes => asciiLower(/-(..)$/.exec(path)?.[1] ?? 'en');

/** From 0: the language of the help file that is open, then those of 'helplang', English, and any other. */
export function languageRank(
  { layout, options }: Needs<'layout' | 'options'>,
  language: Bytes,
): number {
  const { currentBuffer: buffer } = layout;
  const ending = isHelp(buffer) ? /\.(txt|[a-z]{2}x)$/.exec(buffer.fullName ?? '')?.[1] : undefined;
  const languages = [
    ending === 'txt' ? 'en' : ending?.slice(0, 2),
    ...options.get(opt.helplang).split(','),
    'en',
  ];
  return languages.includes(language) ? languages.indexOf(language) : languages.length;
}

/** What `tagfiles()` gives. */
export function tagFiles(editor: Editor): Bytes[] {
  const buffer = editor.layout.currentBuffer;
  const syntax = pathSyntax(editor);
  if (isHelp(buffer)) {
    const rank = (path: Bytes): number => languageRank(editor, tagsLanguage(path));
    return helpTagFiles(editor).sort((a, b) => rank(a) - rank(b));
  }
  const entries = buffer.options.get(opt.tags).match(/(?:\\.|[^, ])+/g) ?? [];
  const paths = entries.flatMap((entry) => {
    const [place, ...stops] = expandEnvironment(editor, entry).split(';');
    // With `d` in 'cpoptions', `./` is the current directory, not the file's.
    const folder = editor.options.get(opt.cpoptions).includes('d')
      ? syntax.head(place).replace(/^\.(?:\/|$)/, '')
      : syntax.head(place);
    const path = [folder, ...stops].join(';') || ',';
    return [...searchPath(editor, syntax.tail(place), { path, only: 'files', suffixes: '' })];
  });
  return [...new Set(paths)];
}

function ignoresCase({ options, layout }: Needs<'layout' | 'options'>, text: Bytes): boolean {
  const choice = layout.currentBuffer.options.get(opt.tagcase);
  const follows = options.get(opt.ignorecase);
  if (choice === 'smart') return !hasUppercase(text);
  if (choice === 'followscs') return follows && !(options.get(opt.smartcase) && hasUppercase(text));
  return choice === 'followic' ? follows : choice === 'ignore';
}

const linesStartingWith = (head: Bytes): RegExp => new RegExp(`^(?=.)${head}.*`, 'gmi');

function nameTest(editor: Editor, { text, isPattern }: TagQuery, ignoreCase: boolean): NameTest {
  if (isPattern) {
    const pattern = compilePattern(editor, text, ignoreCase);
    const head = text.includes('\\|') ? undefined : /^(?:\^|\\<)(\w+)(?![*\\])/.exec(text)?.[1];
    return Object.assign((name: Bytes) => pattern.test(name), {
      lines: head === undefined ? undefined : linesStartingWith(head),
    });
  }
  const length = editor.options.get(opt.taglength) || Infinity;
  const key = (name: Bytes): Bytes => (ignoreCase ? foldedCase(name) : name).slice(0, length);
  const start = /^\w*/.exec(text.slice(0, length))?.[0] ?? '';
  return Object.assign((name: Bytes) => key(name) === key(text), {
    lines: linesStartingWith(start),
  });
}

function tagFrom(item: Value): Tag {
  const fields = new Map(
    item instanceof Dict
      ? item.entries().filter((entry): entry is [Bytes, Bytes] => typeof entry[1] === 'string')
      : [],
  );
  const [name, file, command] = ['name', 'filename', 'cmd'].map((key) => {
    const text = fields.get(key);
    if (text === undefined) throw invalidTagfuncResult();
    fields.delete(key);
    return toText(text);
  });
  return { name, file, command, fields };
}

/** Gives `undefined` if the tags files are to be searched. */
export function askTagfunc(
  editor: Needs<'evaluator' | 'layout' | 'options' | 'state'>,
  { text, isPattern, flags = '', file, userData }: TagQuery,
): RankedTag[] | undefined {
  const callback = inTagfunc.isHeld(editor) ? undefined : optionCallback(editor, opt.tagfunc);
  if (!callback) return undefined;
  const window = editor.layout.currentWindow;
  const { cursor } = window;
  const info = Dict.of({ user_data: userData, buf_ffname: file });
  const answer = inTagfunc.during(editor, () =>
    editor.evaluator.call(callback, [text, flags + (isPattern ? 'r' : ''), info]),
  );
  if (answer !== null && !(answer instanceof List)) throw invalidTagfuncResult();
  if (!window.isValid) throw tagWindowClosed();
  window.moveTo(cursor, true);
  if (answer === null) return undefined;
  return answer.items.map((item) => ({ ...tagFrom(item), rank: 2 }));
}

export function findTags(editor: Editor, query: TagQuery): RankedTag[] {
  return askTagfunc(editor, query) ?? searchTagFiles(editor, query);
}

export function searchTagFiles(editor: Editor, query: TagQuery): RankedTag[] {
  const paths = tagFiles(editor);
  if (editor.options.get(opt.verbose) >= 5)
    for (const path of paths) editor.messages.show(`Searching tags file ${path}`);

  const ignoreCase = ignoresCase(editor, query.text);
  const isWanted = nameTest(editor, query, ignoreCase);
  const hasRightCase = nameTest(editor, query, false);
  const { file = editor.layout.currentBuffer.fullName } = query;
  const ranked = paths
    .flatMap((path) => readTags(editor, path, isWanted))
    .map((tag) => {
      const [isHere, isStatic] = [
        file !== undefined && isSameFile(editor, tag.file, file),
        tag.fields.has('file'),
      ];
      const place = isHere ? Number(!isStatic) : 2 + Number(isStatic);
      return {
        ...tag,
        rank:
          place +
          (hasRightCase(tag.name) ? 0 : 4) +
          (query.isPattern && tag.name !== query.text ? 8 : 0),
      };
    });
  const distinct = new Map(
    ranked.map((tag) => [[tag.name, tag.file, tag.command, ...tag.fields].join('\t'), tag]),
  );
  return [...distinct.values()].sort((a, b) => a.rank - b.rank);
}
