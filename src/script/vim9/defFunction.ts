// A function in Vim9 script: a `:def`, a method or a lambda. It is compiled when it is first needed.
import type { ScriptOrigin } from '../../core/editor';
import { tooManyArguments } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import {
  argumentMismatch,
  asType,
  type Callable,
  Float,
  type FuncType,
  isInteger,
  NONE,
  type Type,
  typeName,
  typeOfValue,
  types,
  type Value,
} from '../../foundations/values';
import { functionWasDeleted, notEnoughArguments, type Script, type UserFunction } from '../runtime';
import type { Definition, Lambda, Parameter } from '../vim9Parser';
import type { ClassFunction, Code, Scope } from './classes/model';
import { objectVariableNotFound } from './errors/classes';
import * as errors from './errors/names';
import { usable } from './operations/conversions';
import { resolveRest, resolveType, resolveValueType } from './resolveType';

/** An `initializer` gives the variables of a new object their first values. */
export type Role = 'function' | 'method' | 'constructor' | 'initializer';

export interface FunctionSource {
  readonly name: Bytes;
  readonly syntax: Definition | Lambda;
  readonly scope: Scope;
  /** The line of the script that the function's own lines count from. */
  readonly firstLine: number;
  readonly role?: Role;
}

export function checkCount(
  { params = [], required = params.length, rest }: FuncType,
  count: number,
  name: Bytes,
): void {
  if (count < required) throw notEnoughArguments(name);
  if (count > params.length && !rest) throw tooManyArguments(name);
}

/** Gives the arguments as the function takes them. Their number must be right. */
export function checkArgumentTypes(
  { params = [], required = params.length, rest }: FuncType,
  args: Value[],
): Value[] {
  return args.map((value, index) => {
    const type = params[index] ?? rest ?? types.any;
    if (typeof value !== 'object' && (type.kind === 'any' || type.kind === typeof value))
      return value;
    const checked = asType(usable(value), type);
    if (type.kind === 'float' && isInteger(value)) return new Float(Number(value));
    if (checked !== undefined || (value === NONE && index >= required)) return value;
    throw argumentMismatch(index + 1, typeName(type), typeName(typeOfValue(value)));
  });
}

/** What Vim says of the number of arguments when the call has got past the usual check. */
function checkCountLate(
  { params = [], required = params.length, rest }: FuncType,
  count: number,
): void {
  if (count < required) throw errors.argumentsTooFew(required - count);
  if (count > params.length && !rest) throw errors.argumentsTooMany(count - params.length);
}

/** What a function needs of the runtime. */
interface Caller {
  readonly script: Script;
  compile(definition: DefFunction): void;
  call(callable: Callable, args: Value[]): Value;
  enterFromOutside(callee: { readonly code: Code }, args: Value[]): Value;
}

export class DefFunction implements ClassFunction {
  readonly isDef = true;
  readonly name: Bytes;
  /** As the call stack shows it. */
  readonly stackName: Bytes;
  readonly syntax: Definition | Lambda;
  readonly scope: Scope;
  readonly role: Role;
  readonly origin: ScriptOrigin;
  readonly scriptRun: number;
  status: 'waiting' | 'compiling' | 'ready' | 'failed' = 'waiting';
  /** A method that has no body. */
  isAbstract = false;
  /** Compiling fills in what the header leaves to be inferred. */
  signature: FuncType;
  /** The JavaScript that it was compiled to. */
  output = '';
  code: Code = (...args) => this.compiled(errors.notCompiled).code(...args);
  private wasDeleted = false;
  private instances: { args: readonly Type[]; instance: DefFunction }[] | undefined;

  constructor(
    readonly runtime: Caller,
    private readonly source: FunctionSource,
    /** Those of a generic function that is ready to be called. */
    readonly typeArgs?: readonly Type[],
  ) {
    const { scope, firstLine } = source;
    ({ name: this.name, syntax: this.syntax } = source);
    this.role = source.role ?? 'function';
    const bindings = this.typeParams.map(
      (name, index) => [name, typeArgs?.[index] ?? types.any] as const,
    );
    const typeVariables =
      bindings.length > 0 ? new Map([...(scope.typeVariables ?? []), ...bindings]) : undefined;
    this.scope = typeVariables ? { ...scope, typeVariables } : scope;
    this.origin = { scriptId: scope.items.record.id, line: firstLine, isVim9: true };
    const owner = this.isLambda ? undefined : scope.class;
    this.stackName = owner ? `<SNR>${this.origin.scriptId}_${owner.name}.${this.name}` : this.name;
    this.scriptRun = scope.items.record.run;
    this.signature = this.resolveSignature();
  }

  get isLambda(): boolean {
    return 'kind' in this.syntax;
  }

  get isConstructor(): boolean {
    return this.role === 'constructor';
  }

  get typeParams(): readonly Bytes[] {
    return 'typeParams' in this.syntax ? this.syntax.typeParams : [];
  }

  /** Asking for it compiles the function, because default values have a say. */
  get type(): Type {
    if (this.status === 'waiting') this.compiled(errors.notCompiled);
    return this.signature;
  }

  get lines(): readonly Bytes[] {
    return 'lines' in this.syntax ? this.syntax.lines : this.syntax.body;
  }

