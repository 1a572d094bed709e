// Puts a document's changes into its buffer.
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Signal } from '../../../foundations/basics';
import type { TextEdit } from '../../protocol';
import { spliceBuffer } from '../text/bufferText';
import type { Mirror } from '../text/mirror';
import { acrossSplice, removesNothing, type Splice } from '../text/splices';

/** The document has the last word on its text, whatever Vim's options and locks say. */
function unlocked(
  editor: Needs<'autocommands' | 'command' | 'messages'>,
  buffer: TextBuffer,
  work: () => void,
): void {
  const { command, autocommands, messages } = editor;
  const [modifiable, lock] = [buffer.options.get(opt.modifiable), command.textLockDepth];
  buffer.options.set(opt.modifiable, true);
  command.textLockDepth = 0;
  try {
    messages.silently(() => autocommands.blocked(work));
  } finally {
    buffer.options.set(opt.modifiable, modifiable);
    command.textLockDepth = lock;
  }
}

/** Text typed into an empty buffer gets a final newline, as in Vim, and what follows goes before that. */
function beforeOwedNewline(mirror: Mirror, isTyped: boolean, work: () => void): void {
  const { buffer } = mirror;
  const isOwed = mirror.isOwedNewline || (isTyped && buffer.isEmpty);
  mirror.isOwedNewline = false;
  if (!isOwed || !buffer.options.get(opt.endofline)) return work();
  buffer.options.set(opt.endofline, false);
  work();
  mirror.isOwedNewline = !buffer.isEmpty && !buffer.options.get(opt.endofline);
  buffer.options.set(opt.endofline, true);
}

export class Incoming {
  /** Edits at the cursor in Insert mode, just before each is made. `.` repeats them. */
  readonly typed = new Signal<Splice>();
  /** Each is called before a change is taken in, and gives what to call after it. */
  readonly keepers: (() => () => void)[] = [];
  /** Set while VS Code acts on a key of the user's, so that all that it changes counts as typed. */
  isTyping = false;

  constructor(private readonly editor: Editor) {}

  take(mirror: Mirror, version: number, edits: readonly TextEdit[]): void {
    const { buffer } = mirror;
    const isTyped = this.isTyped(buffer, edits);
    // An edit to a 'nomodifiable' scratch buffer is not taken in. The next edits that we send
    // revert it.
    const isRefused = mirror.kind === 'scratch' && !buffer.options.get(opt.modifiable);
    const [tick, hadNewline] = [buffer.changedTick, buffer.options.get(opt.endofline)];
    const afterwards = this.keepers.map((keep) => keep());
    if (!isTyped) buffer.undo.sync();
    const takeEdits = (): void => {
      for (const edit of edits) {
        const splices = mirror.receive(edit);
        if (mirror.isAhead || isRefused) continue;
        for (const splice of splices) this.splice(buffer, splice, isTyped);
      }
    };
    unlocked(this.editor, buffer, () => beforeOwedNewline(mirror, isTyped, takeEdits));
    mirror.version = version;
    for (const finish of afterwards) finish();
    if (isTyped || buffer.changedTick === tick) return;
    buffer.undo.sync();
    const step = buffer.undo.current;
    mirror.outsideStep = step && { step, version };
    if (step && hadNewline !== buffer.options.get(opt.endofline))
      mirror.finalNewlineBefore.set(step, hadNewline);
  }

  private isTyped(buffer: TextBuffer, edits: readonly TextEdit[]): boolean {
    const { currentWindow, currentBuffer } = this.editor.layout;
    if (!this.editor.mode.insert || buffer !== currentBuffer) return false;
    // A clicked suggestion or a paste comes with no key, but counts as typed if it is in the
    // cursor's line.
    const line = currentWindow.cursor.line - 1;
    // Except a lone line break: that is VS Code's `files.insertFinalNewline` on a save.
    const isAtCursor = ({ start, end, text }: TextEdit): boolean =>
      start.line === line && end.line === line && !/^\r?\n$/.test(text);
    return this.isTyping || edits.some(isAtCursor);
  }

  private splice(buffer: TextBuffer, splice: Splice, isTyped: boolean): void {
    const { editor } = this;
    // A cursor stays on its character when text is put in front of that.
    const side = isTyped || removesNothing(splice) ? 'after' : 'before';
    const { visual } = editor.mode;
    const windows = editor.layout.windowsShowing(buffer).map((window) => ({
      window,
      cursors: [window.cursor, ...window.otherCursors].map((place) =>
        acrossSplice(place, splice, side),
      ),
    }));
    if (isTyped) this.typed.emit(splice);
    if (visual && buffer === editor.layout.currentBuffer) {
      visual.anchor = acrossSplice(visual.anchor, splice, side);
    }
    spliceBuffer(buffer, splice, isTyped);
    for (const { window, cursors } of windows) {
      const inText = cursors.map(({ line, col }) =>
        line > buffer.lineCount
          ? { line: buffer.lineCount, col: buffer.line(buffer.lineCount).length }
          : { line, col },
      );
      [window.cursor, ...window.otherCursors] = inText;
    }
  }
}
