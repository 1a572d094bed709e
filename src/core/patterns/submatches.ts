// The match that `submatch()` reads, while the expression of a substitution is evaluated.
import { defineEngineState } from '../../foundations/basics';
import type { Match } from '../../foundations/regex';
import type { Bytes } from '../../foundations/text';
import {
  describe,
  Dict,
  List,
  stringify,
  toText,
  Tuple,
  type Value,
} from '../../foundations/values';
import type { Needs } from '../editor';
import { substituteTooDeep } from './errors';

const DEEPEST_NESTING = 4;

/** The innermost is last. */
const activeMatches = defineEngineState((): Match[] => []);

export const activeMatch = (editor: Needs<'state'>): Match | undefined =>
  editor.state.get(activeMatches).at(-1);

export function withSubmatches<T>(editor: Needs<'state'>, match: Match, work: () => T): T {
  const matches = editor.state.get(activeMatches);
  if (matches.length === DEEPEST_NESTING) throw substituteTooDeep();
  matches.push(match);
  try {
    return work();
  } finally {
    matches.pop();
  }
}

/** What `\=expression` puts in the place of a match. Each item of a List ends in "\n". */
export function evaluateReplacement(
  editor: Needs<'evaluator' | 'state'>,
  expression: Bytes,
  match: Match,
): Bytes {
  const value = withSubmatches(editor, match, () => editor.evaluator.evaluate(expression));
  if (value instanceof Dict) return describe(value);
  if (!(value instanceof List || value instanceof Tuple)) return toText(value);
  const line = (item: Value): Bytes => `${stringify(item)}\n`;
  return value.items.map(line).join('');
}
