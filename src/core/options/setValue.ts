// The value that `=`, `+=`, `^=` or `-=` makes of the old one and the typed one.
import { type Bytes, isSpecialKey, readKeyName } from '../../foundations/text';
import { leadingInteger } from '../../foundations/values';
import * as opt from '../optionTable';
import type { Option } from '../optionTable';
import { numberRequiredAfterEquals } from './errors';

export type Operator = '' | '+' | '^' | '-';

const BACKSPACE_LEVELS = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];
const WHICHWRAP_BITS = ['b', 's', 'h,l', '<,>', '[,]'];

/** A key as the Number that 'wildchar' holds; a special key is negative. */
function keyNumber(text: Bytes): number | undefined {
  if (text[0] === '^' && text.length === 2) return text === '^?' ? 0x7f : text.charCodeAt(1) & 0x1f;
  const named = text[0] === '<' ? readKeyName(text, 0) : undefined;
  const key = named?.end === text.length ? named.key : text;
  if (isSpecialKey(key) && key.length === 3) return -(key.charCodeAt(1) + (key.charCodeAt(2) << 8));
  return key.length === 1 ? key.charCodeAt(0) : undefined;
}

export function numberValue(option: Option, old: number, operator: Operator, text: Bytes): number {
  const isKey = (option === opt.wildchar || option === opt.wildcharm) && !/^-?\d/.test(text);
  const isNumber = /^-?(0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|\d+)$/.test(text);
  const number = isKey ? keyNumber(text) : isNumber ? Number(leadingInteger(text)) : undefined;
  if (number === undefined) throw numberRequiredAfterEquals();
  if (operator === '') return number;
  return { '+': old + number, '^': old * number, '-': old - number }[operator];
}

/** Old scripts give these options as numbers. */
export function modernised(option: Option, text: Bytes): Bytes {
  if (!/^\d+$/.test(text)) return text;
  if (option === opt.backspace) return BACKSPACE_LEVELS[Number(text)] ?? text;
  if (option !== opt.whichwrap) return text;
  return WHICHWRAP_BITS.filter((_, bit) => Number(text) & (1 << bit)).join(',');
}

/** Where `item` stands in a list as one or more whole items. */
function findItem(list: Bytes, item: Bytes): number {
  for (let at = list.indexOf(item); at >= 0; at = list.indexOf(item, at + 1)) {
    const startsItem =
      at === 0 || (list[at - 1] === ',' && !/(^|[^,\\])\\$/.test(list.slice(0, at - 1)));
    const end = at + item.length;
    if (startsItem && (end === list.length || list[end] === ',')) return at;
  }
  return -1;
}

function changeList(old: Bytes, operator: Operator, text: Bytes, mayRepeat: boolean): Bytes {
  const at = text === '' ? -1 : findItem(old, text);
  if (operator === '-') {
    if (at < 0) return old;
    return at === 0
      ? old.slice(text.length + 1)
      : old.slice(0, at - 1) + old.slice(at + text.length);
  }
  if (text === '' || (at >= 0 && !mayRepeat)) return old;
  if (old === '') return text;
  return operator === '+' ? `${old.replace(/(?<!\\),$/, '')},${text}` : `${text},${old}`;
}

function combine(option: Option, old: Bytes, operator: Operator, text: Bytes): Bytes {
  const { list } = option;
  if (operator === '') return text;
  if (list === 'commaFlags' && operator !== '-') return changeList(old, operator, text, true);
  // In these an empty item is the current directory, so a comma at the end counts.
  const keepsComma = (option === opt.path || option === opt.cdpath) && old.endsWith(',');
  if (keepsComma && operator === '+' && findItem(old, text) < 0) return `${old},${text}`;
  if (list && list !== 'flags') return changeList(old, operator, text, list === 'repeats');
  if (operator === '-') return old.replace(text, '');
  return operator === '+' ? old + text : text + old;
}

export function stringValue(option: Option, old: Bytes, operator: Operator, text: Bytes): Bytes {
  const value = combine(option, old, operator, text);
  // Of a flag that stands twice, the last stays.
  if (option.list === 'flags') return value.replace(/([^])(?=[^]*\1)/g, '');
  return option.list === 'commaFlags' ? value.replace(/([^,]),(?=.*\1)/g, '') : value;
}
