// Declaring, assigning, removing and locking at the script level.
import { invalidArgumentText, undefinedVariable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  asType,
  Blob,
  checkType,
  declareType,
  Dict,
  Funcref,
  isContainer,
  itemIndex,
  List,
  Opaque,
  type Type,
  typeName,
  typeOfValue,
  types,
  type Value,
  variableMismatch,
  widenType,
  wrongVariableType,
} from '../../../foundations/values';
import { notACommand, variableNamed } from '../../parser';
import { funcrefNeedsCapital } from '../../runtime';
import {
  type Expression,
  type ExpressionOf,
  isReservedName,
  type Mutability,
  type Name,
  type Pattern,
  reservedName,
  type StatementOf,
  type Target,
  withDetail,
} from '../../vim9Parser';
import { type Dot, lockDotted, readDotted, writeDotted } from '../dotted';
import * as errors from '../errors/names';
import { compound } from '../operations/arithmetic';
import { lockConstant } from '../operations/constants';
import { strictIndex, strictInteger, textOf, usable } from '../operations/conversions';
import { defaultValue } from '../operations/nulls';
import * as stores from '../operations/stores';
import { indexed, sliced } from '../operations/subscripts';
import { unpack } from '../operations/unpacking';
import {
  lockScoped,
  type Place,
  readScoped,
  removeScoped,
  scopedConstant,
  type Sigil,
  writableSigilPlace,
} from '../places';
import { resolveValueType } from '../resolveType';
import type { ScriptVariable } from '../scriptItems';
import { requireValue } from './calls';
import type { Interpreter } from './interpreter';
import { isScoped, moduleOf, ownName } from './names';

const isIgnored = ({ place }: Target): boolean => place.kind === 'name' && place.name === '_';
const siteOf = ({ text }: Target): stores.Site => ({ level: 'script', text });

function dotOf({ inside }: Interpreter, name: Bytes, text: Bytes): Dot {
  return { level: 'script', name, text, use: { inside } };
}

/** One value for each target. */
export function valuesFor({ targets, unpacks, hasRest }: Pattern, value: Value): Value[] {
  return unpacks ? unpack(value, { count: targets.length, hasRest, place: 'script' }) : [value];
}

function variablePlace(variable: ScriptVariable): Place {
  return {
    type: variable.type,
    read: () => variable.read(),
    write(value) {
      if (variable.declaration) usable(variable.read());
      const checked = variable.isWritable
        ? declareType(checkType(value, variable.type), variable.type)
        : value;
      variable.write(checked);
    },
  };
}

function namedPlace(
  interpreter: Interpreter,
  node: Name,
  target: Target,
  isCompound: boolean,
): Place {
  const { runtime, items } = interpreter;
  const name = ownName(interpreter, node.name);
  const variable =
    items.findVariable(name) ?? (name !== node.name ? items.legacyVariable(name) : undefined);
  if (variable) return variablePlace(variable);
  if (items.imports.has(name))
    throw isCompound ? errors.dotExpectedAfter(node.text) : errors.importUsedItself(name);
  if (!isScoped(name)) {
    const isAlone = interpreter.statementText === target.text;
    throw isAlone ? withDetail(notACommand(), target.text) : errors.unknownVariable(name);
  }
  const scoped = variableNamed(name);
  return {
    type: types.any,
    read: () => readScoped(runtime, scoped),
    write: (value) => runtime.script.variables.write(scoped, value, runtime.frame),
  };
}

