// Finding the mapping that the typeahead starts with.
import { type Bytes, K, type Key, splitKeys } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { parseLangmap } from './langmap';
import { MapMode, type Mapping } from './mapping';
import { mayStartMapping, tableOf, tablesInForce } from './mappingTables';
import type { KeyTraits, Typeahead } from './typeahead';

/** No left-hand side is longer. */
export const LONGEST_LHS = 50;

export interface MappingMatch {
  /** The longest mapping that is complete, and how many bytes of typeahead it takes. */
  readonly mapping?: Mapping;
  readonly length: number;
  /** More keys could complete a longer one. */
  readonly mayGrow: boolean;
}

const NO_MATCH: MappingMatch = { length: 0, mayGrow: false };
const TEXT_MODES = MapMode.insert | MapMode.commandLine | MapMode.select;

/** What 'langmap' makes of a key that is a command. */
export function langmapped({ options }: Needs<'options'>, key: Key, isTyped: boolean): Key {
  const setting = options.get(opt.langmap);
  if (setting === '' || !(isTyped || options.get(opt.langremap))) return key;
  return parseLangmap(setting).pairs.get(key) ?? key;
}

export function matchMapping(
  editor: Needs<'layout' | 'options' | 'state'>,
  typeahead: Typeahead,
  modes: number,
): MappingMatch {
  const front = typeahead.front?.traits;
  if (!front || front.remap === 'abbreviations') return NO_MATCH;
  if (!mayStartMapping(editor, typeahead.peekKey()[0])) return NO_MATCH;
  return matchAhead(editor, typeahead, front, modes);
}

function matchAhead(
  editor: Needs<'layout' | 'options' | 'state'>,
  typeahead: Typeahead,
  front: KeyTraits,
  modes: number,
): MappingMatch {
  const translate = (key: Key, { isTyped = false }: KeyTraits): Key =>
    modes & TEXT_MODES ? key : langmapped(editor, key, isTyped);
  const first = translate(typeahead.peekKey(), front);
  const isAlwaysMapped = first === K.Plug || (front.remap === 'script' && first === K.SNR);
  if (front.remap !== 'all' && !isAlwaysMapped) return NO_MATCH;
  const local = tableOf(editor.layout.currentBuffer, 'mappings');
  const global = tableOf(editor, 'mappings');

  const accepts = (traits: KeyTraits): boolean => isAlwaysMapped || traits.remap === 'all';
  const { runs, isAll } = typeahead.lookAhead(LONGEST_LHS + 8, accepts);
  const raw = runs.length === 1 ? runs[0].keys : runs.map(({ keys }) => keys).join('');
  const translated =
    editor.options.get(opt.langmap) === ''
      ? raw
      : runs
          .flatMap((run) => splitKeys(run.keys).map((key) => translate(key, run.traits)))
          .join('');
  const shared = global.overlapping(translated, isAll);
  const candidates = local.isEmpty ? shared : local.overlapping(translated, isAll).concat(shared);
  if (candidates.length === 0) return NO_MATCH;
  const usable = candidates.filter((mapping) => {
    const common = mapping.modes & modes;
    return common !== 0 && (common !== MapMode.language || front.isTyped);
  });
  const match = bestMatch(usable, translated, isAll);
  if (translated === raw) return match;
  const keyCount = splitKeys(translated.slice(0, match.length)).length;
  return { ...match, length: splitKeys(raw).slice(0, keyCount).join('').length };
}

function bestMatch(mappings: readonly Mapping[], ahead: Bytes, isAll: boolean): MappingMatch {
  let best: Mapping | undefined;
  let length = 0;
  let mayGrow = false;
  for (const mapping of mappings) {
    const { lhs } = mapping;
    if (!ahead.startsWith(lhs)) {
      mayGrow ||= isAll && !best?.isNowait && lhs.startsWith(ahead);
    } else if (lhs.length > length) {
      best = mapping;
      length = lhs.length;
    }
  }
  return { mapping: best, length, mayGrow };
}

/**
 * For a mapping of `<C-I>`: whether Tab still runs it too, and has not been given a mapping of its
 * own.
 */
export function matchesTwin(
  editor: Needs<'layout' | 'state'>,
  { plainLhs = '', modes }: Mapping,
): boolean {
  const candidates = tablesInForce(editor, 'mappings').flatMap((table) => table.named(plainLhs));
  return candidates.find((other) => other.modes & modes)?.isTwin === true;
}
