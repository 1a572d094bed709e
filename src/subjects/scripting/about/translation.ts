// Languages. Messages are in English alone, so the translating functions give what they are given.
import { defineCommand, defineFunction } from '../../../core/modes';
import {
  arg,
  needsNonEmptyString,
  needsString,
  optional,
  param,
  strict,
  toText,
  types,
} from '../../../foundations/values';
import { upToBar } from '../../../script/parser';
import { cannotSetLanguage } from './errors';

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
  partial: 'It chooses the plural as English does, and no translations are loaded',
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

/** The `v:` variables, by the word that `:language` takes. */
const CATEGORIES = { messages: 'lang', ctype: 'ctype', time: 'lc_time', collate: 'collate' };

const LOCALE = /^(?:C|POSIX|[a-z]{2,3}_[A-Z]{2})(?:\.[\w-]+)?(?:@\w+)?$/;

/** It sets what script, `sort()` and programs see. Messages and dates stay in English. */
export const language = defineCommand({
  name: 'lan[guage]',
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'locale',
  partial: 'It sets the variables and the environment, but messages stay English',
  run({ argument }, { vimVariables, environment, messages }) {
    const [, word, rest] = /^(\S*)[ \t]*([^]*)$/.exec(argument) as RegExpExecArray;
    const all = Object.keys(CATEGORIES) as (keyof typeof CATEGORIES)[];
    const category = word.length >= 3 ? all.find((name) => name.startsWith(word)) : undefined;
    const name = category ? rest : argument;
    if (name === '') {
      const current = toText(vimVariables.get(CATEGORIES[category ?? 'messages']) ?? '');
      return messages.show(`Current ${category ? `${category} ` : ''}language: "${current}"`);
    }
    if (!LOCALE.test(name)) throw cannotSetLanguage(name);
    for (const each of category ? [category] : all) vimVariables.set(CATEGORIES[each], name);
    if (!category) environment.set('LANG', name);
    if (!category || category === 'messages')
      environment.set('LC_MESSAGES', name).set('LC_ALL', '');
  },
});
