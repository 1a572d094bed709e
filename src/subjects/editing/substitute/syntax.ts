// The argument of `:substitute`, taken apart.
import { readDelimited } from '../../../foundations/regex';
import { type Bytes, isAlpha } from '../../../foundations/text';

export interface SubstituteSyntax {
  /** Empty if there is neither a pattern nor a string, as in `:s g`. */
  readonly delimiter: Bytes;
  /** For `:s\/` and its kin: the `/`, `?` or `&`. */
  readonly reference: Bytes | undefined;
  readonly pattern: Bytes;
  /** `undefined` while the pattern has not been closed. */
  readonly replacement: Bytes | undefined;
  readonly flags: Bytes;
  readonly count: Bytes;
  /** What follows, up to the next command. It should be empty. */
  readonly trailing: Bytes;
  readonly end: number;
}

const TAIL = /(&?[gcnerp#liI]*)[ \t]*(\d*)[ \t]*((?![|\n"])[^]*)?/y;

function replacementEnd(text: Bytes, start: number, delimiter: Bytes): number {
  let at = start;
  while (at < text.length && text[at] !== delimiter) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

type Tail = Pick<SubstituteSyntax, 'flags' | 'count' | 'trailing' | 'end'>;

function readTail(text: Bytes, at: number): Tail {
  TAIL.lastIndex = Math.min(at, text.length);
  const [, flags, count, trailing = ''] = TAIL.exec(text) as RegExpExecArray;
  return { flags, count, trailing, end: TAIL.lastIndex };
}

/** The argument of `:&` and `:~`, which is flags and a count. */
export function readRepeat(text: Bytes, start = 0): SubstituteSyntax {
  return {
    delimiter: '',
    reference: undefined,
    pattern: '',
    replacement: undefined,
    ...readTail(text, start),
  };
}

export function readSubstitute(text: Bytes, start = 0, magic = true): SubstituteSyntax {
  const first = text[start];
  if (first === undefined || /[\dcegriIp|"\n]/.test(first)) return readRepeat(text, start);
  const reference = first === '\\' ? (text[start + 1] ?? '') : undefined;
  const delimiter = reference ?? first;
  const { pattern, end } =
    reference === undefined
      ? readDelimited(text, start + 1, first, magic)
      : { pattern: '', end: start + 1 };
  const stop = replacementEnd(text, end + 1, delimiter);
  const replacement = end < text.length ? text.slice(end + 1, stop) : undefined;
  return { delimiter, reference, pattern, replacement, ...readTail(text, stop + 1) };
}

let latest: { argument: Bytes; magic: boolean; syntax: SubstituteSyntax } | undefined;

/** `readSubstitute` for an argument, which `:global` may give for each of a million lines. */
export function parseSubstitute(argument: Bytes, magic: boolean): SubstituteSyntax {
  if (latest?.argument !== argument || latest.magic !== magic) {
    latest = { argument, magic, syntax: readSubstitute(argument, 0, magic) };
  }
  return latest.syntax;
}

export const isLetterDelimiter = (delimiter: Bytes): boolean => isAlpha(delimiter.charCodeAt(0));

export interface SubstituteFlags {
  readonly all: boolean;
  readonly asks: boolean;
  readonly onlyCounts: boolean;
  readonly failsWithoutMatch: boolean;
  /** Those of `p`, `l` and `#`. */
  readonly print: Bytes;
  readonly ignoreCase: boolean | undefined;
}

export const PLAIN_FLAGS: SubstituteFlags = {
  all: false,
  asks: false,
  onlyCounts: false,
  failsWithoutMatch: true,
  print: '',
  ignoreCase: undefined,
};

/** `g`, `c` and `e` each toggle what `base` has. */
export function applyFlags(base: SubstituteFlags, letters: Bytes): SubstituteFlags {
  if (letters === '') return base;
  const toggles = (letter: Bytes): boolean => letters.split(letter).length % 2 === 0;
  const onlyCounts = base.onlyCounts || letters.includes('n');
  const caseFlag = letters.replace(/[^iI]/g, '').at(-1);
  return {
    all: base.all !== toggles('g'),
    asks: base.asks !== toggles('c') && !onlyCounts,
    onlyCounts,
    failsWithoutMatch: base.failsWithoutMatch !== toggles('e'),
    print: base.print + letters.replace(/[^pl#]/g, ''),
    ignoreCase: caseFlag === undefined ? base.ignoreCase : caseFlag === 'i',
  };
}
