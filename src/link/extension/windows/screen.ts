import type { Screen } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import { roundTrip } from '../workbench/queries';
import type { TextEditor, Workbench, WorkbenchEvent } from '../workbench/workbench';
import { DiffEditor } from './diffEditor';
import { hasActiveText, readScreen } from './reading';
import { Renames } from './renames';

/** VS Code does one action in several tasks, with states between them that the user never sees. */
const QUIET_MS = 30;
/**
 * No event says that a half-done action will never end: a binary or huge file gets a tab but no editor,
 * and a rename fails in silence. The event that does end it ends this wait too.
 */
const LOADING_MS = 2000;

/**
 * - `told`: the engine has heard of the screen as it is.
 * - `changing`: the user has done something, which VS Code may not have finished.
 * - `arranging`: the engine has asked for something, and gets the screen with its answer.
 */
type Phase = { is: 'told' } | { is: 'changing'; cancel(): void } | { is: 'arranging' };

const fingerprint = (screen: Screen | undefined): string =>
  JSON.stringify([screen?.groups, screen?.active, screen?.tabs]);

const focusOf = (screen: Screen | undefined): string =>
  `${screen?.active} ${screen?.groups[screen.active]?.uri}`;

/** Tells the engine which documents the editor groups show, and which has the keyboard. */
export class ScreenSync {
  readonly diff: DiffEditor;
  private readonly renames: Renames;
  private phase: Phase = { is: 'told' };
  private arrangements = 0;
  private told: { screen?: Screen; editor?: TextEditor } = {};

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
    private readonly cursors: CursorSync,
  ) {
    this.diff = new DiffEditor(workbench);
    this.renames = new Renames(workbench, client);
    workbench.events.subscribe((event) => this.follow(event));
    client.serve('readScreen', () => this.rearrange(() => Promise.resolve()));
    // A key belongs to the screen that the user sees now.
    client.sending.subscribe(() => this.reportEarly());
    // After CTRL-C the engine waits no longer for a command that never ends.
    client.on('idle', () => this.phase.is === 'arranging' && this.awaitQuiet());
    client.starting.subscribe(() => (this.arrangements = 0));
  }

  /** Runs something that the engine asked for, and gives the screen that results. */
  async rearrange(work: () => PromiseLike<unknown>): Promise<Screen> {
    const phase = this.enter({ is: 'arranging' });
    try {
      await work();
    } finally {
      // If the work has failed, the engine gets no screen with its answer.
      if (this.phase === phase) this.awaitQuiet();
    }
    this.arrangements++;
    return this.read();
  }

  /** Gives the way to report the present screen after it has changed again, if it has not been reported. */
  hold(): () => void {
    const { told, workbench } = this;
    const screen = readScreen(workbench, this.diff.shown(), this.arrangements);
    const held = { screen, editor: workbench.activeEditor };
    return () => {
      if (this.phase.is !== 'changing' || this.told !== told || this.renames.areHalfWay) return;
      this.enter({ is: 'told' });
      this.told = held;
      this.tell(screen, told);
      this.awaitQuiet();
    };
  }

  /** `version` is that of the text which the selections are in, if it is not the document's. */
  private read(version?: number): Screen {
    this.renames.report();
    const shown = readScreen(this.workbench, this.diff.shown(), this.arrangements);
    const screen = { ...shown, version: version ?? shown.version };
    this.told = { screen, editor: this.workbench.activeEditor };
    return screen;
  }

  private enter(phase: Phase): Phase {
    if (this.phase.is === 'changing') this.phase.cancel();
    return (this.phase = phase);
  }

  private follow(event: WorkbenchEvent): void {
    switch (event.type) {
      case 'focus':
        return this.client.send({ type: 'focus', isFocused: event.isFocused });
      case 'created':
        return event.uris.forEach((uri) => this.client.report({ type: 'created', uri }));
      case 'changed':
        // The cursor counts where the user left it. VS Code is about to carry it across the change,
        // and after a reload that means to the end of all the lines that differ.
        if (event.document === this.workbench.activeEditor?.document)
          this.reportEarly(event.document.version - 1);
        return;
      case 'activeEditor':
      case 'visibleEditors':
      case 'tabs':
      case 'renamed':
        if (this.phase.is !== 'arranging') this.awaitQuiet();
    }
  }

  /** A busy window can pause between its tasks for any time, so only its answer shows that it is done. */
  private awaitQuiet(): void {
    const { workbench } = this;
    const check = async (): Promise<void> => {
      await roundTrip(workbench);
      if (this.phase !== phase) return;
      if (hasActiveText(workbench) !== false && !this.renames.areHalfWay) return this.report();
      this.enter({ is: 'changing', cancel: workbench.after(LOADING_MS, () => this.report()) });
    };
    const phase = this.enter({ is: 'changing', cancel: workbench.after(QUIET_MS, check) });
  }

  private reportEarly(version?: number): void {
    const { workbench } = this;
    if (this.phase.is !== 'changing' || this.renames.areHalfWay) return;
    // A new tab is told of before its editor, and until then the old editor has the keyboard.
    if (hasActiveText(workbench) !== false || !workbench.activeEditor) this.report(version);
  }

  private report(version?: number): void {
    this.enter({ is: 'told' });
    const before = this.told;
    this.tell(this.read(version), before);
  }

  private tell(screen: Screen, before: ScreenSync['told']): void {
    const { editor } = this.told;
    if (fingerprint(screen) !== fingerprint(before.screen))
      this.client.send({ type: 'screen', screen });
    if (focusOf(screen) !== focusOf(before.screen)) this.cursors.noteMove();
    else if (editor && editor !== before.editor) this.cursors.reportFocus(editor, screen.version);
  }
}
