// Carries out a `:substitute` whose arguments have been settled.
import type { ByteEdit, TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { evaluateReplacement } from '../../../core/patterns';
import {
  markChanged,
  moveCursor,
  moveToFirstNonBlank,
  noteChange,
  rememberJump,
} from '../../../core/places';
import { patternNotFound } from '../../../foundations/errors';
import { LINE_BREAK, type Match, type Pattern, type Template } from '../../../foundations/regex';
import { type Bytes, type LineRange, MAX_COL } from '../../../foundations/text';
import { properties } from '../../display/textProperties';
import { printIfAsked } from '../exEditing';
import { Confirmation } from './confirmation';
import { globalRun, reportTally } from './globalRun';
import { type Substituter, Substitution } from './substitution';
import type { SubstituteFlags } from './syntax';

export interface SubstituteJob {
  readonly pattern: Pattern;
  /** With its `~` filled in. */
  readonly replacement: Bytes;
  /** `undefined` if the replacement is an expression. */
  readonly template: Template | undefined;
  readonly flags: SubstituteFlags;
  /** The cursor goes to the end of the line, as for `&` after `$`. */
  readonly endsAtLineEnd: boolean;
}

class BufferSubstituter implements Substituter {
  firstChanged = 0;
  decide: Substituter['decide'] = undefined;
  readonly confirmation: Confirmation | undefined;
  private readonly buffer: TextBuffer;
  private hasJumped = false;
  /** What has been replaced since the last commit, if there are text properties to follow it. */
  private readonly edits: ByteEdit[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly job: SubstituteJob,
  ) {
    this.buffer = context.layout.currentBuffer;
    this.edits = this.buffer.state.peek(properties) && [];
    const confirmation = job.flags.asks ? new Confirmation(context, job.replacement) : undefined;
    this.confirmation = confirmation;
    if (!confirmation) return;
    this.decide = (match, progress) => {
      this.jump();
      return confirmation.decide(match, progress);
    };
  }

  replacementFor(match: Match): Bytes | undefined {
    const { template, flags } = this.job;
    this.jump();
    if (flags.onlyCounts && template) return undefined;
    const window = this.context.layout.currentWindow;
    if (!template) window.cursor = { line: match.startLine, col: match.start };
    const replacement = template ? template.expand(match) : this.evaluate(match);
    window.cursor = { line: match.startLine, col: 0 };
    if (flags.onlyCounts) return undefined;
    this.edits?.push(this.editFor(match, replacement.length));
    return replacement;
  }

  commit(first: number, last: number, lines: Bytes[]): void {
    const { buffer } = this;
    this.firstChanged ||= first;
    const window = this.context.layout.currentWindow;
    const edits = this.edits?.splice(0).reverse();
    if (first === last && lines.length === 1)
      return buffer.setLine(first, lines[0], undefined, edits);
    // `:global` passes over lines that were joined on. Of a line that is split, it takes the last part.
    for (let line = first + 1; line <= last; line++) buffer.unflagLine(line);
    const wasFlagged = buffer.unflagLine(first);
    buffer.replaceLines(first, last, lines, undefined, edits);
    if (wasFlagged) buffer.flagLine(first + lines.length - 1);
    window.cursor = { line: first + lines.length - 1, col: 0 };
  }

  private editFor({ startLine, start: at, endLine, end }: Match, added: number): ByteEdit {
    const above = this.buffer.lines(startLine, endLine - 1);
    const removed = above.reduce((sum, line) => sum + line.length + 1, end - at);
    if (endLine > startLine) return { at, removed, added };
    const kept = Math.min(removed, added);
    return { at, removed: removed - kept, added: added - kept, isResize: true };
  }

  private jump(): void {
    if (!this.hasJumped) rememberJump(this.context);
    this.hasJumped = true;
  }

  private evaluate(match: Match): Bytes {
    const { context, job } = this;
    const { command } = context;
    const evaluate = (): Bytes =>
      command.textLocked(() => evaluateReplacement(context, job.replacement.slice(2), match));
    return (job.flags.onlyCounts ? command.sandboxed(evaluate) : evaluate()).replace(
      /[\r\n]/g,
      LINE_BREAK,
    );
  }
}

export function runSubstitution(context: Context, job: SubstituteJob, range: LineRange): void {
  const { pattern, flags } = job;
  const { currentWindow: window, currentBuffer: buffer } = context.layout;
  const { cursor } = window;
  const substituter = new BufferSubstituter(context, job);
  const substitution = new Substitution(buffer, pattern, range, flags.all, substituter);
  substitution.run();
  const { matchCount: matches, lineCount: lines } = substitution;
  const { tally } = context.state.get(globalRun);
  if (flags.onlyCounts) window.cursor = cursor;
  if (matches === 0) {
    if (!substitution.hasMatched && flags.failsWithoutMatch && !tally)
      throw patternNotFound(pattern.source);
    return;
  }
  if (substituter.firstChanged > 0)
    noteChange(context, buffer, { line: substituter.firstChanged, col: 0 });
  markChanged(context, { line: range.first, col: 0 }, { line: substitution.lastLine, col: 0 });
  if (tally) {
    tally.matches += matches;
    tally.lines += lines;
  } else {
    if (substituter.confirmation?.isAsking) moveCursor(context, window.cursor);
    else if (job.endsAtLineEnd) moveCursor(context, { line: window.cursor.line, col: MAX_COL });
    else moveToFirstNonBlank(context, window.cursor.line);
    if (job.endsAtLineEnd) window.wantedColumn = MAX_COL;
    reportTally(context, { matches, lines, onlyCounts: flags.onlyCounts }, context.input.wasTyped);
  }
  printIfAsked(context, flags.print);
}
