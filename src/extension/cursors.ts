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
    const editor = activeEditorOf(cursors.uri);
    if (!editor) return;
    editor.selections = toSelections(cursors.selections);
    this.reveal(editor, cursors);
    void this.quietly(() => Promise.allSettled([edit, roundTrip()])).then(() => {
      const isOvertaken =
        JSON.stringify(fromSelections(editor.selections)) !== JSON.stringify(cursors.selections);
      if (this.echoesDue === 0 && this.last === cursors && isOvertaken)
        this.report(editor, 'other');
    });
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

  private reveal(
    editor: vscode.TextEditor,
    { selections, scroll, margin, isFarJump }: Cursors,
  ): void {
    const { line, character } = selections[0].active;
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
    else if (this.echoesDue === 0)
      this.report(textEditor, kind === Keyboard ? 'keyboard' : 'other');
  }

  private report(editor: vscode.TextEditor, cause: 'mouse' | 'keyboard' | 'other'): void {
    const uri = uriOf(editor.document);
    const selections = fromSelections(editor.selections);
    this.client.send({ type: 'selection', uri, selections, cause, serial: this.last?.serial ?? 0 });
  }
}
