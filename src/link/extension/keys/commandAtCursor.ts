// VS Code's typing commands name no place: they act wherever the focus is when they reach the window.
// A click can get there first, and another extension's edit can come just before or after.
import {
  acrossEdits,
  type ChangeCause,
  type CommandOutcome,
  type EditorRequests,
  isEmptySpan,
  replaces,
  sameSelections,
  type Selection,
  type TextEdit,
  touches,
} from '../../protocol';
import type { Change, TextDocument, TextEditor, WorkbenchEvent } from '../workbench/workbench';

type Command = Pick<Parameters<EditorRequests['runAtCursor']>[0], 'id' | 'args'>;

/**
 * - `sent`: nothing shows that it has run.
 * - `ran`: it has changed the text where it was meant to, and its selections may be yet to come.
 * - `done`: the user or another edit has come after it.
 * - `overtaken`: the user has clicked, or left the editor, before anything showed that it had run. Or
 *   a formatter has replaced the text around the cursor.
 */
type Phase = 'sent' | 'ran' | 'done' | 'overtaken';

/** A document that a command has changed by mistake, as of this version. */
export interface Stray {
  readonly document: TextDocument;
  readonly version: number;
  /** The version before, if that was clean. Then VS Code's undo takes back just this. */
  readonly cleanAt: number | undefined;
  /** Unless the focus has stayed in the editor that the command was meant for. */
  readonly textBefore: string | undefined;
}

/**
 * Behind the cursor a key removes half a pair or changes white space, but puts in no words. Only Enter
 * does, to continue a comment.
 */
const isRewrite = (edit: TextEdit, { anchor, active }: Selection): boolean =>
  replaces(edit, active) &&
  isEmptySpan({ start: anchor, end: active }) &&
  /^[^\r\n]/.test(edit.text) &&
  edit.text.trim().length > 1;

/** Follows one command from its sending to its answer, and tells its changes from all others. */
export class CommandAtCursor {
  stray: Stray | undefined = undefined;
  /** The text of the document that the focus has moved to, while the command has not changed it. */
  private elsewhere: string | undefined = undefined;
  private phase: Phase = 'sent';
  private focused: TextEditor | undefined;
  /** The focused editor's. VS Code reports a command's changes first, and its selections after. */
  private selections: readonly Selection[];
  /** Where its next change would be. Between the letters of one command, VS Code reports old selections. */
  private carets: readonly Selection[];
  private version: number;
  private result: CommandOutcome | undefined = undefined;

  constructor(
    private readonly command: Command,
    editor: TextEditor,
    mayBeAt: readonly Selection[],
    private readonly atStart = editor.selections,
  ) {
    this.focused = editor;
    this.selections = atStart;
    this.carets = [...atStart, ...mayBeAt];
    this.version = editor.document.version;
  }

  /** Nothing if it was overtaken. */
  get outcome(): CommandOutcome | undefined {
    const { phase, selections, version } = this;
    const didNothing = phase === 'sent' && sameSelections(selections, this.atStart);
    return phase === 'sent' || phase === 'ran' ? { selections, version, didNothing } : this.result;
  }

  follow(event: WorkbenchEvent, activeEditor: TextEditor | undefined): void {
    const isSelection = event.type === 'selected' && event.editor === activeEditor;
    if (!isSelection && activeEditor === this.focused) return;
    const isMove = activeEditor !== this.focused || (isSelection && event.by === 'mouse');
    if (isMove) this.leave();
    if (activeEditor !== this.focused) this.elsewhere = activeEditor?.document.text();
    this.focused = activeEditor;
    this.selections = activeEditor?.selections ?? [];
    if (isMove || (this.phase !== 'ran' && !this.stray)) this.carets = this.selections;
  }

  /** With another command `ahead`, the change is not this one's. That may have made it, or be waiting. */
  claim(change: Change, ahead?: 'made' | 'waiting'): ChangeCause | undefined {
    const { document, edits } = change;
    if (this.phase === 'done' || document !== this.focused?.document) return undefined;
    const isInPlace = !ahead && this.couldMake(change);
    // Cursors of the engine's may have crossed the key, so that we cannot say where it lands.
    const isMisplaced = !ahead && !isInPlace && this.phase !== 'ran' && this.isBareKey(change);
    const isOurs = isInPlace || isMisplaced;
    const losesCursor =
      ahead !== 'made' &&
      this.carets.some(({ active }) =>
        edits.some((edit) => replaces(edit, active) && !this.mayAccept(edit)),
      );
    if (!isInPlace && (this.phase === 'ran' || losesCursor || isMisplaced)) this.leave();
    this.version = document.version;
    this.selections = acrossEdits(this.selections, edits);
    this.carets = acrossEdits(this.carets, edits);
    if (!isOurs && this.elsewhere !== undefined) this.elsewhere = document.text();
    if (!isOurs) return undefined;
    if (this.phase !== 'overtaken') {
      this.phase = 'ran';
      return change.reason === this.command.id ? 'retraced' : 'asked';
    }
    const first = {
      document,
      cleanAt: document.isDirty || change.reason ? undefined : document.version - 1,
      textBefore: this.elsewhere,
    };
    const earlier = this.stray?.document === document ? this.stray : first;
    // Going back to the old text would lose someone else's edit that came between.
    const isUnbroken = earlier === first || this.stray?.version === document.version - 1;
    const textBefore = isUnbroken ? earlier.textBefore : undefined;
    this.stray = { ...earlier, textBefore, version: document.version };
    return 'stray';
  }

  /** The user had gone elsewhere before we heard of the command. */
  overtake(): void {
    this.leave();
    this.elsewhere = this.focused?.document.text();
  }

  private leave(): void {
    if (this.phase === 'sent') this.phase = 'overtaken';
    if (this.phase !== 'ran') return;
    this.result = this.outcome;
    this.phase = 'done';
  }

  couldMake({ edits, reason }: Change): boolean {
    const { id } = this.command;
    // These undo the completion before, to put in another.
    if (/^insert(Next|Prev)Suggestion$/.test(id)) return true;
    if (reason || id === 'undo' || id === 'redo') return reason === id;
    const isKey = /^(default:type|deleteLeft|deleteRight)$/.test(id);
    const isAtCursor = (edit: TextEdit): boolean =>
      this.carets.some(
        (caret) => touches(edit, caret.active) && !(isKey && isRewrite(edit, caret)),
      );
    return edits.some((edit) => isAtCursor(edit) && this.fits(edit));
  }

  private isBareKey({ edits, reason }: Change): boolean {
    const { id, args } = this.command;
    if (reason || id !== 'default:type') return false;
    const letters = [...(args[0] as { text: string }).text];
    return edits.every(
      (edit) => isEmptySpan(edit) && letters.includes(edit.text.replace('\r', '')),
    );
  }

  /** A key such as `.` or `(` first accepts a suggestion, which may replace the word around the cursor. */
  private mayAccept({ start, end }: TextEdit): boolean {
    const { id, args } = this.command;
    const isPunctuation =
      id === 'default:type' && /^[^\w\s]$/.test((args[0] as { text: string }).text);
    return isPunctuation && start.line === end.line;
  }

  private fits({ text }: TextEdit): boolean {
    const { id, args } = this.command;
    if (id !== 'default:type') return !id.startsWith('delete') || text === '';
    return [...(args[0] as { text: string }).text].some((char) => text.includes(char));
  }
}
