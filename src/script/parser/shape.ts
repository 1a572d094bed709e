// Lines that differ only in their numbers, such as `:execute` makes in a loop, can share one tree.
import type { Bytes } from '../../foundations/text';
import type { Expression, Name } from './expressionTree';
import type { Action, Statement, Target } from './statementTree';

/** Only plain decimals: a leading zero or many digits would change how the run is read. */
const RUN = String.raw`([1-9]\d{0,8}|0)`;
const DIGITS = new RegExp(String.raw`(?<![\d.])${RUN}(?![\w.])`);
const FIRST_MARK = 900_000_000;
const MARK = /(9000000\d\d)/;
const MOST_RUNS = 100;

/** The text between the runs of digits is at the even indexes, and the runs are at the odd ones. */
export const splitAtDigits = (line: Bytes): Bytes[] => line.split(DIGITS);

/** Matches the lines of the same shape, with a group for each run. */
export function shapePattern(parts: readonly Bytes[]): RegExp {
  const pieces = parts.map((part, index) =>
    index % 2 ? RUN : part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
  );
  return new RegExp(`^${pieces.join('')}$`);
}

/** A line of the same shape, in which each run is a number that tells its group. */
export function markedLine(parts: readonly Bytes[]): Bytes {
  let line = parts[0];
  for (let index = 1; index < parts.length; index += 2)
    line += FIRST_MARK + (index + 1) / 2 + parts[index + 1];
  return line;
}

/** Turns the marks into `digits` nodes. It knows the plain kinds of node, and counts the marks that it finds. */
class Generalizer {
  found = 0;

  action(action: Action): Action {
    if (action.kind === 'let' && action.target.kind !== 'unpack') {
      return {
        ...action,
        target: this.target(action.target),
        value: this.expression(action.value),
      };
    }
    return action.kind === 'call' && !action.range
      ? { ...action, whole: this.expression(action.whole) }
      : action;
  }

  private digits(mark: number, isNumber: boolean): Expression {
    this.found++;
    return { kind: 'digits', index: mark - FIRST_MARK, isNumber };
  }

  private target(target: Target): Target {
    const isVariable = target.kind === 'place' && target.subscripts.length === 0;
    return isVariable ? { ...target, name: this.name(target.name) } : target;
  }

  private name(name: Name): Name {
    if (name.kind !== 'variable' || !MARK.test(name.name)) return name;
    const parts = name.name
      .split(MARK)
      .map((part, index) => (index % 2 ? this.digits(Number(part), false) : part));
    return { kind: 'curly', parts };
  }

  private expression(node: Expression): Expression {
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'number' &&
          node.value > FIRST_MARK &&
          node.value <= FIRST_MARK + MOST_RUNS
          ? this.digits(node.value, true)
          : node;
      case 'variable':
        return this.name(node);
      case 'binary':
      case 'compare':
        return { ...node, left: this.expression(node.left), right: this.expression(node.right) };
      case 'list':
        return { ...node, items: node.items.map((item) => this.expression(item)) };
      case 'call':
        return {
          ...node,
          // The shared tree stands for many lines, so it quotes none.
          site: {
            ...node.site,
            quoted: undefined,
            args: node.site.args.map((item) => this.expression(item)),
          },
        };
      default:
        return node;
    }
  }
}

/** `statements` are those of the marked line. Gives `undefined` if a run stands where it matters to the parser. */
export function generalize(
  statements: readonly Statement[],
  parts: readonly Bytes[],
): Statement[] | undefined {
  const hasOwnMarks = parts.some((part, index) => index % 2 === 0 && MARK.test(part));
  if (parts.length >= MOST_RUNS || hasOwnMarks) return undefined;
  const generalizer = new Generalizer();
  const general = statements.map((statement) => ({
    ...statement,
    action: generalizer.action(statement.action),
  }));
  return generalizer.found === (parts.length - 1) / 2 ? general : undefined;
}
