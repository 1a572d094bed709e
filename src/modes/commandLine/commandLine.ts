import type { Bytes } from '../../base/bytes';
import { VimError } from '../../base/error';
import { notAvailable } from '../../base/errors/common';
import { commandTooRecursive } from '../../base/errors/statements';
import { modeOf } from '../../editor/modeState';
import type { Prompts } from '../../editor/prompts';
import { isOverridden } from '../../editor/testOverrides';
import { spaces } from '../../model/tabStops';
import type { Context } from '../context';
import { askChoice } from './dialogs';
import { EditedLine, type LineOptions } from './editedLine';
import { indentKeys, runExLine } from './exMode';
import { IncrementalSearch } from './incrementalSearch';
import { type LineHelper, LineSession } from './session';

const DEEPEST_NESTING = 50;

/** Everything that is typed at the bottom of Vim's screen. */
export class CommandLine implements Prompts {
  /** The line being edited or the question being asked, for the front end and `getcmdline()`. */
  active: EditedLine | undefined = undefined;
  /** `:visual` clears this. `plain` is the mode of `Q`, and `improved` that of `gQ`. */
  exMode: 'plain' | 'improved' | undefined = undefined;
  /** Silent Ex mode, `-es`: nothing is printed unasked and nothing is asked. */
  isBatch = false;

  private depth = 0;
  private wasTyped = false;
  /** Set while `:append` or its kin reads a line. */
  private textIndent: number | undefined = undefined;

  constructor(readonly context: Context) {}

  get isInExMode(): boolean {
    return this.exMode !== undefined;
  }

  /** Whether anyone will see the line as it is now, before more keys change it. */
  get isWatched(): boolean {
    const { input } = this.context;
    return (
      isOverridden(this.context, 'char_avail') || !(input.hasQueued || input.unattendedDepth > 0)
    );
  }

  /** Lets the user edit a line after `:`, `/`, `?` or `=`. Gives `undefined` if cancelled. */
  read(type: Bytes, options: LineOptions = {}): Bytes | undefined {
    if (this.depth >= DEEPEST_NESTING) throw commandTooRecursive();
    const isPlain = this.exMode === 'plain' && (type === ':' || type === '-');
    const line = new EditedLine(type, { isPlain, ...options });
    const session = new LineSession(this.context, line, this.helpersFor(line));
    const ending = this.withActive(line, () => session.run());
    this.wasTyped = session.wasTyped;
    return ending === 'entered' ? line.text : undefined;
  }

  /** `:` in Normal mode: reads a command and runs it. Gives false if it failed or was cancelled. */
  runCommand(initial: Bytes = ''): boolean {
    const command = this.read(':', { initial });
    return command !== undefined && this.runEntered(command);
  }

  /** Runs a line as if it had just been entered. */
  runEntered(command: Bytes, isRemembered = this.wasTyped): boolean {
    const { evaluator, registers, input } = this.context;
    const nextLine = (): Bytes | undefined =>
      this.textIndent === undefined
        ? this.read(':')
        : this.read('-', { initial: spaces(this.textIndent) });
    try {
      return evaluator.run(command, { nextLine, isTyped: input.wasTyped });
    } finally {
      if (isRemembered && command !== '') registers.lastCommandLine = command;
    }
  }

  /** Gets a line of text for `:append`. If it is typed, it starts out with `indent`. */
  readingText(indent: number, nextLine: () => Bytes | undefined): Bytes | undefined {
    this.textIndent = indent;
    try {
      return nextLine();
    } finally {
      this.textIndent = undefined;
    }
  }

  /** `q:`, `q/` and `q?`. Gives the line that was chosen. */
  openWindow(type: Bytes): Bytes | undefined {
    throw notAvailable(`q${type}`);
  }

  /** `Q`, or with `isImproved`, `gQ`. It returns after `:visual`. */
  runExMode(isImproved: boolean): void {
    const { messages, layout } = this.context;
    this.exMode = isImproved ? 'improved' : 'plain';
    if (!this.isBatch) messages.show('Entering Ex mode.  Type "visual" to go to Normal mode.');
    try {
      while (this.exMode) {
        const typed = this.read(':');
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

  confirm(message: Bytes, choices: Bytes, defaultChoice: number): number {
    return this.isBatch ? defaultChoice : askChoice(this.context, message, choices, defaultChoice);
  }

  line(prompt: Bytes, options: LineOptions = {}): Bytes | undefined {
    const { input } = this.context;
    const { unattendedDepth } = input;
    // Even under `:normal`, the question is for the user.
    input.unattendedDepth = 0;
    try {
      return this.read('@', { ...options, prompt });
    } finally {
      input.unattendedDepth = unattendedDepth;
    }
  }

  /** Shows a question while `readAnswer` reads keys. `mode` is what `mode(1)` gives meanwhile. */
  asking<T>(prompt: Bytes, mode: Bytes, readAnswer: (line: EditedLine) => T): T {
    const state = modeOf(this.context);
    const outer = state.prompt;
    const line = new EditedLine('', { prompt });
    state.prompt = mode;
    try {
      return this.withActive(line, () => readAnswer(line));
    } finally {
      state.prompt = outer;
    }
  }

  /** Without `line`, no line is being edited meanwhile, as in the command-line window. */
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

  private helpersFor(line: EditedLine): LineHelper[] {
    const { context } = this;
    return line.options.isPlain
      ? [indentKeys(context, line)]
      : [new IncrementalSearch(context, line)];
  }
}
