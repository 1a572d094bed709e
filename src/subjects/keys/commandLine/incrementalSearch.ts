// 'incsearch': the cursor shows where the pattern typed so far matches.
import type { Window } from '../../../core/model';
import type { Context, EditedLine } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compileSaved, ignoresCase, savedPattern } from '../../../core/patterns';
import { rememberJump } from '../../../core/places';
import { scrollToCursor } from '../../../core/screen';
import type { Pattern } from '../../../foundations/regex';
import {
  type Bytes,
  charAt,
  ctrl,
  type Key,
  lowerCase,
  type Position,
  previousChar,
  samePosition,
} from '../../../foundations/text';
import { findMatch, type FindOptions, type Found } from '../../editing/search';
import { linesOfCommand, patternInLine, type TypedPattern } from './patternInLine';
import type { Ending, LineHelper } from './session';

const TIME_LIMIT_MS = 500;
/** A half-typed pattern that would match everywhere, such as `\v` or `foo\|`. */
const MATCHES_ANYTHING = /^(?:\\[mMvVcCZ])+$|\\\|$|\\v.*\|$/;

type View = Pick<Window, 'cursor' | 'topLine' | 'leftColumn' | 'wantedColumn'>;

export class IncrementalSearch implements LineHelper {
  private readonly window: Window;
  private readonly view: View;
  /** Where the search will start from, which CTRL-G and CTRL-T move. */
  private origin: Position;
  private hasMoved = false;
  private isStale = false;

  constructor(
    private readonly context: Context,
    private readonly line: EditedLine,
  ) {
    const { cursor, topLine, leftColumn, wantedColumn } = (this.window =
      context.layout.currentWindow);
    this.view = { cursor, topLine, leftColumn, wantedColumn };
    this.origin = cursor;
  }

  handle(key: Key): boolean {
    if (key !== ctrl('g') && key !== ctrl('t') && key !== ctrl('l')) return false;
    const typed = this.typedPattern();
    if (!typed) return false;
    if (this.isStale) this.update();
    if (key === ctrl('l')) this.addCharacter(typed);
    else this.moveOn(typed, key === ctrl('t'));
    return true;
  }

  settle(hasChanged: boolean): void {
    this.isStale ||= hasChanged;
    if (this.line.text === '') this.origin = this.view.cursor;
    if (this.isStale && this.context.commandLine.isWatched) this.update();
  }

  finish(ending: Ending): void {
    if (!this.hasMoved || !this.window.isValid) return;
    Object.assign(this.window, this.view);
    if (ending !== 'entered' || samePosition(this.origin, this.view.cursor)) return;
    rememberJump(this.context);
    this.window.cursor = this.origin;
  }

  private typedPattern(): TypedPattern | undefined {
    const { context, line } = this;
    const isOn = context.options.get(opt.incsearch) && !context.input.last.isSilent;
    return isOn && context.layout.currentWindow === this.window
      ? patternInLine(context, line.type, line.text)
      : undefined;
  }

  private compile({ source, end, magic }: TypedPattern): Pattern | undefined {
    const { context } = this;
    const isOpenAndEmpty = source === '' && end === this.line.text.length;
    if (isOpenAndEmpty || (end === this.line.text.length && MATCHES_ANYTHING.test(source)))
      return undefined;
    return context.messages.ignoringErrors(() =>
      compileSaved(
        context,
        source === '' ? savedPattern(context) : { source, magic, smartCase: true },
      ),
    );
  }

  private find(pattern: Pattern, from: Position, options: FindOptions): Found | undefined {
    const { clock } = this.context.host;
    const deadline = clock.elapsed() + TIME_LIMIT_MS;
    return findMatch(this.window.buffer, pattern, from, {
      ...options,
      isOutOfTime: () => clock.elapsed() > deadline,
    });
  }

  private update(): void {
    const { context, line, window } = this;
    this.isStale = false;
    if (this.hasMoved) Object.assign(window, this.view);
    const typed = this.typedPattern();
    const pattern = (line.pattern = typed && this.compile(typed));
    line.match = line.patternLines = undefined;
    if (!typed || !pattern) return;
    if (!typed.head) {
      return this.show(
        this.find(pattern, this.origin, { backward: line.type === '?', count: line.options.count }),
      );
    }
    const { first, last } = (line.patternLines = linesOfCommand(context, typed.head));
    const isBounded = typed.head.range !== undefined || first === last;
    const from = isBounded ? { line: first, col: 0 } : this.origin;
    this.show(
      this.find(pattern, from, { acceptsStart: true, stopLine: isBounded ? last : undefined }),
    );
    if (typed.end < line.text.length) window.cursor = this.origin;
  }

  private show(found: Found | undefined): void {
    if (!found) return;
    const { startLine, start, endLine, end } = found.match;
    const { window } = this;
    this.line.match = { start: { line: startLine, col: start }, end: { line: endLine, col: end } };
    this.hasMoved = true;
    window.cursor = found.position;
    scrollToCursor(window);
    // CTRL-R CTRL-W takes the word at the end of the match.
    window.moveTo({ line: endLine, col: end });
  }

  private moveOn(typed: TypedPattern, backward: boolean): void {
    const { line, window } = this;
    const pattern = this.compile(typed);
    const from = line.match?.start ?? this.view.cursor;
    const found = pattern && this.find(pattern, from, { backward });
    if (!found) return this.context.input.beep();
    const { line: row, col } = found.position;
    const text = window.buffer.line(row);
    // Enter searches again from `origin`, so put that just before the match that CTRL-G or CTRL-T
    // chose.
    if (line.type === '?')
      this.origin = { line: row, col: col + Math.max(1, charAt(text, col).length) };
    else if (col > 0) this.origin = { line: row, col: previousChar(text, col) };
    else this.origin = this.endOfLineAbove(row);
    this.show(found);
  }

  private endOfLineAbove(row: number): Position {
    const { buffer } = this.window;
    const line = row > 1 ? row - 1 : buffer.lineCount;
    return { line, col: buffer.line(line).length };
  }

  private addCharacter({ source, end, delimiter, magic }: TypedPattern): void {
    const { context, line } = this;
    if (!line.match) return;
    let char: Bytes = charAt(this.window.buffer.line(line.match.end.line), line.match.end.col);
    if (char === '') return;
    if (context.options.get(opt.smartcase) && ignoresCase(context, source)) char = lowerCase(char);
    const needsBackslash = char === delimiter || (magic ? '\\~^$.*[' : '\\^$').includes(char);
    line.replace(
      Math.min(line.cursor, end),
      Math.min(line.cursor, end),
      needsBackslash ? `\\${char}` : char,
    );
  }
}
