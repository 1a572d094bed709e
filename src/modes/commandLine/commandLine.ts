import type { Bytes } from '../../base/bytes';
import { notAvailable } from '../../base/errors/common';
import { commandTooRecursive } from '../../base/errors/statements';
import { modeOf } from '../../editor/modeState';
import type { Prompts } from '../../editor/prompts';
import type { Context } from '../context';
import { askChoice } from './dialogs';
import { EditedLine, type LineOptions } from './editedLine';
import { LineSession } from './session';

const DEEPEST_NESTING = 50;

/** Everything that is typed at the bottom of Vim's screen. */
export class CommandLine implements Prompts {
  /** The line being edited or the question being asked, for the front end and `getcmdline()`. */
  active: EditedLine | undefined = undefined;
  isInExMode = false;
  private depth = 0;
  private wasTyped = false;

  constructor(readonly context: Context) {}

  /** Lets the user edit a line after `:`, `/`, `?` or `=`. Gives `undefined` if cancelled. */
  read(type: Bytes, options: LineOptions = {}): Bytes | undefined {
    if (this.depth >= DEEPEST_NESTING) throw commandTooRecursive();
    const line = new EditedLine(type, options);
    const session = new LineSession(this.context, line, []);
    const ending = this.withActive(line, () => session.run());
    this.wasTyped = session.wasTyped;
    return ending === 'entered' ? line.text : undefined;
  }

  /** `:` in Normal mode: reads a command and runs it. Gives false if it failed or was cancelled. */
  runCommand(initial: Bytes = ''): boolean {
    const command = this.read(':', { initial });
    if (command === undefined) return false;
    const { wasTyped } = this;
    const { evaluator, registers } = this.context;
    try {
      return evaluator.run(command, { nextLine: () => this.read(':') });
    } finally {
      if (wasTyped && command !== '') registers.lastCommandLine = command;
    }
  }

  /** `q:`, `q/` and `q?`. Gives the line that was chosen. */
  openWindow(type: Bytes): Bytes | undefined {
    throw notAvailable(`q${type}`);
  }

  /** `Q`, or with `isImproved`, `gQ`. */
  runExMode(isImproved: boolean): void {
    throw notAvailable(isImproved ? 'gQ' : 'Q');
  }

  confirm(message: Bytes, choices: Bytes, defaultChoice: number): number {
    return askChoice(this.context, message, choices, defaultChoice);
  }

  line(prompt: Bytes, options: LineOptions = {}): Bytes | undefined {
    return this.read('@', { ...options, prompt });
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
}
