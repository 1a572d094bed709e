import type { Bytes } from '../../base/bytes';
import type { Needs } from '../../editor/editor';
import { toText } from '../../value/coerce';
import type { Value } from '../../value/value';

/** Any value can become a line: a List or Dictionary as `string()` shows it. */
export function lineText({ evaluator }: Needs<'evaluator'>, value: Value): Bytes {
  const isContainer =
    typeof value === 'object' &&
    value !== null &&
    value.kind !== 'none' &&
    value.kind !== 'nullString';
  return toText(isContainer ? evaluator.call('string', [value]) : value);
}
