// Commands at the script level.
import { checkType, toText, type Value } from '../../../foundations/values';
import { Iteration } from '../../legacy';
import { breakOutsideLoop, continueOutsideLoop, type ModifierSyntax } from '../../parser';
import { returnOutsideFunction } from '../../runtime';
import {
  alreadyDeclared,
  type Call,
  type Expression,
  type Statement,
  type StatementOf,
  type Target,
} from '../../vim9Parser';
import { ClassBuilder } from '../classes/define';
import { classOf, TypeAlias } from '../classes/model';
import { defineDef, defineLegacyFunction } from '../defineFunction';
import * as errors from '../errors/names';
import { noValue } from '../errors/types';
import {
  Attempt,
  echo,
  endRedirect,
  exceptionFor,
  output,
  runCommand,
  startRedirect,
} from '../exCommands';
import { importScript } from '../module';
import { usable } from '../operations/conversions';
import { resolveType } from '../resolveType';
import type { ScriptVariable } from '../scriptItems';
import { assign, declare, declareTarget, lock, placeOf, unlet, valuesFor } from './assignments';
import { prepareCall } from './calls';
import { condition, fail } from './expressions';
import type { Interpreter, Jump } from './interpreter';
import { isScoped } from './names';

/** What an exception calls the command, where that is not the kind of the statement. */
const COMMAND_NAMES: Partial<Record<Statement['kind'], string>> = {
  declare: 'var',
  assign: 'var',
  evaluate: 'eval',
};

export function executeStatement(interpreter: Interpreter, statement: Statement): Jump {
  const { runtime, frame } = interpreter;
  const { kind, modifiers } = statement;
  interpreter.at(statement.line);
  interpreter.statementText = statement.text;
  const name = kind === 'output' ? statement.command : (COMMAND_NAMES[kind] ?? kind);
  frame.command = kind === 'invalid' || kind === 'command' ? undefined : name;
  switch (kind) {
    case 'if':
      return executeIf(interpreter, statement);
    case 'while':
      return looping(interpreter, () => executeWhile(interpreter, statement));
    case 'for':
      return looping(interpreter, () =>
        interpreter.items.inBlock(() => executeFor(interpreter, statement)),
      );
    case 'try':
      return executeTry(interpreter, statement);
    case 'block':
      return interpreter.runBlock(statement.body);
    case 'break':
    case 'continue':
      if (interpreter.loopDepth > 0) return kind;
      throw kind === 'break' ? breakOutsideLoop() : continueOutsideLoop();
    default:
      if (modifiers) runtime.withModifiers(modifiers, () => executeSimple(interpreter, statement));
      else executeSimple(interpreter, statement);
      return undefined;
  }
}

function executeSimple(interpreter: Interpreter, statement: Statement): unknown {
  const { runtime } = interpreter;
  switch (statement.kind) {
    case 'invalid':
      return fail(interpreter, statement);
    case 'declare':
      return declare(interpreter, statement);
    case 'assign':
      return assign(interpreter, statement);
    case 'evaluate':
      return interpreter.evaluate(statement.value);
    case 'output':
      return executeOutput(interpreter, statement);
    case 'throw':
      throw exceptionFor(runtime, interpreter.evaluate(statement.value), 'script');
    case 'defer':
      return runtime.defer(prepareCall(interpreter, statement.value as Call));
    case 'return':
    case 'legacyReturn':
      return leaveLegacyFunction(interpreter, statement);
    case 'unlet':
      return statement.targets.forEach((target) => unlet(interpreter, target, statement.hasBang));
    case 'lock':
      return statement.targets.forEach((target) => lock(interpreter, target, statement));
    case 'redirect':
      return redirect(interpreter, statement);
    case 'command': {
      const bound = statement.embedded.map(
        ({ text, expression }) => [text, () => interpreter.evaluate(expression)] as const,
      );
      return runtime.withExpressions(bound, () => runCommand(runtime, statement));
    }
    default:
      return define(interpreter, statement);
  }
}

/** For `:vim9cmd return`. */
function leaveLegacyFunction(
  interpreter: Interpreter,
  statement: StatementOf<'return' | 'legacyReturn'>,
): void {
  const { owner } = interpreter.frame;
  if (!owner.locals || statement.kind !== 'return') throw returnOutsideFunction();
  owner.result = statement.value ? interpreter.evaluate(statement.value) : 0;
  owner.isDone = true;
}

function define(interpreter: Interpreter, statement: Statement): void {
  const { runtime, items } = interpreter;
  if ('isExported' in statement && statement.isExported && !items.record.isVim9)
    throw errors.exportOutsideVim9();
  switch (statement.kind) {
    case 'def':
      return defineDef(
        runtime,
        statement.definition,
        statement.isExported,
        interpreter.scriptLine(statement.line),
      );
    case 'function':
      return defineLegacyFunction(runtime, statement);
    case 'import':
      if (items.record.id <= 0 || runtime.frame.owner.kind === 'function')
        throw errors.importOutsideScript();
      return importScript(runtime, statement, interpreter.evaluate(statement.path));
    case 'alias': {
      const { name, isExported } = statement;
      const target = resolveType(statement.type, interpreter.scope);
      const old = items.findDeclared(name);
      if (old?.run === items.record.run && old.type.kind === 'typealias')
        throw errors.aliasExists(name);
      const alias = classOf(target) ?? new TypeAlias(name, target);
      const mutability = alias instanceof TypeAlias ? 'final' : 'var';
      return void items.declare(name, { type: alias.type, mutability, isExported }, alias);
    }
    case 'class':
      return new ClassBuilder(runtime, statement.syntax, (expression, inside) => {
        interpreter.inside = inside;
        try {
          return interpreter.withoutLines(() => interpreter.evaluate(expression));
        } finally {
          interpreter.inside = undefined;
        }
      }).define(statement.isExported);
  }
}

