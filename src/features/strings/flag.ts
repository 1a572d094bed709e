import { numberAsBool } from '../../base/errors/vim9Types';
import { toInteger } from '../../value/coerce';
import { param } from '../../value/params';

/** A bool that must be 0 or 1 in legacy script too. */
export const flag = param<boolean>(['bool'], (value) => {
  const number = toInteger(value);
  if (number !== 0 && number !== 1) throw numberAsBool(number);
  return number === 1;
});
