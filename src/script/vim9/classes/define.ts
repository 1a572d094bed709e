// Builds a class, an interface or an enum from its syntax, and checks it against its ancestors.
import type { Bytes } from '../../../foundations/text';
import {
  checkType,
  declareType,
  List,
  lockValue,
  NONE,
  typeOfValue,
  types,
  type Value,
  widenType,
} from '../../../foundations/values';
import {
  type ClassSyntax,
  type Definition,
  duplicateVariable,
  type Expression,
  type Field,
  isConstructorName,
  type Method,
  type Parameter,
} from '../../vim9Parser';
import { DefFunction, type Role } from '../defFunction';
import { checkHeaderNames } from '../defineFunction';
import * as errors from '../errors/classes';
import { notCompiled } from '../errors/names';
import { lockConstant } from '../operations/constants';
import { usable } from '../operations/conversions';
import { defaultValue } from '../operations/nulls';
import { findScriptValue, resolveValueType } from '../resolveType';
import type { Runtime } from '../runtime';
import {
  checkBuiltinMethod,
  checkImplements,
  checkOverride,
  checkVariableType,
} from './conformance';
import { newObject, readMember, refuseLock, writeMember } from './members';
import {
  type ClassFunction,
  classOf,
  type ClassVariable,
  type MemberAccess,
  type Scope,
  TypeAlias,
  type Variable,
  VimClass,
  type VimObject,
} from './model';

/** Evaluates the initializer of a class variable, or an argument of an enum value. */
type Evaluate = (expression: Expression, inside: VimClass) => Value;

const OUTSIDE = { inside: undefined };
const LEGACY_ACCESS: MemberAccess = {
  read: (base, name) => readMember(base as VimObject, name, OUTSIDE),
  write: (base, name, value) => writeMember(base as VimObject, name, value, OUTSIDE),
  lock: (base, name) => refuseLock(base as VimObject, name, name, OUTSIDE),
};

const bare = (name: Bytes): Bytes => name.replace(/^_/, '');

export class ClassBuilder {
  private readonly built: VimClass;
  private readonly scope: Scope;

  constructor(
    private readonly runtime: Runtime,
    private readonly syntax: ClassSyntax,
    private readonly evaluate: Evaluate,
  ) {
    this.built = new VimClass(syntax.name, syntax.flavor, LEGACY_ACCESS);
    this.scope = { ...runtime.items.scope, class: this.built };
  }

  define(isExported: boolean): void {
    const { built, syntax, runtime } = this;
    runtime.items.declare(syntax.name, { type: built.type, mutability: 'var', isExported }, built);
    const declared = syntax.fields.map((field) =>
      this.at(field.line, () => this.variableFor(field)),
    );
    this.at(syntax.lastLine, () => this.inherit());
    if (built.isEnum) this.addEnumVariables();
    for (const variable of declared) this.addVariable(variable);
    const inherited = new Map(built.methods);
    for (const method of syntax.methods) this.addMethod(method);
    this.addConstructor();
    this.at(syntax.lastLine, () => this.checkAncestors(inherited));
    if (built.isEnum) this.makeEnumValues();
    for (const variable of built.classVariables.values()) this.initialize(variable);
  }

  /** Leaves the line as it is for what follows, which is blamed on the end of the class. */
  private at<T>(line: number, work: () => T): T {
    const { frame } = this.runtime;
    if (frame.kind === 'script') frame.line = line;
    const result = work();
    if (frame.kind === 'script') frame.line = this.syntax.lastLine;
    return result;
  }

  private findAncestor(name: Bytes): VimClass | null | undefined {
    const value = findScriptValue(name, this.scope);
    if (value === undefined) return undefined;
    const found = value instanceof TypeAlias ? classOf(value.target) : value;
    return found instanceof VimClass && found !== this.built ? found : null;
  }

  private inherit(): void {
    const { built, syntax } = this;
    if (syntax.parent !== undefined) {
      const parent = this.findAncestor(syntax.parent);
      if (parent === undefined) throw errors.classNotFound(syntax.parent);
      if (parent?.flavor !== built.flavor) throw errors.cannotExtend(syntax.parent);
      built.parent = parent;
      built.initializers = [...parent.initializers];
      for (const kind of parent.kinds) built.kinds.add(kind);
      for (const [name, variable] of parent.variables) built.variables.set(name, variable);
      for (const [name, method] of parent.methods) built.methods.set(name, method);
    }
    for (const name of syntax.interfaces) {
      const found = this.findAncestor(name);
      if (found === undefined) throw errors.interfaceNotFound(name);
      if (found?.flavor !== 'interface') throw errors.notAnInterface(name);
      for (const kind of found.kinds) built.kinds.add(kind);
    }
  }

  private variableFor(syntax: Field): Variable & { readonly syntax: Field } {
    const { name, mutability, isPublic } = syntax;
    const type = syntax.type ? resolveValueType(syntax.type, this.scope) : types.any;
    return { name, owner: this.built, type, mutability, isPublic, syntax };
  }

