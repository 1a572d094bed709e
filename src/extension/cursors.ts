import * as vscode from 'vscode';
import type { Cursors } from '../host/protocol';
import type { EngineClient } from './engineClient';
import { activeEditorOf, roundTrip, uriOf } from './lookup';
import { fromSelections, toSelections } from './positions';

const { Mouse, Keyboard } = vscode.TextEditorSelectionChangeKind;

/** Puts VS Code's selections where the engine says, and reports those that others make. */
export class CursorSync implements vscode.Disposable {
  /** Above 0 while selection events may be the echo of something that the engine asked for. */
  private echoesDue = 0;
  private last: Cursors | undefined = undefined;
  private placing = Promise.resolve();
  private areLost = false;
  private readonly listener = vscode.window.onDidChangeTextEditorSelection((event) =>
    this.moved(event),
  );

  constructor(private readonly client: EngineClient) {
    client.on('cursors', (cursors) => this.show(cursors));
    client.starting.subscribe(() => (this.last = undefined));
  }

  /** `edit` is an edit that was sent just before, and whose text these positions are in. */
  show(cursors: Cursors, edit?: Thenable<unknown>): void {
    this.last = cursors;
    this.areLost = false;
    const editor = activeEditorOf(cursors.uri);
    if (!editor) return;
    editor.selections = toSelections(cursors.selections);
    this.reveal(editor, cursors);
    const done = this.quietly(() => Promise.allSettled([edit, roundTrip()]));
    this.placing = done.then(() => this.verify(editor, cursors));
  }

  /** Whether the selections are where the engine last meant them, or where the user has put them since. */
  async arePlaced(): Promise<boolean> {
    await this.placing;
    return !this.areLost;
  }

  /** Runs something whose effect on the selections the engine learns in another way. */
  async quietly<T>(work: () => Thenable<T>): Promise<T> {
    this.echoesDue++;
    try {
      return await work();
    } finally {
      this.echoesDue--;
    }
  }

  dispose(): void {
    this.listener.dispose();
  }

  private verify(editor: vscode.TextEditor, cursors: Cursors): void {
    if (this.last !== cursors) return;
    this.areLost = editor.document.version !== cursors.version;
    const isOvertaken =
      JSON.stringify(fromSelections(editor.selections)) !== JSON.stringify(cursors.selections);
    if (this.areLost) this.client.report({ type: 'cursorsLost' });
    else if (isOvertaken && this.echoesDue === 0) this.report(editor, 'other');
  }

  private reveal(editor: vscode.TextEditor, { focus, scroll, margin, isFarJump }: Cursors): void {
    const { line, character } = focus;
    if (scroll !== 0) {
      const to = scroll > 0 ? 'down' : 'up';
      void vscode.commands.executeCommand('editorScroll', {
        to,
        by: 'line',
        value: Math.abs(scroll),
      });
      return;
    }
    const { InCenterIfOutsideViewport, Default } = vscode.TextEditorRevealType;
    const around = new vscode.Range(
      Math.max(0, line - margin),
      character,
      line + margin,
      character,
    );
    editor.revealRange(around, isFarJump ? InCenterIfOutsideViewport : Default);
  }

  private moved({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    if (textEditor !== vscode.window.activeTextEditor) return;
    if (kind === Mouse) this.report(textEditor, 'mouse');
    else if (this.echoesDue === 0 && !this.areLost)
      this.report(textEditor, kind === Keyboard ? 'keyboard' : 'other');
  }

  private report(editor: vscode.TextEditor, cause: 'mouse' | 'keyboard' | 'other'): void {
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
