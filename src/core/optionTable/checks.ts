// The kinds of legal values. Each gives the fields that a declaration spreads into itself.
import type { VimError } from '../../foundations/basics';
import { invalidArgument, mustBePositive } from '../../foundations/errors';
import { type Bytes, isValidCharList } from '../../foundations/text';
import { illegalCharacter } from './errors';
import type { OptionSpec, Refusal } from './option';

export type TextRules = Pick<OptionSpec<Bytes>, 'check' | 'values' | 'list'>;
type NumberRules = Pick<OptionSpec<number>, 'check'>;

export function satisfying(
  isLegal: (value: Bytes) => boolean,
  error: () => VimError = invalidArgument,
): TextRules {
  return { check: (value) => (isLegal(value) ? undefined : { error: error() }) };
}

export function matching(pattern: RegExp, error?: () => VimError): TextRules {
  return satisfying((value) => pattern.test(value), error);
}

/** One of some words. Only with a `?` among them may it be empty. */
export function oneOf(words: string): TextRules {
  const values = words.split(' ').filter((word) => word !== '?');
  return {
    values,
    ...satisfying((value) => values.includes(value) || (value === '' && words.includes('?'))),
  };
}

/** A list of some words. A word may go on after a colon, with a pattern for its value. */
export function listOf(
  words: string,
  isSensible: (items: Bytes[]) => boolean = () => true,
): TextRules {
  const forms = words.split(' ');
  const isLegal = (value: Bytes): boolean => {
    const items = value === '' ? [] : value.replace(/,$/, '').split(',');
    const pattern = new RegExp(`^(?:${forms.join('|')})$`);
    return items.every((item) => pattern.test(item)) && isSensible(items);
  };
  const values = forms
    .map((form) => form.replace(/:.*/, ':'))
    .filter((form) => /^[\w:.-]+$/.test(form));
  return { list: 'commas', values, ...satisfying(isLegal) };
}

export function flagsOf(flags: string, list: 'flags' | 'commaFlags' = 'flags'): TextRules {
  const check = (value: Bytes): Refusal<Bytes> | undefined => {
    const stranger = [...value].find(
      (flag) => !flags.includes(flag) && (flag !== ',' || list === 'flags'),
    );
    return stranger === undefined ? undefined : { error: illegalCharacter(stranger) };
  };
  return { list, values: [...flags], check };
}

/** As for 'iskeyword'. */
export const CHARACTERS: TextRules = { list: 'commas', ...satisfying(isValidCharList) };

/** What may name a file type, and so becomes part of a file's name. */
export const PLAIN_NAME = matching(/^[\w.-]*$/);

/** A value that is too small is refused, and leaves `use` in its place. */
export function atLeast(least: number, use = least): NumberRules {
  return { check: (value) => (value < least ? { error: mustBePositive(), use } : undefined) };
}

export function between(least: number, most: number, use?: number): NumberRules {
  return {
    check(value) {
      if (value < least)
        return { error: least < 0 ? invalidArgument() : mustBePositive(), use: use ?? least };
      return value > most ? { error: invalidArgument(), use: use ?? most } : undefined;
    },
  };
}

/** One of a few numbers that each stand for a choice. */
export function choiceFrom(least: number, most: number): NumberRules {
  return {
    check: (value) =>
      value < least || value > most ? { error: invalidArgument(), use: 0 } : undefined,
  };
}

/** Files or directories, without what a shell would take for a wildcard or a command. */
export const PLAIN_PATHS = matching(/^[^*?[|;&<>\r\n]*$/);

/** A key that starts completion: not CTRL-C, nor one that ends the line. */
export const WILD_KEY: NumberRules = {
  check: (key) => ([3, 10, 13, -16715].includes(key) ? { error: invalidArgument() } : undefined),
};
