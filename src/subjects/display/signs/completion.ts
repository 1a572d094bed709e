// Completion in the argument of `:sign`.
import type { Needs } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import type { Bytes } from '../../../foundations/text';
import { lastWordStart, oneOfWords, ownLocators, type Spot } from '../../keys/commandLine';
import { signsIn, signTypes } from './store';

const WHERE = 'buffer= file= group=';
const KEYS: ReadonlyMap<string, string> = new Map([
  ['define', 'culhl= icon= linehl= numhl= priority= text= texthl='],
  ['place', `${WHERE} line= name= priority=`],
  ['unplace', WHERE],
  ['jump', WHERE],
]);

const typeNames = (editor: Needs<'state'>): Bytes[] => [...signTypes(editor).keys()];

const groupNames = ({ buffers }: Needs<'buffers'>): Bytes[] =>
  buffers
    .all()
    .flatMap((buffer) => signsIn(buffer, { group: '*' }).flatMap(({ group }) => group || []));

function valueSpot(
  editor: Needs<'buffers' | 'state'>,
  key: Bytes,
  start: number,
): Spot | undefined {
  if (key === 'name') return { kind: 'sign', start, words: typeNames(editor) };
  if (key === 'group') return { kind: 'sign', start, words: groupNames(editor) };
  if (key === 'icon') return { kind: 'file', start };
  if (key === 'file') return { kind: 'buffer', start };
  return key.endsWith('hl') ? { kind: 'highlight', start } : undefined;
}

function signSpot(argument: Bytes, editor: Needs<'buffers' | 'state'>): Spot | undefined {
  const start = lastWordStart(argument);
  const among = (words: string): Spot => ({ ...oneOfWords(words, start), kind: 'sign' });
  if (start === 0) return among('define jump list place undefine unplace');
  const [subcommand, subject] = argument.split(/[ \t]+/);
  if (subcommand === 'undefine' || subcommand === 'list')
    return { kind: 'sign', start, words: typeNames(editor) };
  const keys = KEYS.get(subcommand);
  if (!keys) return undefined;
  const equals = argument.indexOf('=', start);
  if (equals >= 0) return valueSpot(editor, argument.slice(start, equals), equals + 1);
  // Without a number, `:sign place` lists signs.
  return among(subcommand === 'place' && !/^\d/.test(subject) ? WHERE : keys);
}

export const completing = defineSetUp((editor) => {
  editor.state.get(ownLocators).set('sign', (argument) => signSpot(argument, editor));
});
