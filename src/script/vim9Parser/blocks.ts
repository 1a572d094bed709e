// Commands that hold other commands: conditions, loops, `:try` and `{}`.
import type { VimError } from '../../foundations/basics';
import { missingBrace, trailingCharacters } from '../../foundations/errors';
import { skipPattern } from '../../foundations/regex';
import type { Bytes } from '../../foundations/text';
import {
  catchAfterFinally,
  catchWithoutTry,
  elseifAfterElse,
  elseifWithoutIf,
  elseWithoutIf,
  endifWithoutIf,
  endtryWithoutTry,
  endWithoutLoop,
  finallyWithoutTry,
  missingEndif,
  missingEndOfLoop,
  missingEndtry,
  missingIn,
  multipleElse,
  multipleFinally,
} from '../parser';
import { declaredNames, parsePattern } from './assignments';
import { type CommandStart, parseCommandStart, takeCommandName } from './commandStart';
import type { Place } from './cursor';
import * as errors from './errors';
import type { Parser } from './state';
import { parseRequired, parseSimpleStatement } from './statements';
import type {
  Branch,
  Catch,
  Expression,
  Invalid,
  Pattern,
  Statement,
  UnplacedStatement,
} from './tree';

/** A command that ends a block or goes on to its next part. The cursor is still in front of it. */
interface Closer extends CommandStart {
  readonly keyword: string;
  readonly place: Place;
}

const STRAY: Readonly<Record<string, (parser: Parser) => VimError>> = {
  elseif: elseifWithoutIf,
  else: elseWithoutIf,
  endif: endifWithoutIf,
  endwhile: () => endWithoutLoop('while'),
  endfor: () => endWithoutLoop('for'),
  catch: catchWithoutTry,
  finally: finallyWithoutTry,
  endtry: endtryWithoutTry,
  '}': (parser) => (parser.isCompiled ? errors.braceOutsideBlock() : errors.braceWithoutOpening()),
};

type BlockParser = (parser: Parser, start: CommandStart, after: Statement[]) => UnplacedStatement;

const OPENERS: Readonly<Record<string, BlockParser>> = {
  if: parseIf,
  while: parseWhile,
  for: parseFor,
  try: parseTry,
  '{': parseBraces,
};

const DEEPEST_BLOCK = 50;

function mistake(error: VimError, line: number, isSkippable = false): Statement {
  return { kind: 'invalid', error, before: [], line, text: '', isSkippable };
}

function readStart(parser: Parser): CommandStart {
  const { cursor } = parser;
  if (cursor.sees('#{')) throw errors.legacyDictComment();
  const start = parseCommandStart(parser);
  const brace = start.isExpression || start.isLegacy ? undefined : cursor.look(/[{}]/y);
  const keyword = brace ?? start.keyword ?? '';
  const isFlow =
    keyword in OPENERS || keyword in STRAY || keyword === 'break' || keyword === 'continue';
  if (isFlow && start.isLegacy) throw errors.legacyControlFlow(start.text);
  return brace ? { ...start, keyword } : start;
}

/** Adds the command under the cursor to `statements`, unless it closes a block. */
function parseNext(parser: Parser, statements: Statement[]): Closer | undefined {
  const { cursor } = parser;
  const { place } = cursor;
  if (cursor.read(/[ \t:]*\||[ \t:]+$/y)) return undefined;
  const start = parser.recover(() => readStart(parser));
  if ('error' in start) {
    if (place.text.startsWith('end', place.at)) parser.spoiledCloser = start.error;
    return void statements.push({ ...start, text: '' });
  }
  const { keyword = '', line, text, modifiers } = start;
  if (keyword in STRAY) return { ...start, keyword, place };
  const after: Statement[] = [];
  const statement = parser.recover(() => {
    if (keyword in OPENERS) return parseBlock(parser, start, after);
    const simple = parseSimpleStatement(parser, start);
    parser.endCommand();
    return simple;
  });
  statements.push({ line, text, modifiers, ...statement }, ...after);
  return undefined;
}

