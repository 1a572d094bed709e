// Commands that hold no other commands.
import {
  argumentRequiredFor,
  functionNameRequired,
  invalidExpression,
  noWhiteBefore,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { missingParentheses } from '../parser';
import {
  evaluation,
  parseDeclaration,
  parseExpressionStatement,
  parseIncrement,
  parseTarget,
  parseUnpacking,
  seesUnpacking,
} from './assignments';
import { parseAbstractClass, parseClass } from './classes';
import { type CommandStart, keywordAt, takeCommandName } from './commandStart';
import {
  parseAlias,
  parseDefinition,
  parseImport,
  parseLegacyFunction,
  seesHeader,
} from './definitions';
import * as errors from './errors';
import { parseExCommand } from './exCommands';
import type { Parser } from './state';
import type { Expression, OutputCommand, Target, UnplacedStatement } from './tree';

const DEFAULT_LOCK_DEPTH = 2;

export function parseSimpleStatement(parser: Parser, start: CommandStart): UnplacedStatement {
  const { cursor } = parser;
  if (start.isExpression) {
    if (cursor.look(/\+\+|--/y)) return parseIncrement(parser);
    return cursor.char === '[' && seesUnpacking(cursor)
      ? parseUnpacking(parser)
      : parseExpressionStatement(parser);
  }
  const { place } = cursor;
  if (start.isLegacy && start.keyword === 'return') {
    takeCommandName(cursor);
    return { kind: 'legacyReturn', source: cursor.read(/[^\n]*/y) ?? '' };
  }
  const statement =
    start.keyword && !start.isLegacy && parseKeyword(parser, start.keyword, start.text);
  if (statement) return statement;
  cursor.moveTo(place);
  return parseExCommand(parser, start);
}

/** Gives nothing for the forms of these commands that are no different from legacy script's. */
function parseKeyword(parser: Parser, keyword: string, text: Bytes): UnplacedStatement | undefined {
  const hasBang = takeCommandName(parser.cursor);
  switch (keyword) {
    case 'let':
      throw errors.letInVim9();
    case 'export':
      return parseExport(parser);
    case 'import':
      return parseImport(parser);
    case 'unlet':
      return { kind: 'unlet', targets: parseTargets(parser, keyword), hasBang };
    case 'lockvar':
    case 'unlockvar':
      return parseLock(parser, keyword, hasBang);
    case 'break':
    case 'continue':
      return { kind: keyword };
    case 'return':
      return { kind: 'return', value: parser.isAtCommandEnd ? undefined : parser.expression() };
    case 'throw':
      return { kind: 'throw', value: parseRequired(parser) };
    case 'eval':
      return evaluation(parseRequired(parser), text);
    case 'call':
      return { kind: 'evaluate', value: parseCall(parser, text) };
    case 'defer':
      return { kind: 'defer', value: parseCall(parser) };
    case 'redir':
      return parseRedirect(parser);
    default:
      if (/^(?:echo|execute)/.test(keyword)) return parseOutput(parser, keyword as OutputCommand);
      return parseExportable(parser, keyword, hasBang, false);
  }
}

function parseExportable(
  parser: Parser,
  keyword: string | undefined,
  hasBang: boolean,
  isExported: boolean,
): UnplacedStatement | undefined {
  switch (keyword) {
    case 'var':
    case 'final':
    case 'const':
      return parseDeclaration(parser, keyword, isExported);
    case 'def':
      if (!seesHeader(parser.cursor)) return undefined;
      return { kind: 'def', definition: parseDefinition(parser, hasBang), isExported };
    case 'function':
      if (parser.cursor.char === '"') throw functionNameRequired();
      return seesHeader(parser.cursor)
        ? parseLegacyFunction(parser, hasBang, isExported)
        : undefined;
    case 'abstract':
      return { kind: 'class', syntax: parseAbstractClass(parser), isExported };
    case 'class':
    case 'interface':
    case 'enum':
      return { kind: 'class', syntax: parseClass(parser, keyword), isExported };
    case 'type':
      return parseAlias(parser, isExported);
    default:
      return undefined;
  }
}

function parseExport(parser: Parser): UnplacedStatement {
  const keyword = keywordAt(parser.cursor);
  const hasBang = keyword !== undefined && takeCommandName(parser.cursor);
  const statement = parseExportable(parser, keyword, hasBang, true);
  if (statement) return statement;
  const global = parser.cursor.read(/g:\w+(?=[ \t]*=)/y);
  if (global) throw errors.cannotDeclare('a global', global);
  throw keyword === 'def' || keyword === 'function'
    ? errors.invalidExport()
    : errors.invalidAfterExport();
}

/** An expression that must start on this line. */
export function parseRequired(parser: Parser): Expression {
  if (!parser.isAtCommandEnd) return parser.expression();
  const { rest } = parser.cursor;
  throw parser.isCompiled ? errors.emptyExpression(rest) : invalidExpression(rest);
}

/** `command` is the whole of a `:call`. */
function parseCall(parser: Parser, command?: Bytes): Expression {
  const { cursor } = parser;
  const { rest, line } = cursor;
  if (command !== undefined && !cursor.look(/[^ \t(]+(?:<.*)?\(/y)) {
    if (parser.isCompiled) throw errors.invalidCommand(command);
    if (cursor.look(/[^ \t(]+[ \t]+\(/y)) throw noWhiteBefore('(', rest);
  }
  const call = parseRequired(parser);
  if (call.kind === 'call' && call.callee.kind === 'name' && command !== undefined && !call.base)
    return { ...call, callee: { ...call.callee, mayBeGlobal: true } };
  if (call.kind === 'call') return call;
  parser.before = [];
  throw parser.at(line, missingParentheses(call.kind === 'lambda' ? '' : rest));
}

function parseOutput(parser: Parser, command: OutputCommand): UnplacedStatement {
  const { cursor } = parser;
  const values: Expression[] = [];
  while (!parser.isAtCommandEnd) {
    cursor.skipWhite();
    if (cursor.char === '#' && parser.isCompiled) break;
    if (cursor.char === '.' && parser.isCompiled) throw errors.missingNameAfterDot();
    values.push(parser.expression());
  }
  return { kind: 'output', command, values };
}

function parseTargets(parser: Parser, command: string): Target[] {
  if (parser.isAtCommandEnd) throw argumentRequiredFor(command);
  const targets: Target[] = [];
  while (!parser.isAtCommandEnd) {
    parser.cursor.skipWhite();
    targets.push(parseTarget(parser, false));
  }
  return targets;
}

function parseLock(parser: Parser, command: string, hasBang: boolean): UnplacedStatement {
  const depth = hasBang ? -1 : Number(parser.cursor.read(/\d+/y) ?? DEFAULT_LOCK_DEPTH);
  return {
    kind: 'lock',
    targets: parseTargets(parser, command),
    locks: command === 'lockvar',
    depth,
  };
}

function parseRedirect(parser: Parser): UnplacedStatement | undefined {
  const { cursor } = parser;
  if (cursor.read(/END\b/iy)) return { kind: 'redirect', appends: false };
  const arrow = cursor.read(/=>>?/y);
  if (arrow === undefined) return undefined;
  cursor.skipWhite();
  return { kind: 'redirect', target: parseTarget(parser, false), appends: arrow === '=>>' };
}
