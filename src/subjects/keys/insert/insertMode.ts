import { warnIfReadonly } from '../../../core/buffers';
import { announceMode, type InsertKind } from '../../../core/editor';
import { openFoldsFor } from '../../../core/model';
import {
  type Context,
  type InsertMode,
  type InsertRequest,
  TypingState,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { checkCursor, cursorColumn, virtualEditHas, wantedColumn } from '../../../core/places';
import { lineWidth, scrollToCursor } from '../../../core/screen';
import { BackspaceDigraphs, MapMode } from '../../../core/typeahead';
import { textLocked } from '../../../foundations/errors';
import {
  type Bytes,
  charLength,
  K,
  type Key,
  type Position,
  samePosition,
} from '../../../foundations/text';
import { hasFormatOption } from '../../editing/comments';
import { indentsByKeys } from '../../editing/indenting';
import { stepLeft } from '../motions';
import { insertReplayedText } from './characters';
import { Completion } from './completion/completion';
import { completeAutomatically, handleCompletionKey, isCompletionKey } from './completion/keys';
import { handleKey } from './dispatch';
import { type Handling, OtherSessions } from './cursors/otherSessions';
import { noteOutsideEdit, noteOutsideStep } from './outside';
import { showPrompt } from './prompt';
import { reindentFor } from './reindent';
import { InsertSession } from './session';

/** Insert, Replace and Virtual Replace mode. */
export class InsertLoop implements InsertMode {
  session: InsertSession | undefined = undefined;
  completion: Completion | undefined = undefined;
  lastKeys: Bytes | undefined = undefined;
  replaceKind: 'r' | 'v' = 'r';
  isHeldOff = false;
  hadMoved = false;
  lastStart: Position | undefined = undefined;
  wasInterrupted = false;
  /** Set while a command only has to bring another cursor to where typing will begin. */
  onlyPlacing: ((typing: TypingState | undefined) => void) | undefined = undefined;
  isOffering = false;
  private others: OtherSessions | undefined = undefined;
  /** CTRL-O was typed at the end of this line. */
  private lineEndBeforeCommand: number | undefined = undefined;

  constructor(private readonly context: Context) {}

  run(request: InsertRequest = {}): boolean {
    if (!this.onlyPlacing) return this.stay(request, false);
    if (request.command) this.context.modes.repeater.start(request.command);
    this.onlyPlacing(request.typing);
    return true;
  }

  /** Goes back to the mode that CTRL-O left, or that `:startinsert` asked for. */
  resume(): void {
    this.stay({ kind: this.context.mode.resumeInsert }, true);
  }

  movedFromOutside(): void {
    this.completion?.finish('discard');
    this.session?.breakChange(this.session.window.cursor);
    this.others?.forget();
  }

  steppedFromOutside(to: Position): boolean {
    const { session } = this;
    if (!session || this.isOffering || session.window.otherCursors.length > 0) return true;
    // A snippet stays one change, even where its mirrors have made `ahead` out of date.
    return noteOutsideStep(session, to) || session.ahead !== '';
  }

  editedFromOutside(start: Position, end: Position, lines: readonly Bytes[]): void {
    if (this.session && !this.isOffering) noteOutsideEdit(this.session, start, end, lines);
    this.others?.noteEdit({ start, end, lines }, this.isOffering);
  }

  leaveFromOutside(how: 'suspend' | 'stop'): void {
    if (!this.session) return;
    if (how === 'suspend') this.movedFromOutside();
    this.session.ending = how === 'suspend' ? 'oneCommandInPlace' : 'escape';
  }

  private stay(request: InsertRequest, isResumed: boolean): boolean {
    const { context } = this;
    const { mode } = context;
    const { session: outer, completion: outerCompletion, others: outerOthers } = this;
    if (context.command.textLockDepth > 0) throw textLocked();
    // After CTRL-O `.` has repeated an insert, Vim returns to the Insert mode that CTRL-O left.
    const waiting = !isResumed && context.input.hasStuffed ? mode.resumeInsert : undefined;
    const session = this.enter(request, isResumed);
    this.completion = new Completion(session);
    session.count = request.count ?? 1;
    try {
      if (!isResumed && !context.options.get(opt.insertmode))
        warnIfReadonly(context, session.buffer);
      if (!isResumed && !request.isBrief) completeAutomatically(this.completion);
      this.readKeys(session);
      while (--session.count > 0 && session.ending === 'escape') this.typeAgain(session, request);
      this.completion.finish('discard');
      const { lineEndBeforeCommand } = this;
      this.leave(session, request);
      if (waiting) [mode.resumeInsert, this.lineEndBeforeCommand] = [waiting, lineEndBeforeCommand];
    } finally {
      this.session = outer;
      this.completion = outerCompletion;
      this.others = outerOthers;
      mode.completion = '';
      mode.insert = undefined;
      context.modes.repeater.isPaused = false;
    }
    const isDone = mode.resumeInsert === waiting;
    context.modes.normal.isUnfinished ||= !isDone;
    return isDone;
  }

  private enter(request: InsertRequest, isResumed: boolean): InsertSession {
    const { context } = this;
    const { kind = 'i', command } = request;
    const { mode } = context;
    const wasSuspended = mode.resumeInsert !== undefined;
    // A line that `o` has just opened, or text that `c` took away, counts as a change made in this mode.
    if (!request.opensLines && !request.followsChange)
      context.modes.idleEvents.catchUp('TextChangedI', context.layout.currentBuffer);
    mode.finishedMotion = undefined;
    if (!request.isBrief) this.announceEnter(kind);
    mode.resumeInsert = undefined;
    mode.operatorIsVirtual = undefined;
    if (command) context.modes.repeater.start(command);
    const window = context.layout.currentWindow;
    mode.insert = kind;
    checkCursor(context);
    if (wasSuspended && isResumed) this.returnToLineEnd();
    const isLive =
      context.input.unattendedDepth === 0 &&
      !request.isBrief &&
      !(context.input.hasStuffed && !isResumed);
    const openings = isLive ? context.modes.catchUpOtherCursors() : [];
    const typing = request.typing ?? new TypingState(window.cursor);
    typing.start = request.opensLines ? { line: window.cursor.line, col: 0 } : window.cursor;
    const session = (this.session = new InsertSession(context, kind, typing, isResumed));
    session.hasMoved = isResumed;
    this.others = isLive ? new OtherSessions(session, openings, request) : undefined;
    if (hasFormatOption(window.buffer, 'l'))
      session.widthAtStart = lineWidth(window, window.cursor.line);
    if (kind !== 'i') this.replaceKind = kind;
    this.isHeldOff = false;
    announceMode(context);
    return session;
  }

  /** The cursor comes back to where it was, unless the autocommand sets `v:char`. */
  private announceEnter(kind: InsertKind): void {
    const { autocommands, vimVariables, layout, modes } = this.context;
    vimVariables.set('insertmode', kind);
    modes.idleEvents.catchUp('TextChangedP', layout.currentBuffer);
    if (!autocommands.has('InsertEnter')) return;
    const { cursor } = layout.currentWindow;
    vimVariables.set('char', '');
    autocommands.fire('InsertEnter');
    const window = layout.currentWindow;
    if (vimVariables.get('char') === '' && cursor.line <= window.buffer.lineCount)
      window.cursor = cursor;
  }

  private returnToLineEnd(): void {
    const { context } = this;
    const window = context.layout.currentWindow;
    const { line, col } = window.cursor;
    const text = window.buffer.line(line);
    const wantsEnd =
      this.lineEndBeforeCommand === line || wantedColumn(context) > cursorColumn(context);
    if (wantsEnd && col + charLength(text, col) === text.length)
      window.cursor = { line, col: text.length };
    this.lineEndBeforeCommand = undefined;
  }

  private readKeys(session: InsertSession): void {
    const { context } = this;
    const { input } = context;
    const digraphs = new BackspaceDigraphs();

    while (!session.ending) {
      this.beforeKey(session);
      if (session.ending) return;
      const isCompleting = this.completion?.menu ?? this.completion?.prefix;

      try {
        if (!isCompleting && insertReplayedText(session)) continue;
      } catch (error) {
        this.report(error);
        continue;
      }
      const key = digraphs.filter(context, input.readKey(this.mapModes(session)));
      if (key === K.Ignore || key === '') continue;
      try {
        if (session.window.otherCursors.length > 0 && this.others)
          this.others.share(key, () => this.handle(session, key));
        else this.handle(session, key);
      } catch (error) {
        this.report(error);
      }
      session.previousKey = key;
    }
  }

  private report(error: unknown): void {
    this.context.modes.reportInsideCommand(error);
  }

  private handle(session: InsertSession, key: Key): Handling {
    const afterCompletion = (): void => {
      if (indentsByKeys(session.buffer)) reindentFor(session, 'completion', 'after', false);
    };
    if (this.completion && handleCompletionKey(this.completion, key, afterCompletion))
      return 'completed';
    const outcome = handleKey(session, key);
    if (this.completion) completeAutomatically(this.completion, key);
    return outcome ?? 'typed';
  }

  private mapModes({ buffer }: InsertSession): number {
    const { completion, context } = this;
    if (
      (completion?.menu || completion?.prefix) &&
      isCompletionKey(completion, context.input.peekKey())
    )
      return MapMode.none;
    return MapMode.insert | (buffer.options.get(opt.iminsert) === 1 ? MapMode.language : 0);
  }

  private beforeKey(session: InsertSession): void {
    const { context } = this;
    const { window } = session;
    showPrompt(session);
    if (!session.keepsOrigin) session.origin = session.typing.start;
    if (!session.hasMoved && session.count <= 1) window.wantedColumn = undefined;
    if (window.cursor.line > window.buffer.lineCount || window.cursor.col > session.line.length)
      checkCursor(context);
    if (context.input.hasStuffed) return;
    scrollToCursor(window);
    if (context.input.isBusy) return;
    openFoldsFor(window, 'insert');
    const { idleEvents } = context.modes;
    if (this.completion?.isVisible) return idleEvents.textChanged('TextChangedP');
    idleEvents.cursorMoved('CursorMovedI');
    idleEvents.textChanged('TextChangedI');
  }

  private typeAgain(session: InsertSession, { opensLines }: InsertRequest): void {
    const { input, modes, host, options } = this.context;
    host.interrupt.check();
    if (session.kind !== 'i' && options.get(opt.cpoptions).includes('X')) session.setKind('i');
    modes.repeater.isPaused = true;
    input.stuffFirst((opensLines ? K.NL : '') + session.typedKeys + K.Esc);
    session.ending = undefined;
    this.readKeys(session);
  }

  private leave(session: InsertSession, { isBrief }: InsertRequest): void {
    const { context } = this;
    const { autocommands, modes } = context;
    const { ending, window } = session;
    const { mode } = context;
    const isSuspended = ending === 'oneCommand' || ending === 'oneCommandInPlace';
    this.wasInterrupted = ending === 'interrupt';
    this.hadMoved = session.hasMoved;
    this.lastStart = session.origin;
    const isAtLineEnd = window.cursor.col >= session.line.length;
    this.lineEndBeforeCommand =
      ending === 'oneCommand' &&
      isAtLineEnd &&
      !virtualEditHas(window, 'all') &&
      !virtualEditHas(window, 'onemore')
        ? window.cursor.line
        : undefined;
    if (window.otherCursors.length > 0) this.others?.leave(!isSuspended);
    const before = window.cursor;
    wantedColumn(context);
    if (!session.hasMoved) session.endChange(window.cursor, true);
    context.frontEnd.leavingInsert?.();
    if (!isBrief) autocommands.fire('InsertLeavePre');
    if (!isSuspended && samePosition(before, window.cursor)) window.wantedColumn = undefined;
    if (!context.command.modifiers.keepjumps) window.buffer.marks.set('^', window.cursor);
    const stepsBack = isSuspended
      ? ending === 'oneCommand' && isAtLineEnd && !virtualEditHas(window, 'onemore')
      : !window.options.get(opt.revins);
    const left =
      stepsBack && !(isSuspended && mode.visual) ? stepLeft(context, window.cursor) : undefined;
    const keepsCell = isSuspended && virtualEditHas(window, 'all');
    if (left) window.cursor = keepsCell ? { ...left, offset: (left.offset ?? 0) + 1 } : left;
    mode.insert = undefined;
    mode.resumeInsert = isSuspended ? session.kind : undefined;
    mode.resumesSelect = false;
    if (!isSuspended && !virtualEditHas(window, 'all') && window.cursor.offset !== undefined)
      window.moveTo(window.cursor, virtualEditHas(window, 'onemore'));
    announceMode(context);
    if (!isBrief && ending !== 'interrupt') autocommands.fire('InsertLeave');
    // What TextChangedI has not told of, as after `.`, is left for TextChanged.
    if (!context.input.isBusy && modes.idleEvents.isCaughtUp('TextChangedI', session.buffer))
      modes.idleEvents.catchUp('TextChanged', session.buffer);
  }
}
