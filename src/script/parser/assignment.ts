// `:let` and `:const`, and the targets that `:for` and `:unlet` share with them.
import {
  dotEqualUnsupported,
  invalidArgument,
  invalidArgumentText,
  trailingCharacters,
} from '../../foundations/errors';
import { type Bytes, isWhite } from '../../foundations/text';
import type { ArithmeticOperator } from '../../foundations/values';
import { doubleSemicolon, heredocNotAllowed, strayCloseBrace, unexpectedInLet } from './errors';
import { ExpressionParser } from './expression';
import { type Expression, literal } from './expressionTree';
import { parseHeredocHeader, readHeredoc } from './heredoc';
import { endsCommand } from './modifiers';
import { parseEmbedded, parseEnvironmentName, parseName, parseOptionName } from './operand';
import type { Scanner } from './scanner';
import type { SourceCursor } from './sourceCursor';
import type { Action, PlaceSyntax, Target, Unpacking } from './statementTree';
import { parseSubscripts } from './steps';

const OPERATOR = /[ \t]*(?:(=<<)|([-+*/%]|\.\.?)?=)/y;

export function parsePlace(scanner: Scanner): PlaceSyntax | undefined {
  const start = scanner.at;
  const name = parseName(scanner);
  if (!name) return undefined;
  const subscripts = parseSubscripts(scanner);
  return { kind: 'place', name, subscripts, text: scanner.text.slice(start, scanner.at) };
}

export function parseTarget(scanner: Scanner): Target {
  scanner.skipWhite();
  const { text, at } = scanner;
  if (text[at] === '&') return parseOptionName(scanner);
  if (text[at] === '@' && at + 1 < text.length) {
    scanner.at += 2;
    return { kind: 'register', name: text[at + 1] };
  }
  const name = text[at] === '$' ? parseEnvironmentName(scanner) : undefined;
  const target: Target | undefined = name ? { kind: 'environment', name } : parsePlace(scanner);
  if (!target || name === '') throw invalidArgumentText(text.slice(at));
  return target;
}

export function parseTargets(scanner: Scanner): Target | Unpacking {
  if (!scanner.take('[')) return parseTarget(scanner);
  const targets: Target[] = [];
  for (let hasRest = false; ;) {
    targets.push(parseTarget(scanner));
    scanner.skipWhite();
    if (scanner.take(']')) return { kind: 'unpack', targets, hasRest };
    if (scanner.take(';')) {
      if (hasRest) throw doubleSemicolon();
      hasRest = true;
    } else if (!scanner.take(',')) throw invalidArgumentText(scanner.rest);
  }
}

/** The targets of `:unlet` and `:lockvar`. */
export function parseTargetRow(scanner: Scanner): Target[] {
  const targets: Target[] = [];
  for (scanner.skipWhite(); !endsCommand(scanner.text, scanner.at); scanner.skipWhite()) {
    if (!/[a-zA-Z_{$<]/.test(scanner.text[scanner.at])) throw trailingCharacters(scanner.rest);
    targets.push(parseTarget(scanner));
    const isApart = isWhite(scanner.text.charCodeAt(scanner.at));
    if (!isApart && !endsCommand(scanner.text, scanner.at)) throw trailingCharacters(scanner.rest);
  }
  return targets;
}

function parseTemplate(line: Bytes, version: number): Expression {
  const parser = new ExpressionParser(line, 0, version);
  return parser.attempt(() => {
    const parts: (Bytes | Expression)[] = [];
    while (parser.at < line.length) {
      const plain = parser.match(/[^{}]+|\{\{|\}\}/y)?.[0];
      if (plain === undefined && line[parser.at] === '}') throw strayCloseBrace(line);
      parts.push(plain === undefined ? parseEmbedded(parser) : plain.replace(/^([{}])\1$/, '$1'));
    }
    return { kind: 'interpolated', parts };
  });
}

/** Leaves the parser where the cursor is: just before the command that follows the end marker. */
function parseHeredoc(parser: ExpressionParser, cursor: SourceCursor): Expression {
  const { text, at, version } = parser;
  const newline = text.indexOf('\n', at);
  const opening = text.slice(text.lastIndexOf('\n', at) + 1);
  parser.at = newline < 0 ? text.length : newline;
  cursor.at = newline < 0 ? undefined : newline + 1;
  if (cursor.isAlone) throw heredocNotAllowed();
  const header = parseHeredocHeader(text.slice(at, parser.at));
  const lines = readHeredoc(header, opening, () => cursor.takeLine(true));
  parser.at = cursor.at === undefined ? text.length : cursor.at - 1;
  const items = lines.map((line) =>
    header.evaluates ? parseTemplate(line, version) : literal(line),
  );
  return { kind: 'list', items };
}

function parseListing(parser: ExpressionParser): Action {
  const names: Expression[] = [];
  for (parser.skipWhite(); !endsCommand(parser.text, parser.at); parser.skipWhite()) {
    const start = parser.at;
    const place = parsePlace(parser);
    if (!place) {
      names.push(
        literal(''),
        parser.attempt(() => {
          throw invalidArgumentText(parser.rest);
        }),
      );
      break;
    }
    const { name: base, subscripts: steps, text } = place;
    if (steps.length > 0 && parser.text[parser.at] === '(') {
      parser.at = start;
      const call = parser.attempt(() => parser.operand());
      names.push(literal(parser.text.slice(start, parser.at)), call);
      if (parser.hasFailed) break;
      continue;
    }
    names.push(
      literal(text),
      steps.length ? { kind: 'chain', base, steps, defersJoin: false } : base,
    );
  }
  return { kind: 'listVariables', names };
}

export function parseLet(parser: ExpressionParser, cursor: SourceCursor, isConst: boolean): Action {
  const start = parser.at;
  if (endsCommand(parser.text, start)) return parseListing(parser);
  const parsed = parseTargets(parser);
  // An error about an item quotes all the rest of the command.
  const isItem = parsed.kind === 'place' && parsed.subscripts.length > 0;
  const target = isItem ? { ...parsed, text: parser.text.slice(start) } : parsed;
  const match = parser.match(OPERATOR);
  if (!match) {
    if (target.kind === 'unpack') throw invalidArgument();
    if (target.kind !== 'place' && parser.rest.includes('=')) throw unexpectedInLet();
    if (parser.text[parser.at] === '.' && parser.rest.includes('='))
      throw trailingCharacters(parser.rest);
    parser.at = start;
    return parseListing(parser);
  }
  const { 1: heredoc, 2: written } = match;
  if (written === '.' && parser.version >= 2) throw dotEqualUnsupported();
  const operator = written?.[0] as ArithmeticOperator | undefined;
  const value = heredoc ? parseHeredoc(parser, cursor) : parser.whole();
  return { kind: 'let', target, operator, value, isConst };
}
