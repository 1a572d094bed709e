// What follows an operand of a legacy expression: subscripts, members, calls and methods.
import { invalidExpression } from '../../foundations/errors';
import { isNameChar, isWhite } from '../../foundations/text';
import * as errors from './errors';
import {
  type Expression,
  type MemberStep,
  type Step,
  type Subscript,
  variableNamed,
} from './expressionTree';
import { parseArguments, parseLambda, parseName, parseOperand } from './operand';
import type { Scanner } from './scanner';

/** The scanner is at the `[`. */
function parseBracket(scanner: Scanner): Subscript {
  scanner.at++;
  scanner.colonsDue++;
  const first = scanner.peek() === ':' ? undefined : scanner.expression();
  scanner.colonsDue--;
  const isSlice = scanner.take(':');
  const last = isSlice && scanner.peek() !== ']' ? scanner.expression() : undefined;
  if (!scanner.take(']')) throw errors.missingCloseBracket();
  return first && !isSlice ? { kind: 'index', index: first } : { kind: 'slice', first, last };
}

/** Takes `.name`, if it stands here. */
export function parseMember(scanner: Scanner): MemberStep | undefined {
  const { text, at } = scanner;
  if (text[at] !== '.') return undefined;
  let end = at + 1;
  while (end < text.length && isNameChar(text.charCodeAt(end))) end++;
  if (end === at + 1) return undefined;
  scanner.at = end;
  return { kind: 'member', key: text.slice(at + 1, end), rest: undefined, operand: undefined };
}

export function parseSubscripts(scanner: Scanner): Subscript[] {
  const subscripts: Subscript[] = [];
  for (;;) {
    const next = scanner.text[scanner.at] === '[' ? parseBracket(scanner) : parseMember(scanner);
    if (!next) return subscripts;
    subscripts.push(next);
  }
}

function parseMethod(scanner: Scanner): Step {
  const { text, rest } = scanner;
  if (isWhite(text.charCodeAt(scanner.at))) throw errors.spaceBeforeParen();
  const lambda = text[scanner.at] === '{' ? parseLambda(scanner) : undefined;
  if (text[scanner.at] === '{' && !lambda) throw invalidExpression(rest);
  if (/^\([ \t]*$/.test(rest)) throw errors.missingCloseParen();
  const start = scanner.at;
  const name = lambda ? undefined : parseName(scanner);
  const base = lambda ?? name ?? (text[start] === '(' ? parseOperand(scanner, true) : undefined);
  if (!base) throw errors.missingMethodName();
  const steps = name ? parseSubscripts(scanner) : [];
  const written = name && text.slice(start, scanner.at);
  if (text[scanner.at] !== '(') {
    if (scanner.peek() === '(') throw errors.spaceBeforeParen();
    throw errors.missingParentheses(lambda ? 'lambda' : rest);
  }
  const args = parseArguments(scanner, name?.kind === 'variable' ? name.name : '');
  if (name && steps.length === 0) {
    return {
      kind: 'method',
      site: { callee: name, args, quoted: text.slice(start), resolved: undefined },
    };
  }
  const callee: Expression = name ? { kind: 'chain', base, steps, defersJoin: false } : base;
  return { kind: 'methodOf', callee, args, written };
}

const NAME_GOES_ON = /\.(?:\w*[#{]|([abglstvw]):[\w{])/y;

/** In `x.a:name` and `x.pkg#name`, what follows the dot is a longer name, and so no key. */
function startsConcatenation(scanner: Scanner, base: Expression, steps: readonly Step[]): boolean {
  if (scanner.version >= 2) return false;
  if (steps.length === 0 && isNeverDict(base)) return true;
  NAME_GOES_ON.lastIndex = scanner.at;
  const match = NAME_GOES_ON.exec(scanner.text);
  if (!match) return false;
  const isOfSelf = steps.length === 0 && base.kind === 'variable' && base.name === 'self';
  return !(match[1] && isOfSelf && scanner.colonsDue > 0);
}

const NEVER_DICT = ['literal', 'list', 'option', 'environment', 'register', 'interpolated'];
const isNeverDict = (base: Expression): boolean => NEVER_DICT.includes(base.kind);

function parseStep(scanner: Scanner, base: Expression, steps: readonly Step[]): Step | undefined {
  switch (scanner.text[scanner.at]) {
    case '[':
      return parseBracket(scanner);
    case '.':
      return startsConcatenation(scanner, base, steps) ? undefined : parseMember(scanner);
    case '(': {
      if (steps.length === 0 && isNeverDict(base)) return undefined;
      const last = steps.at(-1);
      return {
        kind: 'call',
        args: parseArguments(scanner, last?.kind === 'member' ? last.key : ''),
      };
    }
    default:
      return scanner.take('->') ? parseMethod(scanner) : undefined;
  }
}

/** `known` are steps that have been read already. */
export function parseSteps(
  scanner: Scanner,
  base: Expression,
  known: readonly Step[] = [],
): Expression {
  const next = scanner.peek();
  const isBare = next !== '[' && next !== '.' && next !== '(' && next !== '-';
  if (isBare && known.length === 0) return base;
  const steps = [...known];
  const members: [MemberStep, number][] = [];
  for (;;) {
    const { at } = scanner;
    const step = parseStep(scanner, base, steps);
    if (!step) break;
    steps.push(step);
    if (step.kind === 'member') scanner.mentions?.push(variableNamed(step.key));
    if (step.kind === 'member' && scanner.version < 2) members.push([step, at + 1]);
  }
  for (const [step, start] of members) step.rest = scanner.text.slice(start, scanner.at);
  return steps.length === 0 ? base : { kind: 'chain', base, steps, defersJoin: false };
}
