// Functions that give keys and take them.
import { Lock, type Needs } from '../../../core/editor';
import { type Context, defineFunction } from '../../../core/modes';
import { defineEngineState } from '../../../foundations/basics';
import { invalidArgumentText, invalidValueFor, numberAsBool } from '../../../foundations/errors';
import {
  codePointAt,
  isSpecialKey,
  K,
  type Key,
  keyNames,
  MODIFIER,
} from '../../../foundations/text';
import {
  arg,
  type Dict,
  isTrue,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';

export const feedkeys = defineFunction({
  name: 'feedkeys',
  params: [arg.string, optional(arg.string)],
  returns: types.void,
  isUnsafe: true,
  run([given, flags = ''], { input, modes, host, frontEnd }) {
    const isAsTyped = flags.includes('t') && !flags.includes('n');
    const keys = isAsTyped ? (frontEnd.decodeTyped?.(given) ?? given) : given;
    const traits = {
      remap: flags.includes('n') ? 'none' : 'all',
      isTyped: flags.includes('t'),
    } as const;
    if (flags.includes('L') && traits.isTyped && keys.includes('\x03')) host.interrupt.raise();
    else if (flags.includes('L')) input.append(keys, { remap: 'all', isTyped: true });
    else if (flags.includes('i')) input.prepend(keys, traits);
    else input.append(keys, traits);
    if (flags.includes('x')) modes.runTypeahead(flags.includes('!'));
  },
});

const lastModifiers = defineEngineState(() => ({ mask: 0 }));
const keyWait = new Lock();

/** Script is stopped in `getchar()`. */
export const awaitsKey = (editor: Needs<'state'>): boolean => keyWait.isHeld(editor);

/** `expression` is -1 to wait, 0 to take a key if there is one, and 1 only to look. */
function takeKey(
  { input, events, state }: Pick<Context, 'events' | 'input' | 'state'>,
  expression: Value,
): Key | undefined {
  const manner = toNumber(expression);
  if (manner !== -1) events.waitUntil(() => input.hasArrivals, { timeoutMs: 0, wantsKeys: true });
  const { executingRegister } = input;
  // Once the keys of `:normal` have run out, there is always an Escape.
  const peek = (): Key | undefined =>
    input.peekKey() ?? (input.unattendedDepth > 0 ? K.Esc : undefined);
  const key =
    manner === -1
      ? keyWait.during({ state }, () => input.readArgument())
      : manner === 0 && input.peekKey()
        ? input.readKey()
        : peek();
  input.executingRegister = executingRegister;
  state.get(lastModifiers).mask = key?.startsWith(MODIFIER) ? key.charCodeAt(2) : 0;
  return key === K.Ignore ? undefined : key;
}

function checkSettings(settings: Dict | undefined, name: string): void {
  const cursor = settings?.get('cursor');
  if (cursor !== undefined && !['hide', 'keep', 'msg'].includes(toText(cursor)))
    throw invalidValueFor('cursor', toText(cursor));
  if (name === 'getcharstr' && settings?.has('number')) throw invalidArgumentText('number');
}

export const keyTakers = ['getchar', 'getcharstr'].map((name) =>
  defineFunction({
    name,
    params: [optional(arg.oneOf('bool', 'number')), optional(strict(arg.dict))],
    returns: name === 'getchar' ? types.any : types.string,
    run([expression = -1, settings], context) {
      checkSettings(settings, name);
      if (
        context.evaluator.origin.isVim9 &&
        typeof expression === 'number' &&
        Math.abs(expression) > 1
      )
        throw numberAsBool(expression);
      const key = takeKey(context, expression);
      if (name === 'getcharstr' || !isTrue(settings?.get('number') ?? true)) return key ?? '';
      if (key === undefined) return 0;
      return isSpecialKey(key) ? key : codePointAt(key, 0);
    },
  }),
);

export const getcharmod = defineFunction({
  name: 'getcharmod',
  params: [],
  returns: types.number,
  run: (_, { state }) => state.get(lastModifiers).mask,
});

export const keytrans = defineFunction({
  name: 'keytrans',
  params: [strict(arg.string)],
  returns: types.string,
  run: ([keys]) => keyNames(keys),
});

export const inputsave = defineFunction({
  name: 'inputsave',
  params: [],
  returns: types.numberBool,
  run: (_, { input }) => input.save(),
});

export const inputrestore = defineFunction({
  name: 'inputrestore',
  params: [],
  returns: types.numberBool,
  run: (_, { input }) => Number(!input.restore()),
});

export const eventhandler = defineFunction({
  name: 'eventhandler',
  params: [],
  returns: types.numberBool,
  run: (_, { input }) => Number(input.isWaiting),
});
