import { numberAsBool } from '../../foundations/errors';
import { param, toInteger } from '../../foundations/values';

/** A bool that must be 0 or 1 in legacy script too. */
export const flag = param<boolean>(['bool'], (value) => {
  const number = toInteger(value);
  if (number !== 0 && number !== 1) throw numberAsBool(number);
  return number === 1;
});