export function placeOf(interpreter: Interpreter, target: Target, isCompound = false): Place {
  const { runtime } = interpreter;
  const { place } = target;
  const site = siteOf(target);
  const type = types.any;
  if (place.kind === 'name') return namedPlace(interpreter, place, target, isCompound);
  if (place.kind === 'member') {
    const module = moduleOf(interpreter, place.base);
    const { name } = place;
    if (module)
      return {
        type,
        read: () => module.getMember(name),
        write: (value) => module.setMember(name, value),
      };
    const base = interpreter.evaluate(place.base);
    const dot = dotOf(interpreter, name, target.text);
    const write = (value: Value): void => writeDotted(base, value, dot);
    // Trying to store gives the error for a base that holds nothing.
    if (!(base instanceof Dict || base instanceof Opaque)) write(base);
    return { type, read: () => readDotted(runtime, base, dot), write };
  }
  if (place.kind === 'index') {
    const [base, index] = [interpreter.evaluate(place.base), interpreter.evaluate(place.index)];
    const write = (value: Value): void => stores.storeItem(base, index, value, site);
    if (!isContainer(base)) write(base);
    return { type, read: () => indexed(base, index, 'script'), write };
  }
  if (place.kind !== 'slice') return writableSigilPlace(runtime, place as Sigil);
  const [base, from, to] = sliceParts(interpreter, place);
  return {
    type,
    read: () => base,
    write: (value) => stores.storeRange(base, from, to, value, site),
  };
}

function sliceParts(
  interpreter: Interpreter,
  { base, from, to }: ExpressionOf<'slice'>,
): [Value, Value?, Value?] {
  return [
    interpreter.evaluate(base),
    from && interpreter.evaluate(from),
    to && interpreter.evaluate(to),
  ];
}

/** `list[from : to] += values` works item by item. Compiled code refuses it. */
function combineRange(
  [base, from, to]: ReturnType<typeof sliceParts>,
  operator: NonNullable<StatementOf<'assign'>['operator']>,
  value: Value,
  target: Target,
): void {
  if (base instanceof Blob) throw wrongVariableType(operator[0]);
  const old = base instanceof List ? (sliced(base, from, to, 'script') as List).items : [];
  const combined = (item: Value, index: number): Value =>
    index < old.length ? compound(operator, old[index], item, target.source) : item;
  const result = value instanceof List ? new List(value.items.map(combined)) : value;
  stores.storeRange(base, from, to, result, siteOf(target));
}

export function assign(
  interpreter: Interpreter,
  { pattern, operator, value, line }: StatementOf<'assign'>,
): void {
  const values = valuesFor(pattern, usable(requireValue(interpreter, value)));
  interpreter.at(line);
  pattern.targets.forEach((target, index) => {
    if (pattern.unpacks && isIgnored(target)) return;
    if (operator && target.place.kind === 'slice')
      return combineRange(sliceParts(interpreter, target.place), operator, values[index], target);
    const place = placeOf(interpreter, target, operator !== undefined);
    if (
      pattern.unpacks &&
      !operator &&
      target.place.kind === 'name' &&
      asType(values[index], place.type) === undefined
    ) {
      throw variableMismatch(index + 1, typeName(place.type), typeName(typeOfValue(values[index])));
    }
    const old = operator && place.read();
    if (target.place.kind === 'option' && typeof old === 'number') strictInteger(values[index]);
    const result = operator
      ? compound(operator, old as Value, values[index], target.source)
      : values[index];
    // `+=` changes a List in place, which even a `final` variable allows.
    if (result !== old || typeof result !== 'object') place.write(result);
  });
}

export interface Declaring {
  readonly mutability: Mutability;
  readonly isExported?: boolean;
}

/** Without `value`, the variable starts with the default of its type. */
export function declareTarget(
  interpreter: Interpreter,
  target: Target,
  declaring: Declaring,
  given: Value | undefined,
): ScriptVariable {
  const { items } = interpreter;
  const written = (target.place as Name).name;
  const name = given === undefined ? written.replace(/^s:/, '') : ownName(interpreter, written);
  if (name === '_') throw errors.underscoreHere();
  if (isReservedName(name)) throw reservedName(name);
  if (items.record.id <= 0) throw errors.declarationOnCommandLine();
  const declared: Type | undefined =
    target.type && resolveValueType(target.type, interpreter.scope);
  const value =
    given === undefined ? defaultValue(declared as Type) : checkType(given, declared ?? types.any);
  const type =
    declared ?? (value === 0 || value === 1 ? types.numberBool : widenType(typeOfValue(value)));
  if ((value instanceof Funcref || type.kind === 'func') && !/^[A-Z]/.test(name))
    throw funcrefNeedsCapital(name);
  return items.declare(name, { ...declaring, type }, value);
}

