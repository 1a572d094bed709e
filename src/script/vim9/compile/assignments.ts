// Declaring, assigning, removing and locking in a compiled function.
import { invalidArgumentText } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import {
  cannotModifyTuple,
  isOpen,
  itemTypeOf,
  lockValue,
  type Type,
  types,
  variableMismatch,
  widenType,
  wrongVariableType,
} from '../../../foundations/values';
import { type Variable, variableNamed } from '../../parser';
import { listOrTupleRequired } from '../../runtime';
import type { Expression, Mutability, Name, Pattern, StatementOf, Target } from '../../vim9Parser';
import { findBareMember } from '../classes/access';
import { refuseLock } from '../classes/members';
import { type Dot, lockDotted } from '../dotted';
import { missingDotAfterObject } from '../errors/classes';
import * as errors from '../errors/names';
import * as typeErrors from '../errors/types';
import { addInPlace } from '../operations/arithmetic';
import { lockConstant } from '../operations/constants';
import * as stores from '../operations/stores';
import { unpack, type Unpacking } from '../operations/unpacking';
import { lockScoped, removeScoped, scopedConstant } from '../places';
import {
  asText,
  initialValue,
  localValue,
  type Mismatch,
  notAType,
  requireType,
  requireValue,
  storeLocal,
} from './checks';
import { compileSubscript, settled } from './members';
import {
  checkFuncrefName,
  checkLocalName,
  checkNewName,
  isScoped,
  moduleOf,
  ownName,
} from './names';
import { binary } from './operators';
import { compileBase, compileBounds, compileStore, type Store } from './targets';
import type { Local, Term, Unit } from './unit';

export const isIgnored = ({ place }: Target): boolean =>
  place.kind === 'name' && place.name === '_';

export const inVariable =
  (position: number): Mismatch =>
  (expected, actual) =>
    variableMismatch(position, expected, actual);

function unpackedType(type: Type, index: number, isRest: boolean): Type {
  if (isRest) return type.kind === 'tuple' ? types.tuple : type;
  return settled(
    type.kind === 'tuple' ? (type.items[index] ?? type.rest ?? types.any) : itemTypeOf(type),
  );
}

/** The statement that evaluates the value, and a term for each target. */
export function distribute(
  unit: Unit,
  pattern: Pattern,
  value: Term,
  place: Unpacking['place'],
): [string, Term[]] {
  const { targets, unpacks, hasRest } = pattern;
  if (!unpacks && targets[0].place.kind === 'name' && !isIgnored(targets[0])) return ['', [value]];
  const held = unit.temporary();
  if (!unpacks) return [`${held} = ${value.js};\n`, [{ ...value, js: held, unboxed: undefined }]];
  const { type } = value;
  if (place !== 'loop' && !isOpen(type) && type.kind !== 'list' && type.kind !== 'tuple') {
    throw listOrTupleRequired();
  }
  const unpacking: Unpacking = { count: targets.length, hasRest, place };
  const terms = targets.map((_, index) => ({
    js: `${held}[${index}]`,
    type: unpackedType(type, index, hasRest && index === targets.length - 1),
  }));
  return [`${held} = ${unit.apply(unpack, value.js, unit.constant(unpacking))};\n`, terms];
}

function compileValue(
  unit: Unit,
  { targets, unpacks, hasRest }: Pattern,
  expression: Expression,
  line: number,
): Term {
  const isScopedTarget = targets[0].place.kind === 'name' && isScoped(targets[0].place.name);
  const value = (unpacks || !(targets[0].type || isScopedTarget) ? requireValue : notAType)(
    unit.expression(expression),
  );
  if (unpacks) unit.at(line);
  if (unpacks && (expression.kind === 'list' || expression.kind === 'tuple')) {
    const [wanted, { length }] = [targets.length - Number(hasRest), expression.items];
    if (hasRest ? length < wanted : length !== wanted)
      throw typeErrors.wrongItemCount(wanted, length);
  }
  return { ...value, js: unit.located(value.js) };
}

function newLocal(
  unit: Unit,
  target: Target,
  mutability: Mutability,
  value: Term,
  mismatch?: Mismatch,
): [Local, Term] {
  const { name } = target.place as Name;
  // A Number whose type is not spelled out may also serve as a bool.
  const inferred = value.type.kind === 'number' ? types.numberBool : widenType(value.type);
  const type = target.type ? unit.resolve(target.type) : inferred;
  checkFuncrefName(name, type);
  const checked = requireType(unit, value, type, mismatch);
  return [unit.declare(name, { type, mutability }), checked];
}

