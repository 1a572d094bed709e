// The operators of a legacy expression; see `:help expression-syntax`.
import { followedBy, VimError } from '../../foundations/basics';
import { invalidArguments, invalidExpression, trailingCharacters } from '../../foundations/errors';
import { type Bytes, isNameChar, skipWhite } from '../../foundations/text';
import { applyUnary, type ArithmeticOperator, type Comparison } from '../../foundations/values';
import * as errors from './errors';
import { type Expression, literal, type Root, rootOf, type Unary } from './expressionTree';
import { matchAt } from './literals';
import { endsCommand } from './modifiers';
import { parseOperand } from './operand';
import { Scanner } from './scanner';
import { parseSteps } from './steps';

const MAX_DEPTH = 300;
const COMPARISON = /(==|!=|>=?|<=?|=~|!~|isnot|is)([#?]?)/y;

const isPrefix = (char: string | undefined): boolean =>
  char === '!' || char === '-' || char === '+';

/** Marks the chains in an operand whose dots may yet be concatenations. Gives whether it has any. */
function deferJoins(operand: Expression): boolean {
  if (operand.kind === 'unary') return deferJoins(operand.operand);
  if (operand.kind !== 'chain') return false;
  operand.defersJoin = operand.steps.some((step) => step.kind === 'member' && step.rest);
  return operand.defersJoin;
}

export class ExpressionParser extends Scanner {
  /** A mistake was met, so where the command ends is unknown. */
  hasFailed = false;
  private depth = 0;
  private wholeStart = 0;
  /** The sum that is being read holds a chain that defers its join. */
  private needsSettling = false;

  /** Like `expression`, but a syntax error becomes a node that fails when it is evaluated. */
  lenient(): Expression {
    return this.attempt(() => this.expression());
  }

  /** An expression that is all that is left of its command. */
  whole(): Expression {
    const expression = this.lenient();
    this.skipWhite();
    if (this.hasFailed || endsCommand(this.text, this.at)) return expression;
    this.hasFailed = true;
    return { kind: 'invalid', error: trailingCharacters(this.rest), before: expression };
  }

  /** Where the next command on the line starts, once this one has been read as far as it can be. */
  nextCommand(): number | undefined {
    const at = skipWhite(this.text, this.at);
    if (this.text[at] === '|')
      return this.hasFailed && this.text[at + 1] === '|' ? undefined : at + 1;
    const newline = at < this.text.length ? this.text.indexOf('\n', at) : -1;
    return newline < 0 ? undefined : newline + 1;
  }

  attempt(parse: () => Expression): Expression {
    this.wholeStart = skipWhite(this.text, this.at);
    this.depth = this.colonsDue = 0;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      this.hasFailed = true;
      const all = this.openCalls
        .splice(0)
        .reduceRight(
          (earlier: VimError, name) => followedBy(earlier, invalidArguments(name)),
          error,
        );
      return { kind: 'invalid', error: all };
    }
  }

  expression(): Expression {
    if (++this.depth > MAX_DEPTH) throw errors.expressionTooDeep(this.rest);
    const expression = this.conditional();
    this.depth--;
    return expression;
  }

  /** An operand with its prefixes and steps. After a dot, `1.5` is no Float. */
  operand(allowsFloat = true): Expression {
    const prefixes: Unary['operator'][] = [];
    for (this.skipWhite(); isPrefix(this.text[this.at]); this.skipWhite()) {
      prefixes.push(this.text[this.at++] as Unary['operator']);
      if (prefixes.length > MAX_DEPTH) throw errors.expressionTooDeep(this.rest);
    }
    const first = this.text[this.at];
    let base = parseOperand(this, allowsFloat);
    if (!base) throw invalidExpression(this.rest || this.text.slice(this.wholeStart));
    // The sign of a number binds tighter than a method call.
    while (
      base.kind === 'literal' &&
      first <= '9' &&
      first >= '.' &&
      prefixes.length > 0 &&
      prefixes.at(-1) !== '!'
    ) {
      base = literal(applyUnary(prefixes.pop() as Unary['operator'], base.value));
    }
    let operand = parseSteps(this, base);
    // Parentheses make a unit of what they hold.
    if (operand === base && first === '(' && /chain|unary/.test(base.kind)) {
      operand = { kind: 'settle', operand };
    }
    if (prefixes.length > 0) this.tighten(operand);
    for (let operator; (operator = prefixes.pop());) operand = { kind: 'unary', operator, operand };
    return operand;
  }

  /** What follows a dot that turned out to be a concatenation. */
  afterDot(): Expression {
    const operand = this.operand(false);
    deferJoins(operand);
    return operand;
  }

  private tighten(operand: Expression): Expression {
    if (deferJoins(operand)) this.needsSettling = true;
    return operand;
  }

  private conditional(): Expression {
    const condition = this.logical('||');
    if (this.peek() !== '?') return condition;
    if (this.take('??')) return { kind: '??', left: condition, right: this.expression() };
    this.take('?');
    this.colonsDue++;
    const whenTrue = this.expression();
    this.colonsDue--;
    if (!this.take(':')) throw errors.missingColon();
    return { kind: 'ternary', condition, whenTrue, whenFalse: this.expression() };
  }

  private logical(kind: '||' | '&&'): Expression {
    let left = kind === '||' ? this.logical('&&') : this.comparison();
    while (this.take(kind)) {
      left = { kind, left, right: kind === '||' ? this.logical('&&') : this.comparison() };
    }
    return left;
  }

  private comparison(): Expression {
    const left = this.shift();
    const at = skipWhite(this.text, this.at);
    const match =
      at < this.text.length && '=!<>i'.includes(this.text[at])
        ? matchAt(COMPARISON, this.text, at)
        : null;
    if (!match) return left;
    const [whole, operator, suffix] = match;
    if (operator[0] === 'i' && isNameChar(this.text.charCodeAt(at + operator.length))) return left;
    this.at = at + whole.length;
    const ignoreCase = suffix ? suffix === '?' : undefined;
    const right = this.shift();
    return { kind: 'compare', operator: operator as Comparison, ignoreCase, left, right };
  }

  private shift(): Expression {
    for (let left = this.sum(); ;) {
      const operator = this.take('<<') ? '<<' : this.take('>>') ? '>>' : undefined;
      if (!operator) return left;
      left = { kind: 'binary', operator, left, right: this.sum() };
    }
  }

  private additiveOperator(): ArithmeticOperator | undefined {
    const char = this.peek();
    if (char !== '+' && char !== '-' && char !== '.') return undefined;
    const at = skipWhite(this.text, this.at);
    const length = char === '.' && this.text[at + 1] === '.' ? 2 : 1;
    if (this.text[at + length] === '=' || (char === '.' && length === 1 && this.version >= 2)) {
      return undefined;
    }
    this.at = at + length;
    return char;
  }

  private sum(): Expression {
    const outer = this.needsSettling;
    this.needsSettling = false;
    let left = this.product(true);
    for (let operator; (operator = this.additiveOperator());) {
      const right = this.product(operator !== '.');
      if (operator !== '.') this.tighten(right);
      left = { kind: 'binary', operator, left, right };
    }
    if (this.needsSettling) left = { kind: 'settle', operand: left };
    this.needsSettling = outer;
    return left;
  }

  private product(allowsFloat: boolean): Expression {
    for (let left = this.operand(allowsFloat); ;) {
      const operator = this.peek();
      if (operator !== '*' && operator !== '/' && operator !== '%') return left;
      this.take(operator);
      left = {
        kind: 'binary',
        operator,
        left: this.tighten(left),
        right: this.tighten(this.operand()),
      };
    }
  }
}

/** Parses the start of `text`. A mistake gives a tree that fails when it is evaluated. */
export function parseExpression(text: Bytes, version = 1): Root {
  const parser = new ExpressionParser(text, 0, version);
  const expression = parser.lenient();
  return rootOf(expression, parser.rest);
}

/** Where a row of at most `most` expressions ends. */
export function skipExpressions(line: Bytes, start: number, most = Infinity): number {
  const parser = new ExpressionParser(line, start, 1);
  for (let count = 0; count < most && ![undefined, '|', '\n'].includes(parser.peek()); count++) {
    if (parser.lenient().kind === 'invalid') return line.length;
  }
  return skipWhite(line, parser.at);
}
