// Two functions that scripts call mostly to try themselves out.
import { noCoffee, teapot } from '../../base/errors/builtins';
import { isTrue } from '../../value/coerce';
import { arg, optional } from '../../value/params';
import { types } from '../../value/type';
import { defineFunction } from '../declare';

export const garbagecollect = defineFunction({
  name: 'garbagecollect',
  params: [optional(arg.bool)],
  returns: types.void,
  methodArgument: false,
  noEffect: 'JavaScript collects garbage by itself',
  run() {},
});

export const errTeapot = defineFunction({
  name: 'err_teapot',
  params: [optional(arg.any)],
  returns: types.number,
  run([isCoffee]) {
    throw isCoffee !== undefined && isTrue(isCoffee) ? noCoffee() : teapot();
  },
});
