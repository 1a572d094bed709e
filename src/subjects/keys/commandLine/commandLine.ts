import { whiteBetween } from '../../../core/model';
import { type CommandLine, type Context, EditedLine, type LineOptions } from '../../../core/modes';
import { withoutKey } from '../../../core/patterns';
import { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { commandTooRecursive } from '../../../script/parser';
import { checkMayLeaveWindow } from '../../workspace/windows';
import { startInWindow, windowKeys } from './commandWindow';
import { WildKeys } from './completion/wildKeys';
import { askChoice, askNumber, NUMBER_PROMPT } from './dialogs';
import { plainKeys, runExLine } from './exMode';
import { IncrementalSearch } from './incrementalSearch';
import { type LineHelper, LineSession } from './session';

const DEEPEST_NESTING = 50;

export class CommandLineReader implements CommandLine {
  active: EditedLine | undefined = undefined;
  exMode: 'plain' | 'improved' | undefined = undefined;
  isBatch = false;

  lastType: Bytes = '';
  private depth = 0;
  private wasTyped = false;
  private isVisitingNormalMode = false;
  /** Set while `:append` or its kin reads a line. */
  private textIndent: number | undefined = undefined;

  constructor(readonly context: Context) {}

  get isInExMode(): boolean {
    return this.exMode !== undefined;
  }

  get isWatched(): boolean {
    const { input } = this.context;
    return input.showsEveryKey || !(input.hasQueued || input.unattendedDepth > 0);
  }

  read(type: Bytes, options: LineOptions = {}): Bytes | undefined {
    if (this.depth >= DEEPEST_NESTING) throw commandTooRecursive();
    if (type !== '=') this.lastType = type;
    const line = new EditedLine(type, options, this.context.layout.currentWindow.cursor);
    const session = new LineSession(this.context, line, this.helpersFor(line));
    const ending = this.withActive(line, () => session.run());
    this.wasTyped = session.wasTyped || line.isFromWindow;
    return ending === 'entered' ? line.text : undefined;
  }

  runEntered(command: Bytes, isRemembered = this.wasTyped): boolean {
    const { evaluator, registers } = this.context;
    try {
      return evaluator.run(command, { nextLine: () => this.readNextLine(), isTyped: true });
    } finally {
      if (isRemembered && command !== '') registers.lastCommandLine = withoutKey(command);
    }
  }

  readingText(indent: number, nextLine: () => Bytes | undefined): Bytes | undefined {
    this.textIndent = indent;
    try {
      return nextLine();
    } finally {
      this.textIndent = undefined;
    }
  }

  openWindow(type: Bytes): void {
    startInWindow(this.context, type);
  }

  runExMode(isImproved: boolean): void {
    const { messages, layout } = this.context;
    checkMayLeaveWindow(this.context);
    this.exMode = isImproved ? 'improved' : 'plain';
    if (this.isVisitingNormalMode) return;
    if (!this.isBatch) messages.show('Entering Ex mode.  Type "visual" to go to Normal mode.');
    try {
      while (this.exMode) {
        const typed = this.readExLine(':');
        if (typed === undefined) return;
        try {
          runExLine(this.context, typed, (command) => this.runEntered(command));
        } catch (error) {
          if (!(error instanceof VimError)) throw error;
          messages.report(error);
        }
        if (this.wasTyped) layout.currentBuffer.undo.sync();
      }
    } finally {
      this.exMode = undefined;
    }
  }

  visitNormalMode(): void {
    this.isVisitingNormalMode = true;
    try {
      this.context.modes.runUntil(() => this.isInExMode);
    } finally {
      this.isVisitingNormalMode = false;
    }
  }

  confirm(message: Bytes, choices: Bytes, defaultChoice: number): number {
    return this.isBatch ? defaultChoice : askChoice(this.context, message, choices, defaultChoice);
  }

  number(): number {
    if (this.context.messages.isCapturing) this.context.messages.list(NUMBER_PROMPT);
    return this.isBatch ? 0 : askNumber(this.context);
  }

  line(prompt: Bytes, options: LineOptions & { type?: '>' } = {}): Bytes | undefined {
    const { input, messages } = this.context;
    const { unattendedDepth } = input;
    const lastLine = prompt.lastIndexOf('\n') + 1;
    if (lastLine > 0) messages.list(prompt.slice(0, lastLine - 1));
    // `input()` waits for the user even inside `:normal`, which cancels any other prompt.
    input.unattendedDepth = 0;
    try {
      return this.read(options.type ?? '@', { ...options, prompt: prompt.slice(lastLine) });
    } finally {
      input.unattendedDepth = unattendedDepth;
    }
  }

  asking<T>(prompt: Bytes, mode: Bytes, readAnswer: (line: EditedLine) => T): T {
    const state = this.context.mode;
    const outer = state.prompt;
    const line = new EditedLine('', { prompt }, this.context.layout.currentWindow.cursor);
    state.prompt = mode;
    try {
      return this.withActive(line, () => readAnswer(line));
    } finally {
      state.prompt = outer;
    }
  }

  withActive<T>(line: EditedLine | undefined, work: () => T): T {
    const outer = this.active;
    this.active = line;
    this.depth++;
    try {
      return work();
    } finally {
      this.active = outer;
      this.depth--;
    }
  }

  /** Only Ex mode's own lines are plain. A `:` that `:normal` or a mapping types there is as ever. */
  private readExLine(type: ':' | '-', options: LineOptions = {}): Bytes | undefined {
    return this.read(type, { ...options, isPlain: this.exMode === 'plain' });
  }

  /** Asks for one more line of a command: the rest of a block, or text for `:append`. */
  private readNextLine(): Bytes | undefined {
    const { textIndent } = this;
    return textIndent === undefined
      ? this.readExLine(':')
      : this.readExLine('-', {
          initial: whiteBetween(this.context.layout.currentBuffer, 0, textIndent),
        });
  }

  private helpersFor(line: EditedLine): LineHelper[] {
    const { context } = this;
    return line.options.isPlain
      ? [plainKeys(context, line)]
      : [
          new WildKeys(context, line),
          new IncrementalSearch(context, line),
          windowKeys(context, line),
        ];
  }
}
