// What a name stands for in a compiled function.
import type { Bytes } from '../../../foundations/text';
import {
  type Callable,
  NONE,
  type Type,
  typeOfCallable,
  typeOfValue,
  types,
  type Value,
} from '../../../foundations/values';
import { variableNamed } from '../../parser';
import { funcrefNeedsCapital } from '../../runtime';
import {
  alreadyDeclared,
  type Expression,
  isReservedName,
  type Name,
  reservedName,
  scopeOf,
  type TypeSyntax,
} from '../../vim9Parser';
import { type ClassMember, findBareMember } from '../classes/access';
import { methodReference, MethodSite } from '../classes/members';
import { DefFunction } from '../defFunction';
import * as classErrors from '../errors/classes';
import * as errors from '../errors/names';
import { whiteAfterDot } from '../errors/syntax';
import { NULLS } from '../operations/nulls';
import { readScoped, vimVariableType } from '../places';
import type { Module, ScriptVariable } from '../scriptItems';
import { constantTerm, localValue } from './checks';
import type { Local, Term, Unit } from './unit';

/** A function that is known when compiling. */
export interface Known {
  readonly callable: Callable;
  /** The object of a method. Its class may have overridden the method, unless that `isExact`. */
  readonly object?: Term;
  readonly isExact?: boolean;
}

export type Meaning = Term | Known;

const VIM_CONSTANTS: ReadonlyMap<Bytes, Value> = new Map<Bytes, Value>([
  ['v:true', true],
  ['v:false', false],
  ['v:null', null],
  ['v:none', NONE],
]);

export function known(
  unit: Unit,
  callable: Callable,
  typeArgs: readonly TypeSyntax[] | undefined,
): Known {
  if (callable instanceof DefFunction)
    return { callable: callable.withTypes(typeArgs?.map((type) => unit.resolve(type))) };
  if (typeArgs) throw errors.notGeneric(callable.name);
  return { callable };
}

/** The JavaScript for the method that a call on `object` runs. */
function methodFor(unit: Unit, { callable, isExact }: Known, object: string): string {
  return isExact
    ? unit.constant(callable)
    : unit.send(new MethodSite(callable as DefFunction), 'methodOf', object);
}

export function asTerm(unit: Unit, meaning: Meaning): Term {
  if ('js' in meaning) return meaning;
  const { callable, object } = meaning;
  const isMember = callable instanceof DefFunction && callable.scope.class !== undefined;
  const type = isMember && callable.isAbstract ? callable.signature : typeOfCallable(callable);
  if (!isMember) return { js: unit.ask('referTo', unit.constant(callable)), type };
  if (!object) return { js: unit.apply(methodReference, unit.constant(callable)), type };
  const held = unit.temporary();
  return {
    js: `(${held} = ${object.js}, ${unit.apply(methodReference, methodFor(unit, meaning, held), held)})`,
    type,
  };
}

/** Without the `s:` that only a legacy script may put in front. */
export function ownName({ scope }: Unit, name: Bytes): Bytes {
  if (name.startsWith('<SID>')) return name.slice('<SID>'.length);
  if (!name.startsWith('s:') || name === 's:') return name;
  if (scope.items.record.isVim9) throw errors.scriptPrefixInVim9(name);
  return name.slice(2);
}

export function moduleOf(unit: Unit, expression: Expression): Module | undefined {
  if (expression.kind !== 'name' || unit.findLocal(expression.name)) return undefined;
  return unit.scope.items.imports.get(ownName(unit, expression.name));
}

export function scriptVariableTerm(unit: Unit, variable: ScriptVariable): Term {
  return {
    js: unit.send(variable, 'read'),
    type: variable.type,
    isConst: variable.declaration?.mutability === 'const',
  };
}

export function classMemberMeaning(
  unit: Unit,
  member: ClassMember,
  typeArgs: readonly TypeSyntax[] | undefined,
): Meaning {
  if ('method' in member) return known(unit, member.method, typeArgs);
  const { variable } = member;
  return { js: `${unit.constant(variable)}.value`, type: variable.type };
}

