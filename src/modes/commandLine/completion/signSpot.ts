// Completion in the argument of `:sign`.
import type { Bytes } from '../../../base/bytes';
import { toText } from '../../../value/coerce';
import { Dict, List, type Value } from '../../../value/value';
import type { Context } from '../../context';
import { lastWordStart, oneOfWords, type Spot } from './spot';

const WHERE = 'buffer= file= group=';
const KEYS: ReadonlyMap<string, string> = new Map([
  ['define', 'culhl= icon= linehl= numhl= priority= text= texthl='],
  ['place', `${WHERE} line= name= priority=`],
  ['unplace', WHERE],
  ['jump', WHERE],
]);

/** One entry of each Dictionary in a List. */
const entries = (list: Value | undefined, key: Bytes): Value[] =>
  (list instanceof List ? list.items : []).flatMap((item) => {
    const value = item instanceof Dict ? item.get(key) : undefined;
    return value === undefined ? [] : [value];
  });

const typeNames = ({ evaluator }: Context): Bytes[] =>
  entries(evaluator.call('sign_getdefined', []), 'name').map((name) => toText(name));

function groupNames({ buffers, evaluator }: Context): Bytes[] {
  const anyGroup = new Dict();
  anyGroup.set('group', '*');
  const groups = buffers
    .all()
    .flatMap(({ number }) => entries(evaluator.call('sign_getplaced', [number, anyGroup]), 'signs'))
    .flatMap((signs) => entries(signs, 'group').map((group) => toText(group)));
  return groups.filter(Boolean);
}

function valueSpot(context: Context, key: Bytes, start: number): Spot | undefined {
  if (key === 'name') return { kind: 'sign', start, words: typeNames(context) };
  if (key === 'group') return { kind: 'sign', start, words: groupNames(context) };
  if (key === 'icon') return { kind: 'file', start };
  if (key === 'file') return { kind: 'buffer', start };
  return key.endsWith('hl') ? { kind: 'highlight', start } : undefined;
}

export function signSpot(argument: Bytes, context: Context): Spot | undefined {
  const start = lastWordStart(argument);
  const among = (words: string): Spot => ({ ...oneOfWords(words, start), kind: 'sign' });
  if (start === 0) return among('define jump list place undefine unplace');
  const [subcommand, subject] = argument.split(/[ \t]+/);
  if (subcommand === 'undefine' || subcommand === 'list')
    return { kind: 'sign', start, words: typeNames(context) };
  const keys = KEYS.get(subcommand);
  if (!keys) return undefined;
  const equals = argument.indexOf('=', start);
  if (equals >= 0) return valueSpot(context, argument.slice(start, equals), equals + 1);
  // Without a number, `:sign place` lists signs.
  return among(subcommand === 'place' && !/^\d/.test(subject) ? WHERE : keys);
}