/** Gives the statement that stores the first value. */
function declareLocal(
  unit: Unit,
  target: Target,
  mutability: Mutability,
  value: Term,
  mismatch?: Mismatch,
): string {
  checkNewName(unit, (target.place as Name).name);
  return `${storeLocal(unit, ...newLocal(unit, target, mutability, value, mismatch))};\n`;
}

/** It may hide a variable of the script, and binds no container to its type. */
export function declareLoopVariable(
  unit: Unit,
  target: Target,
  value: Term,
  mismatch?: Mismatch,
): string {
  checkLocalName(unit, (target.place as Name).name);
  const [local, checked] = newLocal(unit, target, 'final', value, mismatch);
  return `${local.type.kind === 'float' ? storeLocal(unit, local, checked) : `${local.js} = ${checked.js}`};\n`;
}

export function compileDeclaration(
  unit: Unit,
  { pattern, value: expression, mutability, line }: StatementOf<'declare'>,
): string {
  const { targets, unpacks } = pattern;
  const nameOf = ({ place }: Target): Bytes => (place as Name).name;
  for (const target of targets) {
    if (!isScoped(nameOf(target)) && !(unpacks && isIgnored(target)))
      checkNewName(unit, nameOf(target));
  }
  const declared = targets.map(({ type }) => (type ? unit.resolve(type) : types.any));
  if (!expression) {
    const initial = (type: Type): Term => ({
      js: initialValue(unit, type),
      type,
    });
    return targets
      .map((target, index) => declareLocal(unit, target, mutability, initial(declared[index])))
      .join('');
  }
  let value = compileValue(unit, pattern, expression, line);
  if (mutability === 'const' && !unpacks)
    value = {
      ...value,
      unboxed: undefined,
      js: unit.apply(lockConstant, value.js, unit.constant(expression)),
    };
  const [evaluation, terms] = distribute(unit, pattern, value, 'def');
  const stored = targets.map((target, index) => {
    if (isIgnored(target)) return '';
    if (!isScoped(nameOf(target)))
      return declareLocal(
        unit,
        target,
        mutability,
        terms[index],
        unpacks ? inVariable(index + 1) : undefined,
      );
    return `${unit.perform(scopedConstant, unit.constant(nameOf(target)), terms[index].js, unit.constant(mutability))};\n`;
  });
  return evaluation + stored.join('');
}

type Operator = NonNullable<StatementOf<'assign'>['operator']>;

function combined(
  unit: Unit,
  operator: Operator,
  store: Store,
  value: Term,
  { source }: Target,
): Term {
  const { type } = store;
  const old = notAType(store.local ? localValue(unit, store.local) : { js: store.read, type });
  if (operator === '..') {
    if (type.kind === 'list') requireType(unit, value, type);
    if (type.kind !== 'string' && !isOpen(type)) throw typeErrors.concatenateToStringOnly();
    return binary(unit, operator, old, asText(unit, value));
  }
  if (type.kind === 'object') throw missingDotAfterObject(source);
  if (/^(?:dict|tuple|bool|func)$/.test(type.kind)) throw wrongVariableType(operator);
  const operand =
    type.kind === 'float' && value.type.kind === 'number' ? value : requireType(unit, value, type);
  const mayGrow =
    operator === '+' &&
    (type.kind === 'list' ||
      type.kind === 'blob' ||
      (isOpen(type) && value.type.kind !== 'number'));
  return mayGrow
    ? { js: unit.apply(addInPlace, old.js, operand.js, unit.constant(source)), type }
    : binary(unit, operator, old, operand);
}

export function storeInto(
  unit: Unit,
  store: Store,
  value: Term,
  mismatch?: Mismatch,
  source?: Expression,
): string {
  const { takesFunction, checksItself, local } = store;
  if (local) return `${storeLocal(unit, local, requireType(unit, value, store.type, mismatch))};\n`;
  const isLeft = isOpen(value.type)
    ? (takesFunction ?? checksItself)
    : takesFunction && value.type.kind === 'func';
  const { js } =
    isLeft || (checksItself && value.type.kind === 'blob')
      ? value
      : requireType(unit, value, store.type, mismatch);
  return `${store.prepare ?? ''}${store.write(js, source)};\n`;
}

