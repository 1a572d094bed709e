// Turning Lists into text.
import { needsListOrTuple } from '../../base/errors/arguments';
import { stringify } from '../../value/describe';
import { arg, optional } from '../../value/params';
import { types } from '../../value/type';
import { List, Tuple } from '../../value/value';
import { defineFunction } from '../declare';

export const join = defineFunction({
  name: 'join',
  params: [arg.oneOf('list', 'tuple'), optional(arg.string)],
  returns: types.string,
  run([sequence, separator = ' ']) {
    if (!(sequence instanceof List || sequence instanceof Tuple)) throw needsListOrTuple(1);
    return sequence.items.map(stringify).join(separator);
  },
});
