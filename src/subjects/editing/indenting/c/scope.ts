// What is known, at some point in C code, of the bracket that it is in.
import type { Bytes } from '../../../../foundations/text';

/** An `if`, `else`, `for`, `while`, `do` or `switch`. */
export interface Header {
  readonly word: Bytes;
  readonly indent: number;
}

/** A statement that has begun and not ended. */
export interface Statement {
  readonly line: number;
  readonly indent: number;
  /** Its words and signs outside brackets, parted by spaces. A long one keeps its start and its end. */
  readonly outline: Bytes;
  /** Its last token was a closing brace, which ends it unless more follows in the line. */
  readonly isAtBrace?: boolean;
}

export interface Opener {
  readonly char: '{' | '(' | '[';
  readonly line: number;
  /** The screen columns of the bracket, and of the code after it in its line, if there is any. */
  readonly column: number;
  readonly textColumn: number | undefined;
  readonly isFirstInLine: boolean;
  /** The indent of the line that it belongs to. */
  readonly base: number;
  /** The indent of the line that it is in, which differs if that line closes earlier parentheses. */
  readonly lineIndent: number;
  readonly lineEndsInParen: boolean;
  /** How many more parentheses are open in front of it than at the start of its line. */
  readonly depthInLine: number;
  /** It is the parenthesis of a condition, or is inside it in the same line. */
  readonly isInCondition: boolean;
}

/** It is copied at each line, so that reading can start again from there. */
export interface Scope {
  readonly parent: Scope | undefined;
  /** `undefined` outside all brackets. */
  readonly opener: Opener | undefined;
  /** Commas part its items, as in an initializer or an enum. */
  readonly isList: boolean;
  /** Where the next statement goes. In parentheses: the last line that began in them, if any. */
  level: number | undefined;
  /** The level of the last statement that had a line to itself, which holds again after a label. */
  settledLevel?: number;
  /** What labels are indented from. */
  labelBase?: number;
  caseIndent?: number;
  scopeLabelIndent?: number;
  /** The headers that govern the statement to come, the outermost first. */
  headers: readonly Header[];
  /** Those of the statement that has just ended, which an `else` or a `while` may take up. */
  endedHeaders: readonly Header[];
  statement?: Statement;
}

export function newScope(parent?: Scope, opener?: Opener, level?: number, isList = false): Scope {
  return { parent, opener, isList, level, headers: [], endedHeaders: [] };
}

/** The index of the header that `else`, or the `while` of a `do`, continues; -1 if none. */
export function continuedHeader({ endedHeaders }: Scope, word: Bytes): number {
  const lastDo = endedHeaders.findLastIndex((header) => header.word === 'do');
  if (word === 'while') return lastDo;
  const lastIf =
    word === 'else' ? endedHeaders.findLastIndex((header) => header.word === 'if') : -1;
  return lastIf > lastDo ? lastIf : -1;
}