  private addVariable(variable: Variable & { readonly syntax: Field }): void {
    const { variables, classVariables, flavor } = this.built;
    const { name, type } = variable;
    if (variable.syntax.isStatic)
      return void classVariables.set(name, { ...variable, value: defaultValue(type) });
    const taken = variables.get(bare(name)) ?? variables.get(`_${bare(name)}`);
    if (taken && flavor !== 'interface') throw duplicateVariable(name);
    if (taken) checkVariableType(taken, variable);
    else variables.set(name, { ...variable, index: variables.size });
  }

  private addEnumVariables(): void {
    const { built } = this;
    const common = { owner: built, mutability: 'var', isPublic: false } as const;
    built.variables.set('name', { ...common, name: 'name', type: types.string, index: 0 });
    built.variables.set('ordinal', { ...common, name: 'ordinal', type: types.number, index: 1 });
    const constant = { ...common, mutability: 'const' } as const;
    const type = built.objectType;
    for (const { name } of this.syntax.values) {
      built.classVariables.set(name, {
        ...constant,
        name,
        type,
        value: defaultValue(type),
        isEnumValue: true,
      });
    }
    built.classVariables.set('values', {
      ...constant,
      name: 'values',
      type: types.list(type),
      value: new List(),
    });
  }

  private makeFunction(syntax: Definition, role: Role): DefFunction {
    const firstLine = this.runtime.frame.firstLine + syntax.line;
    return new DefFunction(this.runtime, {
      name: syntax.name,
      syntax,
      scope: this.scope,
      firstLine,
      role,
    });
  }

  private addMethod({ definition, isStatic, isAbstract }: Method): void {
    const { built } = this;
    const isConstructor = isConstructorName(definition.name);
    const role = isConstructor ? 'constructor' : isStatic ? 'function' : 'method';
    const method = this.at(definition.line, () => {
      const made = this.makeFunction(definition, role);
      checkHeaderNames(made, this.scope);
      return made;
    });
    method.isAbstract = isAbstract;
    this.at(definition.line + definition.body.length + 1, () => checkBuiltinMethod(method));
    (role === 'method' ? built.methods : built.classMethods).set(definition.name, method);
  }

  /** The one that takes each variable as an optional argument, and the code that initializes them. */
  private addConstructor(): void {
    const { built, syntax } = this;
    if (built.flavor === 'interface') return;
    const empty = {
      name: 'new',
      typeParams: [],
      params: [],
      hasBang: false,
      line: syntax.lastLine,
      text: '',
      body: [],
    };
    const own = [...built.variables.values()].filter(
      (variable) => variable.owner === built && variable.syntax,
    );
    if (own.length > 0) built.initializers.push(this.makeFunction(empty, 'initializer'));
    if (syntax.isAbstract || built.classMethods.has('new') || built.classMethods.has('_new'))
      return;
    const initial: Expression = { kind: 'literal', value: NONE, line: 0 };
    const params = [...built.variables.values()]
      .filter((variable) => variable.syntax)
      .map(({ name }): Parameter => ({
        name,
        text: name,
        isMember: true,
        initial,
        initialText: 'v:none',
      }));
    built.classMethods.set('new', this.makeFunction({ ...empty, params }, 'constructor'));
  }

  private checkAncestors(inherited: ReadonlyMap<Bytes, ClassFunction>): void {
    const { built, syntax } = this;
    for (const [name, method] of built.methods) {
      const overridden = inherited.get(bare(name)) ?? inherited.get(`_${bare(name)}`);
      if (overridden && overridden !== method && !inherited.has(name)) {
        throw errors.methodAccessDiffers(name, overridden.scope.class?.name ?? '');
      }
      if (overridden && overridden !== method) checkOverride(overridden, method);
      if (method.isAbstract && !syntax.isAbstract && built.flavor !== 'interface')
        throw errors.abstractNotImplemented(name);
    }
    if (built.flavor === 'interface') return;
    for (const name of syntax.interfaces)
      checkImplements(built, this.findAncestor(name) as VimClass);
  }

  private makeEnumValues(): void {
    const { built, scope } = this;
    const constructor = (built.classMethods.get('new') ??
      built.classMethods.get('_new')) as DefFunction;
    const objects = this.syntax.values.map(({ name, typeArgs, args, line }, ordinal) => {
      const typeList = this.at(line, () => typeArgs?.map((type) => resolveValueType(type, scope)));
      const instance = constructor.withTypes(typeList);
      const checked = instance.checkArguments(args.map((arg) => this.evaluate(arg, built)));
      const object = instance
        .compiled(notCompiled)
        .code(newObject(built, [name, ordinal]), ...checked);
      (built.classVariables.get(name) as ClassVariable).value = object;
      return object;
    });
    const values = built.classVariables.get('values') as ClassVariable;
    values.value = declareType(new List(objects), values.type);
    lockValue(values.value, true, 2);
  }

  private initialize(variable: ClassVariable): void {
    const { initial, type } = variable.syntax ?? {};
    if (!initial) return;
    const value = usable(this.evaluate(initial, this.built));
    if (!type) variable.type = widenType(typeOfValue(value));
    variable.value = declareType(checkType(value, variable.type), variable.type);
    if (variable.mutability === 'const') lockConstant(value, initial);
  }
}
