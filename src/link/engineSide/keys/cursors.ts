import type { Context } from '../../../core/modes';
import { checkCursor, rememberJump } from '../../../core/places';
import { scrollOffset } from '../../../core/screen';
import { isBefore, samePosition } from '../../../foundations/text';
import type { Cursors, Selection, Turn, UserEvent } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import type { Mirror } from '../text/mirror';
import type { Viewport } from '../windows/viewport';
import { doubleClickKeys } from './doubleClick';
import { currentSelections, fromPoint, isEmptySelection, toArea, toPoint } from './selections';

type SelectionEvent = Extract<UserEvent, { type: 'selection' }>;

/** `typing` is a key of Insert mode that VS Code acted on, `command` one that script ran. */
export type MoveCause = SelectionEvent['cause'] | 'typing' | 'command';

const linesOf = (selections: readonly Selection[]): string =>
  selections.map(({ anchor, active }) => `${anchor.line}-${active.line}`).join();

/** Keeps the current window's cursors and the active editor's selections together. */
export class CursorLink {
  /** VS Code has text selected that is no Visual area. */
  hasNativeSelection = false;
  /** The sequence number of the last selection or screen that the engine has taken from the user. */
  taken = 0;
  /** Of the last update that may have moved VS Code's selections. */
  serial = 0;
  /** Until an update follows this one, the extension waits for the engine's cursors. */
  private lostAt = -1;
  /** The engine's selections when both sides last agreed. While they stay so, VS Code's are left alone. */
  private agreed = '';
  /** The last selections that the mouse made. */
  private dragged = '';

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
    private readonly viewport: Viewport,
  ) {
    channel.received.subscribe(({ type }) => type === 'cursorsLost' && (this.lostAt = this.serial));
    // VS Code moves its selections along with someone else's edit, and may select a snippet's placeholder.
    documents.incoming.keepers.push(() => {
      const present = (): string => this.fingerprint(currentSelections(context));
      const wasAgreed = present() === this.agreed;
      return (isTaken) => (this.agreed = wasAgreed && isTaken ? present() : '');
    });
  }

  /** The Visual area is as the mouse left it. */
  get hasMouseArea(): boolean {
    const { context } = this;
    return !!context.mode.visual && this.dragged === this.fingerprint(currentSelections(context));
  }

  /** What should follow an edit of this document. */
  afterEdit(mirror: Mirror): Cursors | undefined {
    return mirror.buffer === this.context.layout.currentBuffer
      ? this.describe(mirror, true)
      : undefined;
  }

  show(): void {
    const mirror = this.documents.mirrorOf(this.context.layout.currentBuffer);
    const cursors = mirror && this.describe(mirror, false);
    if (cursors) this.channel.tell('cursors', cursors);
  }

  /** For an update that may move VS Code's selections. Reports from before it are out of date. */
  nextTurn(): Turn {
    return { serial: ++this.serial, taken: this.taken };
  }

  /** The keyboard has put VS Code's selections here, where it expects the next key to lead. */
  assume(selections: readonly Selection[]): void {
    this.agreed = this.fingerprint(selections);
  }

  /** Another editor has the keyboard now, and its selections are not known. */
  forget(): void {
    this.agreed = '';
  }

  /** Takes a selection that the user or another extension made. */
  moved({ uri, selections, cause, version, serial }: SelectionEvent): void {
    const mirror = this.documents.mirrorAt(uri);
    const isCurrent = mirror?.buffer === this.context.layout.currentBuffer;
    const isCrossed = serial !== this.serial;
    if (cause === 'mouse' || cause === 'focus') {
      const keys = isCurrent && cause === 'mouse' && doubleClickKeys(this.context, selections);
      if (keys) this.context.input.append(keys, { remap: 'all' });
      else if (isCurrent) this.adopt(selections, cause === 'focus' ? 'other' : cause);
      // An update that crossed it may have taken VS Code's cursor away again, or been held back for it.
      if (isCrossed || keys) this.forget();
      return;
    }
    if (!isCurrent || isCrossed) return;
    // A block cursor stays on its character, where VS Code's may stay in front of new text.
    if (cause === 'edit' && !this.context.mode.insert && selections.every(isEmptySelection))
      return this.forget();
    if (version === mirror.version) this.adopt(selections, cause);
  }

  /** Gives whether they differ from the engine's. */
  adopt(selections: readonly Selection[], cause: MoveCause): boolean {
    if (selections.length === 0) return false;
    const { context } = this;
    const { insert, visual } = context.mode;
    const own = currentSelections(context);
    // Commenting or indenting a linewise area shifts the ends of its selection along their lines.
    const keepsLines = visual?.kind === 'V' && cause !== 'mouse';
    const hasExtent = selections.some((selection) => !isEmptySelection(selection));
    const isSame =
      keepsLines && hasExtent
        ? linesOf(selections) === linesOf(own)
        : this.fingerprint(selections) === this.fingerprint(own);
    // A snippet's placeholder or a Find match is a selection too, but no Visual area.
    const isChosen = /keyboard|command/.test(cause) || (cause === 'other' && selections.length > 1);
    const selects = cause === 'mouse' || visual || (!insert && isChosen);
    if (!isSame && hasExtent && selects) this.select(selections);
    // Selecting a placeholder is part of inserting its snippet.
    else if (!isSame) this.place(selections, insert && hasExtent ? 'typing' : cause);
    this.hasNativeSelection = hasExtent && !selects;
    // A cursor that Normal mode does not allow is corrected; anything else stays as VS Code has it.
    this.agreed = this.fingerprint(hasExtent ? currentSelections(context) : selections);
    if (cause === 'mouse') this.dragged = this.agreed;
    this.viewport.follow();
    return !isSame;
  }

  private select(selections: readonly Selection[]): void {
    const { context } = this;
    const [first, ...others] = selections.map((selection) => toArea(context, selection));
    context.modes.select('v', first.anchor, first.cursor);
    context.layout.currentWindow.otherCursors = others.map(({ cursor }) => cursor);
    const { visual } = context.mode;
    if (visual) visual.otherAnchors = others.map(({ anchor }) => anchor);
  }

  private place(selections: readonly Selection[], cause: MoveCause): void {
    const { context } = this;
    const mode = context.mode;
    const window = context.layout.currentWindow;
    const [first, ...others] = selections.map((selection) => {
      const [anchor, active] = [selection.anchor, selection.active].map((end) =>
        fromPoint(window.buffer, end),
      );
      return mode.insert || isBefore(active, anchor) ? active : anchor;
    });
    const { resumeInsert } = mode;
    if (mode.visual) context.modes.toNormal();
    // After a paste over what the mouse has selected, typing goes on.
    if (cause === 'typing') mode.resumeInsert = resumeInsert;
    // The Find widget selects match after match as the user types, and all of that is one jump.
    const isJump = selections.every(isEmptySelection)
      ? Math.abs(first.line - window.cursor.line) > 1
      : !this.hasNativeSelection;
    if (/other|command/.test(cause) && isJump && !mode.insert) rememberJump(context);
    if (!samePosition(first, window.cursor)) {
      const { insert } = context.modes;
      const isInChange = /typing|edit/.test(cause) && insert.steppedFromOutside(first);
      if (mode.insert && !isInChange && cause !== 'edit') insert.movedFromOutside();
      window.cursor = first;
      window.wantedColumn = undefined;
    }
    window.otherCursors = others;
    checkCursor(context);
  }

  private fingerprint(selections: readonly Selection[]): string {
    const { id, buffer } = this.context.layout.currentWindow;
    const numbers = [id, buffer.number];
    for (const { anchor, active } of selections)
      numbers.push(anchor.line, anchor.character, active.line, active.character);
    return numbers.join();
  }

  private describe({ uri, buffer, version }: Mirror, followsEdit: boolean): Cursors | undefined {
    const { context } = this;
    const window = context.layout.currentWindow;
    const selections = currentSelections(context);
    // While a search is typed, the view follows its match.
    const focus = context.commandLine.active?.match?.start;
    const fingerprint = this.fingerprint(selections) + (focus ? ` ${focus.line}:${focus.col}` : '');
    const { top, isFarJump } = this.viewport.takeMovement(focus ?? window.cursor);
    const isAgreed = fingerprint === this.agreed && this.lostAt !== this.serial;
    if (isAgreed && top === undefined && !followsEdit) return undefined;
    this.agreed = fingerprint;
    this.hasNativeSelection = false;
    const margin = Math.min(scrollOffset(window), (window.height - 1) >> 1);
    const view = { focus: toPoint(buffer, focus ?? window.cursor), top, margin, isFarJump };
    return {
      uri,
      version: version + Number(followsEdit),
      selections,
      ...view,
      ...this.nextTurn(),
    };
  }
}
