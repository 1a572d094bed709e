// The events that fire between commands: CursorMoved, TextChanged, SafeState and CursorHold.
import type { Alarm } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import type { ChangeEvent, Context, IdleEvents } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { MapMode } from '../../../core/typeahead';
import { defineBufferState } from '../../../foundations/basics';
import { type Position, samePosition } from '../../../foundations/text';

/** The `b:changedtick` that each event last saw. */
const seenTicks = defineBufferState<Partial<Record<ChangeEvent, number>>>(() => ({}));

interface Place {
  readonly window: Window;
  readonly position: Position;
}

export class IdleWatch implements IdleEvents {
  private lastCursor: Place | undefined = undefined;
  private hold: Alarm | undefined = undefined;
  /** CursorHold waits for a key, or for the user to leave this place some other way. */
  private heldAt: Place | 'start' | undefined = 'start';
  /** No key has been typed since SafeState. */
  private wasSafe = false;

  constructor(private readonly context: Context) {
    const { input, events, buffers } = context;
    input.idle.subscribe((modes) => this.onIdle(modes));
    input.consumed.subscribe(() => {
      if (this.hold) events.cancel(this.hold);
      this.hold = undefined;
      this.heldAt = undefined;
      this.wasSafe = false;
    });
    buffers.surroundings.changed.subscribe(({ buffer, change }) => {
      if (change.cause === 'load') buffer.state.set(seenTicks, {});
      else buffer.state.get(seenTicks).TextChanged ??= buffer.changedTick - 1;
      if (!this.lastCursor) return;
      // A change of the cursor's line counts as a move, as after `x`.
      const { first, added, removed } = change;
      const reach = removed.length + Math.abs(added.length - removed.length);
      const { line } = context.layout.currentWindow.cursor;
      if (change.cause !== 'load' && first <= line && line < first + reach)
        this.lastCursor = undefined;
    });
  }

  cursorMoved(event: 'CursorMoved' | 'CursorMovedI'): void {
    const { autocommands } = this.context;
    if (!autocommands.has(event)) return;
    if (this.isHere(this.lastCursor)) return;
    autocommands.fire(event);
    this.lastCursor = this.here;
  }

  textChanged(event: ChangeEvent): void {
    const buffer = this.context.layout.currentBuffer;
    if (this.isCaughtUp(event, buffer)) return;
    this.context.autocommands.fire(event);
    this.catchUp(event, buffer);
  }

  catchUp(event: ChangeEvent, buffer: TextBuffer): void {
    buffer.state.get(seenTicks)[event] = buffer.changedTick;
  }

  isCaughtUp(event: ChangeEvent, buffer: TextBuffer): boolean {
    return (buffer.state.get(seenTicks)[event] ?? buffer.changedTick) === buffer.changedTick;
  }

  private get here(): Place {
    const window = this.context.layout.currentWindow;
    return { window, position: window.cursor };
  }

  private isHere(place: Place | undefined): boolean {
    const window = this.context.layout.currentWindow;
    return place?.window === window && samePosition(place.position, window.cursor);
  }

  private onIdle(modes: number): void {
    const { autocommands, events, input, options, modes: owner } = this.context;
    const isInserting = (modes & MapMode.insert) !== 0;
    const isBetweenCommands =
      (modes & (MapMode.normal | MapMode.visual | MapMode.select)) !== 0 &&
      owner.pendingKeys === '';
    if (!isInserting && !isBetweenCommands) return;
    const { completion, resumeInsert } = this.context.mode;
    if (completion === '' && !resumeInsert)
      autocommands.fire(this.wasSafe ? 'SafeStateAgain' : 'SafeState');
    this.wasSafe = true;
    const event = isInserting ? 'CursorHoldI' : 'CursorHold';
    const mayHold =
      modes & (MapMode.normal | MapMode.insert) && completion === '' && !input.recording;
    if (this.heldAt === 'start') this.heldAt = this.here;
    if (!mayHold || this.isHere(this.heldAt) || this.hold || !autocommands.has(event)) return;
    this.hold = events.schedule(options.get(opt.updatetime), () => {
      this.hold = undefined;
      this.heldAt = this.here;
      input.enqueueAction(() => autocommands.fire(event));
    });
  }
}
