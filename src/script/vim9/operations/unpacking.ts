// `[first, second; rest] = sequence`
import type { VimError } from '../../../foundations/basics';
import { listRequired, tupleRequired } from '../../../foundations/errors';
import { List, listTooLong, listTooShort, Tuple, type Value } from '../../../foundations/values';
import {
  fewerTargetsThanItems,
  fewerTargetsThanTupleItems,
  listOrTupleRequired,
  moreTargetsThanItems,
  moreTargetsThanTupleItems,
} from '../../runtime';
import { forNeedsSequences, wrongItemCount } from '../errors/types';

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
    return length > wanted ? fewerTargetsThanTupleItems() : moreTargetsThanTupleItems();
  }
  if (sequence.isNull && place === 'script') return listRequired();
  if (place === 'loop') return length > wanted ? listTooLong() : listTooShort();
  return length > wanted ? fewerTargetsThanItems() : moreTargetsThanItems();
}

/** One value for each target. */
export function unpack(sequence: Value, { count, hasRest, place }: Unpacking): Value[] {
  if (!(sequence instanceof List || sequence instanceof Tuple)) {
    throw place === 'loop' ? forNeedsSequences() : listOrTupleRequired();
  }
  const { items } = sequence;
  const wanted = hasRest ? count - 1 : count;
  if (hasRest ? items.length < wanted : items.length !== wanted)
    throw wrongLength(sequence, wanted, place);
  const values = items.slice(0, wanted);
  if (hasRest) values.push(new (sequence instanceof List ? List : Tuple)(items.slice(wanted)));
  return values;
}