/** The next command at the top level, with any mistakes at its end; nothing at the end of the input. */
export function parseTopLevel(parser: Parser): Statement[] | undefined {
  if (!parser.cursor.peekToken() || !parser.cursor.toToken()) return undefined;
  const statements: Statement[] = [];
  const closer = parseNext(parser, statements);
  if (closer) statements.push(stray(parser, closer));
  return statements;
}

function parseBraced(parser: Parser): Part {
  parser.braceDepth++;
  const part = parsePart(parser, ['}']);
  parser.braceDepth--;
  return part;
}

export const parseLambdaBlock = (parser: Parser): Statement[] => parseBraced(parser).body;

function stray(parser: Parser, closer: Closer, error = STRAY[closer.keyword](parser)): Statement {
  parser.cursor.read(/[^\n]*/y);
  return mistake(closer.modifiers ? errors.misplacedModifier() : error, closer.line);
}

interface Part {
  readonly body: Statement[];
  /** One of those asked for. It is missing when the block is not closed. */
  readonly closer?: Closer;
}

function parsePart(parser: Parser, closers: readonly string[], names: readonly Bytes[] = []): Part {
  const { cursor } = parser;
  return parser.apart(names, () => {
    const body: Statement[] = [];
    while (cursor.toToken()) {
      const closer = parseNext(parser, body);
      if (!closer) continue;
      if (closers.includes(closer.keyword)) return { body, closer };
      if (closer.keyword === 'endtry' || (closer.keyword === '}' && parser.braceDepth > 0)) {
        cursor.moveTo(closer.place);
        break;
      }
      body.push(stray(parser, closer));
    }
    return { body };
  });
}

function parseBlock(parser: Parser, start: CommandStart, after: Statement[]): UnplacedStatement {
  if (parser.blockDepth >= DEEPEST_BLOCK) throw errors.bracesTooDeep(start.text);
  parser.blockDepth++;
  try {
    return OPENERS[start.keyword ?? ''](parser, start, after);
  } finally {
    parser.blockDepth--;
  }
}

/** Reads a command that takes no argument, and gives what is wrong with it. */
function takeBare(parser: Parser, start: CommandStart, allowsModifiers = false): Statement[] {
  const problem = parser.recover(() => {
    if (start.modifiers && !allowsModifiers) throw errors.misplacedModifier();
    if (!parser.cursor.read(/[{}]/y)) takeCommandName(parser.cursor);
    parser.endCommand();
  });
  return problem ? [{ ...problem, text: start.text }] : [];
}

function close(parser: Parser, closer: Closer | undefined, missing: () => VimError): Statement[] {
  if (!closer)
    return [
      mistake(
        parser.spoiledCloser ?? missing(),
        parser.cursor.lastLine + (parser.isCompiled ? 0 : 1),
      ),
    ];
  return takeBare(parser, closer, !parser.isCompiled && /^end(?:for|while)$/.test(closer.keyword));
}

function parseCondition(parser: Parser): Expression {
  return parser.recover(() => {
    takeCommandName(parser.cursor);
    const condition = parseRequired(parser);
    parser.endCommand();
    return condition;
  });
}

function parseIf(parser: Parser, start: CommandStart, after: Statement[]): UnplacedStatement {
  const closers = ['elseif', 'else', 'endif'];
  const branches: Branch[] = [];
  let closer: CommandStart | undefined = start;
  let part: Part;
  do {
    const { line, modifiers } = closer;
    const condition = parseCondition(parser);
    part = parsePart(parser, closers);
    branches.push({ condition, body: part.body, modifiers, line });
    closer = part.closer;
  } while (closer?.keyword === 'elseif');
  let otherwise: Statement[] | undefined;
  while (part.closer && part.closer.keyword !== 'endif') {
    const again = part.closer.keyword === 'else' ? multipleElse : elseifAfterElse;
    after.push(
      ...(otherwise ? [stray(parser, part.closer, again())] : takeBare(parser, part.closer)),
    );
    part = parsePart(parser, closers);
    otherwise ??= part.body;
  }
  after.push(...close(parser, part.closer, missingEndif));
  return { kind: 'if', branches, otherwise };
}

