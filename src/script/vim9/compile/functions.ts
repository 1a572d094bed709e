// A whole function: its parameters, its body and its frame. Lambdas and nested functions too.
import type { Bytes } from '../../../foundations/text';
import {
  Funcref,
  isOpen,
  List,
  NONE,
  type Type,
  types,
  widenType,
} from '../../../foundations/values';
import {
  type Definition,
  duplicateTypeVariable,
  type Lambda,
  type Parameter,
  parseBody,
  type Statement,
} from '../../vim9Parser';
import { finishObject, noteConstant } from '../classes/members';
import type { Code, ObjectVariable, VimClass } from '../classes/model';
import { Closure, DefFunction } from '../defFunction';
import { checkFunctionName, checkHeaderNames, enterFunction } from '../defineFunction';
import { variableTypeMismatch } from '../errors/classes';
import * as errors from '../errors/names';
import { bound, inArgument, initialValue, requireType, requireValue } from './checks';
import { type Term, Unit } from './unit';

function withParameterType({ definition }: Unit, index: number, type: Type): Type {
  const { signature } = definition;
  definition.signature = { ...signature, params: signature.params?.with(index, type) };
  return type;
}

/** Gives the statement that prepares the argument. */
function compileParameter(
  unit: Unit,
  { name, initial, isRest, isMember }: Parameter,
  index: number,
  js: string,
): string {
  const { params = [], rest = types.any } = unit.definition.signature;
  const isLeftOut = `${js} === undefined || ${js} === ${unit.constant(NONE)}`;
  if (isMember) {
    const variable = unit.scope.class?.variables.get(name) as ObjectVariable;
    const type = withParameterType(unit, index, variable.type);
    return `if (!(${initial ? isLeftOut : 'false'})) self.values[${variable.index}] = ${bound(unit, js, type)};\n`;
  }
  let type = isRest ? types.list(rest) : params[index];
  let statement = isRest
    ? `${js} = ${bound(unit, `new ${unit.constant(List)}(${js})`, type)};\n`
    : '';
  if (initial) {
    const value = unit.onOneLine(() => requireValue(unit.expression(initial)));
    if (type.kind === 'unknown')
      type = withParameterType(
        unit,
        index,
        value.constant === NONE ? types.any : widenType(value.type),
      );
    const checked =
      value.constant === NONE ? value : requireType(unit, value, type, inArgument(index + 1));
    statement = `if (${isLeftOut}) ${js} = ${checked.js};\n`;
  }
  if (name !== '_') unit.declare(name, { type, mutability: 'var', isArgument: true }, js);
  return statement;
}

function compileInitializer(unit: Unit, variable: ObjectVariable): string {
  const { initial, type } = variable.syntax ?? {};
  const place = `self.values[${variable.index}]`;
  if (!initial) return `${place} = ${initialValue(unit, variable.type)};\n`;
  const value = requireValue(unit.expression(initial));
  if (!type && variable.type === types.any && value.type.kind !== 'special')
    variable.type = widenType(value.type);
  const mismatch = (expected: Bytes, actual: Bytes): ReturnType<typeof variableTypeMismatch> =>
    variableTypeMismatch(variable.name, expected, actual);
  const { js } = requireType(unit, value, variable.type, isOpen(value.type) ? undefined : mismatch);
  const store = `${place} = ${bound(unit, js, variable.type)}`;
  return `${variable.mutability === 'const' ? unit.apply(noteConstant, 'self', store, unit.constant(initial)) : store};\n`;
}

function statementsOf(unit: Unit): readonly Statement[] {
  const { runtime, scope, definition } = unit;
  const { syntax } = definition;
  if ('kind' in syntax) return syntax.body;
  return parseBody(
    syntax.body,
    runtime.parseContext(scope, (name) => unit.findLocal(name) !== undefined),
  );
}

/** What the function gives when it ends without a value. */
export function plainResult(unit: Unit): string {
  return unit.definition.isConstructor ? unit.apply(finishObject, 'self') : '0';
}

function compileBody(unit: Unit): string {
  const { definition } = unit;
  if (definition.role === 'initializer') {
    const owner = unit.scope.class as VimClass;
    const own = [...owner.variables.values()].filter(
      (variable) => variable.owner === owner && variable.syntax,
    );
    unit.at(1);
    return own.map((variable) => compileInitializer(unit, variable)).join('');
  }
  const { js, exit } = unit.passes.statements(unit, statementsOf(unit));
  const { signature, syntax } = definition;
  unit.at(('kind' in syntax ? syntax.line : 0) + Math.max(1, definition.lines.length));
  if (unit.isRedirecting) throw errors.missingRedirEnd();
  if (signature.returns.kind === 'unknown')
    definition.signature = { ...signature, returns: unit.inferredResult ?? types.void };
  else if (!exit && signature.returns.kind !== 'void' && !definition.isConstructor)
    throw errors.missingReturn();
  return `${js}return ${plainResult(unit)};\n`;
}