  get arity(): UserFunction['arity'] {
    const { params = [], required = 0, rest } = this.signature;
    return { required, optional: params.length - required, isVariadic: rest !== undefined };
  }

  get isDeleted(): boolean {
    return this.wasDeleted;
  }

  /** Its compiled callers hold on to it, so it passes their calls to whatever now has its name. */
  set isDeleted(isDeleted: boolean) {
    this.wasDeleted = isDeleted;
    this.code = (...args) => {
      const successor = this.runtime.script.functions.user(this.name);
      if (!successor) throw functionWasDeleted(this.name);
      if (successor instanceof DefFunction) checkCountLate(successor.signature, args.length);
      return this.runtime.call(successor, args);
    };
  }

  header(): Bytes {
    const { params = [], rest, returns } = this.signature;
    const listed = this.syntax.params.map(({ name, isRest, initialText }, index) => {
      const type = isRest ? types.list(rest ?? types.any) : params[index];
      const annotation = type.kind === 'unknown' ? '' : `: ${typeName(type)}`;
      return `${isRest ? '...' : ''}${name}${annotation}${initialText ? ` = ${initialText}` : ''}`;
    });
    const generics = this.typeParams.length > 0 ? `<${this.typeParams.join(', ')}>` : '';
    return `def ${this.name}${generics}(${listed.join(', ')})${returns.kind === 'void' ? '' : `: ${typeName(returns)}`}`;
  }

  /** Compiles it unless that is done or under way. `failure` is the error if it has failed before. */
  compiled(failure: typeof errors.notCompiled): this {
    if (this.status === 'failed') throw failure(this.name);
    if (this.status === 'waiting') this.runtime.compile(this);
    return this;
  }

  forgetCode(): void {
    if (this.status !== 'ready' || this.wasDeleted) return;
    this.status = 'waiting';
    this.code = (...args) => this.compiled(errors.notCompiled).code(...args);
  }

  /** The instance of a generic function for these types. Any other function takes none. */
  withTypes(args: readonly Type[] | undefined): DefFunction {
    const { typeParams, name } = this;
    if (!args) return this.requireTypes();
    if (typeParams.length === 0 || this.typeArgs)
      throw errors.notGeneric(name.replace(/^<SNR>\d+_/, ''));
    if (args.length > typeParams.length) throw errors.tooManyTypes(name);
    if (args.length < typeParams.length) throw errors.tooFewTypes(name);
    const isSame = (known: readonly Type[]): boolean =>
      known.every(
        (type, index) =>
          type === args[index] ||
          (typeName(type) === typeName(args[index]) && type.kind !== 'object'),
      );
    let instance = this.instances?.find((known) => isSame(known.args))?.instance;
    if (!instance) {
      instance = new DefFunction(this.runtime, this.source, args);
      (this.instances ??= []).push({ args, instance });
    }
    return instance;
  }

  checkArguments(args: Value[]): Value[] {
    if (this.isLambda) checkCountLate(this.signature, args.length);
    else checkCount(this.signature, args.length, this.name);
    return checkArgumentTypes(this.compiled(errors.notCompiled).signature, args);
  }

  invoke(args: Value[]): Value {
    return this.runtime.enterFromOutside(this, this.requireTypes().checkArguments(args));
  }

  private requireTypes(): this {
    if (this.typeParams.length > 0 && !this.typeArgs) throw errors.typesMissing(this.name);
    return this;
  }

  private resolveSignature(): FuncType {
    const { syntax, scope } = this;
    const fixed = syntax.params.filter((param) => !param.isRest);
    const last = syntax.params.find((param) => param.isRest);
    const undeclared = this.isLambda ? types.unknown : types.void;
    const returns = syntax.returns ? resolveType(syntax.returns, scope) : undeclared;
    return {
      kind: 'func',
      params: fixed.map((param) => this.resolveParameter(param)),
      required: fixed.filter((param) => !param.initial).length,
      rest: last && (last.type ? resolveRest(last.type, scope) : types.any),
      returns: this.isConstructor && scope.class ? scope.class.objectType : returns,
    };
  }

  private resolveParameter({ name, type, initial, isMember }: Parameter): Type {
    const owner = this.scope.class;
    if (isMember && owner) {
      const variable = owner.variables.get(name);
      if (!variable) throw objectVariableNotFound(name, owner.name);
      return variable.type;
    }
    if (type) return resolveValueType(type, this.scope);
    return initial ? types.unknown : types.any;
  }
}

/** A lambda or a nested function, with the variables around it. */
export class Closure implements UserFunction {
  readonly isDef = true;

  constructor(
    readonly definition: DefFunction,
    readonly code: Code,
    readonly name = definition.name,
  ) {}

  get type(): Type {
    return this.definition.signature;
  }

  get origin(): ScriptOrigin {
    return this.definition.origin;
  }

  get lines(): readonly Bytes[] {
    return this.definition.lines;
  }

  get arity(): UserFunction['arity'] {
    return this.definition.arity;
  }

  header(): Bytes {
    return this.definition.header();
  }

  invoke(args: Value[]): Value {
    const { definition } = this;
    return definition.runtime.enterFromOutside(this, definition.checkArguments(args));
  }
}
