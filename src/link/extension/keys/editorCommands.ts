// Runs VS Code's commands for the engine.
import type { CommandOutcome, EditorRequests, Point } from '../../protocol';
import type { Claimant, DocumentSync } from '../documents/documents';
import type { EngineClient } from '../engineClient';
import type { ScreenSync } from '../windows/screen';
import { activeEditorOf, replaceText, roundTrip, within } from '../workbench/queries';
import type { TextDocument, TextEditor, Workbench } from '../workbench/workbench';
import { CommandAtCursor, type Stray } from './commandAtCursor';
import type { CursorSync } from './cursors';

type Request<Method extends keyof EditorRequests> = Parameters<EditorRequests[Method]>[0];

const PASTE = 'editor.action.clipboardPasteAction';
const PASTE_MS = 1000;

/** A result may be a live object with cycles, which cannot cross to the engine. */
export function plainData(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value ?? null));
  } catch {
    return null;
  }
}

export class EditorCommands {
  /** Each document's version when a save of it last began or ended. */
  private readonly savedAt = new WeakMap<TextDocument, number>();

  constructor(
    private readonly workbench: Workbench,
    private readonly documents: DocumentSync,
    private readonly cursors: CursorSync,
  ) {
    workbench.events.subscribe((event) => {
      if (event.type === 'willSave' || event.type === 'saved')
        this.savedAt.set(event.document, event.document.version);
    });
  }

  serve(client: EngineClient, screen: ScreenSync): void {
    const { workbench, cursors } = this;
    client.serve('runAtCursor', (request) => this.runAtCursor(request));
    client.serve('runCommand', async ({ id, args, serial }) => {
      let result: unknown;
      const work = async (): Promise<unknown> => (result = await workbench.run(id, ...args));
      const after = await screen.rearrange(() => cursors.during(work, serial));
      return { result: plainData(result), screen: after };
    });
    client.serve('reindent', (request) => this.reindent(request));
    client.serve('measureRows', ({ uri, from, by }) => {
      const editor = activeEditorOf(workbench, uri);
      return editor && cursors.during(() => this.measureRows(editor, from, by));
    });
  }

  private async runAtCursor(request: Request<'runAtCursor'>): Promise<CommandOutcome | undefined> {
    const { workbench, cursors } = this;
    // These two act on the document, wherever its selections are.
    const mayRun = (await cursors.arePlaced()) || /^(undo|redo)$/.test(request.id);
    const editor = mayRun ? cursors.editorAt(request) : undefined;
    if (!editor) return undefined;
    const command = new CommandAtCursor(request, editor, cursors.mayStillBeAt(editor));
    const claim: Claimant = (change) => command.claim(change);
    const stop = workbench.events.subscribe((event) =>
      command.follow(event, workbench.activeEditor),
    );
    const run = (): PromiseLike<unknown> =>
      this.claiming(claim, request.id, ...request.args).finally(stop);
    await cursors.during(
      run,
      request.serial,
      () => command.outcome && { editor, ...command.outcome },
    );
    if (command.stray) await this.takeBack(command.stray);
    return command.outcome;
  }

  /** The engine mends a document that it mirrors, but only VS Code's own undo takes back the dirty dot. */
  async takeBack({ document, version, cleanAt = -1, textBefore }: Stray): Promise<void> {
    if (document.version !== version) return;
    let last = version;
    const claim: Claimant = (change) => {
      if (change.reason !== 'undo') return undefined;
      if (change.document === document) last++;
      return 'stray';
    };
    // After a save, no undo leads back to a clean document.
    const mayUndo = (): boolean =>
      (this.savedAt.get(document) ?? 0) <= cleanAt &&
      document.version === last &&
      !!activeEditorOf(this.workbench, document.uri);
    // Typing and deleting are steps of their own there.
    for (let before; before !== last && mayUndo() && (last === version || document.isDirty);) {
      before = last;
      await this.claiming(claim, 'undo');
    }
    if (document.version !== last || this.documents.isMirrored(document)) return;
    if (textBefore !== undefined && textBefore !== document.text())
      await replaceText(document, textBefore);
  }

  private async claiming(claim: Claimant, id: string, ...args: readonly unknown[]): Promise<void> {
    this.documents.claimants.add(claim);
    try {
      await (id === PASTE ? this.paste() : this.workbench.run(id, ...args));
    } finally {
      this.documents.claimants.delete(claim);
    }
  }

  /** On the desktop the command only asks Electron to paste, and the text may come after its answer. */
  private async paste(): Promise<void> {
    const { workbench } = this;
    let stop = (): void => {};
    const changed = new Promise<void>((resolve) => {
      stop = workbench.events.subscribe(
        (event) =>
          event.type === 'changed' &&
          event.document === workbench.activeEditor?.document &&
          resolve(),
      );
    });
    try {
      await workbench.run(PASTE);
      await within(workbench, PASTE_MS, changed);
      await roundTrip(workbench);
    } finally {
      stop();
    }
  }

  private async reindent({ uri, first, last }: Request<'reindent'>): Promise<void> {
    const editor = activeEditorOf(this.workbench, uri);
    if (!editor) return;
    await this.cursors.during(() => {
      // VS Code's reindent command measures from the line above the selection, so it never changes
      // the first line. It brings a place past the end of a line back to that.
      const active = { line: last, character: 2 ** 30 };
      editor.select([{ anchor: { line: first, character: 0 }, active }]);
      return this.workbench.run('editor.action.reindentselectedlines');
    });
  }

  /** No API tells where lines wrap, so the cursor goes there. The engine puts it back. */
  private async measureRows(editor: TextEditor, from: Point, by: number): Promise<Point[]> {
    const move = async (to: string, more = {}): Promise<Point> => {
      await this.workbench.run('cursorMove', { to, ...more });
      return editor.selections[0].active;
    };
    editor.select([{ anchor: from, active: from }]);
    const start = await move('wrappedLineStart');
    if (by !== 0) await move(by > 0 ? 'down' : 'up', { by: 'wrappedLine', value: Math.abs(by) });
    return [start, by === 0 ? start : await move('wrappedLineStart'), await move('wrappedLineEnd')];
  }
}
