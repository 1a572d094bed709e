// Calls in a compiled function.
import type { Bytes } from '../../../foundations/text';
import {
  Float,
  Funcref,
  type FuncType,
  isOpen,
  NONE,
  types,
  type Value,
} from '../../../foundations/values';
import { variableNamed } from '../../parser';
import {
  Builtin,
  isBuiltinName,
  notCallable,
  unknownFunction,
  type UserFunction,
} from '../../runtime';
import type { Call, Name } from '../../vim9Parser';
import { MethodSite, newObject } from '../classes/members';
import { checkCount, Closure, DefFunction } from '../defFunction';
import { calleeFailedToCompile, unknownGeneric } from '../errors/names';
import { nameTooLong } from '../errors/syntax';
import type { Runtime } from '../runtime';
import { type Plan, planBuiltinCall } from './builtinCalls';
import { inArgument, notAType, requireType } from './checks';
import { resolveMember, settled } from './members';
import { findUnscoped, isScoped, type Known, known, type Meaning, resolveName } from './names';
import { arrayOf, type Term, type Unit } from './unit';

/** A global or an autoload function, which need not exist before it is called. */
interface Late {
  readonly name: Bytes;
}

const LONGEST_NAME = 200;

function callByName(runtime: Runtime, name: Bytes, args: Value[]): Value {
  const { functions, variables } = runtime.script;
  const resolved = functions.resolveName(name);
  const held = functions.user(resolved)
    ? undefined
    : variables.peek(variableNamed(name), runtime.frame);
  if (held instanceof Funcref) return runtime.callValue(held, args);
  const found = functions.load(resolved);
  if (found) return runtime.call(found, args);
  const loaded = variables.peek(variableNamed(name), runtime.frame);
  if (!(loaded instanceof Funcref)) throw unknownFunction(name);
  return runtime.callValue(loaded, args);
}

/** The arguments are known to fit `signature`, so a function with that very one need not look at them. */
function callChecked(runtime: Runtime, callee: Value, signature: FuncType, args: Value[]): Value {
  const target = callee instanceof Funcref && callee.args.length === 0 ? callee.target : undefined;
  const isTrusted = target instanceof Closure && target.definition.signature === signature;
  return isTrusted ? target.code(...args) : runtime.callValue(callee, args);
}

function findCallee(unit: Unit, node: Name): Meaning | Late {
  const { name, typeArgs } = node;
  const { functions } = unit.runtime.script;
  const builtin = isBuiltinName(name) ? functions.builtin(name) : undefined;
  if (builtin) return { callable: builtin };
  if (/^[bwtv]:/.test(name)) return resolveName(unit, node);
  const isGlobal = isScoped(name) || name.startsWith('<SNR>');
  const global = isGlobal ? functions.user(name.replace(/^g:/, '')) : undefined;
  const found = global
    ? known(unit, global, typeArgs)
    : isGlobal
      ? undefined
      : findUnscoped(unit, node, true);
  if (found) return found;
  for (const type of typeArgs ?? []) unit.resolve(type);
  if (typeArgs) throw unknownGeneric(name);
  if (name.length >= LONGEST_NAME) throw nameTooLong(node.text);
  if (isGlobal) return { name };
  throw unknownFunction(name);
}

function resolveCallee(unit: Unit, call: Call): Meaning | Late {
  const { callee } = call;
  if (callee.kind === 'name') return findCallee(unit, callee);
  return callee.kind === 'member' ? resolveMember(unit, callee, call) : unit.expression(callee);
}

const toFloat = (value: Value): Value => new Float(Number(value));

/** `v:none` asks for the default value, whatever its type. */
function orNone(unit: Unit, arg: Term, check: (held: Term) => Term): string {
  const held = unit.temporary();
  return `((${held} = ${arg.js}) === ${unit.constant(NONE)} ? ${held} : ${check({ ...arg, js: held }).js})`;
}

function checkArguments(
  unit: Unit,
  signature: FuncType,
  args: readonly Term[],
  name: Bytes,
): string[] {
  const { params, required = params?.length ?? 0, rest } = signature;
  if (!params) return args.map((arg) => notAType(arg).js);
  checkCount(signature, args.length, name);
  return args.map((arg, index) => {
    const type = params[index] ?? rest ?? types.any;
    if (arg.constant === NONE && index >= required && index < params.length) return arg.js;
    if (isOpen(arg.type) && !isOpen(type) && index >= required && index < params.length)
      return orNone(unit, arg, (held) => requireType(unit, held, type, inArgument(index + 1)));
    if (type.kind === 'float' && arg.type.kind === 'number') return unit.apply(toFloat, arg.js);
    return requireType(unit, arg, settled(type), inArgument(index + 1)).js;
  });
}

