// Calls at the script level.
import { ALREADY_REPORTED, followedBy, VimError } from '../../../foundations/basics';
import { invalidArguments, invalidExpression } from '../../../foundations/errors';
import {
  type Callable,
  Funcref,
  type FuncType,
  isTruthy,
  typeOfCallable,
  type Value,
} from '../../../foundations/values';
import { variableNamed } from '../../parser';
import { Builtin, isBuiltinName, notCallable, unknownFunction } from '../../runtime';
import type { Call, Expression, Name } from '../../vim9Parser';
import { checkBuiltinArguments } from '../builtinArguments';
import { findBareMember } from '../classes/access';
import { BoundMethod } from '../classes/members';
import { checkArgumentTypes, checkCount, DefFunction } from '../defFunction';
import * as errors from '../errors/names';
import { voidValue } from '../errors/types';
import { usable } from '../operations/conversions';
import type { Interpreter } from './interpreter';
import { instanceOf, isScoped, ownName } from './names';

/** `declared` is the type of the variable that holds the Funcref. */
type Callee =
  { readonly callable: Callable } | { readonly funcref: Value; readonly declared?: FuncType };

function findCallee(interpreter: Interpreter, node: Name): Callee {
  const { runtime, items } = interpreter;
  const { functions, variables } = runtime.script;
  const name = ownName(interpreter, node.name);
  const builtin = isBuiltinName(name) && name === node.name ? functions.builtin(name) : undefined;
  if (builtin) return { callable: builtin };
  const variable = items.findVariable(name);
  const held =
    variable?.read() ??
    (isScoped(name) ? variables.peek(variableNamed(name), runtime.frame) : undefined);
  if (held instanceof Funcref) {
    if (node.typeArgs && held.target) throw invalidExpression(node.text);
    return { funcref: held, declared: variable?.type.kind === 'func' ? variable.type : undefined };
  }
  if (items.imports.has(name)) throw errors.importUsedItself(name);
  const member = findBareMember(interpreter.inside, name);
  if (member)
    return 'method' in member
      ? { callable: new BoundMethod(member.method) }
      : { funcref: member.variable.value };
  const isGlobal =
    node.mayBeGlobal || isScoped(name) || name.startsWith('<SNR>') || !items.record.isVim9;
  const found =
    items.findFunction(name) ??
    (isGlobal ? functions.load(functions.resolveName(name)) : undefined);
  if (found) return { callable: instanceOf(interpreter, found, node.typeArgs) };
  if (held !== undefined) throw notCallable(node.name);
  throw (node.typeArgs ? errors.unknownGeneric : unknownFunction)(node.name);
}

function evaluateCallee(interpreter: Interpreter, callee: Expression): Callee {
  if (callee.kind === 'name') return findCallee(interpreter, callee);
  interpreter.calledMember = callee;
  return { funcref: interpreter.evaluate(callee) };
}

/** The value of an expression that must have one. */
export function requireValue(interpreter: Interpreter, expression: Expression): Value {
  const value = interpreter.evaluate(expression);
  if (interpreter.voidCall === expression) throw voidValue();
  return value;
}

function evaluateArguments(interpreter: Interpreter, { callee, args }: Call): Value[] {
  const name = callee.kind === 'name' ? callee.name : undefined;
  try {
    return args.map((arg) =>
      name === 'type' ? requireValue(interpreter, arg) : interpreter.evaluate(arg),
    );
  } catch (thrown) {
    const isOwn = thrown instanceof VimError && thrown !== ALREADY_REPORTED && name !== undefined;
    throw isOwn ? followedBy(thrown, invalidArguments(name)) : thrown;
  }
}

/** Evaluates all but the call itself, which `:defer` makes later. */
export function prepareCall(interpreter: Interpreter, call: Call): () => Value {
  const { runtime } = interpreter;
  const base = call.base && interpreter.evaluate(call.base);
  const early = call.callee.kind === 'name' ? undefined : evaluateCallee(interpreter, call.callee);
  const args = evaluateArguments(interpreter, call);
  interpreter.at(call.base ? call.line : call.callee.line);
  const callee = early ?? evaluateCallee(interpreter, call.callee);
  const held =
    'funcref' in callee && callee.funcref instanceof Funcref ? callee.funcref : undefined;
  const target =
    'callable' in callee
      ? callee.callable
      : held && (held.target ?? runtime.script.functions.user(held.name));
  if (base !== undefined) {
    args.splice(target instanceof Builtin ? target.methodPosition(args.length) : 0, 0, base);
  }
  return () => {
    checkCondition(interpreter, target, args);
    const value = invoke(interpreter, callee, args);
    interpreter.voidCall = returnsNothing(target) ? call : undefined;
    return value;
  };
}

function returnsNothing(target: Callable | undefined): boolean {
  if (target === undefined || target instanceof Builtin) return false;
  const type = target instanceof DefFunction ? target.signature : typeOfCallable(target);
  return (type as FuncType).returns.kind === 'void';
}

/** `indexof()` needs an answer from its function, for each item that there is. */
function checkCondition(
  { runtime }: Interpreter,
  target: Callable | undefined,
  args: Value[],
): void {
  if (!(target instanceof Builtin) || target.name !== 'indexof') return;
  const [items, test] = args;
  if (!(test instanceof Funcref) || test.isNull || !isTruthy(items)) return;
  if (returnsNothing(runtime.script.functions.targetOf(test))) throw voidValue();
}

function invoke({ runtime }: Interpreter, callee: Callee, args: Value[]): Value {
  if ('funcref' in callee) {
    const { funcref, declared } = callee;
    if (!declared?.params || !(funcref instanceof Funcref) || funcref.args.length > 0)
      return runtime.callValue(funcref, args);
    checkCount(declared, args.length, funcref.name);
    return runtime.callValue(funcref, checkArgumentTypes(declared, args));
  }
  const { callable } = callee;
  if (!(callable instanceof Builtin)) return runtime.call(callable, args.map(usable));
  callable.checkCount(args.length);
  return runtime.callBuiltin(callable, checkBuiltinArguments(callable.declaration, args));
}