function executeOutput(
  interpreter: Interpreter,
  { command, values, text, line }: StatementOf<'output'>,
): void {
  const { runtime } = interpreter;
  const evaluate = (expression: Expression): Value => {
    const value = interpreter.evaluate(expression);
    if (interpreter.voidCall === expression) throw noValue(text.replace(/^\S+\s+/, ''));
    return value;
  };
  if (command === 'echo' || command === 'echon') {
    return values.forEach((expression, index) =>
      echo(runtime, command, evaluate(expression), index),
    );
  }
  const all = values.map(evaluate);
  interpreter.at(line);
  output(runtime, command, all, 'script');
}

function redirect(interpreter: Interpreter, { target, appends }: StatementOf<'redirect'>): void {
  if (!target) return endRedirect(interpreter.runtime);
  const place = placeOf(interpreter, target);
  const before = appends ? toText(place.read()) : '';
  startRedirect(interpreter.runtime, (text) => place.write(before + text));
}

function holds(
  interpreter: Interpreter,
  expression: Expression,
  modifiers: ModifierSyntax | undefined,
): boolean {
  if (!modifiers) return condition(interpreter, expression);
  return (
    interpreter.runtime.withModifiers(modifiers, () => condition(interpreter, expression)) ?? false
  );
}

function executeIf(interpreter: Interpreter, { branches, otherwise }: StatementOf<'if'>): Jump {
  for (const branch of branches) {
    interpreter.at(branch.line);
    if (!holds(interpreter, branch.condition, branch.modifiers)) continue;
    const jump = interpreter.runBlock(branch.body);
    for (const { condition: later } of branches) {
      if (later.kind === 'invalid' && later.before.length === 0) fail(interpreter, later);
    }
    return jump;
  }
  return otherwise && interpreter.runBlock(otherwise);
}

function looping(interpreter: Interpreter, loop: () => Jump): Jump {
  interpreter.loopDepth++;
  try {
    return loop() === 'finish' ? 'finish' : undefined;
  } finally {
    interpreter.loopDepth--;
  }
}

/** Gives a jump only if it ends the loop. */
function runRound(interpreter: Interpreter, body: readonly Statement[]): Jump {
  interpreter.runtime.editor.host.interrupt.check();
  const jump = interpreter.runBlock(body);
  return jump === 'continue' ? undefined : jump;
}

function executeWhile(interpreter: Interpreter, statement: StatementOf<'while'>): Jump {
  for (;;) {
    interpreter.at(statement.line);
    if (!holds(interpreter, statement.condition, statement.modifiers)) return undefined;
    const jump = runRound(interpreter, statement.body);
    if (jump) return jump;
  }
}

function executeFor(
  interpreter: Interpreter,
  { pattern, sequence, body, line }: StatementOf<'for'>,
): Jump {
  const variables: ScriptVariable[] = [];
  const bind = (target: Target, value: Value, index: number): void => {
    const { place } = target;
    if (place.kind === 'name' && place.name === '_') return;
    if (place.kind === 'index' || place.kind === 'member') throw alreadyDeclared(target.source);
    if (place.kind !== 'name' || isScoped(place.name))
      return placeOf(interpreter, target).write(value);
    const variable = variables[index];
    if (variable) variable.holder.set(variable.key, checkType(value, variable.type));
    else
      variables[index] = declareTarget(
        interpreter,
        { ...target, type: target.type ?? ANY },
        { mutability: 'final' },
        value,
      );
  };
  const iteration = new Iteration(usable(interpreter.evaluate(sequence)));
  try {
    for (let item = iteration.take(); item !== undefined; item = iteration.take()) {
      interpreter.at(line);
      valuesFor(pattern, item).forEach((value, index) =>
        bind(pattern.targets[index], value, index),
      );
      const jump = runRound(interpreter, body);
      if (jump) return jump;
    }
  } finally {
    iteration.end();
  }
  return undefined;
}

const ANY = { kind: 'named', name: 'any', text: 'any' } as const;

function executeTry(interpreter: Interpreter, statement: StatementOf<'try'>): Jump {
  const { frame } = interpreter;
  const attempt = new Attempt(interpreter.runtime);
  let outcome: { jump: Jump } | { thrown: unknown };
  try {
    outcome = { jump: tryAndCatch(interpreter, statement, attempt) };
  } catch (thrown) {
    outcome = { thrown: attempt.escaping(thrown) };
  }
  try {
    // The clause runs in full even after `:finish`.
    const { isDone } = frame.owner;
    frame.owner.isDone = false;
    const jump =
      attempt.beginCleanup() && statement.cleanup
        ? interpreter.runBlock(statement.cleanup)
        : undefined;
    frame.owner.isDone ||= isDone;
    if (jump) return jump;
  } catch (thrown) {
    throw attempt.escaping(thrown);
  } finally {
    attempt.end();
  }
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.jump;
}

function tryAndCatch(
  interpreter: Interpreter,
  { body, catches }: StatementOf<'try'>,
  attempt: Attempt,
): Jump {
  try {
    return interpreter.runBlock(body);
  } catch (thrown) {
    attempt.intercept(thrown);
    const clause = catches.find(({ pattern }) => attempt.catches(pattern));
    if (!clause) throw attempt.uncaught;
    return interpreter.runBlock(clause.body);
  }
}
