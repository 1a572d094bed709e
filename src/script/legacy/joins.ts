// A dot that turned out to be a concatenation, among operators that bind tighter; see `Settle`.
import {
  applyUnary,
  ARITHMETIC,
  type ArithmeticOperator,
  concatenate,
  type Value,
} from '../../foundations/values';

/** The two halves. It travels as a value, but never beyond the `Settle` node around it. */
class Join {
  constructor(
    readonly left: Value,
    readonly right: Value,
  ) {}
}

export const join = (left: Value, right: Value): Value => new Join(left, right) as unknown as Value;

const halves = (value: unknown): Join | undefined => (value instanceof Join ? value : undefined);

export function settle(value: Value): Value {
  const parts = halves(value);
  return parts ? concatenate(settle(parts.left), settle(parts.right)) : value;
}

export function unary(operator: '!' | '-' | '+', value: Value): Value {
  const parts = halves(value);
  return parts ? join(unary(operator, parts.left), parts.right) : applyUnary(operator, value);
}

export function binary(operator: ArithmeticOperator, a: Value, b: Value): Value {
  if (typeof a !== 'object' && typeof b !== 'object') return ARITHMETIC[operator](a, b);
  const [left, right] = [halves(a), halves(b)];
  if (left) {
    const isTight = operator === '*' || operator === '/' || operator === '%';
    return isTight
      ? join(left.left, binary(operator, left.right, b))
      : binary(operator, settle(a), b);
  }
  return right ? join(binary(operator, a, right.left), right.right) : ARITHMETIC[operator](a, b);
}
