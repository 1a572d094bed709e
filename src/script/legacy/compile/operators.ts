// The quick ways through the operators, for two small Numbers or two Strings.
import type { ArithmeticOperator } from '../../../foundations/values';
import type { Compare, Expression } from '../../parser';
import type { Code, Emitter } from './emitter';

/** An operand that has been evaluated, and its JavaScript type if that is known beforehand. */
export interface Operand {
  readonly code: Code;
  readonly type?: string;
}

export function knownType(node: Expression): string | undefined {
  if (node.kind === 'literal') return typeof node.value;
  return ['compare', '&&', '||'].includes(node.kind) ? 'number' : undefined;
}

function bothAre(type: string, ...operands: Operand[]): Code {
  if (operands.some((operand) => operand.type && operand.type !== type)) return 'false';
  const tests = operands
    .filter((operand) => !operand.type)
    .map(({ code }) => `typeof ${code} === '${type}'`);
  return tests.join(' && ') || 'true';
}

/** When the quick way applies, and what it then gives. */
export function quickArithmetic(
  emitter: Emitter,
  operator: ArithmeticOperator,
  left: Operand,
  right: Operand,
): { applies: Code; result: Code } {
  const [a, b] = [left.code, right.code];
  if (operator === '.') {
    const isText = (operand: Operand): Code =>
      `(${bothAre('string', operand)} || ${bothAre('number', operand)})`;
    return { applies: `${isText(left)} && ${isText(right)}`, result: `'' + ${a} + ${b}` };
  }
  const numbers = bothAre('number', left, right);
  if (operator === '/' || operator === '%') {
    const result = operator === '%' ? `${a} % ${b}` : `Math.floor(${a} / ${b})`;
    return { applies: `${numbers} && ${a} >= 0 && ${b} > 0`, result };
  }
  if (operator === '<<' || operator === '>>') return { applies: 'false', result: '0' };
  const result = emitter.temporary();
  const limit = Number.MAX_SAFE_INTEGER;
  // Adding 0 turns the -0 that a product may be into 0.
  const exact = `${a} ${operator} ${b}${operator === '*' ? ' + 0' : ''}`;
  return {
    applies: `${numbers} && (${result} = ${exact}) <= ${limit} && ${result} >= -${limit}`,
    result,
  };
}

const JAVASCRIPT: Readonly<Record<string, string | undefined>> = {
  '==': '===',
  '!=': '!==',
  is: '===',
  isnot: '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

/** Gives a JavaScript boolean. */
export function comparison(emitter: Emitter, node: Compare, left: Operand, right: Operand): Code {
  const general = `expressions.compare(${emitter.constant(node)}, ${left.code}, ${right.code})`;
  const operator = JAVASCRIPT[node.operator];
  if (!operator) return general;
  const mindsCase = node.ignoreCase === undefined ? '!ignoresCase()' : String(!node.ignoreCase);
  const isQuick = `${bothAre('number', left, right)} || (${bothAre('string', left, right)} && ${mindsCase})`;
  return `(${isQuick} ? ${left.code} ${operator} ${right.code} : ${general})`;
}
