// Turns lines of legacy script into statements. A mistake becomes a statement that reports it.
import { VimError } from '../../foundations/basics';
import { trailingCharacters } from '../../foundations/errors';
import { skipPattern } from '../../foundations/regex';
import { type Bytes, skipWhite } from '../../foundations/text';
import { parseTargets } from './assignment';
import { BlockBuilder } from './blocks';
import {
  type CommandHead,
  type ExCommand,
  headError,
  nextCommand,
  parseHead,
  parseTail,
  scanToBar,
  VISUAL_RANGE,
} from './command';
import type { CommandTable } from './commandTable';
import { commandRequiredAfter, missingDelimiter, missingIn } from './errors';
import { ExpressionParser } from './expression';
import { type Expression, rootOf } from './expressionTree';
import { rawBodyOf, skipFunction } from './functionDefinition';
import { endsCommand } from './modifiers';
import { SIMPLE_STATEMENTS } from './simpleStatements';
import type { SourceCursor } from './sourceCursor';
import { type Action, blockOf, type Branch, type Statement } from './statementTree';

type Location = Omit<Statement, 'action'>;

const READERS = new Map(Object.entries(SIMPLE_STATEMENTS));
const BLOCK_COMMANDS = new Set(
  'if elseif else endif while endwhile for endfor break continue try catch finally endtry'.split(
    ' ',
  ),
);

/** Messages about the form of a command end with the command. */
const QUOTES_COMMAND = new Set([
  ...[170, 171, 471, 477, 481, 579, 580, 581, 582, 583, 584, 585, 586, 587, 588],
  ...[600, 601, 602, 603, 604, 606, 607, 732, 733],
]);

export function withCommand(error: VimError, source: Bytes): VimError {
  return new VimError(error.code, `${error.text}: ${source}`);
}

/** Such a command is parsed when it runs, since a function may set 'cpoptions' just before it. */
function dependsOnCpoptions(text: Bytes, { head, source }: ExCommand): boolean {
  const { ends, keepsCtrlV } = head.entry?.grammar.argument ?? {};
  return (
    text[head.rangeStart] === '*' || (ends === 'bar' && !!keepsCtrlV && source.includes('\\|'))
  );
}

export class StatementParser {
  /** A user command with a bar after it was met, so the statements depend on how that is defined. */
  dependsOnUserCommands = false;
  private readonly blocks = new BlockBuilder();

  constructor(
    private readonly cursor: SourceCursor,
    private readonly table: CommandTable,
    public version: number,
    /** The statements run only after all lines have been read, as those of a function do. */
    private readonly readsAhead = false,
  ) {}

  /** The statements of one line, and of those that finish its blocks. `undefined` after the last. */
  nextUnit(): Statement[] | undefined {
    const { cursor } = this;
    if (cursor.at === undefined && !cursor.load()) return undefined;
    const { blocks } = this;
    blocks.outermost = [];
    for (;;) {
      while (cursor.at !== undefined) this.parseCommand(cursor.at);
      if (!blocks.isInBlock) return blocks.outermost;
      if (cursor.load()) continue;
      const error = blocks.abandon();
      if (cursor.reader.endsBlocks) continue;
      blocks.add({
        action: { kind: 'error', error },
        line: cursor.lastNumber,
        command: this.readsAhead ? 'endfunction' : undefined,
      });
    }
  }

  private parseCommand(start: number): void {
    const { cursor } = this;
    const { text, line } = cursor;
    const first = skipWhite(text, start);
    if (first === text.length || text[first] === '"' || text.startsWith('#!', start)) {
      cursor.at = nextCommand(text, first);
      return;
    }
    const head = parseHead(text, start, this.table);
    const command = head.isUserDefined ? undefined : head.entry?.name;
    const at = { line, command };
    if (head.modifiers?.dialect === 'vim9' && !BLOCK_COMMANDS.has(command ?? '')) {
      cursor.at = undefined;
      const colon = /:[ \t]*$/.test(text.slice(start, head.rangeStart)) ? ':' : '';
      const rest = text.startsWith(VISUAL_RANGE, head.rangeStart)
        ? `:${VISUAL_RANGE}${text.slice(head.nameStart)}`
        : text.slice(head.rangeStart);
      const action: Action =
        rest === ''
          ? { kind: 'error', error: commandRequiredAfter('vim9') }
          : { kind: 'vim9', text: colon + rest };
      this.add(action, head, at);
    } else if (command && (READERS.has(command) || BLOCK_COMMANDS.has(command))) {
      this.parseStatement(head, at);
    } else this.parseOrdinary(head, at);
  }

  private add(action: Action, { modifiers }: CommandHead, at: Location): void {
    const inner = { action, line: at.line, command: at.command };
    this.blocks.add(
      modifiers ? { ...inner, action: { kind: 'modified', modifiers, inner } } : inner,
    );
  }

  private parseOrdinary(head: CommandHead, at: Location): void {
    const { cursor } = this;
    const { text } = cursor;
    const parsed = parseTail(text, head);
    cursor.at = parsed.next;
    if (head.isUserDefined || (this.readsAhead && dependsOnCpoptions(text, parsed))) {
      this.dependsOnUserCommands ||= /[|\n]/.test(text.slice(head.end));
      const end = parsed.next === undefined ? undefined : parsed.next - 1;
      const start = head.modifiers ? head.rangeStart : head.start;
      return this.add({ kind: 'user', text: text.slice(start, end) }, head, at);
    }
    if (!head.entry && !head.range && !parsed.error) return;
    const isDeferred = this.readsAhead || this.blocks.isInBlock || cursor.at !== undefined;
    const isLast = isDeferred
      ? (head.entry?.grammar.bodyEnd?.(parsed.argument) ?? rawBodyOf(parsed.source)?.isLast)
      : undefined;
    this.add({ kind: 'ex', parsed, body: isLast && this.readBody(isLast) }, head, at);
  }

