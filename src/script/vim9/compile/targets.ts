// What a compiled function can store into.
import {
  cannotChangeReadOnly,
  cannotModifyTuple,
  cannotSliceTuple,
  isOpen,
  itemTypeOf,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import { type Variable, variableNamed } from '../../parser';
import {
  type Expression,
  type ExpressionOf,
  invalidCommand,
  isReservedName,
  type Member,
  type Name,
  reservedName,
  type Target,
} from '../../vim9Parser';
import { findBareMember, writableClassVariable, writableObjectVariable } from '../classes/access';
import { interfaceVariableOf, noteConstant, setVariable, variableOf } from '../classes/members';
import { classOf, type ClassVariable, type VimClass } from '../classes/model';
import { type Dot, readDotted, writeDotted } from '../dotted';
import { enumValueModified, nullClass } from '../errors/classes';
import * as errors from '../errors/names';
import * as typeErrors from '../errors/types';
import { type Site, storeItem, storeListItem, storeRange } from '../operations/stores';
import { indexed, listItem } from '../operations/subscripts';
import { readScoped, type Sigil, writableSigilPlace } from '../places';
import type { Runtime } from '../runtime';
import { type Module, ScriptVariable } from '../scriptItems';
import { bound } from './checks';
import { compileSubscript, isSuper, settled, superTerm } from './members';
import { isScoped, moduleOf, ownName, scopedType } from './names';
import type { Local, Term, Unit } from './unit';

export interface Store {
  readonly type: Type;
  /** Statements that evaluate its parts. They come before `read` and `write`. */
  readonly prepare?: string;
  readonly read: string;
  /** It also takes a function, as 'operatorfunc' does. */
  readonly takesFunction?: boolean;
  readonly local?: Local;
  /** It checks for itself a value of which the compiler knows nothing. */
  readonly checksItself?: boolean;
  /** `source` is the expression that gave the value. */
  write(js: string, source?: Expression): string;
}

function writeScoped({ script, frame }: Runtime, variable: Variable, value: Value): void {
  script.variables.write(variable, value, frame);
}

function scriptStore(unit: Unit, variable: ScriptVariable): Store {
  const { type } = variable;
  if (!variable.isWritable) throw cannotChangeReadOnly(variable.name);
  return {
    type,
    read: unit.send(variable, 'read'),
    write: (js) => unit.send(variable, 'write', bound(unit, js, type)),
  };
}

function plainStore(unit: Unit, read: string, type: Type): Store {
  return { type, read, write: (js) => `${read} = ${bound(unit, js, type)}` };
}

const classStore = (unit: Unit, variable: ClassVariable): Store =>
  plainStore(unit, `${unit.constant(variable)}.value`, variable.type);

function scopedStore(unit: Unit, { name }: Name): Store {
  const variable = variableNamed(name);
  const type = scopedType(unit, name);
  const { vimVariables } = unit.runtime.editor;
  // Storing what is there already tells whether it may be written at all.
  if (variable.scope === 'v')
    vimVariables.rules?.admit(variable.key, vimVariables.get(variable.key) ?? 0, name);
  const written = unit.constant(
    variable.scope === 'g' ? { ...variable, name: variable.key } : variable,
  );
  return {
    type,
    read: unit.perform(readScoped, unit.constant(variable)),
    write: (js) => unit.perform(writeScoped, written, js),
  };
}

function namedStore(unit: Unit, node: Name, isAlone: boolean): Store {
  const { items, block, class: inside } = unit.scope;
  if (isScoped(node.name)) return scopedStore(unit, node);
  if (node.name === '_') throw errors.underscoreHere();
  if (isReservedName(node.name)) throw reservedName(node.name);
  const local = unit.findLocal(node.name);
  if (local?.isArgument) throw errors.assignToArgument(node.name);
  if (local && local.mutability !== 'var') throw errors.assignToConstant(node.name);
  if (local) return { ...plainStore(unit, local.js, local.type), local };
  const name = ownName(unit, node.name);
  if (inside && findBareMember(inside, name))
    return classStore(unit, writableClassVariable(inside, name, unit.use));
  const variable =
    items.findVariable(name, block) ??
    (name === node.name ? undefined : items.legacyVariable(name));
  if (variable) return scriptStore(unit, variable);
  if (items.imports.has(name)) throw errors.noDotAfterImport(node.text);
  throw isAlone ? invalidCommand(node.text) : errors.unknownVariable(name);
}

function importedStore(unit: Unit, module: Module, { name, text }: Member): Store {
  if (/^\d/.test(name)) throw errors.noNameAfterImport(text);
  const found = module.isLoaded ? module.find(name) : undefined;
  if (found instanceof ScriptVariable) return scriptStore(unit, found);
  const key = unit.constant(name);
  unit.callCount++;
  return {
    type: types.any,
    read: unit.send(module, 'getMember', key),
    write: (js) => unit.send(module, 'writeLate', key, js),
  };
}

/** Evaluates a part of a target once. */
function held(unit: Unit, { js }: Term): [name: string, prepare: string] {
  const name = unit.temporary();
  return [name, `${name} = ${js};\n`];
}

function objectStore(unit: Unit, base: Term, of: VimClass, { name }: Member): Store {
  const isConstructing = unit.definition.isConstructor && base.js === 'self';
  const variable = writableObjectVariable(of, name, unit.use, isConstructing);
  const { type } = variable;
  const [object, prepare] = held(unit, base);
  const read = unit.apply(
    of.flavor === 'interface' ? interfaceVariableOf : variableOf,
    object,
    unit.constant(variable),
  );
  const write = (js: string, source?: Expression): string => {
    const value =
      source && variable.mutability === 'const'
        ? unit.apply(noteConstant, object, js, unit.constant(source))
        : js;
    return unit.apply(setVariable, object, unit.constant(variable), bound(unit, value, type));
  };
  return { type, prepare, read, write };
}

function memberStore(unit: Unit, place: Member, { text }: Target): Store {
  const { name } = place;
  const module = moduleOf(unit, place.base);
  if (module) return importedStore(unit, module, place);
  const base = isSuper(place.base) ? superTerm(unit) : compileBase(unit, place.base);
  const { type } = base;
  const of = classOf(type);
  if (
    of?.isEnum &&
    place.base.kind === 'member' &&
    !of.variables.get(name)?.isPublic &&
    of.classVariables.has(place.base.name)
  ) {
    throw enumValueModified(of.name, name);
  }
  if (of)
    return type.kind === 'class'
      ? classStore(unit, writableClassVariable(of, name, unit.use))
      : objectStore(unit, base, of, place);
  if (type.kind === 'class') throw nullClass();
  if (!isOpen(type) && type.kind !== 'dict' && type.kind !== 'object')
    throw typeErrors.indexableTypeRequired();
  const [holder, prepare] = held(unit, base);
  const dot = unit.constant({ level: 'def', name, text, use: unit.use } satisfies Dot);
  const read = unit.apply(readDotted, unit.constant(unit.runtime), holder, dot);
  return {
    type: itemTypeFor(base),
    prepare,
    read,
    write: (js) => unit.apply(writeDotted, holder, js, dot),
  };
}

/** The container in a target. A name that is none is not a variable that is read, but an unknown one. */
export function compileBase(unit: Unit, base: Member['base']): Term {
  if (base.kind !== 'name') {
    // Of an item, Vim finds out only at run time that it is no container.
    const term = unit.expression(base);
    return term.type.kind === 'string' ? { ...term, type: types.any } : term;
  }
  if (isScoped(base.name) || base.name.startsWith('s:')) return unit.expression(base);
  const { isVariable } = unit.runtime.parseContext(
    unit.scope,
    (name) => unit.findLocal(name) !== undefined,
  );
  if (!isVariable(base.name) && !findBareMember(unit.scope.class, base.name))
    throw errors.unknownVariable(base.name);
  const term = unit.expression(base);
  if (term.isConst && 'item' in term.type && !unit.findLocal(base.name))
    throw cannotChangeReadOnly(base.name);
  return term;
}

const itemTypeFor = ({ type, isLoose }: Term): Type =>
  isLoose ? types.any : settled(itemTypeOf(type));

function checkContainer({ type }: Term): void {
  if (!isOpen(type) && !/^(?:list|dict|blob)$/.test(type.kind))
    throw typeErrors.indexableTypeRequired();
}

function itemStore(unit: Unit, place: ExpressionOf<'index'>, { text }: Target): Store {
  const base = compileBase(unit, place.base);
  if (base.type.kind === 'tuple') throw cannotModifyTuple();
  checkContainer(base);
  const [holder, first] = held(unit, base);
  const [index, second] = held(unit, compileSubscript(unit, base.type, place.index));
  const type = itemTypeFor(base);
  const isSimple = base.type.kind === 'list' && /^(?:number|bool|string|float)$/.test(type.kind);
  const site = unit.constant({ level: 'def', text, type: base.type } satisfies Site);
  const read = unit.apply(base.type.kind === 'list' ? listItem : indexed, holder, index);
  return {
    type,
    prepare: first + second,
    read,
    checksItself: base.type.kind === 'blob',
    write: (js) => unit.apply(isSimple ? storeListItem : storeItem, holder, index, js, site),
  };
}

/** The JavaScript for the two ends of a range. */
export function compileBounds(
  unit: Unit,
  type: Type,
  { from, to }: ExpressionOf<'slice'>,
): string[] {
  return [from, to].map((end) => (end ? compileSubscript(unit, type, end).js : 'undefined'));
}

function rangeStore(unit: Unit, place: ExpressionOf<'slice'>, { text }: Target): Store {
  const base = compileBase(unit, place.base);
  const { type } = base;
  if (type.kind === 'tuple') throw cannotSliceTuple();
  if (type.kind === 'dict') throw typeErrors.rangeInAssignment(text);
  checkContainer(base);
  const bounds = compileBounds(unit, type, place);
  const site = unit.constant({ level: 'def', text } satisfies Site);
  return {
    type,
    read: base.js,
    write: (js) => unit.apply(storeRange, base.js, ...bounds, js, site),
  };
}

/** A target that `isAlone` starts its command. */
export function compileStore(unit: Unit, target: Target, isAlone = false): Store {
  const { place } = target;
  if (place.kind === 'name') return namedStore(unit, place, isAlone);
  if (place.kind === 'member') return memberStore(unit, place, target);
  if (place.kind === 'index') return itemStore(unit, place, target);
  if (place.kind === 'slice') return rangeStore(unit, place, target);
  const sigil = writableSigilPlace(unit.runtime, place as Sigil);
  unit.callCount++;
  const isAlternate = place.kind === 'register' && place.name === '#';
  return {
    ...sigil,
    type: isAlternate ? types.any : sigil.type,
    read: unit.send(sigil, 'read'),
    write: (js) => unit.send(sigil, 'write', js),
  };
}
