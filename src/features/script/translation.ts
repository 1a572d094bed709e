// Messages are in English alone, so these give what they are given.
import { needsNonEmptyString, needsString } from '../../base/errors/arguments';
import { arg, optional, param } from '../../value/params';
import { strict } from '../../value/strictParams';
import { types } from '../../value/type';
import { defineFunction } from '../declare';

const noEffect = 'no translations are loaded';

const text = param(['string'], (value, position) => {
  if (typeof value !== 'string') throw needsString(position);
  if (value === '') throw needsNonEmptyString(position);
  return value;
});

export const gettext = defineFunction({
  name: 'gettext',
  params: [text, optional(strict(arg.string))],
  returns: types.string,
  noEffect,
  run: ([original]) => original,
});

export const ngettext = defineFunction({
  name: 'ngettext',
  params: [text, text, strict(arg.number), optional(strict(arg.string))],
  returns: types.string,
  methodArgument: 3,
  run: ([one, many, count]) => (count === 1 ? one : many),
});

export const bindtextdomain = defineFunction({
  name: 'bindtextdomain',
  params: [text, text],
  returns: types.bool,
  methodArgument: false,
  noEffect,
  run: () => true,
});
