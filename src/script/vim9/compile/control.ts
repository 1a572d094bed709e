// Conditions, loops and `:try` in a compiled function.
import { illegalVariableName } from '../../../foundations/errors';
import { isOpen, itemTypeOf, types } from '../../../foundations/values';
import type { ModifierSyntax } from '../../parser';
import type { Expression, Statement, StatementOf, Target } from '../../vim9Parser';
import * as errors from '../errors/names';
import { cannotLoopOver } from '../errors/types';
import { Attempt } from '../exCommands';
import { add } from '../operations/arithmetic';
import { sequenceOf, stepsOf } from '../operations/subscripts';
import { declareLoopVariable, distribute, inVariable, isIgnored, storeInto } from './assignments';
import { planCall } from './calls';
import { condition, notAType, strictCondition } from './checks';
import { settled } from './members';
import { isScoped } from './names';
import { compileStore } from './targets';
import { arrayOf, type Flow, type Term, type Unit } from './unit';

const DEEPEST_LOOP = 10;
/** A loop that calls nothing looks for CTRL-C once in this many rounds, plus one. */
const POLL_MASK = 0x3ff;

function compileCondition(
  unit: Unit,
  expression: Expression,
  line: number,
  modifiers: ModifierSyntax | undefined,
  check = condition,
): Term {
  const start = unit.startLine(line).slice(0, -';\n'.length);
  const test = check(unit, unit.expression(expression));
  const js = modifiers
    ? unit.ask('withModifiers', unit.constant(modifiers), `() => ${test.js}`)
    : test.js;
  return { ...test, js: `(${start}, ${js})` };
}

/** A branch that can never run is not compiled, so it may use what this Vim lacks. */
function skip(unit: Unit, statements: readonly Statement[] = []): void {
  for (const statement of statements) {
    if (statement.kind === 'invalid' && !statement.isSkippable) {
      unit.at(statement.line);
      throw statement.error;
    }
    if (statement.kind === 'if') for (const { body } of statement.branches) skip(unit, body);
    else if (statement.kind === 'for' || statement.kind === 'while' || statement.kind === 'block')
      skip(unit, statement.body);
  }
}

export function compileIf(unit: Unit, { branches, otherwise }: StatementOf<'if'>): Flow {
  const flows: Flow[] = [];
  let js = '';
  let isDecided = false;
  let hasSkipped = false;
  for (const { condition: expression, line, modifiers, body } of branches) {
    const test: Term | undefined = isDecided
      ? undefined
      : compileCondition(unit, expression, line, modifiers);
    hasSkipped ||= !test || test.constant !== undefined;
    if (!test || test.constant === false) skip(unit, body);
    else {
      const flow = unit.block(body);
      flows.push(flow);
      js += `if ${test.js} ${flow.js}else `;
      isDecided = test.constant === true;
    }
  }
  if (isDecided) skip(unit, otherwise);
  const last: Flow = isDecided ? { js: '{}\n', exit: 'implied' } : unit.block(otherwise ?? []);
  const exits = [...flows, last].every(({ exit }) => exit);
  const isPlain = !hasSkipped && [...flows, last].every(({ exit }) => exit === 'return');
  return { js: js + last.js, exit: exits ? (isPlain ? 'return' : 'implied') : undefined };
}

/** `compile` gives one round. `header` is told the name of a counter. */
function loop(
  unit: Unit,
  header: (round: string) => string,
  compile: (round: string) => string,
): string {
  if (++unit.loopDepth > DEEPEST_LOOP) throw errors.loopsTooDeep();
  const { interrupt } = unit.runtime.editor.host;
  const { callCount } = unit;
  const round = unit.program.newName('round');
  const body = compile(round);
  unit.loopDepth--;
  const isDue =
    unit.callCount > callCount
      ? `${unit.constant(interrupt.cell)}[0] !== 0`
      : `(${round} & ${POLL_MASK}) === 0`;
  return `for (let ${round} = 0; ${header(round)}; ${round}++) {\nif (${isDue}) ${unit.send(interrupt, 'check')};\n${body}}\n`;
}

export function compileWhile(
  unit: Unit,
  { condition: expression, line, modifiers, body }: StatementOf<'while'>,
): Flow {
  const round = (): string => {
    const test = compileCondition(unit, expression, line, modifiers, strictCondition);
    if (test.constant === false) skip(unit, body);
    return `if (!${test.js}) break;\n${test.constant === false ? '' : unit.block(body).js}`;
  };
  return { js: loop(unit, () => '', round) };
}

interface Walk {
  readonly start: string;
  readonly length: string;
  item(round: string): Term;
}

