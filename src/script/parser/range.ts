// `:help cmdline-ranges`, as written. What the numbers count is settled when the command runs.
import { readDelimited } from '../../foundations/regex';
import { type Bytes, isDigit, skipDigits, skipWhite } from '../../foundations/text';

export type AddressTerm =
  | { readonly kind: 'number' | 'offset'; readonly value: number }
  | { readonly kind: 'current' | 'last' }
  | { readonly kind: 'mark'; readonly name: Bytes }
  | { readonly kind: 'search'; readonly pattern: Bytes; readonly isBackward: boolean }
  /** `\/`, `\?` or `\&`. Any other character is a mistake. */
  | { readonly kind: 'lastPattern'; readonly which: Bytes };

/** Each term moves on from where the one before led. An address that was left out has none. */
export type Address = readonly AddressTerm[];

export interface RangePart {
  /** `%` and `*` stand for two addresses. */
  readonly address: Address | '%' | '*';
  /** A semicolon follows, so the cursor moves here first. */
  readonly movesCursor: boolean;
}

export type RangeSyntax = readonly RangePart[];

function readBase(line: Bytes, at: number, terms: AddressTerm[]): number {
  const char = line[at];
  if (char === '.' || char === '$') {
    terms.push({ kind: char === '.' ? 'current' : 'last' });
    return at + 1;
  }
  if (char === "'" || char === '\\') {
    const name = line[at + 1] ?? '';
    terms.push(char === "'" ? { kind: 'mark', name } : { kind: 'lastPattern', which: name });
    return Math.min(at + 2, line.length);
  }
  if (char === '/' || char === '?') {
    const { pattern, end } = readDelimited(line, at + 1, char, true);
    terms.push({ kind: 'search', pattern, isBackward: char === '?' });
    return line[end] === char ? end + 1 : end;
  }
  const end = skipDigits(line, at);
  if (end > at) terms.push({ kind: 'number', value: Number(line.slice(at, end)) });
  return end;
}

function readOffsets(line: Bytes, from: number, terms: AddressTerm[]): number {
  for (let at = skipWhite(line, from); ;) {
    const hasSign = line[at] === '+' || line[at] === '-';
    if (!hasSign && !isDigit(line.charCodeAt(at))) return at;
    const start = hasSign ? at + 1 : at;
    const end = skipDigits(line, start);
    const size = end > start ? Number(line.slice(start, end)) : 1;
    terms.push({ kind: 'offset', value: line[at] === '-' ? -size : size });
    at = skipWhite(line, end);
  }
}

export function parseAddress(line: Bytes, from = 0): { address: Address; end: number } {
  const address: AddressTerm[] = [];
  let end = skipWhite(line, from);
  do end = readOffsets(line, readBase(line, end, address), address);
  while (line[end] === '/' || line[end] === '?');
  return { address, end };
}

const STARTS_RANGE = /[\d.$%*'/?\\+\-,;]/;

/** `end` is past the white space that follows. */
export function parseRange(
  line: Bytes,
  from: number,
): { range: RangeSyntax | undefined; end: number } {
  if (line.charCodeAt(from) >= 0x61 || !STARTS_RANGE.test(line[from] ?? '')) {
    return { range: undefined, end: from };
  }
  const range: RangePart[] = [];
  for (let at = from; ; at++) {
    const parsed = parseAddress(line, at);
    let address: RangePart['address'] = parsed.address;
    at = parsed.end;
    const char = line[at];
    if (address.length === 0 && (char === '%' || char === '*')) {
      address = char;
      at = skipWhite(line, at + 1);
    }
    range.push({ address, movesCursor: line[at] === ';' });
    if (line[at] !== ',' && line[at] !== ';') return { range, end: at };
  }
}