/** A function that calls nothing does without a frame on the call stack, until it fails. */
function withFrame(unit: Unit, body: string): string {
  const definition = unit.constant(unit.definition);
  const frame = unit.frameName;
  const isWatched = unit.runtime.script.watcher !== undefined;
  if (unit.callCount === 0) {
    const abort = unit.ask('abortLeaf', definition, 'line', 'thrown');
    return `let line = 0;\ntry {\n${body.replaceAll(`${frame}.line`, 'line')}} catch (thrown) {\nthrow ${abort};\n}\n`;
  }
  const leave = isWatched
    ? unit.ask('leaveWatched', frame)
    : unit.send(unit.runtime.script.stack, 'leave', frame);
  const handlers = `catch (thrown) {\nthrow ${unit.ask('abort', 'thrown')};\n} finally {\n${leave};\n}`;
  return `const ${frame} = ${unit.ask(isWatched ? 'enterWatched' : 'enter', definition)};\ntry {\n${body}} ${handlers}\n`;
}

function compileUnit(unit: Unit): string {
  const { definition, program, scope } = unit;
  const { params } = definition.syntax;
  checkHeaderNames(definition, scope);
  const hasObject = definition.role !== 'function';
  if (hasObject)
    unit.declare(
      'this',
      { type: (scope.class as VimClass).objectType, mutability: 'final', isArgument: true },
      'self',
    );
  if (definition.isConstructor)
    for (const each of scope.class?.initializers ?? []) each.compiled(errors.notCompiled);
  const names = params.map(() => program.newName('arg'));
  const prologue = params
    .map((param, index) => compileParameter(unit, param, index, names[index]))
    .join('');
  const body = compileBody(unit);
  const header = [
    ...(hasObject ? ['self'] : []),
    ...names.map((name, index) => (params[index].isRest ? `...${name}` : name)),
  ];
  return `(${header.join(', ')}) => {\n${unit.declarations}${withFrame(unit, prologue + body)}}`;
}

/** Gives a JavaScript function. An error is reported as one in the function, and not thrown as it is. */
export function compileFunction(unit: Unit): string {
  const { definition, runtime } = unit;
  definition.status = 'compiling';
  return runtime.script.stack.within(unit.frame, () => {
    try {
      definition.output = compileUnit(unit);
      definition.status = 'ready';
      return definition.output;
    } catch (thrown) {
      definition.status = 'failed';
      throw runtime.abort(thrown);
    }
  });
}

/** The name of a lambda leads to the closure that was made last. */
function close(definition: DefFunction, code: Code): Funcref {
  definition.code = code;
  return new Funcref(definition.name, new Closure(definition, code));
}

function defineInner(unit: Unit, syntax: Lambda | Definition, name: Bytes): DefFunction {
  const { runtime, scope, frame } = unit;
  unit.at(syntax.line);
  const firstLine = frame.firstLine + frame.line;
  const definition = new DefFunction(runtime, { name, syntax, scope, firstLine });
  checkHeaderNames(definition, scope);
  const shadowing = syntax.params.find((param) => unit.findLocal(param.name) && !param.isMember);
  const repeated = definition.typeParams.find((own) => scope.typeVariables?.has(own));
  if (repeated) throw duplicateTypeVariable(repeated);
  if (shadowing) throw errors.argumentShadowsVariable(shadowing.name);
  return definition;
}

function compileClosure(unit: Unit, definition: DefFunction): string {
  const js = compileFunction(new Unit(unit.runtime, definition, unit.program, unit.passes, unit));
  return unit.apply(close, unit.constant(definition), js);
}

export function compileLambda(unit: Unit, syntax: Lambda): Term {
  const definition = unit.runtime.script.functions.addLambda((name) =>
    defineInner(unit, syntax, name),
  );
  return { js: compileClosure(unit, definition), type: definition.signature };
}

export function checkNestedName(unit: Unit, name: Bytes, text: Bytes): void {
  const { items, block } = unit.scope;
  if (name.includes('.')) throw errors.dictFunctionInVim9(text);
  if (items.imports.has(name)) throw errors.importUsedItself(name);
  if (/^[^g]:/.test(name)) throw errors.namespaceNotSupported(text);
  if (unit.findLocal(name) || items.findDeclared(name, block) || items.findFunction(name)) {
    throw errors.nameAlreadyDefined(name);
  }
  checkFunctionName(name, text);
}

export function compileNestedDef(unit: Unit, syntax: Definition): string {
  const { name } = syntax;
  if (syntax.hasBang) throw errors.bangWithNested(':def');
  checkNestedName(unit, name, syntax.text);
  if (name.startsWith('g:')) {
    const closure = compileClosure(unit, defineInner(unit, syntax, name.slice(2)));
    return `${unit.perform(enterFunction, `${closure}.target`, 'false')};\n`;
  }
  const definition = unit.runtime.script.functions.addLambda((own) =>
    defineInner(unit, syntax, own),
  );
  const { js } = unit.declare(name, {
    type: definition.signature,
    mutability: 'final',
    definition,
  });
  return `${js} = ${compileClosure(unit, definition)};\n`;
}
