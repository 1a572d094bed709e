// Two functions that scripts call mostly to try themselves out.
import { defineFunction } from '../../../core/modes';
import { arg, isTrue, optional, types } from '../../../foundations/values';
import { noCoffee, teapot } from './errors';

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
