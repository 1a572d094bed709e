// The modifiers in front of a command, such as `:silent!` and `:vertical`.
import { skipPattern } from '../../foundations/regex';
import { type Bytes, isAlpha, isNameChar, skipDigits, skipWhite } from '../../foundations/text';
import { parseRange, type RangeSyntax } from './range';
import { spellings } from './spellings';

export type SplitModifier = 'aboveleft' | 'belowright' | 'topleft' | 'botright';

export interface ModifierSyntax {
  /** The full names of the modifiers that take nothing, in order. */
  readonly words: readonly string[];
  readonly silent?: 'silent' | 'silent!';
  readonly verbose?: number;
  /** `:tab`, with the range in front of it. */
  readonly tab?: { readonly range: RangeSyntax | undefined };
  readonly filter?: { readonly pattern: Bytes; readonly isInverted: boolean };
  /** `:vim9cmd` or `:legacy`. */
  readonly dialect?: 'vim9' | 'legacy';
}

export const MODIFIER_NAMES: readonly string[] = `abo[veleft] bel[owright] bo[tright] bro[wse]
  conf[irm] filt[er] hid[e] hor[izontal] keepa[lt] keepj[umps] kee[pmarks] keepp[atterns] lefta[bove]
  leg[acy] loc[kmarks] noa[utocmd] nos[wapfile] rightb[elow] san[dbox] sil[ent] tab to[pleft]
  uns[ilent] verb[ose] vert[ical] vim9[cmd]`.split(/\s+/);

const BY_SPELLING = new Map(
  MODIFIER_NAMES.flatMap((name) => spellings(name).map((short, _, all) => [short, all.at(-1)])),
);

type Draft = { -readonly [Key in keyof ModifierSyntax]: ModifierSyntax[Key] } & { words: string[] };

export function skipColons(line: Bytes, from: number): number {
  let at = skipWhite(line, from);
  while (line[at] === ':') at = skipWhite(line, at + 1);
  return at;
}

export function endsCommand(line: Bytes, at: number, isVim9 = false): boolean {
  const char = line[at];
  return char === undefined || char === '|' || char === '\n' || char === (isVim9 ? '#' : '"');
}

function readFilter(line: Bytes, from: number, draft: Draft, isVim9: boolean): number | undefined {
  const isInverted = line[from] === '!';
  const start = skipWhite(line, isInverted ? from + 1 : from);
  if (endsCommand(line, start, isVim9) || (isVim9 && line[from] === '(')) return undefined;
  if (isNameChar(line.charCodeAt(start))) {
    const pattern = /^[^ \t]*/.exec(line.slice(start))?.[0] ?? '';
    if (start + pattern.length === line.length) return undefined;
    draft.filter = { pattern, isInverted };
    return start + pattern.length;
  }
  let end = skipPattern(line, start + 1, line[start], true);
  if (line[end] !== line[start]) return undefined;
  draft.filter = { pattern: line.slice(start + 1, end++), isInverted };
  while (/[gjf]/.test(line[end] ?? '')) end++;
  return end < line.length ? end : undefined;
}

/** Gives where the modifier at `start` ends, or `undefined` if there is none. */
function readModifier(
  line: Bytes,
  start: number,
  draft: Draft,
  isVim9: boolean,
): number | undefined {
  const hasRange = /[\d.$+-]/.test(line[start] ?? '');
  const ranged = hasRange ? parseRange(line, start) : undefined;
  const from = ranged?.end ?? start;
  let end = from;
  while (isAlpha(line.charCodeAt(end)) || (line[end] === '9' && line.startsWith('vim9', from)))
    end++;
  const name = BY_SPELLING.get(line.slice(from, end));
  if (name === undefined || (hasRange && name !== 'tab' && name !== 'verbose')) return undefined;
  if (isVim9 && /^(?:[_\d([.:#]|->|[ \t]+(?:[-+*/%]|\.\.)?=)/.test(line.slice(end)))
    return undefined;
  if (name === 'filter') return readFilter(line, end, draft, isVim9);
  if (name === 'hide' && endsCommand(line, skipWhite(line, end), isVim9)) return undefined;
  if (name === 'hide' && line[end] === '!') return undefined;
  if (name === 'tab') draft.tab = { range: ranged?.range };
  else if (name === 'verbose') {
    draft.verbose = hasRange ? Number(line.slice(start, skipDigits(line, start))) : 1;
  } else if (name === 'silent') {
    const hasBang = line[end] === '!';
    if (hasBang || !draft.silent) draft.silent = hasBang ? 'silent!' : 'silent';
    return hasBang ? end + 1 : end;
  } else if (name === 'legacy') draft.dialect = 'legacy';
  else if (name === 'vim9cmd') draft.dialect = 'vim9';
  else draft.words.push(name);
  return end;
}

/** Most commands have no modifier, and this is the quick way to tell. */
const MAY_START = new RegExp(
  `[\\d.$+-]|${MODIFIER_NAMES.map((name) => spellings(name)[0]).join('|')}`,
  'y',
);

/** `end` is past the modifiers, and past the colons and white space around them. */
export function parseModifiers(
  line: Bytes,
  from: number,
  isVim9 = false,
): { modifiers: ModifierSyntax | undefined; end: number } {
  let at = skipColons(line, from);
  MAY_START.lastIndex = at;
  if (!MAY_START.test(line)) return { modifiers: undefined, end: at };
  const draft: Draft = { words: [] };
  for (let count = 0; ; count++) {
    const end = readModifier(line, at, draft, isVim9);
    if (end === undefined) return { modifiers: count > 0 ? draft : undefined, end: at };
    at = skipColons(line, end);
  }
}
