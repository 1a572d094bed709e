import { type Bytes, type Key, splitCodePoints } from '../../foundations/text';

/** The pairs of a 'langmap', or the character at which it goes wrong. */
export interface Langmap {
  readonly pairs: ReadonlyMap<Key, Key>;
  readonly unmatched?: Key;
  readonly extra?: Bytes;
}

/** Splits at each `separator` that no backslash escapes. */
function splitUnescaped(chars: readonly Bytes[], separator: Bytes): Bytes[][] {
  const parts: Bytes[][] = [[]];
  for (let at = 0; at < chars.length; at++) {
    const part = parts[parts.length - 1];
    if (chars[at] === '\\' && at + 1 < chars.length) part.push(chars[at] + chars[++at]);
    else if (chars[at] === separator) parts.push([]);
    else part.push(chars[at]);
  }
  return parts;
}

const unescaped = (char: Bytes): Key =>
  char.length > 1 && char[0] === '\\' ? char.slice(1) : char;

function parse(setting: Bytes): Langmap {
  const pairs = new Map<Key, Key>();
  for (const part of splitUnescaped(splitCodePoints(setting), ',')) {
    const semicolon = part.indexOf(';');
    const from = semicolon < 0 ? part.filter((_, at) => at % 2 === 0) : part.slice(0, semicolon);
    const to = semicolon < 0 ? part.filter((_, at) => at % 2 === 1) : part.slice(semicolon + 1);
    if (from.length > to.length) return { pairs, unmatched: unescaped(from[to.length]) };
    from.forEach((char, at) => pairs.set(unescaped(char), unescaped(to[at])));
    if (to.length > from.length) return { pairs, extra: to.slice(from.length).join('') };
  }
  return { pairs };
}

const parsed = new Map<Bytes, Langmap>();

export function parseLangmap(setting: Bytes): Langmap {
  let langmap = parsed.get(setting);
  if (!langmap) parsed.set(setting, (langmap = parse(setting)));
  return langmap;
}