function localTerm(unit: Unit, local: Local, node: Name): Term {
  const { js, mutability, definition } = local;
  if (definition)
    return { js, type: (known(unit, definition, node.typeArgs).callable as DefFunction).signature };
  return { ...localValue(unit, local), isConst: mutability === 'const' };
}

/** A name that has no scope, or that of the script. */
export function findUnscoped(unit: Unit, node: Name, isCall = false): Meaning | undefined {
  const { items, block, class: inside } = unit.scope;
  const local = unit.findLocal(node.name);
  if (local) return localTerm(unit, local, node);
  const name = ownName(unit, node.name);
  const member = findBareMember(inside, name);
  if (member) return classMemberMeaning(unit, member, node.typeArgs);
  const variable = items.findVariable(name, block);
  const found = variable && !isCall ? undefined : items.findFunction(name);
  if (found) return known(unit, found, node.typeArgs);
  if (variable) return scriptVariableTerm(unit, variable);
  if (!items.imports.has(name)) return undefined;
  if (/^\w+[ \t]+\./.test(node.text)) throw whiteAfterDot();
  throw isCall ? errors.importUsedItself(name) : errors.dotExpectedAfter(node.text);
}

export function scopedType(unit: Unit, name: Bytes): Type {
  const { scope, key } = variableNamed(name);
  if (!/^[gbwtvs]?$/.test(scopeOf(name) ?? '') || (scope === 'v' && key === ''))
    throw errors.namespaceNotSupported(name);
  if (key === '') return types.dict(types.any);
  const type = scope === 'v' ? vimVariableType(unit.runtime, key) : types.any;
  if (!type) throw errors.variableNotFound(key);
  return type;
}

/** `s:name` does not count, because the compiler finds that itself. */
export const isScoped = (name: Bytes): boolean =>
  (scopeOf(name) !== undefined && !/^s:./.test(name)) || name.includes('#');

export function resolveName(unit: Unit, node: Name): Meaning {
  const { name } = node;
  const constant = VIM_CONSTANTS.get(name);
  if (constant !== undefined) return constantTerm(unit, constant);
  const makeNull = NULLS.get(name);
  if (makeNull) return { js: unit.apply(makeNull), type: typeOfValue(makeNull()), isLoose: true };
  if (isScoped(name)) {
    const global = /^g:[A-Z]/.test(name)
      ? unit.runtime.script.functions.user(name.slice(2))
      : undefined;
    if (global) return known(unit, global, node.typeArgs);
    return {
      type: scopedType(unit, name),
      js: unit.perform(readScoped, unit.constant(variableNamed(name))),
    };
  }
  const found = findUnscoped(unit, node);
  if (found) return found;
  if (name.startsWith('s:'))
    return scriptVariableTerm(unit, unit.scope.items.legacyVariable(name.slice(2)));
  if (name === 'super')
    throw unit.findLocal('this') ? classErrors.superNeedsDot() : classErrors.superOutsideMethod();
  if (node.typeArgs) throw errors.unknownGeneric(name);
  throw name === '_' ? errors.underscoreHere() : errors.variableNotFound(name);
}

/** Throws if the name is reserved, or taken within the function. */
export function checkLocalName(unit: Unit, name: Bytes): void {
  if (name === '_') throw errors.underscoreHere();
  if (isReservedName(name)) throw reservedName(name);
  const local = unit.findLocal(name);
  if (local) throw (local.isArgument ? errors.nameIsArgument : alreadyDeclared)(name);
}

/** Throws unless `:var` may declare this name. */
export function checkNewName(unit: Unit, name: Bytes): void {
  const { items, block, class: inside } = unit.scope;
  checkLocalName(unit, name);
  if (inside?.classVariables.has(name)) throw classErrors.variableDeclaredInClass(name);
  if (items.findVariable(name, block) || items.imports.has(name))
    throw errors.declaredInScript(name);
  if (items.findFunction(name)) throw errors.nameAlreadyDefined(name);
}

export function checkFuncrefName(name: Bytes, type: Type): void {
  if (type.kind === 'func' && !/^(?:[wbts]:|(?:g:)?[A-Z])|#/.test(name))
    throw funcrefNeedsCapital(name);
}