export function compileAssignment(
  unit: Unit,
  { pattern, operator, value: expression, line }: StatementOf<'assign'>,
): string {
  const { targets, unpacks } = pattern;
  const places = targets.map((target) =>
    unpacks && isIgnored(target) ? undefined : compileStore(unit, target, !unpacks),
  );
  const value = compileValue(unit, pattern, expression, line);
  // What `+=` adds to is read before its operand is evaluated.
  const [evaluation, terms] =
    operator && !unpacks ? ['', [value]] : distribute(unit, pattern, value, 'def');
  const stored = places.map((store, index) => {
    const target = targets[index];
    if (!store) return '';
    const mismatch = unpacks && target.place.kind === 'name' ? inVariable(index + 1) : undefined;
    if (!operator)
      return storeInto(unit, store, terms[index], mismatch, unpacks ? undefined : expression);
    if (target.place.kind === 'slice') throw typeErrors.rangeWithOperator(target.text);
    return storeInto(unit, store, combined(unit, operator, store, terms[index], target));
  });
  const isPlain = targets.every(({ place }) => place.kind === 'name');
  return evaluation + (isPlain ? '' : unit.startLine(line)) + stored.join('');
}

const siteOf = (unit: Unit, { text }: Target): string =>
  unit.constant({ level: 'def', text } satisfies stores.Site);

function removableVariable({ name }: Name): Variable {
  if (!isScoped(name)) throw errors.cannotUnlet(name);
  return variableNamed(name);
}

export function compileUnlet(unit: Unit, target: Target, isForced: boolean): string {
  const { place } = target;
  if (place.kind === 'environment')
    return unit.send(unit.runtime.editor.environment, 'delete', unit.constant(place.name));
  if (place.kind === 'name')
    return unit.perform(removeScoped, unit.constant(removableVariable(place)), String(isForced));
  if (!('base' in place) || place.kind === 'call') throw invalidArgumentText(target.text);
  if (moduleOf(unit, place.base)) throw errors.unletImported(target.source);
  const { js, type } = compileBase(unit, place.base);
  if (type.kind === 'tuple') throw cannotModifyTuple();
  if (!isOpen(type) && !/^(?:list|dict|blob)$/.test(type.kind))
    throw typeErrors.indexableTypeRequired();
  if (place.kind === 'slice') {
    if (type.kind === 'dict') throw typeErrors.rangeOfDict();
    return unit.apply(
      stores.removeRange,
      js,
      ...compileBounds(unit, type, place),
      siteOf(unit, target),
    );
  }
  const index =
    place.kind === 'member'
      ? unit.constant(place.name)
      : compileSubscript(unit, type, place.index).js;
  return unit.apply(stores.removeItem, js, index, siteOf(unit, target), String(isForced));
}

function lockNamed(unit: Unit, node: Name, locking: string): string {
  const { items, block, class: inside } = unit.scope;
  const local = unit.findLocal(node.name);
  if (local?.isArgument)
    return unit.apply(lockValue, local.js, `${locking}.locks`, `${locking}.depth`);
  if (local) throw errors.lockLocalVariable();
  const name = ownName(unit, node.name);
  const key = unit.constant(name);
  if (findBareMember(inside, name))
    return unit.apply(refuseLock, unit.constant(inside), key, key, unit.constant(unit.use));
  const variable = items.findVariable(name, block);
  return variable
    ? unit.send(variable, 'lock', locking)
    : unit.perform(lockScoped, unit.constant(node.name), locking);
}

export function compileLock(unit: Unit, target: Target, { locks, depth }: stores.Locking): string {
  const { place, source } = target;
  const locking = unit.constant({ locks, depth });
  if (place.kind === 'name') return lockNamed(unit, place, locking);
  if (!('base' in place) || place.kind === 'call') throw invalidArgumentText(target.text);
  const { js } = unit.expression(place.base);
  if (place.kind === 'member') {
    return unit.apply(
      lockDotted,
      js,
      locking,
      unit.constant({
        level: 'script',
        name: place.name,
        text: source,
        use: unit.use,
      } satisfies Dot),
    );
  }
  if (place.kind === 'index')
    return unit.apply(
      stores.lockItemOf,
      js,
      unit.expression(place.index).js,
      locking,
      siteOf(unit, target),
    );
  return unit.apply(
    stores.lockRange,
    js,
    ...compileBounds(unit, types.any, place),
    locking,
    siteOf(unit, target),
  );
}
