// `matchfuzzy()` and `matchfuzzypos()`.
import { charClassesOf } from '../../core/display';
import type { Needs } from '../../core/editor';
import { defineFunction } from '../../core/modes';
import { invalidValueFor } from '../../foundations/errors';
import { type FuzzyMatch, fuzzyMatcher } from '../../foundations/fuzzy';
import { type Bytes, splitChars } from '../../foundations/text';
import {
  arg,
  type ArgumentsOf,
  Dict,
  List,
  mustBeList,
  needsNonNullDict,
  optional,
  strict,
  toText,
  types,
  type Value,
} from '../../foundations/values';

const params = [arg.oneOf('list'), arg.string, optional(strict(arg.dict))] as const;

interface Ranked extends FuzzyMatch {
  readonly item: Value;
  /** The query stands in the text just as it was typed. */
  readonly isExact: boolean;
}

/** How to get the text of an item that is a Dictionary. */
function textGetter(
  editor: Needs<'evaluator'>,
  options: Dict | undefined,
): (item: Dict) => Value | undefined {
  const key = options?.get('key');
  if (key !== undefined) {
    if (typeof key !== 'string' || key === '') throw invalidValueFor('key', toText(key));
    return (item) => (item.has(key) ? toText(item.get(key) as Value) : undefined);
  }
  const named = options?.get('text_cb');
  if (named === undefined) return () => undefined;
  const callback = editor.evaluator.callback(named);
  if (callback.isNull) throw invalidValueFor('text_cb');
  return (item) => editor.evaluator.call(callback, [item]);
}

function rank(
  name: Bytes,
  [list, query, options]: ArgumentsOf<typeof params>,
  editor: Needs<'evaluator' | 'layout'>,
): Ranked[] {
  if (!(list instanceof List) || list.isNull) throw mustBeList(`${name}()`);
  if (options?.isNull) throw needsNonNullDict(3);
  const textOf = textGetter(editor, options);
  const limit = options?.get('limit') ?? 0;
  if (typeof limit !== 'number') throw invalidValueFor('limit');
  const matcher = fuzzyMatcher(
    query,
    charClassesOf(editor.layout.currentBuffer),
    options?.has('matchseq'),
  );
  const ranked: Ranked[] = [];
  for (const item of list.items) {
    if (limit > 0 && ranked.length >= limit) break;
    const text = item instanceof Dict ? textOf(item) : item;
    const match = typeof text === 'string' ? matcher(text) : undefined;
    if (match)
      ranked.push({
        ...match,
        item,
        isExact: (text as Bytes).startsWith(query, match.positions[0]),
      });
  }
  return ranked.sort((a, b) => b.score - a.score || Number(b.isExact) - Number(a.isExact));
}

export const matchfuzzy = defineFunction({
  name: 'matchfuzzy',
  params,
  returns: types.list(types.any),
  run: (args, editor) => new List(rank('matchfuzzy', args, editor).map(({ item }) => item)),
});

export const matchfuzzypos = defineFunction({
  name: 'matchfuzzypos',
  params,
  returns: types.list(types.any),
  run(args, editor) {
    const ranked = rank('matchfuzzypos', args, editor);
    const column = (pick: (entry: Ranked) => Value): List => new List(ranked.map(pick));
    // Vim reports one position for each character of the query that is no white space.
    const count = splitChars(
      args[2]?.has('matchseq') ? args[1] : args[1].replace(/[ \t]/g, ''),
    ).length;
    return new List([
      column(({ item }) => item),
      column(({ positions }) => new List(positions.slice(0, count))),
      column(({ score }) => score),
    ]);
  },
});
