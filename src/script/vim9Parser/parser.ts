// The way in to the Vim9 parser. It throws nothing: a mistake becomes an `invalid` node.
import type { Bytes } from '../../foundations/text';
import { parseLambdaBlock, parseTopLevel } from './blocks';
import { Cursor } from './cursor';
import { parseTernary } from './operators';
import { type Grammar, type ParseContext, Parser } from './state';
import type { Expression, Statement } from './tree';

const grammar: Grammar = { expression: parseTernary, lambdaBlock: parseLambdaBlock };

/**
 * The commands of a script. Each is parsed when it is asked for, because those before it may have
 * defined variables and commands.
 */
export function* parseScript(cursor: Cursor, context: ParseContext): Generator<Statement> {
  yield* statementsOf(new Parser(cursor, context, false, grammar));
}

/** The body of a `:def`. `context` must know its arguments as variables. */
export function parseBody(lines: readonly Bytes[], context: ParseContext): Statement[] {
  return [...statementsOf(new Parser(new Cursor(lines), context, true, grammar))];
}

function* statementsOf(parser: Parser): Generator<Statement> {
  for (let next = parseTopLevel(parser); next; next = parseTopLevel(parser)) yield* next;
}

/** An expression that is all of the text, as for `eval()`. */
export function parseExpression(
  text: Bytes,
  context: ParseContext,
  isCompiled = false,
): Expression {
  const parser = new Parser(Cursor.over(text), context, isCompiled, grammar);
  return parser.recover(() => parser.lastExpression());
}
