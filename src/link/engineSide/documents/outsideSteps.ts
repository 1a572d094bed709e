// The engine owns undo. But VS Code alone knows which other files someone else's edit, such as a
// rename, has touched, so such a step is handed to its own undo and redo.
import type { UndoStep } from '../../../core/model';
import type { ChangeCause } from '../../protocol';

/** Our own later edits lie above the step in VS Code's stack. Each costs a round trip to take off. */
const MOST_ABOVE = 50;

export type Direction = 'undo' | 'redo';

interface OutsideStep {
  /** The command of VS Code's that crosses it next, while it is in one of VS Code's stacks. */
  command: Direction | undefined;
  /** Of the document, when VS Code last crossed it. */
  version: number;
  isInSeveralFiles: boolean;
  /** Vim's undo restores lines but not 'endofline'. Set if the step changed that. */
  readonly addsNewline: boolean | undefined;
}

/** The undo steps of one buffer that are someone else's edits. */
export class OutsideSteps {
  private readonly steps = new WeakMap<UndoStep, OutsideStep>();
  private latest: OutsideStep | undefined = undefined;
  /** The last version that was no undo or redo of our asking. It has emptied VS Code's redo stack. */
  private lastEdit = 0;

  noteChange(version: number, cause?: ChangeCause): void {
    if (cause !== 'retraced') this.lastEdit = version;
  }

  add(step: UndoStep, cause: ChangeCause | undefined, addsNewline: boolean | undefined): void {
    const command = cause === 'undo' ? 'redo' : 'undo';
    this.latest = { command, version: this.lastEdit, isInSeveralFiles: false, addsNewline };
    this.steps.set(step, this.latest);
  }

  has(step: UndoStep): boolean {
    return this.steps.has(step);
  }

  noteCompany(version: number): void {
    if (this.latest?.version === version) this.latest.isInSeveralFiles = true;
  }

  /** The newest steps that are others' edits, and pass the test, are an automatic save's work. */
  noteAutomaticSave(
    newest: UndoStep | undefined,
    test: (step: UndoStep, version: number) => boolean,
  ): void {
    for (let step = newest; step && !step.isIncidental; step = step.parent) {
      const outside = this.steps.get(step);
      if (outside?.command !== 'undo' || !test(step, outside.version)) return;
      step.isIncidental = true;
      outside.command = undefined;
    }
  }

  /** What 'endofline' is on the far side of the step, if the step changed it. */
  newlineAfter(step: UndoStep, direction: Direction): boolean | undefined {
    const adds = this.steps.get(step)?.addsNewline;
    return adds === undefined ? undefined : adds === (direction === 'redo');
  }

  /**
   * The buffer has crossed the step. `run` has VS Code do a command, and says what that led to: the
   * buffer's text, another one, or no change.
   */
  retrace(
    step: UndoStep,
    document: { readonly version: number },
    run: (command: Direction) => 'same' | 'other' | 'nothing',
  ): void {
    const outside = this.steps.get(step);
    const command = outside?.command;
    if (!outside || !command) return;
    outside.command = undefined;
    const isOnTop = this.lastEdit <= outside.version;
    if (!isOnTop && !(command === 'undo' && outside.isInSeveralFiles)) return;
    // No change makes more than one entry in the stack.
    let above = Math.min(Math.max(this.lastEdit - outside.version, 0), MOST_ABOVE);
    let result = run(command);
    while (result === 'other' && above-- > 0) result = run(command);
    if (result !== 'same') return;
    outside.command = command === 'undo' ? 'redo' : 'undo';
    outside.version = document.version;
  }
}