function parseWhile(parser: Parser, _start: CommandStart, after: Statement[]): UnplacedStatement {
  const condition = parseCondition(parser);
  const { body, closer } = parsePart(parser, ['endwhile']);
  after.push(...close(parser, closer, () => missingEndOfLoop('endwhile')));
  return { kind: 'while', condition, body };
}

function parseForHeader(parser: Parser): { pattern: Pattern; sequence: Expression } {
  const { cursor } = parser;
  takeCommandName(cursor);
  if (cursor.char === '') throw parser.endOfInput(missingIn());
  if (!cursor.look(/[\w[&$@]/y)) throw missingIn();
  const pattern = parsePattern(parser, true);
  if (!cursor.toToken()) throw parser.endOfInput(missingIn());
  if (cursor.char === ':') throw errors.whiteBeforeColon(cursor.rest);
  if (!cursor.read(/in(?![^ \t\n])/y)) throw missingIn();
  const sequence = parser.nextExpression();
  parser.endCommand();
  return { pattern, sequence };
}

function parseFor(parser: Parser, _start: CommandStart, after: Statement[]): UnplacedStatement {
  const header = parser.recover(() => parseForHeader(parser));
  const { body, closer } = parsePart(
    parser,
    ['endfor'],
    'error' in header ? [] : declaredNames(header.pattern),
  );
  after.push(...close(parser, closer, () => missingEndOfLoop('endfor')));
  return 'error' in header ? header : { kind: 'for', ...header, body };
}

function parseCatchPattern(parser: Parser, start: CommandStart): { pattern?: Bytes } {
  const { cursor } = parser;
  if (start.modifiers) throw errors.misplacedModifier();
  takeCommandName(cursor);
  let pattern: Bytes | undefined;
  if (!parser.isAtCommandEnd) {
    const end = skipPattern(cursor.text, cursor.at + 1, cursor.char, true);
    if (cursor.text[end] !== cursor.char) throw errors.separatorMismatch(cursor.rest);
    pattern = cursor.text.slice(cursor.at + 1, end);
    cursor.at = end + 1;
    if (!parser.isAtCommandEnd) throw trailingCharacters(cursor.rest);
  }
  parser.endCommand();
  return { pattern };
}

function parseTry(parser: Parser, start: CommandStart, after: Statement[]): UnplacedStatement {
  const closers = ['catch', 'finally', 'endtry'];
  const [problem] = takeBare(parser, start);
  let part = parsePart(parser, closers);
  const { body } = part;
  const catches: Catch[] = [];
  let cleanup: Statement[] | undefined;
  for (let { closer } = part; closer && closer.keyword !== 'endtry'; { closer } = part) {
    const clause = closer;
    const isCatch = clause.keyword === 'catch';
    let header: { pattern?: Bytes } | Invalid = {};
    if (cleanup)
      after.push(stray(parser, clause, isCatch ? catchAfterFinally() : multipleFinally()));
    else if (!isCatch) after.push(...takeBare(parser, clause));
    else header = parser.recover(() => parseCatchPattern(parser, clause));
    if ('error' in header) after.push({ ...header, text: clause.text });
    if (isCatch && parser.isCompiled && catches.some(({ pattern }) => pattern === undefined)) {
      after.push(mistake(errors.catchAfterCatchAll(), clause.line));
    }
    part = parsePart(parser, closers);
    if (isCatch)
      catches.push({ ...('error' in header ? {} : header), body: part.body, line: clause.line });
    else cleanup ??= part.body;
  }
  after.push(...close(parser, part.closer, missingEndtry));
  if (part.closer && catches.length === 0 && !cleanup) {
    after.push(mistake(errors.missingCatchOrFinally(), part.closer.line, true));
  }
  return problem ?? { kind: 'try', body, catches, cleanup };
}

function parseBraces(parser: Parser, start: CommandStart, after: Statement[]): UnplacedStatement {
  const [problem] = takeBare(parser, start, true);
  const { body, closer } = parseBraced(parser);
  after.push(...close(parser, closer, missingBrace));
  return problem ?? { kind: 'block', body };
}
