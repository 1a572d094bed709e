// Commands in a compiled function.
import { functionNameRequired } from '../../../foundations/errors';
import { commonType, isOpen, type Type, types } from '../../../foundations/values';
import { breakOutsideLoop, continueOutsideLoop, vim9OutsideScript } from '../../parser';
import { type Call, invalidCommand, type Statement, type StatementOf } from '../../vim9Parser';
import { enterLegacyFunction } from '../defineFunction';
import * as classErrors from '../errors/classes';
import * as errors from '../errors/names';
import { noValue } from '../errors/types';
import {
  echo,
  endRedirect,
  evaluateLegacy,
  exceptionFor,
  output,
  runCommand,
  runInterpolated,
  startRedirect,
} from '../exCommands';
import { concatenate } from '../operations/arithmetic';
import {
  compileAssignment,
  compileDeclaration,
  compileLock,
  compileUnlet,
  storeInto,
} from './assignments';
import { planCall } from './calls';
import { asText, initialValue, notAType, requireType, requireValue, storeLocal } from './checks';
import { compileFor, compileIf, compileTry, compileWhile } from './control';
import { fail } from './expressions';
import { checkNestedName, compileNestedDef, plainResult } from './functions';
import { resolveName } from './names';
import { compileStore } from './targets';
import { arrayOf, type Flow, type Term, type Unit } from './unit';

export function compileStatements(unit: Unit, statements: readonly Statement[]): Flow {
  let js = '';
  let exit: Flow['exit'];
  for (const statement of statements) {
    js += unit.startLine(statement.line) + unit.step();
    const isUnreachable =
      (exit === 'return' || exit === 'throw') && !unit.runtime.hooks.allowsUnreachableCode;
    const isExempt =
      statement.kind === 'assign' || (statement.kind === 'invalid' && statement.text === '');
    if (isUnreachable && !isExempt) throw errors.unreachableAfter(exit as string);
    const flow = compileStatement(unit, statement);
    js += flow.js;
    exit = flow.exit ?? (exit && 'implied');
  }
  return { js, exit };
}

function compileStatement(unit: Unit, statement: Statement): Flow {
  switch (statement.kind) {
    case 'if':
      return compileIf(unit, statement);
    case 'while':
      return compileWhile(unit, statement);
    case 'for':
      return compileFor(unit, statement);
    case 'try':
      return compileTry(unit, statement);
    case 'block':
      return unit.block(statement.body);
    case 'break':
    case 'continue':
      if (unit.loopDepth > 0) return { js: `${statement.kind};\n` };
      throw statement.kind === 'break' ? breakOutsideLoop() : continueOutsideLoop();
    case 'return':
    case 'legacyReturn':
      return { js: compileReturn(unit, statement), exit: 'return' };
    case 'command':
    case 'evaluate':
    case 'output':
    case 'unlet':
      return { js: modified(unit, statement, compileResumable(unit, statement)) };
    default:
      return {
        js: modified(unit, statement, compileSimple(unit, statement)),
        exit: statement.kind === 'throw' ? 'throw' : undefined,
      };
  }
}

/** Under `:silent!` the function goes on after an error, so new variables need a value beforehand. */
function modified(unit: Unit, statement: Statement, js: string): string {
  if (!statement.modifiers || statement.kind === 'def') return js;
  const targets = statement.kind === 'declare' ? statement.pattern.targets : [];
  const locals = targets.flatMap(({ source }) => unit.findLocal(source) ?? []);
  const defaults = locals.map(
    (local) =>
      `${storeLocal(unit, local, { js: initialValue(unit, local.type), type: local.type })};\n`,
  );
  return `${defaults.join('')}${unit.ask('withModifiers', unit.constant(statement.modifiers), `() => {\n${js}}`)};\n`;
}

/** A function that was called with `:silent!` goes on after a command or a call that fails. */
function compileResumable(unit: Unit, statement: Statement): string {
  const { callCount } = unit;
  const js = compileSimple(unit, statement);
  if (unit.callCount === callCount) return js;
  return `try {\n${js}} catch (thrown) {\n${unit.ask('resumeIfSilenced', 'thrown')};\n}\n`;
}

function compileSimple(unit: Unit, statement: Statement): string {
  switch (statement.kind) {
    case 'invalid':
      return fail(unit, statement);
    case 'declare':
      if (statement.isExported) throw errors.exportOutsideVim9();
      return compileDeclaration(unit, statement);
    case 'assign':
      return compileAssignment(unit, statement);
    case 'evaluate':
      return `${unit.expression(statement.value).js};\n`;
    case 'output':
      return compileOutput(unit, statement);
    case 'throw':
      return `throw ${unit.perform(exceptionFor, asText(unit, unit.expression(statement.value)).js, "'def'")};\n`;
    case 'defer':
      return compileDefer(unit, statement.value as Call);
    case 'unlet':
      return statement.targets
        .map((target) => `${compileUnlet(unit, target, statement.hasBang)};\n`)
        .join('');
    case 'lock':
      return statement.targets
        .map((target) => `${compileLock(unit, target, statement)};\n`)
        .join('');
    case 'redirect':
      return compileRedirect(unit, statement);
    case 'command':
      return compileCommand(unit, statement);
    default:
      return compileDefinition(unit, statement);
  }
}

const ONLY_IN_SCRIPT = {
  class: classErrors.classInFunction,
  enum: classErrors.enumInFunction,
  interface: classErrors.interfaceInFunction,
};

