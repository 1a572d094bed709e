import {
  functionNameRequired,
  invalidArgument,
  notInSandbox,
  stringRequired,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { Funcref, toNumber, toText, type Value } from '../../foundations/values';
import { type Editor, type Needs, starting } from '../editor';
import * as opt from '../optionTable';
import {
  isAbsentOn,
  findOption,
  isGlobalLocal,
  numberRequiredForOption,
  type Option,
  type OptionValue,
  type Provenance,
  unknownOptionName,
} from '../optionTable';
import { type OptionChange, optionHooks } from './hooks';
import { globalStore, localStore, type Reach, readOption, unsetValue } from './read';
import { modernised } from './setValue';

export interface SetManner {
  readonly fromModeline?: boolean;
  /** The old value is part of the new one, so it stays as insecure as it was. */
  readonly extendsValue?: boolean;
  readonly callback?: Funcref;
  /** By `:let` or `setbufvar()`, for which an unset local value counts as empty. */
  readonly isAssigned?: boolean;
  /** No `OptionSet`. */
  readonly isQuiet?: boolean;
}

/** The `v:option_` variables of `OptionSet` that tell what was there before. */
function valuesBefore(
  editor: Needs<'layout' | 'options'>,
  option: Option,
  reach: Reach,
  manner: SetManner,
): Shown {
  const inForce = readOption(editor, option);
  const global = readOption(editor, option, 'global');
  if (manner.fromModeline) return { old: inForce, oldlocal: inForce, command: 'modeline' };
  if (reach === 'global') return { old: global, oldglobal: global, command: 'setglobal' };
  const local = option.type === 'boolean' ? inForce : readOption(editor, option, 'local');
  const isText = option.type === 'string';
  if (reach === 'local') {
    const old = isText && !manner.isAssigned ? inForce : local;
    return { old, oldlocal: old, command: 'setlocal' };
  }
  const old = isGlobalLocal(option) && isText ? global : inForce;
  return { old, oldlocal: inForce, oldglobal: global, command: 'set' };
}

type Shown = Record<string, OptionValue>;

function fireOptionSet(
  editor: Needs<'autocommands' | 'layout' | 'options'>,
  option: Option,
  reach: Reach,
  before: Shown,
): void {
  const shown = { ...before, new: readOption(editor, option, reach) };
  const variables: Record<string, Value> = { option_type: reach === 'local' ? 'local' : 'global' };
  for (const [name, value] of Object.entries(shown)) {
    const text = name === 'new' ? value : modernised(option, String(value));
    variables[`option_${name}`] = typeof value === 'string' ? text : String(Number(value));
  }
  editor.autocommands.fire('OptionSet', { match: option.name, variables });
}

function store(
  editor: Needs<'layout' | 'options'>,
  change: OptionChange,
  provenance: Provenance,
): void {
  const { option, reach, value } = change;
  const local = localStore(editor, option);
  const stores = reach === 'local' ? [] : [globalStore(editor, option)];
  if (reach === 'global' && option.isOwn && option.scope === 'buffer') return;
  if (!isGlobalLocal(option)) {
    if (reach !== 'global') stores.push(local);
  } else if (reach === 'local' && value !== unsetValue(option)) {
    stores.push(local);
  } else if (reach === 'both' && option.type !== 'string' && local.own(option) !== undefined) {
    stores.push(local);
  } else if (reach !== 'global') {
    local.unset(option);
  }
  for (const each of stores) {
    each.set(option, value);
    each.setProvenance(option, provenance);
  }
}

/** Sets an option in the current window and buffer, with its checks, its effects and `OptionSet`. */
export function setOption<T extends OptionValue>(
  editor: Editor,
  option: Option<T>,
  wanted: T,
  reach: Reach = 'both',
  manner: SetManner = {},
): void {
  if (isAbsentOn(editor.host.system.platform, option)) return;
  const inSandbox = editor.command.sandboxDepth > 0;
  if (inSandbox && option.trust === 'secure') throw notInSandbox();
  const { currentWindow: window, currentBuffer: buffer } = editor.layout;
  const unsets = reach === 'local' && isGlobalLocal(option) && wanted === unsetValue(option);
  const refusal = unsets ? undefined : option.check?.(wanted, buffer.options);
  let value: OptionValue = refusal?.use ?? wanted;
  // Of the options that hold a function, only 'findfunc' shows the script's number in place of `s:`.
  if (option.holds === 'expression' || option === opt.findfunc)
    value = editor.evaluator.expandScriptName(value as Bytes);
  const previous = readOption(editor, option, reach);
  const change: OptionChange = { option, reach, value, previous, window, buffer };
  const hooks = editor.state.get(optionHooks);
  hooks.checks.get(option)?.forEach((check) => check(change));
  if (refusal && refusal.use === undefined) throw refusal.error;
  const isQuiet = manner.isQuiet || option === opt.key || editor.state.get(starting).isUnderWay;
  const announces = !isQuiet && editor.autocommands.has('OptionSet');
  const before = announces ? valuesBefore(editor, option, reach, manner) : undefined;
  const wasInsecure = localStore(editor, option).provenance(option)?.isInsecure;
  const isInsecure = inSandbox || !!manner.fromModeline || !!(manner.extendsValue && wasInsecure);
  let { callback } = manner;
  if (option.holds === 'function') callback ??= editor.evaluator.optionCallback(value as Bytes);
  if (callback?.name === '') throw invalidArgument();
  const { scriptId, line, isVim9 } = editor.evaluator.origin;
  store(editor, change, { origin: { scriptId, line, isVim9 }, isInsecure, callback });
  hooks.effects.get(option)?.forEach((effect) => effect(change));
  hooks.changed.emit(change);
  if (refusal) throw refusal.error;
  if (before) fireOptionSet(editor, option, reach, before);
}

function asNumber(option: Option, value: Value): number {
  const number = toNumber(value);
  if (typeof value === 'string' && number === 0 && !/^0+$/.test(value)) {
    throw numberRequiredForOption(option.name, value);
  }
  return number;
}

/** What `:let &name = value` and `setbufvar()` do. */
export function assignOption(editor: Editor, name: Bytes, value: Value, reach?: Reach): void {
  const option = findOption(name);
  if (!option) {
    if (name.startsWith('t_')) return;
    throw unknownOptionName(name);
  }
  if (option.type !== 'string') {
    const number = asNumber(option, value);
    const isUnset = number === -1 && reach === 'local' && isGlobalLocal(option);
    setOption(editor, option, option.type === 'number' || isUnset ? number : number !== 0, reach);
  } else if (value instanceof Funcref && option.holds === 'function') {
    if (value.name === '') throw functionNameRequired();
    setOption(editor, option, `function('${value.name}')`, reach, { callback: value });
  } else {
    if (typeof value === 'boolean' || value === null) throw stringRequired();
    setOption(editor, option, toText(value), reach, { isAssigned: true });
  }
}