/** The first operand is the object. */
function methodCall(
  unit: Unit,
  { isExact }: Known,
  method: DefFunction,
  operands: readonly string[],
): string {
  if (isExact) return unit.send(method, 'code', ...operands);
  const site = new MethodSite(method);
  const [found, ...held] = [method, ...operands].map(() => unit.temporary());
  const steps = operands.map((operand, index) => `${held[index]} = ${operand}`);
  steps.splice(1, 0, `${found} = ${unit.send(site, 'methodOf', held[0])}`);
  const call = `${found}.code(${held.join(', ')})`;
  // V8 inlines a call that always goes to one function, so each of two classes gets a call of its own.
  return `(${steps.join(', ')}, ${found} === ${unit.constant(site)}.latest ? ${call} : ${call})`;
}

function planDefCall(
  unit: Unit,
  callee: Known,
  definition: DefFunction,
  args: readonly Term[],
): Plan {
  const { object } = callee;
  if (!definition.isAbstract) definition.compiled(calleeFailedToCompile);
  const operands = checkArguments(unit, definition.signature, args, definition.name);
  const type = definition.signature.returns;
  unit.callCount++;
  if (object) {
    const emit = (all: string[]): string => methodCall(unit, callee, definition, all);
    return { operands: [object.js, ...operands], emit, type };
  }
  if (!definition.isConstructor)
    return { operands, emit: (all) => unit.send(definition, 'code', ...all), type };
  const made = unit.apply(newObject, unit.constant(definition.scope.class));
  return { operands, emit: (all) => unit.send(definition, 'code', made, ...all), type };
}

function planLateCall(unit: Unit, name: Bytes, args: readonly Term[]): Plan {
  const operands = args.map((arg) => notAType(arg).js);
  return {
    operands,
    emit: (all) => unit.perform(callByName, unit.constant(name), arrayOf(all)),
    type: types.any,
  };
}

function planLegacyCall(unit: Unit, { name, arity }: UserFunction, args: readonly Term[]): Plan {
  if (arity) {
    const params = new Array(arity.required + arity.optional).fill(types.any);
    const rest = arity.isVariadic ? types.any : undefined;
    checkCount(
      { kind: 'func', params, required: arity.required, rest, returns: types.any },
      args.length,
      name,
    );
  }
  return planLateCall(unit, name, args);
}

function planValueCall(unit: Unit, callee: Term, name: Bytes, args: readonly Term[]): Plan {
  const { type } = callee;
  if (type.kind !== 'func' && !isOpen(type)) throw notCallable(name);
  const signature = (type.kind === 'func' ? type : types.func) as FuncType;
  return {
    operands: [callee.js, ...checkArguments(unit, signature, args, name)],
    emit: ([first, ...others]) =>
      unit.perform(callChecked, first, unit.constant(signature), arrayOf(others)),
    type: settled(signature.returns),
  };
}

export function planCall(unit: Unit, call: Call): Plan {
  const base = call.base && unit.expression(call.base);
  const early = call.callee.kind === 'name' ? undefined : resolveCallee(unit, call);
  const args = call.args.map((arg) => unit.expression(arg));
  unit.at(call.base ? call.line : call.callee.line);
  const callee = early ?? resolveCallee(unit, call);
  const callable = 'callable' in callee ? callee.callable : undefined;
  if (callable instanceof Builtin) return planBuiltinCall(unit, callable, args, base);
  if (base) args.unshift(base);
  if ('name' in callee) return planLateCall(unit, callee.name, args);
  if ('js' in callee)
    return planValueCall(unit, callee, 'name' in call.callee ? call.callee.name : call.text, args);
  return callable instanceof DefFunction
    ? planDefCall(unit, callee, callable, args)
    : planLegacyCall(unit, callable as UserFunction, args);
}

export function compileCall(unit: Unit, call: Call): Term {
  const { operands, emit, ...term } = planCall(unit, call);
  if (operands.length === 0) return { ...term, js: `(${unit.located('0')}, ${emit([])})` };
  return { ...term, js: emit(operands.with(-1, unit.located(operands[operands.length - 1]))) };
}
