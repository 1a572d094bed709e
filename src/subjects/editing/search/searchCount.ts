// `searchcount()`
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compileSaved, searchMemory } from '../../../core/patterns';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Position } from '../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { countMatches, lastCount } from './count';
import { timeLimit } from './searchArguments';

const INCOMPLETE = { timeout: 1, limit: 2 };

function positionFrom(value: Value): Position {
  if (!(value instanceof List)) throw invalidArgumentText('pos');
  if (value.items.length !== 3) throw invalidArgumentText('List format should be [lnum, col, off]');
  const [line, col, offset] = value.items.map(toNumber);
  return { line, col: col - 1, offset };
}

export const searchcount = defineFunction({
  name: 'searchcount',
  params: [optional(strict(arg.dict))],
  returns: types.dict(types.any),
  run([options = new Dict()], editor) {
    const { currentBuffer: buffer, currentWindow: window } = editor.layout;
    const timeout = toNumber(options.get('timeout') ?? 0);
    const limit = toNumber(options.get('maxcount') ?? editor.options.get(opt.maxsearchcount));
    const recomputes = isTrue(options.get('recompute') ?? true);
    const given = options.get('pattern');
    const saved =
      given === undefined
        ? searchMemory(editor).last
        : { source: toText(given), magic: true, smartCase: true };
    const position = options.has('pos') ? positionFrom(options.get('pos') as Value) : window.cursor;
    if (!saved?.source) return new Dict();
    const latest = editor.state.get(lastCount);
    if (recomputes || !latest.count) {
      latest.count = countMatches(
        buffer,
        compileSaved(editor, saved),
        position,
        limit,
        timeLimit(editor, timeout),
      );
    }
    const { count } = latest;
    return Dict.of({
      current: count.current,
      total: count.total,
      exact_match: Number(count.isOnMatch),
      incomplete: count.incomplete ? INCOMPLETE[count.incomplete] : 0,
      maxcount: count.limit,
    });
  },
});
