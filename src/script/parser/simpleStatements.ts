// The statements that open no block.
import {
  argumentRequired,
  functionNameRequired,
  notInsideFunction,
  trailingCharacters,
} from '../../foundations/errors';
import { parseLet, parsePlace, parseTargetRow } from './assignment';
import type { CommandHead } from './command';
import { missingParentheses } from './errors';
import type { ExpressionParser } from './expression';
import { type Expression, literal, type Step } from './expressionTree';
import { parseFunction, parseFunctionName } from './functionDefinition';
import { endsCommand } from './modifiers';
import { parseArguments } from './operand';
import type { SourceCursor } from './sourceCursor';
import type { Action, CallStatement } from './statementTree';
import { parseSteps } from './steps';

export type StatementReader = (
  parser: ExpressionParser,
  head: CommandHead,
  cursor: SourceCursor,
) => Action;

/** Here a quote starts a String, not a comment. */
const isAtEnd = (parser: ExpressionParser): boolean =>
  [undefined, '|', '\n'].includes(parser.peek());

function requireArgument(parser: ExpressionParser): ExpressionParser {
  if (isAtEnd(parser)) throw argumentRequired();
  return parser;
}

function parseRow(parser: ExpressionParser): Expression[] {
  const values: Expression[] = [];
  while (!isAtEnd(parser) && values.at(-1)?.kind !== 'invalid') values.push(parser.lenient());
  return values;
}

function parseCall(
  kind: CallStatement['kind'],
  parser: ExpressionParser,
  head: CommandHead,
): Action {
  const { rest } = requireArgument(parser);
  let parts: Pick<CallStatement, 'callee' | 'args' | 'after'> | undefined;
  const whole = parser.attempt(() => {
    const place = parsePlace(parser);
    if (!place) throw functionNameRequired();
    parser.skipWhite();
    if (parser.peek() !== '(') throw missingParentheses(rest);
    const { name, subscripts } = place;
    const args = parseArguments(parser, place.text);
    const isByName = subscripts.length === 0;
    const known: Step[] = isByName ? [] : [...subscripts, { kind: 'call', args }];
    if (kind === 'defer' && /^(?:->|[.[])/.test(parser.rest)) throw trailingCharacters(parser.rest);
    const site = { callee: name, args, resolved: undefined };
    const call = parseSteps(parser, isByName ? { kind: 'call', site } : name, known);
    const callee: Expression = isByName
      ? name
      : { kind: 'chain', base: name, steps: subscripts, defersJoin: false };
    parts = { callee, args, after: call.kind === 'chain' ? call.steps.slice(known.length) : [] };
    return call;
  });
  if (!parts) return { kind: 'eval', value: whole };
  parser.skipWhite();
  if (endsCommand(parser.text, parser.at)) return { kind, range: head.range, whole, ...parts };
  const error = trailingCharacters(parser.rest);
  parser.hasFailed = true;
  return { kind: 'eval', value: { kind: 'invalid', error, before: whole } };
}

const readLock: StatementReader = (parser, { bang }) => {
  const digits = bang ? undefined : requireArgument(parser).match(/\d+/y)?.[0];
  const depth = bang ? -1 : Number(digits ?? 2);
  return { kind: 'lock', targets: parseTargetRow(parser), depth };
};

const readEcho: StatementReader = (parser) => ({ kind: 'echo', values: parseRow(parser) });

/** By the command's full name. */
export const SIMPLE_STATEMENTS: Readonly<Record<string, StatementReader | undefined>> = {
  let: (parser, _head, cursor) => parseLet(parser, cursor, false),
  const: (parser, _head, cursor) => parseLet(parser, cursor, true),
  unlet: (parser, { bang }) => ({
    kind: 'unlet',
    targets: parseTargetRow(requireArgument(parser)),
    bang,
  }),
  lockvar: readLock,
  unlockvar: readLock,
  call: (parser, head) => parseCall('call', parser, head),
  defer: (parser, head) => parseCall('defer', parser, head),
  eval: (parser) => ({ kind: 'eval', value: parser.whole() }),
  throw: (parser) => ({ kind: 'throw', value: requireArgument(parser).whole() }),
  return: (parser) => ({ kind: 'return', value: isAtEnd(parser) ? literal(0) : parser.whole() }),
  execute: (parser) => ({ kind: 'execute', values: parseRow(parser) }),
  echo: readEcho,
  echon: readEcho,
  echomsg: readEcho,
  echoerr: readEcho,
  echoconsole: readEcho,
  echowindow: readEcho,
  function: (parser, { bang }, cursor) => parseFunction(parser, cursor, bang),
  delfunction: (parser, { bang }) => ({
    kind: 'delfunction',
    name: parseFunctionName(requireArgument(parser)),
    bang,
  }),
  endfunction() {
    throw notInsideFunction(':endfunction');
  },
};
