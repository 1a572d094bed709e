// Tells the code in a line from its comments, strings and preprocessor directives.
import type { Bytes, Position } from '../../../../foundations/text';
import type { Style } from './style';

/** What is still open at the end of a line. */
export interface Lexical {
  readonly comment?: Position;
  /** The text that will end a raw string. */
  readonly rawEnd?: Bytes;
  readonly inString?: boolean;
  readonly inDirective?: boolean;
}

export interface LexedLine {
  /** As long as the line, with spaces for comments and quotes all through strings. Blank for a directive. */
  readonly code: Bytes;
  readonly isDirective: boolean;
  readonly lineCommentAt: number | undefined;
  readonly after: Lexical;
}

const OPENER = /\/\/|\/\*|\b(?:u8|[uUL])?R"([^\s()\\]*)\(|"|'(?:\\.[^']{0,3}|[^\\'])'|#/g;
const STRING_THAT_ENDS = /^"(?:\\.|[^"\\])*(?:"|\\$)/;
const REST_OF_STRING = /(?:\\.|[^"\\])*(")?/y;

export function isDirective(text: Bytes, style: Style): boolean {
  const isPragma = style.indentsPragmas !== 0 && /^[ \t]*#[ \t]*pragma/.test(text);
  return /^[ \t]*#/.test(text) && style.hashComments === 0 && !isPragma;
}

class Lexer {
  code: Bytes = '';
  lineCommentAt: number | undefined = undefined;

  constructor(
    private readonly text: Bytes,
    private readonly line: number,
    public open: Lexical,
    style: Style,
  ) {
    this.finishOpen();
    while (this.code.length < text.length) {
      OPENER.lastIndex = this.code.length;
      const match = OPENER.exec(text);
      this.code += text.slice(this.code.length, match?.index);
      if (match) this.start(match, style);
    }
  }

  private fill(filler: Bytes, end: number): void {
    this.code += filler.repeat(end - this.code.length);
  }

  private start(match: RegExpExecArray, style: Style): void {
    const [opener, rawName] = match;
    if (opener === '//' || (opener === '#' && style.hashComments !== 0)) {
      if (opener === '//') this.lineCommentAt = match.index;
      return this.fill(' ', this.text.length);
    }
    if (opener === '#' && style.indentsPragmas && /^\s*#/.test(this.text))
      return this.fill(' ', this.text.length);
    if (opener === '#') return this.fill('#', match.index + 1);
    // A quote that nothing closes starts no string.
    if (opener === '"' && !STRING_THAT_ENDS.test(this.text.slice(match.index)))
      return this.fill('"', match.index + 1);
    if (opener[0] === "'") return this.fill("'", match.index + opener.length);
    this.fill(opener === '/*' ? ' ' : '"', match.index + opener.length);
    if (opener === '/*') this.open = { comment: { line: this.line, col: match.index } };
    else this.open = rawName === undefined ? { inString: true } : { rawEnd: `)${rawName}"` };
    this.finishOpen();
  }

  private finishOpen(): void {
    const { text, open } = this;
    if (open.inString) {
      REST_OF_STRING.lastIndex = this.code.length;
      const isClosed = REST_OF_STRING.exec(text)?.[1] !== undefined;
      this.fill('"', isClosed ? REST_OF_STRING.lastIndex : text.length);
      if (isClosed || !text.endsWith('\\')) this.open = {};
      return;
    }
    const closer = open.comment ? '*/' : open.rawEnd;
    if (closer === undefined) return;
    const at = text.indexOf(closer, this.code.length);
    this.fill(open.comment ? ' ' : '"', at < 0 ? text.length : at + closer.length);
    if (at >= 0) this.open = {};
  }
}

export function lexLine(text: Bytes, line: number, before: Lexical, style: Style): LexedLine {
  const isInText =
    before.comment !== undefined || before.rawEnd !== undefined || before.inString === true;
  const inDirective = before.inDirective === true || (!isInText && isDirective(text, style));
  const { code, lineCommentAt, open } = new Lexer(
    inDirective ? text.replace('#', ' ') : text,
    line,
    before,
    style,
  );
  const after = inDirective ? { ...open, inDirective: text.endsWith('\\') } : open;
  return { code: inDirective ? '' : code, isDirective: inDirective, lineCommentAt, after };
}
