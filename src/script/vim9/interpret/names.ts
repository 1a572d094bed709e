// What a name stands for at the script level.
import { undefinedVariable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import type { Callable, Type, Value } from '../../../foundations/values';
import { variableNamed } from '../../parser';
import {
  type Expression,
  type Member,
  type Name,
  scopeOf,
  type TypeSyntax,
} from '../../vim9Parser';
import { findBareMember } from '../classes/access';
import { methodReference } from '../classes/members';
import { DefFunction } from '../defFunction';
import * as errors from '../errors/names';
import { whiteAfterDot } from '../errors/syntax';
import { splitScriptPrefix } from '../lookup';
import { NULLS } from '../operations/nulls';
import { readScoped } from '../places';
import { resolveValueType } from '../resolveType';
import { type Module, ScriptVariable } from '../scriptItems';
import type { Interpreter } from './interpreter';

/** Without the `s:` that only a legacy script may put in front. */
export function ownName({ items }: Interpreter, name: Bytes): Bytes {
  if (name.startsWith('<SID>')) return name.slice('<SID>'.length);
  const own = name[0] === '<' ? items.functionName('', false) : undefined;
  if (own && name.startsWith(own)) return name.slice(own.length);
  if (!name.startsWith('s:') || name === 's:') return name;
  if (items.record.isVim9) throw errors.scriptPrefixInVim9(name);
  return name.slice(2);
}

export const isScoped = (name: Bytes): boolean => scopeOf(name) !== undefined || name.includes('#');

export function typeArguments(
  interpreter: Interpreter,
  syntax: readonly TypeSyntax[] | undefined,
): Type[] | undefined {
  return syntax?.map((type) => resolveValueType(type, interpreter.scope));
}

export function instanceOf(
  interpreter: Interpreter,
  callable: Callable,
  syntax: readonly TypeSyntax[] | undefined,
): Callable {
  if (!syntax) return callable;
  const args = typeArguments(interpreter, syntax);
  if (callable instanceof DefFunction) return callable.withTypes(args);
  throw errors.notGeneric(callable.name);
}

/** The script that an expression names, if it is the name of an import. */
export function moduleOf(interpreter: Interpreter, expression: Expression): Module | undefined {
  if (expression.kind !== 'name') return undefined;
  const [items, name] = splitScriptPrefix(
    interpreter.runtime,
    ownName(interpreter, expression.name),
  );
  return items.imports.get(name);
}

export function readImported(interpreter: Interpreter, module: Module, member: Member): Value {
  const { base, name, typeArgs, line } = member;
  if (base.kind === 'name' && base.line !== line) {
    interpreter.at(base.line);
    throw errors.dotExpectedAfter(base.text);
  }
  if (name === '') throw whiteAfterDot();
  const found = module.find(name);
  if (found instanceof ScriptVariable) return found.read();
  return interpreter.runtime.referTo(instanceOf(interpreter, found, typeArgs));
}

export function readName(interpreter: Interpreter, node: Name): Value {
  const { runtime, items, inside } = interpreter;
  const name = ownName(interpreter, node.name);
  const variable = items.findVariable(name);
  if (variable) return variable.read();
  interpreter.at(node.line);
  if (isScoped(name)) {
    const generic = node.typeArgs && runtime.script.functions.user(name.replace(/^g:/, ''));
    if (generic) return runtime.referTo(instanceOf(interpreter, generic, node.typeArgs));
    return readScoped(runtime, variableNamed(name));
  }
  const makeNull = NULLS.get(name);
  if (makeNull) return makeNull();
  const member = findBareMember(inside, name);
  if (member) return 'variable' in member ? member.variable.value : methodReference(member.method);
  const found = items.findFunction(name);
  if (found) return runtime.referTo(instanceOf(interpreter, found, node.typeArgs));
  if (items.imports.has(name)) throw errors.dotExpectedAfter(node.text);
  // Legacy script may have put it there.
  const value =
    runtime.boundExpression(name)?.() ??
    interpreter.frame.locals?.find(name) ??
    items.record.variables.get(name);
  if (value !== undefined) return value;
  throw name === '_' ? errors.underscoreHere() : undefinedVariable(node.name);
}
