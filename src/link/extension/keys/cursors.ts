import {
  type Cursors,
  isEmptySpan,
  type Point,
  replaces,
  sameSelections,
  type Selection,
  type SelectionCause,
  touches,
} from '../../protocol';
import type { EngineClient } from '../engineClient';
import { activeEditorOf, roundTrip } from '../workbench/queries';
import type { Change, TextEditor, Workbench, WorkbenchEvent } from '../workbench/workbench';
import { placeOtherCursor, reveal, scrollTo } from './scrolling';

/** The selections that the engine takes an editor to have, at this version of its text. */
export interface Belief {
  readonly editor: TextEditor;
  readonly selections: readonly Selection[];
  readonly version: number;
  /** They are the engine's own. VS Code's move along with an edit, but these miss it if it comes first. */
  readonly areOurs?: true;
}

/** Something of the engine's that is on its way to the window, and may move the selections. */
interface Update {
  readonly serial: number;
  /** For a bare cursor move, whose echo shows that it has arrived. */
  readonly echo?: Belief;
  /** For any other. */
  readonly done?: Promise<unknown>;
  /** For a command: the engine has stopped waiting for it, as on CTRL-C. */
  readonly giveUp?: () => void;
  /** For the engine's cursors: the version that they are meant for. */
  readonly version?: number;
}

/**
 * Puts VS Code's selections where the engine says, and reports those that others make.
 *
 * The window takes updates in order. A selection event that comes while one is on its way is either
 * its effect or about to be overwritten, so only what stands after the last one counts. A click always
 * counts: the engine takes it in its turn, and puts the cursor back there if an update has crossed it.
 */
