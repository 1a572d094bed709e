// Each kind of completion: where its text starts, and where its candidates come from.
import { charClassesOf } from '../../../../core/display';
import { completionSources, type Editor, type Needs, readRegister } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import { optionCallback } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { hasItem, splitCommas } from '../../../../core/optionTable';
import { compilePattern } from '../../../../core/patterns';
import { asCompleted, escapeWildcards, glob, isDirectory } from '../../../../core/system';
import { type Bytes, codePointAt, previousChar, skipWhite } from '../../../../foundations/text';
import { type Funcref, List, toText, type Value } from '../../../../foundations/values';
import { findTags as lookUpTags } from '../../../tools/tags';
import { searchPath } from '../../../workspace/files';
import { type Answer, askCandidates, askStart, requireCallback } from './callbacks';
import { type Candidate, withoutRepeats } from './candidates';
import type { CompletionKind } from './menu';
import {
  type LineScanner,
  linesOfFile,
  linesOfFiles,
  type Query,
  scanCurrentBuffer,
  scanLines,
  synonymsIn,
  TextMatcher,
} from './words';

/** How long 'autocomplete' lets a function look. */
const FUNCTION_TIMEOUT_MS = 300;

export interface Source {
  /** The column at which the text to complete starts, in `head`, the line up to the cursor. */
  start(editor: Editor, head: Bytes): number | undefined;
  /** The candidates, in the order in which they are found. */
  find(editor: Editor, query: Query): Answer;
}

function wordStart({ layout }: Needs<'layout'>, head: Bytes): number {
  const classes = charClassesOf(layout.currentBuffer);
  const wordClass = head === '' ? 0 : classes.wordClassAt(head, previousChar(head, head.length));
  let start = head.length;
  while (
    wordClass > 1 &&
    start > 0 &&
    classes.wordClassAt(head, previousChar(head, start)) === wordClass
  )
    start = previousChar(head, start);
  return start;
}

const ofWords = (find: (editor: Editor, query: Query) => Candidate[]): Source => ({
  start: wordStart,
  find: (editor, query) => ({ candidates: find(editor, query) }),
});

/** The words that another subject's builtin gives. */
function wordsFromBuiltin(
  editor: Needs<'evaluator' | 'messages'>,
  name: Bytes,
  args: Value[],
): Candidate[] {
  const result = editor.messages.ignoringErrors(() => editor.evaluator.call(name, args));
  const items = result instanceof List ? result.items : [];
  return items.map((item) => ({ word: toText(item) }));
}

/** With 'showfulltag', the text that a tag looks for comes after its name. */
function findTags(editor: Editor, { typed }: Query): Candidate[] {
  const text = `\\<${typed === '' ? '\\k\\k' : typed.replace(/[\\.*[~^$]/g, '\\$&')}`;
  const tags = editor.messages.ignoringErrors(() =>
    lookUpTags(editor, { text, isPattern: true, flags: 'ci' }),
  );
  return (tags ?? []).flatMap(({ name, command }) => {
    const sought =
      editor.options.get(opt.showfulltag) && /^[/?]\^?[ \t]*(.+?)\$?[/?]$/.exec(command);
    return [{ word: name }, ...(sought ? [{ word: sought[1] }] : [])];
  });
}

/** The lines of the included files, and of theirs. With `keepsOwn`, they stand among `lines`. */
function includedLines(
  editor: Editor,
  lines: readonly Bytes[],
  keepsOwn = false,
  seen = new Set<Bytes>(),
): Bytes[] {
  const source = editor.layout.currentBuffer.options.get(opt.include);
  const pattern = source === '' ? undefined : compilePattern(editor, source, false);
  return lines.flatMap((text) => {
    const match = pattern?.match(text, 0);
    const name =
      match &&
      (source.includes('\\zs') ? match.text : /[\w./~-]+/.exec(text.slice(match.end))?.[0]);
    const [file] = name ? searchPath(editor, name, { only: 'files' }) : [];
    if (file === undefined || seen.has(file)) return keepsOwn && !match ? [text] : [];
    seen.add(file);
    return includedLines(editor, linesOfFile(editor, file), true, seen);
  });
}

