// The checks of options whose values have a grammar of their own.
import type { VimError } from '../../foundations/basics';
import { invalidArgument } from '../../foundations/errors';
import {
  type Bytes,
  codePointAt,
  codePointCells,
  encodeCodePoint,
  isUnprintable,
  splitCodePoints,
} from '../../foundations/text';
import { listOf, type TextRules } from './checks';
import { splitCommas } from './commaList';
import * as errors from './errors';
import type { OptionSpec } from './option';

function refusing(faultOf: (value: Bytes) => VimError | undefined): TextRules {
  return {
    check(value) {
      const error = faultOf(value);
      return error && { error };
    },
  };
}

function firstFault(
  items: Bytes[],
  faultOf: (item: Bytes) => VimError | undefined,
): VimError | undefined {
  return items.map(faultOf).find((error) => error !== undefined);
}

export const COMMENTS = refusing((value) =>
  firstFault(splitCommas(value), (item) => {
    const stranger = /^[nbsmexflrO\d-]*([^]?)/.exec(item)?.[1] ?? '';
    if (!item.includes(':')) return errors.missingColon();
    if (stranger !== ':') return errors.illegalCharacter(stranger);
    return item.indexOf(':') === item.length - 1 ? errors.zeroLengthString() : undefined;
  }),
);

export const COMPLETE: TextRules = {
  values: '. w b u k kspell s i d ] t U F o'.split(' '),
  ...refusing((value) =>
    firstFault(splitCommas(value), (item) => {
      if (item === '') return undefined;
      if (!'.wbuksid]tUFo'.includes(item[0])) return errors.illegalCharacter(item[0]);
      if (/\^(?!\d+$)/.test(item)) return errors.illegalCharacterAfter('^');
      return /^([ksF].*|.(\^\d+)?)$/.test(item) ? undefined : errors.illegalCharacterAfter(item[0]);
    }),
  ),
};

export const VIMINFO = refusing((value) => {
  const items = value === '' ? [] : value.replace(/(^|,)n.*/, '$1n').split(',');
  const fault = firstFault(items, (item) => {
    const [flag = ''] = item;
    if (!`!"%'/:<@cfhnrs`.includes(flag)) return errors.illegalCharacter(flag);
    if (/^([nr].*|[!ch]|%\d*|.\d+|)$/.test(item)) return undefined;
    return /^([!ch%]|.\d)/.test(item) ? errors.missingComma() : errors.missingNumberAfter(flag);
  });
  return fault ?? (value === '' || value.includes("'") ? undefined : errors.quoteValueRequired());
});

export const FOLD_MARKER = refusing((value) => {
  if (!value.includes(',')) return errors.commaRequired();
  return /^[^,]+,./.test(value) ? undefined : invalidArgument();
});

export const SHOWBREAK = refusing((value) =>
  splitCodePoints(value).every(isOneCell) ? undefined : errors.wideShowbreak(),
);

export const STATUS_FORMAT = refusing((value) => {
  if (value.startsWith('%!')) return undefined;
  let depth = 0;
  for (const [, item] of value.matchAll(
    /%(?:[%<=]|-?\d*(?:\.\d*)?(\{%.*?%\}|\{(?!%).*?\}|#[^#]*#|[^]?))/g,
  )) {
    if (item === undefined || item.length > 1) continue;
    if (item === '{') return errors.unclosedExpression();
    if (item === '' || !'fFtcvVlLnkoObBrRhHyYwWmMqpPaNS#TX@*()'.includes(item)) {
      return errors.illegalCharacter(item || '^@');
    }
    depth += Number(item === '(') - Number(item === ')');
    if (depth < 0) break;
  }
  return depth === 0 ? undefined : errors.unbalancedGroups();
});

function isOneCell(char: Bytes): boolean {
  const code = codePointAt(char, 0);
  return code >= 0x20 && !isUnprintable(code) && codePointCells(code) <= 1;
}

/** The characters of a field of 'listchars' or 'fillchars', in which `\x24` and `\u21b5` stand for one. */
function fieldCharacters(text: Bytes): Bytes[] {
  const plain = text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8})/gi, (code) =>
    encodeCodePoint(parseInt(code.slice(2), 16)),
  );
  return splitCodePoints(plain);
}

/** Fields of the form `name:c`. `tab` takes two or three characters, and `multispace` any number. */
export function characterFields(names: string): TextRules {
  const values = names.split(' ');
  const faultOf = (item: Bytes, all: Bytes): VimError | undefined => {
    const [, name, text] = /^(\w+):([^]*)$/.exec(item) ?? [];
    if (!values.includes(name)) return invalidArgument();
    const chars = fieldCharacters(text);
    const [least, most] = name.endsWith('tab')
      ? [2, 3]
      : [1, name.endsWith('multispace') ? Infinity : 1];
    if (!chars.slice(0, most).every(isOneCell)) return errors.wrongFieldWidth(name);
    if (chars.length < least || chars.length > most) return errors.wrongFieldLength(name);
    return name === 'leadtab' && !/(^|,)tab:/.test(all) ? errors.leadtabNeedsTab() : undefined;
  };
  // A comma may itself be one of the characters.
  const split = (value: Bytes): Bytes[] =>
    value === '' ? [] : value.replace(/(?<!:),$/, '').split(/(?<!:),(?=\w)/);
  return {
    list: 'commas',
    values,
    ...refusing((value) => firstFault(split(value), (item) => faultOf(item, value))),
  };
}

export const LIST_HISTORY: Pick<OptionSpec<number>, 'check'> = {
  check(size) {
    if (size < 1) return { error: errors.emptyListHistory() };
    return size > 100 ? { error: errors.longListHistory() } : undefined;
  },
};

const POPUP_FIELDS =
  'border:(on|off|single|double|round|ascii|custom:.+) borderhighlight:.+ close:(on|off) height:\\d+ highlight:.+ resize:(on|off) shadow:(on|off) width:\\d+';

export const PREVIEW_POPUP = listOf(POPUP_FIELDS);
export const COMPLETE_POPUP = listOf(`align:(item|menu) ${POPUP_FIELDS}`);

export const SESSION_ITEMS =
  'buffers winpos resize winsize localoptions options help blank globals slash unix sesdir curdir folds cursor tabpages terminal skiprtp';
