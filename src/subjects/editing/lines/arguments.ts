import type { Needs } from '../../../core/editor';
import type { Bytes } from '../../../foundations/text';
import { toText, type Value } from '../../../foundations/values';

/** Any value can become a line: a List or Dictionary as `string()` shows it. */
export function lineText({ evaluator }: Needs<'evaluator'>, value: Value): Bytes {
  const isContainer =
    typeof value === 'object' &&
    value !== null &&
    value.kind !== 'none' &&
    value.kind !== 'nullString';
  return toText(isContainer ? evaluator.call('string', [value]) : value);
}
