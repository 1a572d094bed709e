import type { InsertKind } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import type { Context, TypingState } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { markChanged } from '../../../core/places';
import { lineWidth } from '../../../core/screen';
import { type Bytes, charLength, isWhite, K, type Position } from '../../../foundations/text';
import { autoFormat } from '../../editing/formatting';
import type { Footprint } from './cursors/footprint';
import { readableKeys } from './spliceKeys';

/** How Insert mode ends: for good, for one Normal-mode command, or by CTRL-C. */
export type Ending = 'escape' | 'oneCommand' | 'oneCommandInPlace' | 'interrupt';

/** Insert, Replace or Virtual Replace mode, from when it is entered until it is left. */
export class InsertSession {
  /** The cursor was moved, so the next key starts a new change. */
  hasMoved = false;
  /**
   * Where Backspace and CTRL-U stop: the start of the insert. CTRL-G u moves `typing.start`, but
   * not this.
   */
  origin: Position;
  keepsOrigin = false;
  /**
   * For `l` and `b` in 'formatoptions': the line's width when typing began, and the first blank
   * typed.
   */
  widthAtStart = 0;
  firstBlankColumn = Infinity;
  /** In Replace mode, what each typed character took the place of. */
  replaced: Bytes[] = [];
  /** How many lines Virtual Replace mode found; those beyond were added. */
  lineCountAtStart: number;
  /** After CTRL-G U, the next cursor key does not break undo. */
  joinsNextMove = false;
  /** After CTRL-U, typed keys do not re-indent the line. */
  mayReindent = true;
  /** How many more times the text is typed, this one included. Moving the cursor cancels that. */
  count = 1;
  /** The key that was handled last. */
  previousKey: Bytes = '';
  ending: Ending | undefined = undefined;
  /** What this change has put after the cursor, such as a closing bracket or the rest of a snippet. */
  ahead: Bytes = '';
  /** The front end types over a closing bracket only until Vim has wrapped the line. */
  hasWrapped = false;
  /** With several cursors: what the front end does at this one, for the key that it is offered. */
  footprint: Footprint | undefined = undefined;
  /** With several cursors: called if the front end refuses the key, when others' edits may have come in. */
  onRefusal: (() => void) | undefined = undefined;
  /**
   * Where the typed text starts in the keys that `.` repeats, which begin with the command, such as
   * `cw`.
   */
  private typedOffset: number;
  private hasChanged = false;

  constructor(
    readonly context: Context,
    public kind: InsertKind,
    readonly typing: TypingState,
    private readonly isResumed: boolean,
  ) {
    this.origin = typing.start;
    this.lineCountAtStart = this.buffer.lineCount;
    this.typedOffset = context.modes.repeater.typed.length;
  }

  get window(): Window {
    return this.context.layout.currentWindow;
  }

  get buffer(): TextBuffer {
    return this.window.buffer;
  }

  get line(): Bytes {
    return this.buffer.line(this.window.cursor.line);
  }

  /** The line up to the cursor. */
  get head(): Bytes {
    return this.line.slice(0, this.window.cursor.col);
  }

  /** The keys of this change so far. */
  get typedKeys(): Bytes {
    return this.context.modes.repeater.typed.slice(this.typedOffset);
  }

  setKind(kind: InsertKind): void {
    this.kind = this.context.mode.insert = kind;
  }

  /** Adds to what `.` repeats. */
  record(keys: Bytes): void {
    this.context.modes.repeater.add(keys);
  }

  /** Replaces bytes `from` to `to` of the cursor line, and puts the cursor behind the new text. */
  splice(from: number, to: number, text: Bytes): void {
    const { window } = this;
    const { line } = window.cursor;
    const old = window.buffer.line(line);
    window.buffer.setLine(line, old.slice(0, from) + text + old.slice(to), from);
    window.cursor = { line, col: from + text.length };
  }

  /** Call before each edit. After the cursor was moved, it starts a new change. */
  beginChange(): void {
    const { window, typing } = this;
    if (this.hasMoved || !this.hasChanged)
      window.buffer.undo.save(window.cursor.line, window.cursor.line);
    this.keepsOrigin ||= this.hasMoved && this.hasChanged && window.cursor.col > this.origin.col;
    this.hasChanged = true;
    if (!this.hasMoved) return;
    this.hasMoved = false;
    typing.start = window.cursor;
    if (!this.keepsOrigin) this.origin = typing.start;
    this.widthAtStart = lineWidth(window, window.cursor.line);
    this.lineCountAtStart = window.buffer.lineCount;
    typing.autoIndentEnd = 0;
    this.context.modes.repeater.start({ keys: 'i', count: 1 });
    this.typedOffset = 0;
  }

  /** Call when the cursor has been moved away from `from`, where the typed text ends. */
  breakChange(from: Position | undefined): void {
    if (this.hasMoved) return;
    this.endChange(from, false);
    this.hasMoved = true;
    this.count = 0;
  }

  endChange(end: Position | undefined, isLeaving: boolean): void {
    const { context, typing } = this;
    const { repeater } = context.modes;
    const { typedKeys } = this;
    repeater.isPaused = false;
    repeater.add(K.Esc);
    this.replaced = [];
    this.ahead = '';
    if (typedKeys !== '' || !this.isResumed) {
      context.modes.insert.lastKeys = typedKeys;
      context.registers.lastInserted = readableKeys(typedKeys);
    }
    if (end && typedKeys !== '' && isLeaving)
      autoFormat(context, { waitsAfterBlank: true, takesLineAbove: false });
    const keepsIndent =
      !isLeaving &&
      (end?.line === this.window.cursor.line || context.options.get(opt.cpoptions).includes('I'));
    const last = end && typing.hasAutoIndent && !keepsIndent ? this.removeAutoIndent(end) : end;
    typing.keepIndent();
    if (last) markChanged(context, typing.start, isLeaving ? this.window.cursor : last);
  }

  /** Removes the white space around `at`, where nothing was typed. */
  private removeAutoIndent(at: Position): Position {
    const { window, buffer } = this;
    const text = buffer.line(at.line);
    let [from, to] = [Math.min(at.col, text.length), at.col];
    while (isWhite(text.charCodeAt(to))) to += charLength(text, to);
    if (to >= text.length) while (isWhite(text.charCodeAt(from - 1))) from--;
    if (at.line > buffer.lineCount || from >= Math.min(to, text.length)) return at;
    buffer.setLine(at.line, text.slice(0, from) + text.slice(to), from);
    if (window.cursor.line === at.line) window.cursor = { line: at.line, col: from };
    return { line: at.line, col: from };
  }
}
