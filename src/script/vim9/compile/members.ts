// What follows an expression: `.name`, `[index]` and `[first : last]`.
import {
  cannotIndexFuncref,
  cannotIndexSpecial,
  cannotSliceDict,
  isOpen,
  itemTypeOf,
  type TupleType,
  type Type,
  types,
} from '../../../foundations/values';
import {
  type Call,
  type Expression,
  type ExpressionOf,
  type Member,
  missingNameAfterDot,
  noWhiteAfter,
} from '../../vim9Parser';
import { findClassMember, findObjectMember, type Use } from '../classes/access';
import { interfaceVariableOf, variableOf } from '../classes/members';
import { classOf, type VimClass } from '../classes/model';
import { type Dot, readDotted } from '../dotted';
import * as classErrors from '../errors/classes';
import { dotExpectedAfter } from '../errors/names';
import { whiteAfterDot } from '../errors/syntax';
import * as errors from '../errors/types';
import { indexed, listItem, sliced } from '../operations/subscripts';
import { type Module, ScriptVariable } from '../scriptItems';
import { asText, notAType, requireType } from './checks';
import { classMemberMeaning, known, type Meaning, moduleOf, scriptVariableTerm } from './names';
import type { Term, Unit } from './unit';

function resolveImported(unit: Unit, module: Module, node: Member, isCall: boolean): Meaning {
  const { base, name } = node;
  if (base.kind === 'name' && base.line !== node.line) throw dotExpectedAfter(base.text);
  if (name === '' && /^\.[ \t]/.test(node.text)) throw whiteAfterDot();
  if (!module.isLoaded) {
    unit.callCount++;
    return {
      js: unit.send(module, 'readLate', unit.constant(name), String(isCall)),
      type: types.any,
    };
  }
  const found = module.find(name);
  return found instanceof ScriptVariable
    ? scriptVariableTerm(unit, found)
    : known(unit, found, node.typeArgs);
}

function objectMember(unit: Unit, object: Term, of: VimClass, node: Member, use: Use): Meaning {
  const member = findObjectMember(of, node.name, use);
  if ('method' in member) return { ...known(unit, member.method, node.typeArgs), object };
  const { variable } = member;
  const read = of.flavor === 'interface' ? interfaceVariableOf : variableOf;
  const js = unit.apply(read, unit.located(object.js), unit.constant(variable));
  return {
    js: object.js === 'self' ? `(self.values[${variable.index}] ?? ${js})` : js,
    type: variable.type,
  };
}

export const isSuper = (expression: Expression): boolean =>
  expression.kind === 'name' && expression.name === 'super';

/** `this`, as an object of the parent class. */
export function superTerm(unit: Unit): Term {
  const self = unit.findLocal('this');
  if (!self) throw classErrors.superOutsideMethod();
  const parent = unit.scope.class?.parent;
  if (!parent) throw classErrors.superWithoutParent();
  return { js: self.js, type: parent.objectType };
}

function resolveInherited(unit: Unit, node: Member, use: Use): Meaning {
  const { name } = node;
  if (name === '') throw missingNameAfterDot();
  const inside = unit.scope.class;
  const method = inside?.parent?.methods.get(name);
  if (inside?.parent && !method && !inside.parent.variables.has(name)) {
    throw (use.isCall ? classErrors.methodNotFound : classErrors.objectVariableNotFound)(
      name,
      inside.name,
    );
  }
  const object = superTerm(unit);
  if (method?.isAbstract) throw classErrors.abstractAccessed(name, method.scope.class?.name ?? '');
  const meaning = objectMember(unit, object, classOf(object.type) as VimClass, node, use);
  return 'js' in meaning ? meaning : { ...meaning, isExact: true };
}

/** `call` is the one that it is the function of. */
export function resolveMember(unit: Unit, node: Member, call?: Call): Meaning {
  const { name, text } = node;
  const isCall = call !== undefined && !call.base;
  const use = { ...unit.use, isCall, text: isCall ? text.slice(1) : undefined };
  const module = moduleOf(unit, node.base);
  if (module) return resolveImported(unit, module, node, call !== undefined);
  if (isSuper(node.base)) return resolveInherited(unit, node, use);
  const base = unit.expression(node.base);
  const { type } = base;
  const of = classOf(type);
  unit.at(node.line);
  if (name === '') {
    if (of && /^\.[ \t]/.test(text)) throw noWhiteAfter('.', text);
    return base;
  }
  if (of && type.kind === 'object') return objectMember(unit, base, of, node, use);
  if (of) return classMemberMeaning(unit, findClassMember(of, name, use), node.typeArgs);
  if (type.kind === 'class') throw classErrors.nullClass();
  if (!isOpen(type) && type.kind !== 'dict' && type.kind !== 'object')
    throw errors.dictExpectedForKey(name, notAType(base).type.kind);
  const dot: Dot = {
    level: 'def',
    name,
    text,
    use: unit.use,
    typeArgs: node.typeArgs?.map((syntax) => unit.resolve(syntax)),
  };
  const js = unit.apply(
    readDotted,
    unit.constant(unit.runtime),
    unit.located(base.js),
    unit.constant(dot),
  );
  return { js, type: settled(itemTypeOf(type)), isLoose: base.isLoose };
}

/** The items of `[]` may be anything by the time that they are read. */
export const settled = (type: Type): Type => (type.kind === 'unknown' ? types.any : type);

function checkIndexable({ type }: Term): void {
  if (isOpen(type) || /^(?:string|list|tuple|dict|blob)$/.test(type.kind)) return;
  if (type.kind === 'func') throw cannotIndexFuncref();
  throw /^(?:bool|special|job|channel|class|object|typealias|void)$/.test(type.kind)
    ? cannotIndexSpecial()
    : errors.indexableRequired();
}

/** A key for a Dictionary, and otherwise a Number. */
export function compileSubscript(unit: Unit, base: Type, expression: Expression): Term {
  const index = unit.expression(expression);
  if (isOpen(base)) return notAType(index);
  return base.kind === 'dict' ? asText(unit, index) : requireType(unit, index, types.number);
}

function tupleItemType(type: TupleType, index: Term): Type {
  const { constant } = index;
  if (typeof constant !== 'number' || (constant < 0 && type.rest)) return itemTypeOf(type);
  return type.items.at(constant) ?? type.rest ?? types.any;
}

export function compileIndex(unit: Unit, node: ExpressionOf<'index'>): Term {
  const base = unit.expression(node.base);
  const { type, isLoose } = base;
  checkIndexable(base);
  const index = compileSubscript(unit, type, node.index);
  const js = unit.apply(type.kind === 'list' ? listItem : indexed, base.js, unit.located(index.js));
  return {
    js,
    type: settled(type.kind === 'tuple' ? tupleItemType(type, index) : itemTypeOf(type)),
    isLoose,
  };
}

export function compileSlice(unit: Unit, node: ExpressionOf<'slice'>): Term {
  const base = unit.expression(node.base);
  const { type } = base;
  checkIndexable(base);
  if (type.kind === 'dict') throw cannotSliceDict();
  const bounds = [node.from, node.to].map((bound) =>
    bound ? compileSubscript(unit, type, bound).js : 'undefined',
  );
  return {
    js: unit.apply(sliced, base.js, ...bounds),
    type: type.kind === 'tuple' ? types.tuple : type,
    isLoose: true,
  };
}