  private readBody(isLast: (line: Bytes) => boolean): Bytes[] {
    const firstLine = this.cursor.lastNumber;
    const body: Bytes[] = [];
    for (let line; (line = this.cursor.takeLine(true)) !== undefined;) {
      while (body.length < this.cursor.lastNumber - firstLine - 1) body.push('');
      body.push(line);
      if (isLast(line)) break;
    }
    return body;
  }

  private parseStatement(head: CommandHead, at: Location): void {
    const { cursor } = this;
    const { text } = cursor;
    const command = at.command as string;
    const parser = new ExpressionParser(text, head.argumentStart, this.version);
    try {
      const error = headError(head);
      if (error) throw error;
      const action = READERS.get(command)?.(parser, head, cursor) ?? this.block(parser, head, at);
      if (action?.kind === 'function') return this.add(action, head, at);
      parser.skipWhite();
      if (!parser.hasFailed && !endsCommand(text, parser.at)) {
        const trailing = trailingCharacters(parser.rest);
        throw head.entry?.grammar.argument
          ? trailing
          : withCommand(trailing, text.slice(head.start));
      }
      if (action) this.add(action, head, at);
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      parser.hasFailed = true;
      const source = text.slice(
        head.start,
        parser.peek() === '|' ? skipWhite(text, parser.at) : undefined,
      );
      const quoted = QUOTES_COMMAND.has(error.code) ? withCommand(error, source) : error;
      if (command === 'catch')
        this.blocks.faultTry({ action: { kind: 'error', error: quoted }, ...at });
      else this.add({ kind: 'error', error: quoted }, head, at);
      if (error.code === 583 || error.code === 584)
        this.blocks.addAfterBlock({ action: { kind: 'error', error: quoted }, ...at });
      if (command === 'function') return this.passOverFunction(error);
      if (!head.entry?.grammar.argument) parser.at = scanToBar(text, parser.at).end;
    }
    cursor.at = parser.nextCommand();
  }

  /** Outside a block, Vim goes on to run the body of a function whose header is wrong. */
  private passOverFunction(error: VimError): void {
    this.cursor.at = undefined;
    const hasReadBody = error.code === 126 || error.code === 1145;
    try {
      if (this.blocks.isInBlock && !hasReadBody) skipFunction(this.cursor);
    } catch (missing) {
      if (!(missing instanceof VimError)) throw missing;
    }
  }

  private block(parser: ExpressionParser, head: CommandHead, at: Location): Action | undefined {
    const { blocks } = this;
    const { modifiers } = head;
    const modified = (operand: Expression): Expression =>
      modifiers ? { kind: 'modified', modifiers, operand } : operand;
    const branch = (): Branch => ({
      line: at.line,
      condition: rootOf(modified(parser.whole())),
      body: blockOf(),
    });
    switch (at.command) {
      case 'if':
        return void blocks.begin({
          action: { kind: 'if', branches: [branch()], otherwise: undefined },
          ...at,
        });
      case 'elseif':
      case 'else':
        return void blocks.addBranch(at.command === 'else' ? undefined : branch());
      case 'endif':
        return void blocks.endIf();
      case 'while':
        return void blocks.begin({ action: { kind: 'while', ...branch() }, ...at });
      case 'for':
        return void blocks.begin({ action: parseFor(parser, modified), ...at });
      case 'endwhile':
      case 'endfor':
        return void blocks.endLoop(at.command === 'endfor' ? 'for' : 'while', at);
      case 'try':
        return void blocks.begin({
          action: { kind: 'try', body: blockOf(), catches: [], cleanUp: undefined },
          ...at,
        });
      case 'catch':
        return void blocks.addCatch(
          { line: at.line, pattern: parseCatch(parser), body: blockOf() },
          at,
        );
      case 'finally':
        return void blocks.addFinally(at);
      case 'endtry':
        return void blocks.endTry(at);
      default:
        return blocks.jump(at.command === 'break' ? 'break' : 'continue');
    }
  }
}

function parseFor(
  parser: ExpressionParser,
  modified: (operand: Expression) => Expression,
): Action & { kind: 'for' } {
  let target: (Action & { kind: 'for' })['target'] = {
    kind: 'unpack',
    targets: [],
    hasRest: false,
  };
  const iterable = parser.attempt(() => {
    if (parser.peek() === undefined) throw missingIn();
    target = parseTargets(parser);
    if (!parser.match(/[ \t]*in(?=[ \t]|$)/y)) throw missingIn();
    return parser.whole();
  });
  return { kind: 'for', target, iterable: modified(iterable), body: blockOf() };
}

function parseCatch(parser: ExpressionParser): Bytes | undefined {
  const { text, at } = parser;
  if (endsCommand(text, at)) return undefined;
  const end = skipPattern(text, at + 1, text[at]);
  if (text[end] !== text[at]) throw missingDelimiter(text.slice(at + 1));
  parser.at = end + 1;
  if (!endsCommand(text, skipWhite(text, end + 1))) throw trailingCharacters(text.slice(end));
  return text.slice(at + 1, end);
}
