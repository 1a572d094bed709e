// Puts a document's changes into its buffer.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { Signal } from '../../../foundations/basics';
import { type ChangeCause, isEmptySpan, type TextEdit } from '../../protocol';
import { documentLines, spliceBuffer } from '../text/bufferText';
import { carrierFor } from '../text/carrying';
import type { Mirror } from '../text/mirror';
import type { Splice } from '../text/splices';
import { CarriedCursors } from './carriedCursors';
import { travel, travelsInstead } from './oneHistory';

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

interface Change {
  readonly version: number;
  readonly edits: readonly TextEdit[];
  readonly cause?: ChangeCause;
}

export class Incoming {
  /** Edits at the cursor in Insert mode, just before each is made. `.` repeats them. */
  readonly typed = new Signal<Splice>();
  /** Each is called before a change, and gives what to call after it with whether the buffer took it. */
  readonly keepers: (() => (isTaken: boolean) => void)[] = [];

  constructor(private readonly editor: Context) {}

  take(mirror: Mirror, { version, edits, cause }: Change): void {
    const { buffer } = mirror;
    // What the buffer does not take, as when it is a 'nomodifiable' listing, our next edit reverts.
    const isRefused =
      cause === 'stray' ||
      cause === 'retraced' ||
      mirror.phase === 'reread' ||
      (mirror.kind === 'scratch' && !buffer.options.get(opt.modifiable));
    const refuse = (): void => {
      for (const edit of edits) mirror.receive(edit, cause === 'stray' && isEmptySpan(edit));
      mirror.version = version;
      for (const keep of this.keepers) keep()(false);
    };
    mirror.outsideSteps.noteChange(version, cause);
    if (isRefused) return refuse();
    if ((cause === 'undo' || cause === 'redo') && travelsInstead(this.editor, mirror, cause)) {
      refuse();
      return unlocked(this.editor, buffer, () => travel(this.editor, cause));
    }
    const isTyped = this.isTyped(buffer, edits, cause);
    const [tick, hadNewline] = [buffer.changedTick, buffer.options.get(opt.endofline)];
    const afterwards = this.keepers.map((keep) => keep());
    if (!isTyped) buffer.undo.sync();
    const takeEdits = (): void => {
      const cursors = this.editor.layout
        .windowsShowing(buffer)
        .map((each) => new CarriedCursors(each));
      for (const edit of edits)
        for (const splice of mirror.receive(edit))
          this.splice(buffer, splice, cursors, isTyped, cause);
    };
    unlocked(this.editor, buffer, () => beforeOwedNewline(mirror, isTyped, takeEdits));
    mirror.version = version;
    for (const finish of afterwards) finish(true);
    if (isTyped || buffer.changedTick === tick) return;
    buffer.undo.sync();
    const step = buffer.undo.current;
    const hasNewline = buffer.options.get(opt.endofline);
    if (step)
      mirror.outsideSteps.add(step, cause, hasNewline === hadNewline ? undefined : hasNewline);
  }

  private isTyped(buffer: TextBuffer, edits: readonly TextEdit[], cause?: ChangeCause): boolean {
    const { currentWindow, currentBuffer } = this.editor.layout;
    if (!this.editor.mode.insert || buffer !== currentBuffer) return false;
    // A clicked suggestion or a paste comes with no key, but counts as typed if it is in the
    // cursor's line.
    const line = currentWindow.cursor.line - 1;
    // Except a lone line break: that is VS Code's `files.insertFinalNewline` on a save.
    const isAtCursor = ({ start, end, text }: TextEdit): boolean =>
      start.line === line && end.line === line && !/^\r?\n$/.test(text);
    return cause === 'asked' || edits.some(isAtCursor);
  }

  private splice(
    buffer: TextBuffer,
    splice: Splice,
    cursors: readonly CarriedCursors[],
    isTyped: boolean,
    cause?: ChangeCause,
  ): void {
    const { editor } = this;
    const { start, end } = splice;
    const carry = carrierFor(splice, () => documentLines(buffer, start.line, end.line), isTyped);
    const { visual } = editor.mode;
    const placings = cursors.map((each) => each.across(splice, (place) => carry(place).place));
    // As in Vim, typing moves no mark along its line.
    const marks = cause === 'asked' ? [] : buffer.marks.within(start.line, end.line);
    const carried = marks.map(([name, place]) => ({ name, ...carry(place) }));
    if (isTyped) this.typed.emit(splice);
    if (visual && buffer === editor.layout.currentBuffer)
      visual.anchor = carry(visual.anchor).place;
    spliceBuffer(buffer, splice, isTyped);
    for (const { name, place, isRemoved } of carried) {
      const isKept = place.line <= buffer.lineCount;
      if (isKept && (!isRemoved || buffer.marks.get(name))) buffer.marks.set(name, place);
    }
    for (const place of placings) place();
  }
}