export function declare(interpreter: Interpreter, statement: StatementOf<'declare'>): void {
  const { pattern, value: expression, mutability, isExported } = statement;
  // A mistake in a type comes before any in the value.
  for (const { type } of pattern.targets) if (type) resolveValueType(type, interpreter.scope);
  const value = expression && usable(requireValue(interpreter, expression));
  const values = value === undefined ? [] : valuesFor(pattern, value);
  interpreter.at(statement.line);
  pattern.targets.forEach((target, index) => {
    const { name } = target.place as Name;
    if (pattern.unpacks && isIgnored(target)) return;
    if (isScoped(name) && !name.startsWith('s:'))
      scopedConstant(interpreter.runtime, name, values[index], mutability);
    else declareTarget(interpreter, target, { mutability, isExported }, values[index]);
  });
  if (mutability === 'const' && expression && !pattern.unpacks)
    lockConstant(value as Value, expression);
}

export function unlet(interpreter: Interpreter, target: Target, isForced: boolean): void {
  const { runtime, items } = interpreter;
  const { place } = target;
  const site = siteOf(target);
  const evaluate = (part: Expression): Value => interpreter.evaluate(part);
  if (place.kind === 'environment') return void runtime.editor.environment.delete(place.name);
  if (place.kind === 'index')
    return stores.removeItem(evaluate(place.base), evaluate(place.index), site);
  if (place.kind === 'slice') {
    const [base, from, to] = sliceParts(interpreter, place);
    return stores.removeRange(base, from, to, site);
  }
  if (place.kind === 'member') {
    const owner = moduleOf(interpreter, place.base) ?? evaluate(place.base);
    if (owner instanceof Opaque && owner.kind === 'object')
      throw errors.unletImported(target.source);
    return stores.removeItem(owner, place.name, site);
  }
  if (place.kind !== 'name') throw invalidArgumentText(target.text);
  const name = ownName(interpreter, place.name);
  if (!isScoped(name) && (items.record.isVim9 || name === place.name))
    throw errors.cannotUnlet(place.name);
  removeScoped(runtime, variableNamed(place.name), isForced);
}

export function lock(interpreter: Interpreter, target: Target, locking: stores.Locking): void {
  const { place } = target;
  const site = siteOf(target);
  const evaluate = (part: Expression): Value => interpreter.evaluate(part);
  if (place.kind === 'index')
    return stores.lockItemOf(evaluate(place.base), evaluate(place.index), locking, site);
  if (place.kind === 'slice') {
    const [base, from, to] = sliceParts(interpreter, place);
    return stores.lockRange(base, from, to, locking, site);
  }
  if (place.kind === 'member')
    return lockDotted(evaluate(place.base), locking, dotOf(interpreter, place.name, target.source));
  if (place.kind !== 'name') throw undefinedVariable(target.source);
  const name = ownName(interpreter, place.name);
  const variable = interpreter.items.findVariable(name);
  if (variable) variable.lock(locking);
  else lockScoped(interpreter.runtime, name, locking);
}

/** What `islocked()` asks: whether the variable or the item is locked, or else its value. */
export function isLocked(interpreter: Interpreter, place: Expression): boolean {
  const value = interpreter.evaluate(place);
  if (isContainer(value) && value.lock === 'locked') return true;
  if (place.kind === 'name') {
    const variable = interpreter.items.findDeclared(place.name);
    const lock = variable?.holder.itemLocks?.get(variable.key);
    return lock === 'locked' || lock === 'name' || variable?.declaration?.mutability === 'const';
  }
  if ((place.kind !== 'index' && place.kind !== 'member') || moduleOf(interpreter, place.base))
    return false;
  const base = interpreter.evaluate(place.base);
  const key = place.kind === 'member' ? place.name : interpreter.evaluate(place.index);
  if (base instanceof Dict) return base.itemLocks?.get(textOf(key, 'script')) === 'locked';
  return base instanceof List && base.itemLocks?.[itemIndex(base, strictIndex(key))] === 'locked';
}
