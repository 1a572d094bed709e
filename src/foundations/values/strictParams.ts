import type { VimError } from '../basics';
import * as errors from './argumentErrors';
import type { Param } from './params';
import { kindOf, type Value } from './value';

/** By the kinds that a parameter accepts. */
const REFUSALS: Readonly<Record<string, (position: number) => VimError>> = {
  string: errors.needsString,
  number: errors.needsNumber,
  bool: errors.needsBool,
  list: errors.needsList,
  'list<string>': errors.needsList,
  dict: errors.needsDict,
  blob: errors.needsBlob,
  'string,number': errors.needsStringOrNumber,
};

function isAccepted(accepts: readonly string[], value: Value): boolean {
  const kind = kindOf(value);
  if (accepts.includes(kind === 'nullString' ? 'string' : kind)) return true;
  if (kind === 'list' && accepts.includes('list<string>')) return true;
  return accepts.includes('bool') && (value === 0 || value === 1);
}

/** For newer builtins, which check an argument's type in legacy script too. */
export function strict<T>(loose: Param<T>): Param<T> {
  const refuse = REFUSALS[loose.accepts.join()];
  return {
    ...loose,
    convert(value, position) {
      if (!isAccepted(loose.accepts, value)) throw refuse(position);
      return loose.convert(value, position);
    },
  };
}
