import * as vscode from 'vscode';
import type { Cursors, Notices } from '../../protocol';
import type { EngineClient } from '../engineClient';
import { activeEditorOf, editorsOf, roundTrip, uriOf } from '../lookup';
import { fromSelections, toSelections } from '../positions';

const { Mouse, Keyboard } = vscode.TextEditorSelectionChangeKind;

/** The margin of lines that VS Code leaves around a line that it scrolls into view. */
function ownMargin({ document }: vscode.TextEditor): number {
  const settings = vscode.workspace.getConfiguration('editor', document);
  const sticky = settings.get('stickyScroll.enabled')
    ? settings.get('stickyScroll.maxLineCount', 0)
    : 0;
  return Math.max(sticky, settings.get('cursorSurroundingLines', 0));
}

function placeOtherCursor({ uri, group, at, top }: Notices['otherCursor']): void {
  const editor = editorsOf(uri).find(({ viewColumn }) => viewColumn === group + 1);
  if (!editor || editor === vscode.window.activeTextEditor) return;
  const { AtTop, InCenterIfOutsideViewport } = vscode.TextEditorRevealType;
  editor.selections = toSelections([{ anchor: at, active: at }]);
  if (top === undefined) editor.revealRange(editor.selection, InCenterIfOutsideViewport);
  else editor.revealRange(new vscode.Range(top, 0, top, 0), AtTop);
}

/** Puts VS Code's selections where the engine says, and reports those that others make. */
export class CursorSync implements vscode.Disposable {
  /** Above 0 while selection events may be the echo of something that the engine asked for. */
  private echoesDue = 0;
  private last: Cursors | undefined = undefined;
  private placing = Promise.resolve();
  private areLost = false;
  private seenVersion = 0;
  private focusedLast = vscode.window.activeTextEditor;
  /** Keys that are still waiting were typed at another editor's cursor. */
  private hasFocusMoved = false;
  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection((event) => this.moved(event)),
    vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.focused(editor)),
  );

  constructor(private readonly client: EngineClient) {
    client.on('cursors', (cursors) => this.show(cursors));
    client.on('idle', () => (this.hasFocusMoved &&= client.hasWork));
    client.on('otherCursor', placeOtherCursor);
    client.starting.subscribe(() => (this.last = undefined));
  }

  /** `edit` is an edit that was sent just before, and whose text these positions are in. */
  show(cursors: Cursors, edit?: Thenable<unknown>): void {
    this.last = cursors;
    this.areLost = this.hasFocusMoved = false;
    const editor = activeEditorOf(cursors.uri);
    if (!editor) return;
    editor.selections = toSelections(cursors.selections);
    const { top } = cursors;
    // A scroll is relative, so it waits until the view that it starts from has been reported.
    const scrolled =
      top === undefined
        ? this.reveal(editor, cursors)
        : this.placing.then(() => this.scrollTo(editor, top));
    const done = this.quietly(() => Promise.allSettled([edit, scrolled, roundTrip()]));
    this.placing = done.then(() => this.verify(editor, cursors));
  }

  /** Whether the selections are where the engine last meant them, or where the user has put them since. */
  async arePlaced(): Promise<boolean> {
    await this.placing;
    return !this.areLost && !this.hasFocusMoved;
  }

  /**
   * Runs `work` without reporting the selections that it causes: the engine gets them with its
   * answer.
   */
  async quietly<T>(work: () => Thenable<T>): Promise<T> {
    this.echoesDue++;
    try {
      return await work();
    } finally {
      this.echoesDue--;
    }
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private verify(editor: vscode.TextEditor, cursors: Cursors): void {
    if (this.last !== cursors) return;
    this.areLost = editor.document.version !== cursors.version;
    const isOvertaken =
      JSON.stringify(fromSelections(editor.selections)) !== JSON.stringify(cursors.selections);
    if (this.areLost) this.client.report({ type: 'cursorsLost' });
    else if (isOvertaken && this.echoesDue === 0) this.report(editor, 'other');
  }

  private reveal(editor: vscode.TextEditor, { focus, margin: wanted, isFarJump }: Cursors): void {
    const { line, character } = focus;
    const margin = wanted && Math.max(0, wanted - ownMargin(editor));
    const { InCenterIfOutsideViewport, Default } = vscode.TextEditorRevealType;
    const around = new vscode.Range(
      Math.max(0, line - margin),
      character,
      line + margin,
      character,
    );
    editor.revealRange(around, isFarJump ? InCenterIfOutsideViewport : Default);
  }

  /** `revealRange` pads the top with room for sticky headers, so this scrolls by the difference. */
  private scrollTo(editor: vscode.TextEditor, top: number): Thenable<unknown> | undefined {
    const by = top - (editor.visibleRanges[0]?.start.line ?? top);
    if (by === 0 || editor !== vscode.window.activeTextEditor) return undefined;
    const to = by > 0 ? 'down' : 'up';
    return vscode.commands.executeCommand('editorScroll', { to, by: 'line', value: Math.abs(by) });
  }

  /** A peek, or the other half of a split tab, has a cursor of its own in the same window. */
  private focused(editor: vscode.TextEditor): void {
    const before = this.focusedLast;
    this.focusedLast = editor;
    this.seenVersion = editor.document.version;
    if (before === editor || before?.document !== editor.document) return;
    this.hasFocusMoved = this.client.hasWork;
    const [from, to] = [before.viewColumn, editor.viewColumn];
    if (this.echoesDue === 0 && (!from || !to || from === to)) this.report(editor, 'other');
  }

  private moved({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    if (textEditor !== vscode.window.activeTextEditor) return;
    const { version } = textEditor.document;
    const followsEdit = kind === undefined && version !== this.seenVersion;
    this.seenVersion = version;
    if (kind === Mouse) this.report(textEditor, 'mouse');
    else if (this.echoesDue === 0 && !this.areLost)
      this.report(textEditor, kind === Keyboard ? 'keyboard' : followsEdit ? 'edit' : 'other');
  }

  private report(editor: vscode.TextEditor, cause: 'mouse' | 'keyboard' | 'edit' | 'other'): void {
    const uri = uriOf(editor.document);
    const selections = fromSelections(editor.selections);
    const { version } = editor.document;
    this.client.send({
      type: 'selection',
      uri,
      selections,
      cause,
      version,
      serial: this.last?.serial ?? 0,
    });
  }
}
