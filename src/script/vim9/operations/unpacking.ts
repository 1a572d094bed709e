// `[first, second; rest] = sequence`
import type { VimError } from '../../../base/error';
import { listRequired } from '../../../base/errors/common';
import { listTooLong, listTooShort } from '../../../base/errors/values';
import * as variables from '../../../base/errors/variables';
import { forNeedsSequences, tupleRequired, wrongItemCount } from '../../../base/errors/vim9Types';
import { List, Tuple, type Value } from '../../../value/value';

export interface Unpacking {
  /** With the one for the rest. */
  readonly count: number;
  readonly hasRest: boolean;
  /** Each place has errors of its own. */
  readonly place: 'script' | 'def' | 'loop';
}

function wrongLength(sequence: List | Tuple, wanted: number, place: Unpacking['place']): VimError {
  const { length } = sequence.items;
  if (place === 'def') return wrongItemCount(wanted, length);
  if (sequence instanceof Tuple) {
    if (sequence.isNull && place === 'script') return tupleRequired();
    return length > wanted
      ? variables.fewerTargetsThanTupleItems()
      : variables.moreTargetsThanTupleItems();
  }
  if (sequence.isNull && place === 'script') return listRequired();
  if (place === 'loop') return length > wanted ? listTooLong() : listTooShort();
  return length > wanted ? variables.fewerTargetsThanItems() : variables.moreTargetsThanItems();
}

/** One value for each target. */
export function unpack(sequence: Value, { count, hasRest, place }: Unpacking): Value[] {
  if (!(sequence instanceof List || sequence instanceof Tuple)) {
    throw place === 'loop' ? forNeedsSequences() : variables.listOrTupleRequired();
  }
  const { items } = sequence;
  const wanted = hasRest ? count - 1 : count;
  if (hasRest ? items.length < wanted : items.length !== wanted)
    throw wrongLength(sequence, wanted, place);
  const values = items.slice(0, wanted);
  if (hasRest) values.push(new (sequence instanceof List ? List : Tuple)(items.slice(wanted)));
  return values;
}