function compileDefinition(unit: Unit, statement: Statement): string {
  if (statement.kind === 'def') return compileNestedDef(unit, statement.definition);
  if (statement.kind === 'class') throw ONLY_IN_SCRIPT[statement.syntax.flavor]();
  if (statement.kind !== 'function')
    throw statement.kind === 'alias' ? errors.aliasInFunction() : errors.importOutsideScript();
  const { name, header, hasBang } = statement;
  if (hasBang) throw errors.bangWithNested(':function');
  checkNestedName(unit, name, header);
  const enter = (kept: string): string =>
    unit.perform(
      enterLegacyFunction,
      unit.constant(statement),
      unit.constant(kept),
      String(kept !== name),
    );
  if (name.startsWith('g:')) return `${enter(name)};\n`;
  const kept = unit.scope.items.functionName(
    `${name}_${unit.runtime.script.functions.nextNumber()}`,
    false,
  );
  const { js } = unit.declare(name, { type: types.func, mutability: 'final' });
  return `${js} = ${enter(kept)};\n`;
}

function returnedValue(unit: Unit, value: Term | undefined): string {
  const { definition } = unit;
  const expected: Type = definition.isConstructor ? types.void : definition.signature.returns;
  if (expected.kind === 'unknown') {
    const type = value ? notAType(value).type : types.void;
    unit.inferredResult = commonType(unit.inferredResult ?? types.unknown, type);
    return value?.js ?? '0';
  }
  if (!value) {
    if (expected.kind !== 'void') throw errors.missingReturnValue();
    return plainResult(unit);
  }
  if (expected.kind !== 'void') return requireType(unit, value, expected).js;
  if (value.type.kind !== 'void' || !definition.isLambda) throw errors.returnsValueFromVoid();
  return value.js;
}

function compileReturn(unit: Unit, statement: StatementOf<'return' | 'legacyReturn'>): string {
  const value =
    statement.kind === 'legacyReturn'
      ? { js: unit.perform(evaluateLegacy, unit.constant(statement.source)), type: types.any }
      : statement.value && unit.expression(statement.value);
  const js = returnedValue(unit, value);
  if (!statement.modifiers) return `return ${js};\n`;
  const held = unit.temporary();
  return `${held} = 0;\n${modified(unit, statement, `${held} = ${js};\n`)}return ${held};\n`;
}

function compileOutput(unit: Unit, { command, values, text, line }: StatementOf<'output'>): string {
  const all = values.map((expression) => {
    const term = unit.expression(expression);
    if (term.type.kind === 'void') throw noValue(text.replace(/^\S+\s+/, ''));
    return term.js;
  });
  const name = unit.constant(command);
  unit.at(line);
  if (command !== 'echo' && command !== 'echon')
    return `${unit.perform(output, name, unit.located(arrayOf(all)), "'def'")};\n`;
  const held = unit.temporary();
  return `${held} = ${arrayOf(all)};\n${all.map((_, index) => `${unit.perform(echo, name, `${held}[${index}]`, String(index))};\n`).join('')}`;
}

function compileDefer(unit: Unit, call: Call): string {
  const { callee } = call;
  if (callee.kind === 'name' && /^[A-Z]\w*$/.test(callee.name)) {
    const meaning = resolveName(unit, callee);
    if ('js' in meaning && meaning.type.kind !== 'func' && !isOpen(meaning.type))
      throw functionNameRequired();
  }
  const { operands, emit } = planCall(unit, call);
  const held = unit.program.newName('deferred');
  const later = emit(operands.map((_, index) => `${held}[${index}]`));
  return `{\nconst ${held} = ${arrayOf(operands)};\n${unit.ask('defer', `() => ${later}`)};\n}\n`;
}

function compileRedirect(unit: Unit, { target, appends }: StatementOf<'redirect'>): string {
  if (target && unit.isRedirecting) throw errors.nestedRedir();
  unit.isRedirecting = target !== undefined;
  if (!target) return `${unit.perform(endRedirect)};\n`;
  const store = compileStore(unit, target);
  requireType(unit, { js: '', type: store.type }, types.string);
  const js = appends ? unit.apply(concatenate, store.read, 'text') : 'text';
  return `${unit.perform(startRedirect, `(text) => {\n${storeInto(unit, store, { js, type: types.string })}}`)};\n`;
}

function compileCommand(unit: Unit, statement: StatementOf<'command'>): string {
  const { source, embedded, interpolates } = statement;
  if (/^def[ \t]+[^\w/<#]/.test(source)) throw invalidCommand(source);
  if (/^vim9s/.test(source)) throw vim9OutsideScript();
  if (unit.isRedirecting && /^redir?\b/.test(source)) throw errors.nestedRedir();
  if (interpolates) {
    const values = embedded.map(({ expression }) => requireValue(unit.expression(expression)).js);
    return `${unit.perform(runInterpolated, unit.constant(statement), arrayOf(values))};\n`;
  }
  const run = unit.perform(runCommand, unit.constant(statement));
  if (embedded.length === 0) return `${run};\n`;
  const bound = embedded.map(
    ({ text, expression }) =>
      `[${unit.constant(text)}, () => ${requireValue(unit.expression(expression)).js}]`,
  );
  return `${unit.ask('withExpressions', arrayOf(bound), `() => ${run}`)};\n`;
}