/** `range()` needs no List. */
function walkRange(unit: Unit, sequence: Expression): Walk | undefined {
  if (
    sequence.kind !== 'call' ||
    sequence.callee.kind !== 'name' ||
    sequence.callee.name !== 'range'
  )
    return undefined;
  const { operands } = planCall(unit, sequence);
  const range = unit.constant(unit.runtime.script.functions.builtin('range'));
  const [count, next, step] = [unit.temporary(), unit.temporary(), unit.temporary()];
  const start = `({ count: ${count}, first: ${next}, step: ${step} } = ${unit.apply(stepsOf, range, arrayOf(operands))});\n`;
  const item = (round: string): Term => ({
    js: `(${round} === 0 ? ${next} : ${next} = ${unit.apply(add, next, step)})`,
    type: types.number,
  });
  return { start, length: count, item };
}

function walkItems(unit: Unit, sequence: Expression): Walk {
  const { js, type, isLoose } = notAType(unit.expression(sequence));
  if (!isOpen(type) && !/^(?:list|tuple|string|blob)$/.test(type.kind))
    throw cannotLoopOver(type.kind);
  const held = unit.temporary();
  const item = (round: string): Term => ({
    js: `${held}.items[${round}]`,
    type: settled(itemTypeOf(type)),
    isLoose,
  });
  return {
    start: `${held} = ${unit.apply(sequenceOf, js)};\n`,
    length: `${held}.items.length`,
    item,
  };
}

function bindLoopTarget(
  unit: Unit,
  target: Target,
  value: Term,
  position: number | undefined,
): string {
  const { place } = target;
  if (isIgnored(target)) return '';
  if (place.kind === 'name' && place.name.startsWith('s:')) throw errors.scriptVariableInFor();
  if (place.kind === 'index' || place.kind === 'member') throw illegalVariableName(target.source);
  if (place.kind !== 'name' || isScoped(place.name))
    return storeInto(unit, compileStore(unit, target), value);
  return declareLoopVariable(
    unit,
    target,
    value,
    position === undefined ? undefined : inVariable(position),
  );
}

export function compileFor(
  unit: Unit,
  { pattern, sequence, body, line }: StatementOf<'for'>,
): Flow {
  const { start, length, item } = walkRange(unit, sequence) ?? walkItems(unit, sequence);
  const compileRound = (round: string): string => {
    const first = unit.startLine(line);
    const [evaluation, terms] = distribute(unit, pattern, item(round), 'loop');
    const bindings = pattern.targets.map((target, index) =>
      bindLoopTarget(unit, target, terms[index], pattern.unpacks ? index + 1 : undefined),
    );
    return first + evaluation + bindings.join('') + unit.block(body).js;
  };
  return unit.within(() => ({
    js: start + loop(unit, (round) => `${round} < ${length}`, compileRound),
  }));
}

/**
 * Vim takes a first failure in the `:finally` clause for one in the `:try` block, and so starts the
 * clause anew. Plugins rely on its end being reached that way. A clause that holds a `:try` is not doubled.
 */
function withSecondChance(attempt: string, js: string): string {
  if (js.includes('.beginCleanup()')) return js;
  const again = `const escaping = ${attempt}.escaping(thrown);\nif (${attempt}.isFirstFailure(escaping)) ${js}throw escaping;`;
  return `try ${js}catch (thrown) {\n${again}\n}\n`;
}

export function compileTry(unit: Unit, { body, catches, cleanup }: StatementOf<'try'>): Flow {
  const attempt = unit.program.newName('attempt');
  const tried = unit.block(body);
  const handlers = catches.map((clause) => unit.block(clause.body));
  const last = unit.block(cleanup ?? []);
  const clauses = catches.map(
    ({ pattern }, index) =>
      `if (${attempt}.catches(${unit.constant(pattern)})) ${handlers[index].js}else `,
  );
  const escape = `catch (thrown) {\nthrow ${attempt}.escaping(thrown);\n}`;
  const finish = catches.length === 0 ? withSecondChance(attempt, last.js) : last.js;
  unit.callCount++;
  const js = [
    `const ${attempt} = new ${unit.constant(Attempt)}(${unit.constant(unit.runtime)});`,
    `try {\ntry ${tried.js}catch (thrown) {\n${attempt}.intercept(thrown);`,
    `${clauses.join('')}throw ${attempt}.uncaught;\n}\n} ${escape} finally {`,
    `try {\nif (${attempt}.beginCleanup()) ${finish}} ${escape} finally {\n${attempt}.end();\n}\n}\n`,
  ].join('\n');
  const exits = [tried, ...handlers].map(({ exit }) => exit);
  const catchesAll = catches.some(({ pattern }) => pattern === undefined);
  if (catchesAll && !cleanup && exits.every((exit) => exit === 'return'))
    return { js, exit: 'return' };
  return {
    js,
    exit: last.exit || ((catchesAll || cleanup) && exits.every(Boolean)) ? 'implied' : undefined,
  };
}
