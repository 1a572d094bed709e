// Evaluates the tree of a legacy expression. What runs often is compiled instead.
import { registerText } from '../../core/editor';
import { optionAsValue } from '../../core/options';
import * as opt from '../../core/optionTable';
import { findOption } from '../../core/optionTable';
import { compilePattern } from '../../core/patterns';
import { expandEnvironment } from '../../core/system';
import { ALREADY_REPORTED } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import {
  Blob,
  compare,
  Dict,
  entryAt,
  Funcref,
  isTrue,
  isTruthy,
  List,
  type Matcher,
  Opaque,
  sliceOf,
  stringify,
  toText,
  Tuple,
  type Value,
  valueAt,
} from '../../foundations/values';
import {
  type Binary,
  type Chain,
  type Compare,
  duplicateKey,
  type Expression,
  ExpressionParser,
  HOT_RUNS,
  type MemberStep,
  type Name,
  type OptionName,
  type Root,
  type Step,
  unknownOptionInExpression,
  type Variable,
  variableNamed,
} from '../parser';
import {
  type Expressions,
  type Frame,
  type Legacy,
  notCallable,
  type Script,
  withModifiers,
} from '../runtime';
import { cannotUsePartialHere, methodNeedsFunction } from './errors';
import { binary, join, settle, unary } from './joins';
import { createLambda } from './userFunction';

export function dictFrom(keysAndValues: readonly Value[]): Dict {
  const dict = new Dict();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = toText(keysAndValues[index]);
    if (dict.has(key)) throw duplicateKey(key);
    dict.set(key, keysAndValues[index + 1]);
  }
  return dict;
}

function asMethod(callee: Value, written: Bytes | undefined): Funcref {
  if (typeof callee === 'string' && written === undefined) return new Funcref(callee);
  if (!(callee instanceof Funcref))
    throw written === undefined ? methodNeedsFunction() : notCallable(written);
  if (written !== undefined && (callee.args.length > 0 || callee.self))
    throw cannotUsePartialHere();
  return callee;
}

/** What a dot that is no member access concatenates with. */
export function operandAfter(step: MemberStep): Expression {
  if (!step.operand) {
    const parser = new ExpressionParser(step.rest ?? '', 0, 1);
    step.operand = parser.attempt(() => parser.afterDot());
  }
  return step.operand;
}

export class ExpressionEvaluator implements Expressions {
  private readonly matches: Matcher = (text, pattern, ignoreCase) =>
    compilePattern(this.script.context, pattern, ignoreCase).test(text);

  constructor(
    private readonly script: Script,
    private readonly legacy: Legacy,
  ) {}

  root(root: Root, frame: Frame): Value {
    if (root.compiled) return root.compiled(frame as never);
    if (++root.runs === HOT_RUNS) root.compiled = this.legacy.compiler.root(root, frame);
    return this.evaluate(root.expression, frame);
  }