/** CTRL-X CTRL-I reads from the top, and goes into each file where that is included. */
function findInIncludes(editor: Editor, query: Query): Candidate[] {
  const { buffer, cursor } = editor.layout.currentWindow;
  const matcher = new TextMatcher(editor, query);
  const own = buffer.line(cursor.line);
  const lines = buffer
    .lines()
    .with(cursor.line - 1, own.slice(0, query.start.col) + own.slice(cursor.col));
  return scanLines(includedLines(editor, lines, true), (text, next) => matcher.wordsIn(text, next));
}

function findDefinitions(editor: Editor, query: Query): Candidate[] {
  const buffer = editor.layout.currentBuffer;
  const matcher = new TextMatcher(editor, query);
  const pattern = compilePattern(editor, buffer.options.get(opt.define), false);
  return [...buffer.lines(), ...includedLines(editor, buffer.lines())].flatMap((text) => {
    const match = pattern.match(text, 0);
    const [span] = match ? matcher.wordSpans(text, match.end) : [];
    return span && matcher.matches(text, span[0]) ? matcher.candidate(text.slice(...span)) : [];
  });
}

function findSynonyms(editor: Editor, query: Query, files: Bytes): Candidate[] {
  const matcher = new TextMatcher(editor, query);
  return linesOfFiles(editor, files).flatMap((text) => synonymsIn(matcher, text));
}

/** `spell`, or no name at all, stands for the words that spell checking knows. */
function findInDictionaries(
  editor: Editor,
  { typed }: Query,
  names: Bytes,
  scan: LineScanner,
): Candidate[] {
  const usesSpelling = names === '' || hasItem(names, 'spell');
  const source = usesSpelling ? editor.state.get(completionSources).get('spelling') : undefined;
  const words = source?.names({ typed, before: '' }) ?? [];
  return [...scanLines(linesOfFiles(editor, names), scan), ...words.map((word) => ({ word }))];
}

function otherBuffers({ buffers, layout }: Needs<'buffers' | 'layout'>, flag: Bytes): TextBuffer[] {
  const current = layout.currentBuffer;
  const shown = layout.currentTab.windows.map((window) => window.buffer);
  const all = flag === 'w' ? shown : buffers.all();
  const index = all.indexOf(current);
  const isWanted = ({ options, isLoaded }: TextBuffer): boolean =>
    flag === 'w' ||
    (flag === 'U'
      ? !options.get(opt.buflisted)
      : options.get(opt.buflisted) && isLoaded === (flag === 'b'));
  return [...all.slice(index + 1), ...all.slice(0, index)].filter(
    (buffer) => buffer !== current && isWanted(buffer),
  );
}

/** A function in 'complete' may start elsewhere. Its words keep their order, whatever the direction. */
function findByCallback(editor: Editor, query: Query, callback: Funcref | undefined): Answer {
  const start = callback && askStart(editor, callback);
  if (!callback || typeof start !== 'number')
    return { candidates: [], refreshes: start === 'later' };
  const { buffer, cursor } = editor.layout.currentWindow;
  const text = buffer.line(cursor.line);
  const answer = askCandidates(
    editor,
    callback,
    text.slice(start, cursor.col),
    buffer.options.get(opt.autocomplete) ? FUNCTION_TIMEOUT_MS : Infinity,
  );
  const placed = answer.candidates.map((each) =>
    start < query.start.col ? { ...each, col: start } : each,
  );
  return { ...answer, candidates: query.isBackward ? placed.reverse() : placed };
}

function sortsByDistance(flags: Bytes, { isAutomatic }: Query): boolean {
  const has = (flag: string): boolean => hasItem(flags, flag);
  return (isAutomatic || has('nearest')) && !has('preinsert') && !has('fuzzy');
}

