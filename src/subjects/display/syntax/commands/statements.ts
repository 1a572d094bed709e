// One `:syntax` command that defines something, as it was written.
import { invalidArgumentText, missingEquals } from '../../../../foundations/errors';
import type { Pattern } from '../../../../foundations/regex';
import { asciiLower, type Bytes } from '../../../../foundations/text';
import * as errors from '../errors';
import type { SyncSettings } from '../items';
import {
  OPTION_NAMES,
  type SyntaxReader,
  type WrittenOptions,
  type WrittenPattern,
} from './reader';

export interface RegionPattern extends WrittenPattern {
  readonly role: 'start' | 'skip' | 'end';
  readonly matchGroup?: Bytes;
  /** `excludenl` came before it. */
  readonly excludesLineEnd?: boolean;
  /** Filled in when the statement first runs, for the next buffer of the same type. */
  parsed?: { readonly tree: Pattern['tree']; readonly hasLineEnd: boolean };
}

export type Statement =
  | { kind: 'keyword'; group: Bytes; options: WrittenOptions; words: Bytes[] }
  | {
      kind: 'match' | 'region';
      group: Bytes;
      options: WrittenOptions;
      patterns: RegionPattern[];
      isSync: boolean;
    }
  | { kind: 'cluster'; name: Bytes; changes: [how: string, names: Bytes[]][] }
  | { kind: 'sync'; settings: SyncSettings; clears?: Bytes[]; item?: Statement };

function readGroup(reader: SyntaxReader): Bytes {
  const whole = reader.isAtEnd ? '' : reader.rest;
  const group = reader.word();
  if (group === '' || reader.take(/$/y)) throw invalidArgumentText(whole);
  return group;
}

/** `ab[cd]` stands for `ab`, `abc` and `abcd`. */
function expandKeyword(word: Bytes): Bytes[] {
  const open = word.indexOf('[');
  if (open < 0) return [word];
  const close = word.indexOf(']', open);
  if (close < 0) throw errors.missingKeywordBracket(word.slice(0, open) + word.slice(open + 1));
  const whole = word.slice(0, open) + word.slice(open + 1, close);
  if (close < word.length - 1) throw errors.trailingAfterBracket(whole + word.slice(close));
  const words: Bytes[] = [];
  for (let end = open; end < whole.length; end++)
    if ((whole.charCodeAt(end) & 0xc0) !== 0x80) words.push(whole.slice(0, end));
  words.push(whole);
  return words;
}

const PLAIN_KEYWORD = `(?!${OPTION_NAMES.join('|')})\\w[\\w.:-]*(?![^ \\t])`;
/** A row of words, of which none is an option or has an optional end. */
const PLAIN_KEYWORDS = new RegExp(`${PLAIN_KEYWORD}(?:[ \\t]+${PLAIN_KEYWORD}){0,99}`, 'iy');

function readKeywords(reader: SyntaxReader): Statement {
  const group = readGroup(reader);
  const options: WrittenOptions = { flags: {} };
  const words: Bytes[] = [];
  for (reader.options('keyword', options); !reader.isAtEnd; reader.options('keyword', options)) {
    const plain = reader.take(PLAIN_KEYWORDS)?.[0];
    if (plain) for (const word of plain.split(/[ \t]+/)) words.push(word);
    else {
      const word = reader.take(/(?:\\[^]|[^ \t])+/y)?.[0] ?? '';
      words.push(...expandKeyword(word.replace(/\\([^])/g, '$1')));
    }
  }
  return { kind: 'keyword', group, options, words };
}

function readMatch(reader: SyntaxReader, isSync: boolean): Statement {
  const whole = reader.rest;
  const group = readGroup(reader);
  const options: WrittenOptions = { flags: {} };
  reader.options(isSync ? 'sync' : 'match', options);
  if (reader.rest.length < 3) throw invalidArgumentText(whole);
  const excludesLineEnd = options.flags.excludenl;
  const patterns = [{ role: 'start' as const, excludesLineEnd, ...reader.pattern() }];
  reader.options(isSync ? 'sync' : 'match', options);
  if (!reader.isAtEnd) throw invalidArgumentText(whole);
  return { kind: 'match', group, options, patterns, isSync };
}

