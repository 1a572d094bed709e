// What the parts of the Vim9 parser share. They reach each other through this, not through imports.
import { VimError } from '../../foundations/basics';
import { invalidExpression, trailingCharacters } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { type CommandTable, expressionTooDeep } from '../parser';
import type { Cursor } from './cursor';
import * as errors from './errors';
import type { Expression, Invalid, Statement } from './tree';

/** How a line parses depends on the variables and commands that exist. */
export interface ParseContext {
  isVariable(name: Bytes): boolean;
  readonly commands: CommandTable;
}

export interface Grammar {
  expression(parser: Parser): Expression;
  lambdaBlock(parser: Parser): Statement[];
}

const DEEPEST = 500;

export class Parser {
  /** The variables and members that the statement has used so far. */
  before: Expression[] = [];
  /** The line from the start of the outermost expression on. */
  expressionText: Bytes = '';
  /** How many `{` blocks are open. */
  braceDepth = 0;
  blockDepth = 0;
  /** What was wrong with a command that was meant to end a block. */
  spoiledCloser: VimError | undefined;
  private depth = 0;
  private errorLine: number | undefined;
  private readonly scopes: Set<Bytes>[] = [new Set()];

  /** `isCompiled` is for the body of a `:def`, where Vim words many errors differently. */
  constructor(
    readonly cursor: Cursor,
    readonly context: ParseContext,
    public isCompiled: boolean,
    private readonly grammar: Grammar,
  ) {}

  expression(): Expression {
    if (this.depth === 0) this.expressionText = this.cursor.rest;
    return this.nested(this.grammar.expression);
  }

  /** An expression that may start on a later line. */
  nextExpression(): Expression {
    this.toOperand();
    return this.expression();
  }

  /** Parses a text that is not the cursor's line, but a part of it or of a here-document. */
  over<T>(text: Bytes, parse: () => T): T {
    const { cursor } = this;
    const { place } = cursor;
    cursor.moveTo({ text, at: 0, line: place.line, next: Infinity });
    try {
      return parse();
    } finally {
      cursor.moveTo(place);
    }
  }

  /** An expression after which nothing but a comment may follow. */
  lastExpression(): Expression {
    const { cursor } = this;
    const expression = this.nextExpression();
    cursor.skipWhite();
    if (cursor.char === '\n' || !cursor.isAtLineEnd) throw trailingCharacters(cursor.rest);
    return expression;
  }

  /** The statements up to a closing brace. */
  lambdaBlock(): Statement[] {
    return this.grammar.lambdaBlock(this);
  }

  toOperand(): void {
    if (!this.cursor.toToken()) throw this.endOfInput(invalidExpression(this.expressionText));
  }

  nested<T>(parse: (parser: Parser) => T): T {
    if (this.depth >= DEEPEST) throw expressionTooDeep(this.cursor.rest);
    this.depth++;
    try {
      return parse(this);
    } finally {
      this.depth--;
    }
  }

  within<T>(isCompiled: boolean, parse: () => T): T {
    const wasCompiled = this.isCompiled;
    this.isCompiled = isCompiled;
    try {
      return parse();
    } finally {
      this.isCompiled = wasCompiled;
    }
  }

  /** Parses a block or a lambda, in which `names` are variables. */
  apart<T>(names: readonly Bytes[], parse: () => T): T {
    const { before } = this;
    this.before = [];
    this.scopes.push(new Set(names));
    try {
      return parse();
    } finally {
      this.scopes.pop();
      this.before = before;
    }
  }

  declare(name: Bytes): void {
    this.scopes[this.scopes.length - 1].add(name);
  }

  isVariable(name: Bytes): boolean {
    return this.scopes.some((scope) => scope.has(name)) || this.context.isVariable(name);
  }

  /** Takes back the last of `before`, which has turned out to be part of something larger. */
  forget(expression: Expression): boolean {
    return this.before.at(-1) === expression && this.before.pop() !== undefined;
  }

  /** Blames another line than the cursor's for the error that is about to be thrown. */
  at(line: number, error: VimError): VimError {
    this.errorLine = line;
    return error;
  }

  atLastLine(error: VimError): VimError {
    return this.isCompiled ? this.at(this.cursor.lastLine, error) : error;
  }

  /** The error for input that ends too soon: `inScript`, unless this is compiled code. */
  endOfInput(inScript: VimError): VimError {
    return this.isCompiled ? this.at(this.cursor.lastLine + 1, errors.lineIncomplete()) : inScript;
  }

  /** Turns a mistake into a node, and gives up on the rest of its line. */
  recover<T>(parse: () => T): T | Invalid {
    this.before = [];
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      const line = this.errorLine ?? this.cursor.line;
      this.errorLine = undefined;
      this.cursor.read(/[^\n]*/y);
      return { kind: 'invalid', error, before: this.before, line };
    }
  }

  get isAtCommandEnd(): boolean {
    return this.cursor.isAtLineEnd || this.cursor.look(/[ \t]*\|/y) !== undefined;
  }

  /** Steps over the bar after a command. */
  endCommand(): void {
    const { cursor } = this;
    if (cursor.isAtLineEnd) return;
    cursor.skipWhite();
    if (cursor.take('|')) return;
    if (cursor.sees('#{') && cursor.isAfterWhite) throw errors.legacyDictComment();
    if (cursor.look(/\.(?![.=])/y) && !this.isCompiled)
      throw invalidExpression(this.expressionText);
    throw trailingCharacters(cursor.rest);
  }
}