  evaluate(node: Expression, frame: Frame): Value {
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'variable':
        return this.script.variables.read(node, frame);
      case 'call':
        return this.legacy.calls.byName(node.site, frame);
      case 'chain':
        return this.chain(node, frame);
      case 'binary':
        return node.left.kind === 'binary'
          ? this.chained(node, frame)
          : binary(
              node.operator,
              this.evaluate(node.left, frame),
              this.evaluate(node.right, frame),
            );
      case 'unary':
        return unary(node.operator, this.evaluate(node.operand, frame));
      case 'settle':
        return settle(this.evaluate(node.operand, frame));
      case 'compare':
        return Number(
          this.compare(node, this.evaluate(node.left, frame), this.evaluate(node.right, frame)),
        );
      case '&&':
        return Number(this.test(node.left, frame) && this.test(node.right, frame));
      case '||':
        return Number(this.test(node.left, frame) || this.test(node.right, frame));
      case 'ternary':
        return this.evaluate(
          this.test(node.condition, frame) ? node.whenTrue : node.whenFalse,
          frame,
        );
      case 'digits': {
        const digits = (frame.lineDigits as readonly Bytes[])[node.index];
        return node.isNumber ? Number(digits) : digits;
      }
      case 'list':
        return new List(this.all(node.items, frame));
      case 'dict':
        return dictFrom(this.all(node.entries.flat(), frame));
      case 'option':
        return this.option(node);
      case 'lambda':
        return createLambda(this.script, node, frame);
      default:
        return this.rare(node, frame);
    }
  }

  /** `a + b + c` leans to the left. A loop, unlike recursion, takes any number of terms. */
  private chained(last: Binary, frame: Frame): Value {
    const chain = [last];
    for (let { left } = last; left.kind === 'binary'; left = left.left) chain.push(left);
    let value = this.evaluate(chain[chain.length - 1].left, frame);
    for (const { operator, right } of chain.reverse())
      value = binary(operator, value, this.evaluate(right, frame));
    return value;
  }

  all(nodes: readonly Expression[], frame: Frame): Value[] {
    const values: Value[] = [];
    for (const node of nodes) values.push(this.evaluate(node, frame));
    return values;
  }

  compare({ operator, ignoreCase }: Compare, a: Value, b: Value): boolean {
    const ignores = ignoreCase ?? this.script.context.options.get(opt.ignorecase);
    if (operator === '=~' && typeof a === 'string' && typeof b === 'string')
      return this.matches(a, b, ignores);
    return compare(operator, a, b, ignores, this.matches);
  }

  option({ name, scope }: OptionName): Value {
    const option = findOption(name);
    if (option) return optionAsValue(this.script.context, option, scope);
    if (name.startsWith('t_')) return '';
    throw unknownOptionInExpression(name);
  }

  environment(name: Bytes): Bytes {
    const { context } = this.script;
    const value = context.environment.get(name) ?? expandEnvironment(context, `$${name}`);
    return value === `$${name}` ? '' : value;
  }

  variable(name: Name, frame: Frame): Variable {
    if (name.kind === 'variable') return name;
    return variableNamed(this.joined(name.parts, frame, toText), frame.version);
  }

  follow(base: Value, steps: readonly Step[], frame: Frame, defersJoin = false): Value {
    let value = base;
    let self: Dict | undefined;
    for (const step of steps) {
      const holder = value;
      if (step.kind === 'member' && !(holder instanceof Dict)) {
        if (!(holder instanceof Opaque && holder.getMember)) {
          const joined = join(holder, this.evaluate(operandAfter(step), frame));
          return defersJoin ? joined : settle(joined);
        }
        value = holder.getMember(step.key);
      } else value = this.step(step, holder, self, frame);
      const isLookup = step.kind === 'member' || step.kind === 'index';
      self = isLookup && holder instanceof Dict ? holder : undefined;
    }
    return self && value instanceof Funcref ? this.script.functions.bind(value, self) : value;
  }

  private step(step: Step, value: Value, self: Dict | undefined, frame: Frame): Value {
    const { calls } = this.legacy;
    switch (step.kind) {
      case 'member':
        return entryAt(value as Dict, step.key);
      case 'index':
        return valueAt(value, this.evaluate(step.index, frame));
      case 'slice': {
        const first = step.first && this.evaluate(step.first, frame);
        return sliceOf(value, first, step.last && this.evaluate(step.last, frame));
      }
      case 'call':
        return calls.byValue(value, step.args, self, frame);
      case 'method':
        return calls.byName(step.site, frame, value);
      case 'methodOf':
        return calls.byValue(
          asMethod(this.evaluate(step.callee, frame), step.written),
          step.args,
          undefined,
          frame,
          value,
        );
    }
  }

  private chain({ base, steps, defersJoin }: Chain, frame: Frame): Value {
    return this.follow(this.evaluate(base, frame), steps, frame, defersJoin);
  }

  private test(node: Expression, frame: Frame): boolean {
    return isTrue(this.evaluate(node, frame));
  }

  private joined(
    parts: readonly (Bytes | Expression)[],
    frame: Frame,
    convert: (value: Value) => Bytes,
  ): Bytes {
    let text = '';
    for (const part of parts)
      text += typeof part === 'string' ? part : convert(this.evaluate(part, frame));
    return text;
  }

  private rare(node: Expression, frame: Frame): Value {
    const { context, exceptions, variables } = this.script;
    switch (node.kind) {
      case 'curly':
        return variables.read(this.variable(node, frame), frame);
      case '??': {
        const left = this.evaluate(node.left, frame);
        return isTruthy(left) ? left : this.evaluate(node.right, frame);
      }
      case 'tuple':
        return new Tuple(this.all(node.items, frame));
      case 'blob':
        return new Blob(node.bytes.slice());
      case 'interpolated':
        return this.joined(node.parts, frame, interpolate);
      case 'environment':
        return this.environment(node.name);
      case 'register':
        if (node.name === '=') return context.registers.expression ?? '';
        return registerText(context, node.name === '@' ? '"' : node.name);
      case 'modified':
        return withModifiers(context, node.modifiers, () => {
          try {
            return this.evaluate(node.operand, frame);
          } catch (thrown) {
            exceptions.fail(thrown);
            throw ALREADY_REPORTED;
          }
        });
      default: {
        const { before, error } = node as Expression & { kind: 'invalid' };
        if (before) this.evaluate(before, frame);
        throw error;
      }
    }
  }
}

/** A value inside `$"{...}"`. */
function interpolate(value: Value): Bytes {
  const isShown = value instanceof List || value instanceof Dict || value instanceof Tuple;
  return isShown ? stringify(value) : toText(value);
}
