// What holds a value but is not Vim9 script's own: options, registers, the environment, and `g:` and its kin.
import { registerText, setRegisterText } from '../../core/editor';
import { assignOption, optionAsValue, type Reach } from '../../core/options';
import { findOption, numberRequiredForOption, type Option } from '../../core/optionTable';
import { invalidRegister, stringRequired, undefinedVariable } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  type Dict,
  Funcref,
  isInteger,
  toText,
  type Type,
  typeOfValue,
  types,
  type Value,
} from '../../foundations/values';
import { unknownOptionInExpression, type Variable, variableNamed } from '../parser';
import { cannotModifyExisting, noSuchVariable, removeEntry } from '../runtime';
import type { Mutability } from '../vim9Parser';
import { nothingToLock } from './errors/names';
import { strictBool, strictInteger, textOf } from './operations/conversions';
import type { Locking } from './operations/stores';
import type { Runtime } from './runtime';

export interface Place {
  readonly type: Type;
  /** It also takes a function, as 'operatorfunc' does. */
  readonly takesFunction?: boolean;
  read(): Value;
  write(value: Value): void;
}

const OPTION_TYPES = { boolean: types.bool, number: types.number, string: types.string };

/** `written` is without its `&`. */
function optionPlace({ editor }: Runtime, written: Bytes): Place {
  const reach: Reach = written[1] !== ':' ? 'both' : written[0] === 'g' ? 'global' : 'local';
  const name = reach === 'both' ? written : written.slice(2);
  const option: Option | undefined = findOption(name);
  if (!option && !name.startsWith('t_')) throw unknownOptionInExpression(name);
  const kind = option?.type ?? 'string';
  return {
    type: OPTION_TYPES[kind],
    takesFunction: option?.name.endsWith('func'),
    read() {
      const value = option ? optionAsValue(editor, option, reach) : '';
      return kind === 'boolean' ? value === 1 : value;
    },
    write(value) {
      if (kind === 'string' && (isInteger(value) || typeof value === 'boolean'))
        throw stringRequired();
      if (kind === 'string')
        return assignOption(editor, name, value instanceof Funcref ? value : toText(value), reach);
      if (kind === 'number' && typeof value === 'string')
        throw numberRequiredForOption(name, value);
      assignOption(
        editor,
        name,
        kind === 'boolean' ? Number(strictBool(value)) : strictInteger(value),
        reach,
      );
    },
  };
}

function registerPlace({ editor }: Runtime, name: Bytes): Place {
  return {
    type: types.string,
    read: () => registerText(editor, name),
    write: (value) => setRegisterText(editor, name, textOf(value, 'script')),
  };
}

function environmentPlace({ editor }: Runtime, name: Bytes): Place {
  return {
    type: types.string,
    read: () => editor.environment.get(name) ?? '',
    write: (value) => void editor.environment.set(name, textOf(value, 'script')),
  };
}

const SIGIL_PLACES = {
  option: optionPlace,
  register: registerPlace,
  environment: environmentPlace,
};

export interface Sigil {
  readonly kind: keyof typeof SIGIL_PLACES;
  readonly name: Bytes;
}

/** `&option`, `@r` or `$NAME`. */
export const sigilPlace = (runtime: Runtime, { kind, name }: Sigil): Place =>
  SIGIL_PLACES[kind](runtime, name);

export function writableSigilPlace(runtime: Runtime, sigil: Sigil): Place {
  if (sigil.kind === 'register' && '.%:~'.includes(sigil.name)) throw invalidRegister(sigil.name);
  return sigilPlace(runtime, sigil);
}

/** A variable with a scope or an autoload name. Failing that, it may be a global function. */
export function readScoped(runtime: Runtime, variable: Variable): Value {
  const global =
    variable.scope === 'g' ? runtime.editor.globalVariables.get(variable.key) : undefined;
  if (global !== undefined) return global;
  const { variables, functions } = runtime.script;
  const value = variables.find(variable, runtime.frame);
  if (value !== undefined) return value;
  const found = (variable.scope ?? 'g') === 'g' ? functions.user(variable.key) : undefined;
  if (!found) throw undefinedVariable(variable.name);
  return runtime.referTo(found);
}

/** `const g:name = value` or `final g:name = value`. */
export function scopedConstant(
  { script, frame }: Runtime,
  name: Bytes,
  value: Value,
  mutability: Mutability,
): void {
  const variable = variableNamed(name);
  if (script.variables.peek(variable, frame) !== undefined) throw cannotModifyExisting();
  script.variables.write(variable, value, frame);
  const holder = script.variables.holder(variable, frame) as Dict;
  (holder.itemLocks ??= new Map()).set(variable.key, mutability === 'const' ? 'locked' : 'name');
}

export function lockScoped(
  { script, frame }: Runtime,
  name: Bytes,
  { locks, depth }: Locking,
): void {
  const variable = variableNamed(name);
  if (script.variables.peek(variable, frame) === undefined) throw nothingToLock(name);
  script.legacy.places.lockVariable(variable, locks, depth, frame);
}

export function removeScoped(
  { script, frame }: Runtime,
  variable: Variable,
  isForced: boolean,
): void {
  const holder = script.variables.holder(variable, frame);
  if (holder?.has(variable.key)) removeEntry(holder, variable.key, variable.name);
  else if (!isForced) throw noSuchVariable(variable.name);
}

const VIM_VARIABLE_TYPES: ReadonlyMap<Bytes, Type> = new Map([
  ...['errors', 'oldfiles', 'argv'].map((name) => [name, types.list(types.string)] as const),
  ...['completed_item', 'colornames'].map((name) => [name, types.dict(types.string)] as const),
  ...['event', 'clipproviders'].map((name) => [name, types.dict(types.any)] as const),
  ['stacktrace', types.list(types.dict(types.any))],
]);

/** `undefined` if there is no such `v:` variable. */
export function vimVariableType({ editor }: Runtime, key: Bytes): Type | undefined {
  if (/^(?:val|key|exiting|option_(?:new|old\w*))$/.test(key)) return types.any;
  const value = editor.vimVariables.get(key);
  // Such as `v:hlsearch`, which may be stored as a bool.
  if (typeof value === 'number') return types.numberBool;
  return value === undefined ? undefined : (VIM_VARIABLE_TYPES.get(key) ?? typeOfValue(value));
}
