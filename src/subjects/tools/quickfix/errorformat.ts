// Turning 'errorformat' into patterns; see `:help errorformat`.
import type { Editor } from '../../../core/editor';
import { compilePattern } from '../../../core/patterns';
import { pathSyntax } from '../../../core/system';
import type { Pattern } from '../../../foundations/regex';
import type { Bytes } from '../../../foundations/text';
import * as errors from './errors';

export interface Format {
  readonly pattern: Pattern;
  /** The letter of `%E`, `%C` and their kin, or ''. */
  readonly prefix: string;
  /** The `+` or `-` before that letter, or ''. */
  readonly flag: string;
  /** The letters of its fields, in the order of their groups. */
  readonly fields: readonly string[];
  /** `%>`: the next line tries this format first. */
  readonly continuesHere: boolean;
}

const NUMBER = '\\d\\+';
const FIELDS: Readonly<Record<string, Bytes>> = {
  f: '\\f\\+',
  b: NUMBER,
  n: NUMBER,
  l: NUMBER,
  e: NUMBER,
  c: NUMBER,
  k: NUMBER,
  v: NUMBER,
  t: '.',
  m: '.\\+',
  r: '.*',
  p: '[- \t.]*',
  s: '.\\+',
  o: '.\\+',
};
const TOKEN = /%\*\[\^?[^][^\]]*\]?|%\*\\?[^]?|%[^]?|\\[^]|[^]/g;

function skipped(token: Bytes): Bytes {
  if (token[2] !== '[' && token[2] !== '\\') throw errors.unsupportedInFormat(token[2] ?? '');
  if (token[2] === '[' && !/.\]$/.test(token.slice(3))) throw errors.missingBracketInFormat();
  return `${token.slice(2)}\\+`;
}

function compileFormat(editor: Editor, text: Bytes): Format {
  const [head, flag = '', prefix = ''] = /^%([-+]?)([DXAEWINCZGOPQ])/.exec(text) ?? [''];
  if (head === '' && /^%[-+]/.test(text)) throw errors.invalidFormatPrefix(text[2] ?? '');
  const body = text.slice(head.length);
  const fields: string[] = [];
  const field = (letter: string, next: string | undefined): Bytes => {
    const isMisplaced =
      letter === 'r' ? !/[OPQ]/.test(prefix) : /[DXOPQ]/.test(prefix) && !'fpvso'.includes(letter);
    if (fields.includes(letter)) throw errors.tooManyInFormat(letter);
    if (isMisplaced) throw errors.unexpectedInFormat(letter);
    fields.push(letter);
    if (letter !== 'f') return `\\(${FIELDS[letter]}\\)`;
    // A name may hold spaces where a plain character, or the end of the line, follows to end it.
    const name = next === '\\' || next === '%' ? FIELDS.f : '.\\{-1,}';
    return `\\(${pathSyntax(editor).isWindows ? '\\%(\\a:\\)\\=' : ''}${name}\\)`;
  };
  const source = body.replace(TOKEN, (token, at: number) => {
    if (token[0] !== '%') return token.length > 1 ? token[1] : token.replace(/[.*^$~[]/, '\\$&');
    const letter = token[1] ?? '';
    if (letter === '*') return skipped(token);
    if (Object.hasOwn(FIELDS, letter)) return field(letter, body[at + 2]);
    if (letter !== '' && '%\\.^$~['.includes(letter)) return letter;
    if (letter === '#' || letter === '>') return letter === '#' ? '*' : '';
    throw (at === 0 && head === '' ? errors.invalidFormatPrefix : errors.invalidInFormat)(letter);
  });
  return {
    pattern: compilePattern(editor, `^${source}$`, true),
    prefix,
    flag,
    fields,
    continuesHere: /(?<!%)%>/.test(body),
  };
}

export function compileErrorformat(editor: Editor, value: Bytes): Format[] {
  const texts = value.match(/(?:\\[^]|[^,])+/g) ?? [];
  if (texts.length === 0) throw errors.emptyErrorformat();
  return texts.map((text, index) =>
    compileFormat(editor, index === 0 ? text : text.replace(/^ +/, '')),
  );
}