export class CursorSync {
  /** An edit has reached the window ahead of the engine's last cursors, which are therefore misplaced. */
  areMisplaced = false;
  private readonly updates: Update[] = [];
  /** The serial of the last update that is known to have reached the window. */
  private arrived = 0;
  /** `lost`: an edit has left the cursors in the wrong place, and the engine has yet to send new ones. */
  private belief: Belief | 'lost' | undefined = undefined;
  /** The sequence number of the user's last click or change of editor. */
  private lastMove = 0;
  /** Of the active editor's document, at its last selection event. */
  private seenVersion = 0;
  /** The last version in which someone replaced the text around the cursor. */
  private replacedIn = 0;
  /** Where the cursor was when someone last inserted text at it. */
  private insertedAt: Belief | undefined = undefined;
  private settling: Promise<void> | undefined = undefined;

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
  ) {
    workbench.events.subscribe((event) => this.follow(event));
    client.on('cursors', (cursors) => this.show(cursors));
    client.on('otherCursor', (cursor) => placeOtherCursor(workbench, cursor));
    client.on('idle', () => this.giveUpCommands());
    client.starting.subscribe(() => {
      this.giveUpCommands();
      this.updates.length = this.arrived = this.lastMove = 0;
      this.belief = undefined;
    });
  }

  /** The event that was just sent takes the user elsewhere. */
  noteMove(): void {
    this.lastMove = this.client.lastSequence;
  }

  /** The keyboard is in another editor, which stands for the same window, such as a peek. */
  reportFocus(editor: TextEditor, version?: number): void {
    this.report(editor, 'focus', version);
    this.noteMove();
  }

  /** After a formatter has replaced everything, the engine knows better where the cursor's text went. */
  noteOthersEdit({ document, edits }: Change): void {
    const editor = activeEditorOf(this.workbench, document.uri);
    const selections = editor?.selections ?? [];
    const isAtCursor = selections.some(({ active }) => edits.some((edit) => touches(edit, active)));
    if (editor && isAtCursor && edits.every(isEmptySpan)) {
      this.insertedAt = { editor, selections, version: document.version };
      editor.refresh();
    }
    const meantFor = this.updates.findLast(({ version }) => version !== undefined)?.version;
    this.areMisplaced ||= selections.length > 0 && (meantFor ?? Infinity) < document.version;
    if (!selections.some(({ active }) => edits.some((edit) => replaces(edit, active)))) return;
    this.replacedIn = document.version;
    this.areMisplaced = true;
    if (this.updates.length === 0 && !this.settling) this.lose();
  }

  /** A snippet such as a closing tag leaves the cursor in front of it, but VS Code first reports it as behind. */
  mayStillBeAt(editor: TextEditor): readonly Selection[] {
    const { insertedAt } = this;
    const isLatest =
      insertedAt?.editor === editor && insertedAt.version === editor.document.version;
    return isLatest ? insertedAt.selections : [];
  }

  /** The editor, if the user is still where the engine, with its events `taken`, knows them to be. */
  editorAt({ uri, taken }: { uri: string; taken: number }): TextEditor | undefined {
    this.client.sending.emit();
    return this.lastMove > taken ? undefined : activeEditorOf(this.workbench, uri);
  }

  /** `edit` is an edit that was sent just before, and whose text these positions are in. */
  show(cursors: Cursors, edit?: PromiseLike<unknown>): void {
    const { workbench } = this;
    const { serial, selections, version, top } = cursors;
    const editor = this.editorAt(cursors);
    this.belief = editor && { editor, selections, version, areOurs: true };
    this.areMisplaced = editor !== undefined && editor.document.version > version;
    if (!editor || !this.belief) return this.add({ serial });
    const isThere = this.updates.length === 0 && sameSelections(editor.selections, selections);
    const isPlain = !edit && top === undefined && editor.document.version === version;
    if (!isPlain || !isThere) editor.select(selections);
    if (top === undefined) reveal(workbench, editor, cursors);
    if (isPlain) return this.add({ serial, version, echo: isThere ? undefined : this.belief });
    // A scroll is relative, so it waits until the view that it starts from has been reported.
    const before = (): Promise<unknown> =>
      Promise.all(this.updates.map(({ done }) => done ?? roundTrip(workbench)));
    const scrolled = top !== undefined && before().then(() => scrollTo(workbench, editor, top));
    this.add({ serial, version, done: Promise.allSettled([edit, scrolled, roundTrip(workbench)]) });
  }

  /** The keyboard is moving the cursor, under a lease. */
  expect(editor: TextEditor, at: Point): void {
    const selections = [{ anchor: at, active: at }];
    this.belief = { editor, selections, version: editor.document.version };
    this.add({ serial: this.updates.at(-1)?.serial ?? this.arrived, echo: this.belief });
  }

  /** Whether the selections are where the engine last meant them, or where the user has put them since. */
  async arePlaced(): Promise<boolean> {
    this.giveUpCommands();
    await this.settle();
    return this.belief !== 'lost';
  }

  /**
   * Runs a command of the engine's as an update. `told` gives the selections that the engine gets with
   * its answer; without it, those that stand at the end.
   */
  async during<T>(
    work: () => PromiseLike<T>,
    serial = this.updates.at(-1)?.serial ?? this.arrived,
    told?: () => Belief | undefined,
  ): Promise<T> {
    let giveUp = (): void => {};
    const done = new Promise<void>((resolve) => (giveUp = resolve));
    const update = { serial, done, giveUp };
    this.add(update);
    try {
      return await work();
    } finally {
      if (this.updates.at(-1) === update) this.belief = told ? told() : this.present();
      giveUp();
    }
  }

  /** The same for a key that the keyboard is typing, which the engine may not have heard of yet. */
  whileTyped(done: Promise<unknown>, told: () => Belief | undefined): void {
    const finish = (): void => {
      if (this.updates.at(-1) === update && !this.areMisplaced) this.belief = told();
    };
    const update = { serial: this.updates.at(-1)?.serial ?? this.arrived, done: done.then(finish) };
    this.add(update);
  }

  private giveUpCommands(): void {
    for (const { giveUp } of this.updates) giveUp?.();
  }

  private present(): Belief | undefined {
    const editor = this.workbench.activeEditor;
    return editor && { editor, selections: editor.selections, version: editor.document.version };
  }

  private add(update: Update): void {
    if (update.echo || update.done || this.updates.length > 0) this.updates.push(update);
    else this.arrived = update.serial;
    if (!update.echo) void this.settle();
  }

  /** Waits until all updates have arrived, and tells the engine if the result is not what it believes. */
  private settle(): Promise<void> | undefined {
    const { updates } = this;
    const drain = async (): Promise<void> => {
      for (let last = updates.at(-1); last; last = updates.at(-1)) {
        const fence = updates.findLast(({ echo, done }) => echo ?? done)?.echo;
        await Promise.all([fence && roundTrip(this.workbench), ...updates.map(({ done }) => done)]);
        this.noteArrival(updates.indexOf(last));
      }
      this.settling = undefined;
      this.reconcile();
    };
    if (updates.length > 0) this.settling ??= drain();
    return this.settling;
  }

  private noteArrival(index: number): void {
    this.arrived = this.updates.splice(0, index + 1).at(-1)?.serial ?? this.arrived;
  }

  private reconcile(): void {
    const { belief } = this;
    if (belief === 'lost' || !belief || belief.editor !== this.workbench.activeEditor) return;
    const { editor, selections, version } = belief;
    const isEdited = editor.document.version !== version;
    if (isEdited && (belief.areOurs || this.replacedIn > version)) this.lose();
    else if (!sameSelections(editor.selections, selections))
      this.report(editor, isEdited ? 'edit' : 'other');
  }

  private lose(): void {
    this.belief = 'lost';
    this.client.report({ type: 'cursorsLost' });
  }

  private follow(event: WorkbenchEvent): void {
    const editor = this.workbench.activeEditor;
    if (!editor) return;
    if (event.type === 'activeEditor') this.seenVersion = editor.document.version;
    else if (event.type === 'selected' && event.editor === editor) this.moved(editor, event.by);
    else if (event.type === 'changed' && event.document === editor.document) void this.settle();
  }

  private moved(editor: TextEditor, by: (WorkbenchEvent & { type: 'selected' })['by']): void {
    const { version } = editor.document;
    const isBack = sameSelections(editor.selections, this.mayStillBeAt(editor));
    const followsEdit = by === undefined && (version !== this.seenVersion || isBack);
    this.seenVersion = version;
    if (by === 'mouse') {
      this.report(editor, by);
      this.noteMove();
    } else if (this.updates.length > 0 || this.settling) {
      const [{ echo } = {}] = this.updates;
      const isEcho =
        by === 'command' &&
        echo?.version === version &&
        sameSelections(echo.selections, editor.selections);
      if (isEcho) this.noteArrival(0);
      else void this.settle();
    } else if (this.belief !== 'lost') {
      this.report(editor, by === 'keyboard' ? by : followsEdit ? 'edit' : 'other');
    }
  }

  private report(
    editor: TextEditor,
    cause: SelectionCause,
    version = editor.document.version,
  ): void {
    const { uri } = editor.document;
    const { selections } = editor;
    // The engine makes up for an update that crosses this event.
    if (this.belief !== 'lost') this.belief = undefined;
    // A key under a lease has no serial of its own, so with any update on its way this one is none.
    const serial = this.updates.length > 0 ? -1 : this.arrived;
    this.client.send({ type: 'selection', uri, selections, cause, version, serial });
  }
}
