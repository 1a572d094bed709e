// `:help :let-heredoc`
import { trailingCharacters } from '../../foundations/errors';
import { type Bytes, isAsciiLower, skipWhite } from '../../foundations/text';
import * as errors from './errors';

export interface HeredocHeader {
  readonly marker: Bytes;
  readonly trims: boolean;
  /** Its lines hold `{expressions}`. */
  readonly evaluates: boolean;
}

const HEADER = /^[ \t]*((?:(?:trim|eval)(?:[ \t]+|$))*)([^ \t]*)[ \t]*([^]*)$/;

/** `text` is what follows `=<<`. The script of another language, after `<<`, needs no marker. */
export function parseHeredocHeader(
  text: Bytes,
  { comment = '"', isForeign = false } = {},
): HeredocHeader {
  const [, words, word, rest] = HEADER.exec(text) as RegExpExecArray;
  const hasMarker = word !== '' && word[0] !== comment;
  if (!hasMarker && !isForeign) throw errors.missingMarker();
  if (hasMarker && rest !== '' && rest[0] !== comment) throw trailingCharacters(` ${rest}`);
  if (!isForeign && isAsciiLower(word.charCodeAt(0))) throw errors.markerStartsLowercase();
  const marker = hasMarker ? word : '.';
  return { marker, trims: words.includes('trim'), evaluates: words.includes('eval') };
}

const indentOf = (line: Bytes): Bytes => line.slice(0, skipWhite(line));

/** `opening` is the line that starts the heredoc: with `trim`, the marker may have its indent. */
export function endsHeredoc(header: HeredocHeader, opening: Bytes, line: Bytes): boolean {
  return line === header.marker || (header.trims && line === indentOf(opening) + header.marker);
}

export function readHeredoc(
  header: HeredocHeader,
  opening: Bytes,
  nextLine: () => Bytes | undefined,
): Bytes[] {
  const lines: Bytes[] = [];
  let indent: Bytes | undefined = header.trims ? undefined : '';
  for (;;) {
    const line = nextLine();
    if (line === undefined) throw errors.missingEndMarker(header.marker);
    if (endsHeredoc(header, opening, line)) return lines;
    if (line !== '') indent ??= indentOf(line);
    let cut = 0;
    while (indent && cut < indent.length && line[cut] === indent[cut]) cut++;
    lines.push(line.slice(cut));
  }
}