/** One item of 'complete'. */
function findInPlace(
  editor: Editor,
  query: Query,
  item: Bytes,
  scan: LineScanner,
  isLines: boolean,
): Answer {
  const { options } = editor.layout.currentBuffer;
  const [flag, rest] = [item[0], item.slice(1)];
  const inOrder = (candidates: Candidate[]): Candidate[] =>
    query.isBackward ? candidates.reverse() : candidates;
  const linesOf = (buffer: TextBuffer): Bytes[] =>
    buffer.isLoaded ? buffer.lines() : linesOfFile(editor, buffer.fullName ?? '');
  let candidates: Candidate[] = [];
  if (query.isAutomatic && query.typed === '' && flag !== 'o' && flag !== 'F')
    return { candidates };
  if (flag === '.')
    candidates = scanCurrentBuffer(
      editor,
      query,
      scan,
      sortsByDistance(options.get(opt.completeopt), query),
    );
  else if ('wbuU'.includes(flag))
    candidates = otherBuffers(editor, flag).flatMap((buffer) =>
      inOrder(scanLines(linesOf(buffer), scan)),
    );
  else if (isLines) return { candidates };
  else if (flag === 'k')
    candidates = findInDictionaries(editor, query, rest || options.get(opt.dictionary), scan);
  else if (flag === 's')
    candidates = findSynonyms(editor, query, rest || options.get(opt.thesaurus));
  else if (flag === 'i')
    candidates = scanLines(includedLines(editor, editor.layout.currentBuffer.lines()), scan);
  else if (flag === 'd') candidates = findDefinitions(editor, query);
  else if (flag === 't' || flag === ']') candidates = query.isAdding ? [] : findTags(editor, query);
  else if (flag === 'o') return findByCallback(editor, query, optionCallback(editor, opt.omnifunc));
  else if (flag === 'F')
    return findByCallback(
      editor,
      query,
      rest ? editor.evaluator.optionCallback(rest) : optionCallback(editor, opt.completefunc),
    );
  return { candidates };
}

function findInPlaces(editor: Editor, query: Query, places: Bytes, isLines: boolean): Answer {
  const matcher = new TextMatcher(editor, query);
  const scan: LineScanner = (text, next) =>
    isLines ? matcher.lineIn(text, next) : matcher.wordsIn(text, next);
  const answers = splitCommas(places).map((place, index) => {
    const earlier = query.answers?.get(index);
    if (earlier && !earlier.refreshes) return earlier;
    const [, item, limit] = /^([^]*?)(?:\^(\d+))?$/.exec(place) ?? [];
    const { candidates, refreshes } = findInPlace(editor, query, item, scan, isLines);
    const quota = !query.isBackward && Number(limit) ? { limit: Number(limit) } : undefined;
    const placed = withoutRepeats(candidates).map((each) => ({
      col: query.start.col,
      quota,
      ...each,
    }));
    const answer = { refreshes, candidates: placed };
    query.answers?.set(index, answer);
    return answer;
  });
  return {
    candidates: answers.flatMap(({ candidates }) => candidates),
    refreshes: answers.some(({ refreshes }) => refreshes),
  };
}

const completeOption = ({ layout }: Needs<'layout'>): Bytes =>
  layout.currentBuffer.options.get(opt.complete);

function byCallback(option: typeof opt.omnifunc): Source {
  return {
    start(editor) {
      const start = askStart(editor, requireCallback(editor, option));
      return typeof start === 'number' ? start : undefined;
    },
    find: (editor, { typed }) => askCandidates(editor, requireCallback(editor, option), typed),
  };
}

function fileNameStart({ layout }: Needs<'layout'>, head: Bytes): number {
  const classes = charClassesOf(layout.currentBuffer);
  let start = head.length;
  while (start > 0 && classes.isFileName(codePointAt(head, previousChar(head, start))))
    start = previousChar(head, start);
  return start;
}