function readRegion(reader: SyntaxReader, isSync: boolean): Statement {
  const whole = reader.isAtEnd ? '' : reader.rest;
  const group = readGroup(reader);
  const options: WrittenOptions = { flags: {} };
  const patterns: RegionPattern[] = [];
  let matchGroup: Bytes | undefined;
  for (reader.options('region', options); !reader.isAtEnd; reader.options('region', options)) {
    const key = asciiLower(reader.take(/[^ \t=]*/y)?.[0] ?? '');
    const isSecondSkip = key === 'skip' && patterns.some(({ role }) => role === 'skip');
    if (!/^(matchgroup|start|skip|end)$/.test(key) || isSecondSkip)
      throw invalidArgumentText(whole);
    if (!reader.take(/=/y)) throw missingEquals(whole);
    if (reader.take(/$/y)) throw errors.incompleteRegion(whole);
    if (key === 'matchgroup') matchGroup = reader.word().replace(/^NONE$/, '') || undefined;
    else
      patterns.push({
        role: key as RegionPattern['role'],
        matchGroup,
        excludesLineEnd: options.flags.excludenl,
        ...reader.pattern(),
      });
  }
  const has = (wanted: string): boolean => patterns.some(({ role }) => role === wanted);
  if (!has('start') || !has('end')) throw errors.incompleteRegion(whole);
  return { kind: 'region', group, options, patterns, isSync };
}

function readCluster(reader: SyntaxReader): Statement {
  const whole = reader.isAtEnd ? '' : reader.rest;
  const name = reader.word();
  const changes: [string, Bytes[]][] = [];
  const next = (): Bytes | undefined => reader.take(/(add|remove|contains)(?=[ \t=])/iy)?.[0];
  for (let how = next(); how; how = next()) changes.push([asciiLower(how), reader.list(how)]);
  if (changes.length === 0) throw errors.noCluster();
  if (!reader.isAtEnd) throw invalidArgumentText(whole);
  return { kind: 'cluster', name, changes };
}

const COUNTS = {
  lines: 'minLines',
  minlines: 'minLines',
  maxlines: 'maxLines',
  linebreaks: 'lineBreaks',
} as const;

function readSync(reader: SyntaxReader): Statement {
  const settings: SyncSettings = {};
  const whole = reader.rest;
  while (!reader.isAtEnd) {
    const word = asciiLower(reader.word());
    const count = /^(lines|minlines|maxlines|linebreaks)=(\d+)/.exec(word);
    if (count) settings[COUNTS[count[1] as keyof typeof COUNTS]] = Number(count[2]);
    else if (word === 'fromstart') settings.fromStart = true;
    else if (word === 'ccomment') settings.comment = reader.isAtEnd ? 'Comment' : reader.word();
    else if (word === 'match') return { kind: 'sync', settings, item: readMatch(reader, true) };
    else if (word === 'region') return { kind: 'sync', settings, item: readRegion(reader, true) };
    else if (word === 'clear') return { kind: 'sync', settings, clears: readWords(reader) };
    else if (word === 'linecont' && settings.continuation !== undefined)
      throw errors.continuationTwice();
    else if (word === 'linecont') settings.continuation = readContinuation(reader, whole);
    else throw errors.illegalSyncArguments(whole);
  }
  return { kind: 'sync', settings };
}

function readContinuation(reader: SyntaxReader, whole: Bytes): Bytes {
  try {
    return reader.pattern().source;
  } catch {
    throw errors.illegalSyncArguments(whole);
  }
}

export function readWords(reader: SyntaxReader): Bytes[] {
  const words: Bytes[] = [];
  while (!reader.isAtEnd) words.push(reader.take(/[^ \t|]+/y)?.[0] ?? '');
  return words;
}

export const STATEMENT_READERS: ReadonlyMap<string, (reader: SyntaxReader) => Statement> = new Map([
  ['keyword', readKeywords],
  ['match', (reader: SyntaxReader) => readMatch(reader, false)],
  ['region', (reader: SyntaxReader) => readRegion(reader, false)],
  ['cluster', readCluster],
  ['sync', readSync],
]);
