// The `c` flag of `:substitute`.
import { openFoldsFor, spaces } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { cellSpan } from '../../../core/screen';
import { LINE_BREAK, type Match } from '../../../foundations/regex';
import { type Bytes, clamp, ctrl, type Key, type Position } from '../../../foundations/text';
import { isCancelKey } from '../../keys/commandLine';
import { lineNumberLabel, printLine } from '../exEditing';
import type { Answer, Progress } from './substitution';

const ANSWERS: Readonly<Record<Key, Answer | 'all'>> = {
  y: 'yes',
  n: 'no',
  l: 'last',
  q: 'quit',
  a: 'all',
};

export class Confirmation {
  /** False once the user has answered "all". */
  isAsking = true;

  constructor(
    private readonly context: Context,
    private readonly replacement: Bytes,
  ) {}

  decide(match: Match, progress: Progress | undefined): Answer {
    if (!this.isAsking) return 'yes';
    const { buffer } = this.context.layout.currentWindow;
    if (this.context.options.get(opt.cpoptions).includes('u')) buffer.undo.sync();
    const start = { line: match.startLine, col: match.start };
    const end = { line: match.endLine, col: match.end };
    const answer = progress ? this.askShowing(progress, start, end) : this.ask(start, end);
    if (answer === 'all') this.isAsking = false;
    return answer === 'all' ? 'yes' : answer;
  }

  /** The replacements made so far in this line are put in the buffer for as long as the question is up. */
  private askShowing({ done, rest }: Progress, start: Position, end: Position): Answer | 'all' {
    const buffer = this.context.layout.currentBuffer;
    const original = buffer.line(start.line);
    const shown = (done + rest).split(LINE_BREAK);
    const last = start.line + shown.length - 1;
    const growth = shown[shown.length - 1].length - original.length;
    const moved = ({ line, col }: Position): Position => ({
      line: line + shown.length - 1,
      col: line === start.line ? col + growth : col,
    });
    buffer.replaceLines(start.line, start.line, shown);
    try {
      return this.ask(moved(start), moved(end));
    } finally {
      buffer.replaceLines(start.line, Math.min(last, buffer.lineCount), [original]);
    }
  }

  private ask(start: Position, end: Position): Answer | 'all' {
    const { commandLine, input, layout } = this.context;
    const window = layout.currentWindow;
    window.cursor = start;
    openFoldsFor(window, 'search');
    if (commandLine.isInExMode) return this.askInExMode(start, end);
    const prompt = `replace with ${this.replacement} (y/n/a/q/l/^E/^Y)?`;
    return commandLine.asking(prompt, 'r?', (line) => {
      line.match = { start, end };
      const { changedTick } = window.buffer;
      for (;;) {
        const key = input.readArgument();
        // An edit from outside has made the match stale.
        if (isCancelKey(key) || window.buffer.changedTick !== changedTick) return 'quit';
        if (Object.hasOwn(ANSWERS, key)) return ANSWERS[key];
        const scroll = key === ctrl('e') ? 1 : key === ctrl('y') ? -1 : 0;
        window.topLine = clamp(
          window.topLine + scroll,
          Math.max(1, start.line - window.height + 1),
          start.line,
        );
      }
    });
  }

  private askInExMode(start: Position, end: Position): Answer | 'all' {
    const { context } = this;
    const window = context.layout.currentWindow;
    const left = cellSpan(window, start).start;
    const right = Math.max(
      left,
      cellSpan(window, { line: start.line, col: Math.max(end.col - 1, 0) }).end,
    );
    const margin = window.options.get(opt.number) ? lineNumberLabel(window, start.line).length : 0;
    for (;;) {
      printLine(context, start.line, '');
      context.messages.print(spaces(margin + left) + '^'.repeat(right - left + 1));
      const key = context.commandLine.read('-')?.[0] ?? 'q';
      if (Object.hasOwn(ANSWERS, key)) return ANSWERS[key];
    }
  }
}
