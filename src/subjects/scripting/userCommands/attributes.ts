// `:help command-attributes`
import { argumentRequiredFor } from '../../../foundations/errors';
import { asciiLower, type Bytes } from '../../../foundations/text';
import type { AddressKind, ArgumentSyntax, CommandGrammar } from '../../../script/parser';
import {
  COMPLETION_NAMES,
  invalidArgumentCount,
  invalidCompletion,
  type UserCommandAttributes,
} from '../../../script/runtime';
import * as errors from './errors';

/** By the name that `-addr` takes: the kind, and how a listing abbreviates it. */
export const ADDRESS_KINDS: Readonly<Record<string, readonly [AddressKind, string]>> = {
  arguments: ['arguments', 'arg'],
  buffers: ['buffers', 'buf'],
  lines: ['lines', 'line'],
  loaded_buffers: ['loadedBuffers', 'load'],
  other: ['other', '?'],
  quickfix: ['quickfix', 'qf'],
  tabs: ['tabs', 'tab'],
  windows: ['windows', 'win'],
};

const FLAGS = ['bang', 'buffer', 'register', 'keepscript', 'bar'] as const;

function defaultCount(value: Bytes, attributes: UserCommandAttributes): number {
  if (typeof attributes.range === 'number' || attributes.count !== undefined)
    throw errors.countTwice();
  if (!/^-?\d+$/.test(value)) throw errors.invalidDefaultCount();
  return Number(value);
}

function setCompletion(value: Bytes, attributes: UserCommandAttributes): void {
  const comma = value.indexOf(',');
  const name = comma < 0 ? value : value.slice(0, comma);
  if (!COMPLETION_NAMES.includes(name)) throw invalidCompletion(value);
  const isCustom = name.startsWith('custom');
  if (isCustom !== comma >= 0)
    throw isCustom ? errors.completionNeedsFunction() : errors.completionTakesNoFunction();
  attributes.complete = name;
  attributes.completeFunction = isCustom ? value.slice(comma + 1) : undefined;
}

/** `text` is one attribute without its dash. Its name may be abbreviated. */
export function applyAttribute(text: Bytes, attributes: UserCommandAttributes): void {
  if (text === '') throw errors.noAttribute();
  const flag = FLAGS.find((name) => name.startsWith(asciiLower(text)));
  if (flag) return void (attributes[flag] = true);
  const [, typed, value] = /^([^=]*)(?:=([^]*))?$/.exec(text) as (string | undefined)[];
  const name = ['nargs', 'range', 'count', 'complete', 'addr'].find((each) =>
    each.startsWith(asciiLower(typed ?? '')),
  );
  if (name === 'nargs') {
    if (!/^[01*?+]$/.test(value ?? '')) throw invalidArgumentCount();
    attributes.nargs = value as UserCommandAttributes['nargs'];
  } else if (name === 'range') {
    attributes.range =
      value === undefined ? '.' : value === '%' ? '%' : defaultCount(value, attributes);
    attributes.address ??= 'lines';
  } else if (name === 'count') {
    attributes.count =
      value === undefined ? (attributes.count ?? 0) : Math.max(defaultCount(value, attributes), 0);
    attributes.address ??= 'other';
  } else if (name === undefined) throw errors.invalidAttribute(text);
  else if (value === undefined) throw argumentRequiredFor(`-${name}`);
  else if (name === 'complete') setCompletion(value, attributes);
  else if (Object.hasOwn(ADDRESS_KINDS, value)) attributes.address = ADDRESS_KINDS[value][0];
  else throw errors.invalidAddressType(value);
}

function argumentOf({ nargs, bar, complete }: UserCommandAttributes): ArgumentSyntax | undefined {
  if (nargs === '0') return bar ? undefined : { ends: 'line', isRefused: true };
  const isOfFiles = ['file', 'dir', 'shellcmdline'].includes(complete ?? '');
  return {
    ends: bar ? 'bar' : 'line',
    isRequired: nargs === '1' || nargs === '+',
    files: !isOfFiles ? undefined : nargs === '1' || nargs === '?' ? 'one' : 'many',
  };
}

export function grammarOf(name: Bytes, attributes: UserCommandAttributes): CommandGrammar {
  const { range, count, address, bang, register, complete } = attributes;
  return {
    name,
    range: address,
    defaultsToAll: range === '%',
    keepsLineInFold: true,
    allowsZero: typeof range === 'number' || count !== undefined || address !== 'lines',
    bang,
    register: register ? 'read' : undefined,
    count: count !== undefined,
    argument: argumentOf(attributes),
    allowedIn: ['cmdwin', 'textlock'],
    complete,
  };
}
