// Reads one line of C code, to learn what holds at the start of the next.
import type { Bytes } from '../../../../foundations/text';
import { type Label, labelOf } from './labels';
import { continuedHeader, newScope, type Opener, type Scope } from './scope';
import type { Style } from './style';

const TOKEN = /[\w\x80-\xff]+|::|["']+|[=!<>]=|\S/g;
const HEADER_WORDS = /^(?:if|else|for|while|do|switch)$/;
const NAMESPACE = /(?:^| )namespace(?: \w+(?: :: \w+)*)?$/;
const LONGEST_OUTLINE = 400;

/** The last line with code. */
export interface CodeLine {
  readonly number: number;
  readonly code: Bytes;
  /** Its indent or, if it closes parentheses, that of the line that opened them. */
  readonly base: number;
  /** The line that `base` is of. */
  readonly baseLine: number;
}

export interface SourceLine {
  readonly number: number;
  readonly code: Bytes;
  /** The screen column of a byte. */
  columnOf(col: number): number;
}

export class LineReader {
  readonly code: Bytes;
  base: number;
  baseLine: number;
  scope: Scope;
  private readonly lineIndent: number;
  private depthInLine = 0;
  private isAfterLabel = false;
  private isFirstToken = true;
  /** The header whose condition is about to open. */
  private awaitsCondition = false;

  /** With `continued`, the line goes on from that one after a backslash. */
  constructor(
    private readonly line: SourceLine,
    scope: Scope,
    private readonly style: Style,
    continued?: CodeLine,
  ) {
    const { code } = line;
    this.code = code;
    this.scope = { ...scope };
    this.base = continued?.base ?? line.columnOf(code.search(/\S/));
    this.baseLine = continued?.baseLine ?? line.number;
    if (scope.opener?.char === '(') this.scope.level = line.columnOf(code.search(/\S/));
    TOKEN.lastIndex = this.readLabel();
    this.lineIndent = this.base;
    for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
      this.read(match[0], match.index);
      this.isFirstToken = false;
    }
    this.finishLine();
  }

  private get isInBlock(): boolean {
    return (this.scope.opener?.char ?? '{') === '{';
  }

  /** Gives the offset of what follows it. */
  private readLabel(): number {
    const { scope, style, line } = this;
    const label =
      this.isInBlock && !scope.statement && !scope.isList ? labelOf(line.code, style) : undefined;
    if (!label) return 0;
    if (label.kind !== 'jump') this.noteLabel(label);
    const gap = line.code.slice(label.end).search(/\S/);
    const keepsBase =
      label.kind === 'case' && style.alignsWithCase !== 0 && line.code[label.end + gap] === '{';
    if (gap >= 0 && !keepsBase && (scope.opener || label.kind !== 'jump'))
      this.base = line.columnOf(label.end + gap);
    this.isAfterLabel = true;
    return label.end;
  }

  private noteLabel({ kind }: Label): void {
    const { scope, style, base } = this;
    scope[kind === 'case' ? 'caseIndent' : 'scopeLabelIndent'] = base;
    scope.level =
      scope.settledLevel ?? base + (kind === 'case' ? style.afterCase : style.afterScope);
    scope.headers = scope.endedHeaders = [];
  }

  private read(token: Bytes, col: number): void {
    if (token === ')' || token === ']') return this.closeParen(token === ')' ? '(' : '[');
    if (token === '}') return this.closeBrace();
    const isCondition = this.awaitsCondition && token === '(';
    const isHeader = HEADER_WORDS.test(token) && this.isInBlock && !this.scope.isList;
    // An `else` ends a statement that lacks its semicolon, as in JavaScript.
    const { statement, opener } = this.scope;
    if (isHeader && (statement?.isAtBrace || (token === 'else' && statement && opener)))
      this.endStatement();
    if (isHeader && !this.scope.statement) this.readHeader(token);
    else if (!isCondition) this.extendStatement(token);
    if (token === '{') this.openBrace(col);
    else if (token === '(' || (token === '[' && this.opensList(col)))
      this.openParen(token === '(' ? '(' : '[', col, isCondition);
    else if (token === ';' && this.isInBlock) this.endStatement();
    else if (token === ',' && this.scope.isList) this.endStatement();
    this.awaitsCondition = isHeader && token !== 'else' && token !== 'do';
  }

  /** Outside braces, a square bracket counts only at the end of its line. */
  private opensList(col: number): boolean {
    return (this.scope.opener?.char ?? '(') !== '(' || !/\S/.test(this.code.slice(col + 1));
  }

  private readHeader(word: Bytes): void {
    const { scope, base } = this;
    const index = scope.headers.length === 0 ? continuedHeader(scope, word) : -1;
    if (index >= 0) scope.headers = scope.endedHeaders.slice(0, index);
    else if (scope.headers.length === 0) this.noteStart(word);
    const isElseIf = word === 'if' && !this.isFirstToken && scope.headers.at(-1)?.word === 'else';
    if (index >= 0 && word === 'while')
      scope.statement = { line: this.line.number, indent: base, outline: word };
    else
      scope.headers = [
        ...scope.headers.slice(0, isElseIf ? -1 : undefined),
        { word, indent: base },
      ];
    scope.endedHeaders = [];
  }

  /** A statement that begins its line shows where the next one goes. */
  private noteStart(token: Bytes): void {
    const { scope, style } = this;
    if (!this.isFirstToken || (token === 'break' && scope.caseIndent !== undefined)) return;
    scope.level =
      this.base - (token === '{' ? (scope.opener ? style.openingBrace : style.functionBrace) : 0);
    if (!this.isAfterLabel) scope.settledLevel = scope.level;
  }

  private extendStatement(token: Bytes): void {
    const { scope } = this;
    if (scope.opener?.char === '(') return;
    if (!scope.statement) {
      if (scope.headers.length === 0) this.noteStart(token);
      scope.statement = { line: this.line.number, indent: this.base, outline: token };
      scope.endedHeaders = [];
      return;
    }
    const { line, indent, outline } = scope.statement;
    const kept =
      outline.length > LONGEST_OUTLINE
        ? outline.slice(0, LONGEST_OUTLINE / 4) + outline.slice(-LONGEST_OUTLINE / 4)
        : outline;
    scope.statement = { line, indent, outline: `${kept} ${token}` };
  }

  private endStatement(): void {
    const { scope } = this;
    scope.endedHeaders = scope.headers;
    scope.headers = [];
    scope.statement = undefined;
  }

  private openerAt(char: Opener['char'], col: number, isInCondition = false): Opener {
    const { line, base, lineIndent, depthInLine } = this;
    const gap = line.code.slice(col + 1).search(/\S/);
    const textColumn = gap < 0 ? undefined : line.columnOf(col + 1 + gap);
    const isFirstInLine = this.isFirstToken && !this.isAfterLabel;
    return {
      char,
      line: line.number,
      column: line.columnOf(col),
      textColumn,
      isFirstInLine,
      base,
      lineIndent,
      lineEndsInParen: /\(\s*$/.test(line.code),
      depthInLine,
      isInCondition,
    };
  }

  private openParen(char: '(' | '[', col: number, isCondition: boolean): void {
    const outer = this.scope.opener;
    const inherits = outer?.isInCondition === true && outer.line === this.line.number;
    const opener = this.openerAt(char, col, isCondition || inherits);
    const level = char === '[' ? this.base + this.style.continuation : undefined;
    this.scope = newScope(this.scope, opener, level, char === '[');
    if (char === '(') this.depthInLine++;
  }

  private closeParen(char: '(' | '['): void {
    const { opener, parent } = this.scope;
    if (char === '(') this.depthInLine--;
    if (opener?.char !== char || !parent) return;
    this.scope = { ...parent };
    if (opener.line === this.line.number) return;
    this.base = opener.base;
    this.baseLine = opener.line;
  }

  private openBrace(col: number): void {
    const { scope, style } = this;
    const opener = this.openerAt('{', col);
    const outline = scope.statement?.outline.slice(0, -' {'.length) ?? '';
    let level = opener.base + style.level;
    if (!opener.isFirstInLine) level += style.afterTrailingBrace;
    else level += opener.column === 0 ? style.afterMarginBrace : -style.openingBrace;
    const labelBase = level - style.level;
    if (NAMESPACE.test(outline)) level += style.namespace;
    if (/(?:^| )extern "+$/.test(outline)) level += style.linkage;
    const isList =
      /(?:=|\breturn)(?: &)?(?: \()?$|\benum\b[^(]*$/.test(outline) ||
      (scope.isList && outline === '') ||
      (scope.opener?.char === '(' && /[(,]\s*$/.test(this.code.slice(0, col)));
    this.scope = { ...newScope(scope, opener, level, isList), labelBase };
  }

  private closeBrace(): void {
    let inner: Scope | undefined = this.scope;
    while (inner && inner.opener?.char !== '{') inner = inner.parent;
    if (!inner?.parent) return this.endStatement();
    const scope = (this.scope = { ...inner.parent });
    const { statement } = scope;
    if (!scope.opener && !inner.isList)
      scope.level = this.isFirstToken ? this.base - this.style.functionBrace : scope.level;
    if (statement?.outline === '{' && !scope.isList) this.endStatement();
    else if (statement) scope.statement = { ...statement, isAtBrace: true };
  }

  private finishLine(): void {
    const { scope, style, code } = this;
    const endsItem = style.javaScript !== 0 && scope.opener?.char === '{' && /,\s*$/.test(code);
    // What follows a brace in its own line has no say in the indent of the next.
    const followsBrace = scope.opener?.char === '{' && scope.opener.line === this.line.number;
    if (scope.statement?.isAtBrace || endsItem || followsBrace) this.endStatement();
  }
}
