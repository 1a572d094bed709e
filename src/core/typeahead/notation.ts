// Between the text of a `:map` command and keys, and the letters for modes.
import { invalidArgument } from '../../foundations/errors';
import { type Bytes, ctrl, K, keyName, readKeyName, splitKeys } from '../../foundations/text';
import { toText } from '../../foundations/values';
import { printable } from '../display';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { MapMode } from './mapping';

const { normal, visual, select, operator, insert, commandLine, language, terminal } = MapMode;

/** The modes behind each letter that starts a command's name, or that `maparg()` takes. */
export const MODES_BY_LETTER: Readonly<Record<string, number>> = {
  ' ': normal | visual | select | operator,
  '!': insert | commandLine,
  n: normal,
  o: operator,
  v: visual | select,
  x: visual,
  s: select,
  i: insert,
  c: commandLine,
  l: language,
  t: terminal,
};

export const modesOfLetter = (letter: Bytes | undefined): number =>
  MODES_BY_LETTER[letter || ' '] ?? MODES_BY_LETTER[' '];

export function lettersOfModes(modes: number): Bytes {
  let [letters, left] = ['', modes];
  for (const [letter, bits] of Object.entries(MODES_BY_LETTER)) {
    if ((left & bits) !== bits) continue;
    letters += letter;
    left &= ~bits;
  }
  return letters;
}

function leaderOf({ globalVariables }: Needs<'globalVariables'>, name: Bytes): Bytes {
  return toText(globalVariables.get(name) ?? '') || '\\';
}

function namedKeys(
  editor: Needs<'evaluator' | 'globalVariables'>,
  text: Bytes,
  at: number,
  simplifies: boolean,
): { key: Bytes; end: number } | undefined {
  const [found, name] = /^<(leader|localleader|sid)>/i.exec(text.slice(at, at + 13)) ?? [];
  if (!found) {
    const named = readKeyName(text, at, simplifies);
    if (!named && /^<char-\d\w*>/i.test(text.slice(at))) throw invalidArgument();
    return named;
  }
  const end = at + found.length;
  if (name.length > 3)
    return { key: leaderOf(editor, name.length > 6 ? 'maplocalleader' : 'mapleader'), end };
  // In Vim9 script, an imported name may follow.
  const [path = ''] = /^\w+\.(?=\w)/.exec(text.slice(end)) ?? [];
  const word = /^\w*/.exec(text.slice(end + path.length))?.[0] ?? '';
  const expanded = editor.evaluator.expandScriptName(`<SID>${path}${path && word}`);
  return { key: expanded.replace(/^<SNR>/, K.SNR), end: end + (path && path + word).length };
}

export interface NotationManner {
  /** False keeps CTRL apart from its key, as in `<*C-H>`. */
  readonly simplifies?: boolean;
  /** `<>` notation is known, even with `<` in 'cpoptions'. */
  readonly isSpecial?: boolean;
}

/** The keys that a side of a mapping stands for. */
export function keysOfNotation(
  editor: Needs<'evaluator' | 'globalVariables' | 'options'>,
  text: Bytes,
  { simplifies = true, isSpecial = false }: NotationManner = {},
): Bytes {
  const flags = editor.options.get(opt.cpoptions);
  const knowsNames = isSpecial || !flags.includes('<');
  let keys = '';
  for (let at = 0; at < text.length;) {
    const named =
      knowsNames && text[at] === '<' ? namedKeys(editor, text, at, simplifies) : undefined;
    const isEscape = text[at] === ctrl('v') || (text[at] === '\\' && !flags.includes('B'));
    if (isEscape) at++;
    keys += named?.key ?? text[at] ?? '';
    at = named?.end ?? at + 1;
  }
  return keys;
}

/** Keys as `:map` shows them. A space is named in a left-hand side, and at the ends of a right-hand one. */
export function shownKeys(keys: Bytes, isLhs: boolean): Bytes {
  const parts = splitKeys(keys);
  const isPlain = (key: Bytes, at: number): boolean =>
    key === '<' || (key === ' ' && !isLhs && at > 0 && at < parts.length - 1);
  return parts.map((key, at) => (isPlain(key, at) ? key : keyName(key))).join('');
}

/** The same for a listing, in which a character with its high bit set is a key with Alt. */
export function listedKeys(editor: Needs<'options'>, keys: Bytes, isLhs: boolean): Bytes {
  return printable(editor, shownKeys(keys, isLhs));
}
