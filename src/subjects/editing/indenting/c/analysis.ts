// What holds at the start of each line of a buffer. It is worked out from the top, and kept until the text changes.
import { shiftWidth, tabStopsOf, type TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { Ruler } from '../../../../core/screen';
import { defineBufferState } from '../../../../foundations/basics';
import { type LexedLine, type Lexical, lexLine } from './lexer';
import { type CodeLine, LineReader } from './reader';
import { newScope, type Scope } from './scope';
import { type Style, styleOf } from './style';

export interface LineStart {
  readonly lexical: Lexical;
  readonly scope: Scope;
  readonly previous: CodeLine | undefined;
}

const TOP: LineStart = { lexical: {}, scope: newScope(), previous: undefined };

/** A parenthesis that has been open for too long, over whole statements, was a mistake. */
function withoutStrayParens({ scope, previous }: LineStart, line: number, style: Style): Scope {
  const isStray = ({ opener }: Scope): boolean =>
    opener !== undefined && opener.char !== '{' && line - opener.line > style.parenLines;
  if (!isStray(scope) || !/[;{}]\s*$/.test(previous?.code ?? '')) return scope;
  let outer = scope;
  while (outer.parent && isStray(outer)) outer = outer.parent;
  return { ...outer, statement: undefined, headers: [] };
}

export class Analysis {
  private readonly starts: LineStart[] = [TOP];
  private readonly ruler: Ruler;

  constructor(
    readonly buffer: TextBuffer,
    readonly style: Style,
  ) {
    this.ruler = new Ruler(buffer);
  }

  columnOf(line: number, col: number): number {
    return this.ruler.advance(this.buffer.line(line), col);
  }

  lexed(line: number): LexedLine {
    return lexLine(this.buffer.line(line), line, this.startOf(line).lexical, this.style);
  }

  startOf(line: number): LineStart {
    const { starts } = this;
    while (starts.length < line) starts.push(this.read(starts.length));
    return starts[line - 1];
  }

  forgetFrom(line: number): void {
    this.starts.length = Math.min(this.starts.length, line);
  }

  private read(number: number): LineStart {
    const start = this.starts[number - 1];
    const { code, after: lexical } = this.lexed(number);
    if (!/\S/.test(code)) return { ...start, lexical };
    const isContinued = start.lexical.inString || start.lexical.rawEnd !== undefined;
    const line = { number, code, columnOf: (col: number) => this.columnOf(number, col) };
    const { scope, base, baseLine } = new LineReader(
      line,
      start.scope,
      this.style,
      isContinued ? start.previous : undefined,
    );
    const next = { lexical, scope, previous: { number, code, base, baseLine } };
    return { ...next, scope: withoutStrayParens(next, number + 1, this.style) };
  }
}

const kept = defineBufferState((): { analysis?: Analysis; settings?: string } => ({}));

export function analysisOf(buffer: TextBuffer): Analysis {
  const state = buffer.state.get(kept);
  const { options } = buffer;
  const settings = [
    options.get(opt.cinoptions),
    options.get(opt.cinscopedecls),
    shiftWidth(buffer),
    tabStopsOf(buffer),
  ].join(' ');
  if (!state.analysis) buffer.changed.subscribe(({ first }) => state.analysis?.forgetFrom(first));
  if (!state.analysis || state.settings !== settings)
    state.analysis = new Analysis(buffer, styleOf(buffer));
  state.settings = settings;
  return state.analysis;
}