function findFiles(editor: Editor, query: Query): Answer {
  const typed = query.isFuzzy ? query.typed.replace(/[^/]*$/, '') : query.typed;
  const [folder] = /^([~$][^/]*\/)?/.exec(typed) ?? [''];
  const [expanded = folder] = folder === '' ? [] : glob(editor, folder);
  const names = glob(editor, `${folder}${escapeWildcards(editor, typed.slice(folder.length))}*`);
  const style = editor.layout.currentBuffer.options.get(opt.completeslash);
  const shown = (name: Bytes): Bytes =>
    folder[0] === '~' ? folder + name.slice(expanded.length) : name;
  return {
    candidates: names.map((name) => ({
      word: asCompleted(editor, shown(name) + (isDirectory(editor, name) ? '/' : ''), style),
    })),
  };
}

/** Moves the cursor behind the last badly spelled word before it, if there is one. */
function toLastMistake(editor: Needs<'evaluator' | 'layout' | 'messages'>, head: Bytes): number {
  const window = editor.layout.currentWindow;
  const { line } = window.cursor;
  let last: { from: number; to: number } | undefined;
  for (let at = 0; at < head.length;) {
    const [{ word } = { word: '' }] = wordsFromBuiltin(editor, 'spellbadword', [head.slice(at)]);
    if (word === '') break;
    const from = head.indexOf(word, at);
    last = { from, to: (at = from + word.length) };
  }
  if (!last) return wordStart(editor, head);
  window.cursor = { line, col: last.to };
  return last.from;
}

function findInRegisters(editor: Editor, query: Query): Candidate[] {
  const matcher = new TextMatcher(editor, query);
  const lines = [...'0123456789abcdefghijklmnopqrstuvwxyz-'].flatMap(
    (name) => readRegister(editor, name)?.lines ?? [],
  );
  return scanLines(lines, (text) => matcher.wordsIn(text));
}

const thesaurus = ofWords((editor, query) =>
  findSynonyms(editor, query, editor.layout.currentBuffer.options.get(opt.thesaurus)),
);

export const LOCAL_WORDS: Source = {
  start: wordStart,
  find: (editor, query) => findInPlaces(editor, query, '.', false),
};

export function sourceFor(editor: Editor, kind: Exclude<CompletionKind, 'eval'>): Source {
  const places = (list: (editor: Editor) => Bytes): Source => ({
    start: wordStart,
    find: (_, query) => findInPlaces(editor, query, list(editor), false),
  });
  switch (kind) {
    case 'keyword':
      return places(completeOption);
    case 'whole_line':
      return {
        start: (_, head) => skipWhite(head),
        find: (_, query) => findInPlaces(editor, query, completeOption(editor), true),
      };
    case 'files':
      return { start: fileNameStart, find: findFiles };
    case 'tags':
      return ofWords(findTags);
    case 'path_defines':
      return ofWords(findDefinitions);
    case 'path_patterns':
      return ofWords(findInIncludes);
    case 'dictionary':
      return places(() => 'k');
    case 'thesaurus':
      return optionCallback(editor, opt.thesaurusfunc) ? byCallback(opt.thesaurusfunc) : thesaurus;
    case 'cmdline':
      return {
        start: (_, head) => head.search(/[^ \t=|(]*$/),
        find: (_, { start, typed }) => findCommandLine(editor, start.col, typed),
      };
    case 'function':
      return byCallback(opt.completefunc);
    case 'omni':
      return byCallback(opt.omnifunc);
    case 'spell':
      return {
        start: toLastMistake,
        find: (_, { typed }) => ({ candidates: wordsFromBuiltin(editor, 'spellsuggest', [typed]) }),
      };
    case 'register':
      return ofWords(findInRegisters);
  }
}

function findCommandLine(
  editor: Needs<'evaluator' | 'layout' | 'messages'>,
  col: number,
  typed: Bytes,
): Answer {
  const { buffer, cursor } = editor.layout.currentWindow;
  return {
    candidates: wordsFromBuiltin(editor, 'getcompletion', [
      buffer.line(cursor.line).slice(0, col) + typed,
      'cmdline',
    ]),
  };
}
