// Completion after `:set`; see `:help complete-set-option`.
import { EVENTS, type Needs } from '../../../../core/editor';
import { type Reach, readOption, wildKeyName } from '../../../../core/options';
import { findOption, type Option } from '../../../../core/optionTable';
import { ENCODING_NAMES } from '../../../../foundations/encodings';
import type { Bytes } from '../../../../foundations/text';
import { lastWordStart, shifted, type Spot } from './spot';

const DIRECTORY_OPTIONS =
  /^(?:backupdir|cdpath|directory|packpath|path|runtimepath|undodir|viewdir)$/;
/** In these options a space separates items too, so one inside a name is escaped twice. */
const SPACED_OPTIONS = /^(?:cdpath|path|tags)$/;

const escapeValue = (value: Bytes): Bytes => value.replace(/[ \t\\|"]/g, '\\$&');
const unescapeValue = (typed: Bytes): Bytes => typed.replace(/\\([^])/g, '$1');

function currentValue(editor: Needs<'layout' | 'options'>, option: Option, reach: Reach): Bytes {
  const value = readOption(editor, option, reach);
  return option.name.startsWith('wildchar') ? wildKeyName(Number(value)) : String(value);
}

function knownValues({ name, values }: Option): readonly Bytes[] | undefined {
  if (name.startsWith('eventignore')) return ['all', ...EVENTS];
  return /encodings?$/.test(name) ? ENCODING_NAMES : values;
}

function fileSpot(option: Option, typed: Bytes): Spot {
  const separators = option.list ? /(?:^|[^\\]),|(?<!\\\\)\\ (?=.*)/g : /(?!)/g;
  const isSpaced = SPACED_OPTIONS.test(option.name);
  const cuts = [...typed.matchAll(separators)].filter(([cut]) => isSpaced || cut.endsWith(','));
  const last = cuts.at(-1);
  const special = isSpaced ? /[ ,]/g : option.list ? /,/g : /(?!)/g;
  return {
    kind: DIRECTORY_OPTIONS.test(option.name) ? 'dir' : 'file',
    start: last ? last.index + last[0].length : 0,
    unescape: (word) => unescapeValue(word).replace(option.list ? /\\,/g : /(?!)/g, ','),
    escape: (name) => escapeValue(name.replace(special, '\\$&')),
  };
}

function flagSpot(option: Option, operator: Bytes, typed: Bytes, current: Bytes): Spot {
  const taken = operator === '' ? typed : typed + current;
  const fresh = (option.values ?? []).filter((flag) => !taken.includes(flag));
  const words =
    typed === '' && operator === '' && current !== ''
      ? [current, ...fresh.filter((flag) => flag !== current)]
      : fresh;
  return { kind: 'word', start: typed.length, words };
}

function removalSpot(option: Option, typed: Bytes, current: Bytes): Spot | undefined {
  if (option.list === 'flags' || option.list === 'commaFlags') {
    const flags = current.length > 1 ? [...current.replaceAll(',', '')] : [];
    return typed === '' && current !== ''
      ? { kind: 'word', start: 0, words: [current, ...flags] }
      : undefined;
  }
  const items = option.list ? current.split(/(?<!\\),/).filter(Boolean) : [current];
  return { kind: 'word', start: typed.lastIndexOf(',') + 1, words: items.map(escapeValue) };
}

function valueSpot(
  option: Option,
  operator: Bytes,
  typed: Bytes,
  current: Bytes,
): Spot | undefined {
  const { name, list, expands } = option;
  const values = knownValues(option);
  if (operator === '-') return removalSpot(option, typed, current);
  if (name === 'filetype' || name === 'syntax' || name === 'keymap')
    return { kind: name, start: 0 };
  if (values && (list === 'flags' || list === 'commaFlags'))
    return flagSpot(option, operator, typed, current);
  const offersCurrent = typed === '' && operator === '';
  if (!values && offersCurrent) return { kind: 'word', start: 0, words: [escapeValue(current)] };
  if (!values) return expands ? fileSpot(option, typed) : undefined;
  const start = list ? typed.lastIndexOf(',') + 1 : 0;
  const fresh = values.filter((value) => !offersCurrent || value !== current);
  return {
    kind: 'word',
    start,
    words: offersCurrent && current !== '' ? [escapeValue(current), ...fresh] : fresh,
  };
}

export function optionSpot(
  editor: Needs<'layout' | 'options'>,
  argument: Bytes,
  reach: Reach,
): Spot | undefined {
  const start = lastWordStart(argument);
  const word = argument.slice(start);
  const assignment = /^(\w+)([-+^]?)[=:]/.exec(word);
  if (!assignment) {
    const prefix = /^(?:no(?!vice)|inv)/.exec(word)?.[0] ?? '';
    if (!/^[\w*<]*$/.test(word)) return undefined;
    return prefix === ''
      ? { kind: 'option', start }
      : { kind: 'booleanOption', start: start + prefix.length, joiner: ` ${prefix}` };
  }
  const [head, name, operator] = assignment;
  const option = findOption(name);
  if (!option || option.type === 'boolean' || option.name === 'key') return undefined;
  const spot = valueSpot(
    option,
    operator,
    word.slice(head.length),
    currentValue(editor, option, reach),
  );
  return shifted(spot, start + head.length);
}
