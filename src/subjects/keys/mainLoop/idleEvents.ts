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

export class IdleWatch implements IdleEvents {
  private lastCursor: { window: Window; position: Position } | undefined = undefined;
  private hold: Alarm | undefined = undefined;
  /** CursorHold has fired, and does not again until a key is typed. */
  private hasHeld = false;
  /** No key has been typed since SafeState. */
  private wasSafe = false;

  constructor(private readonly context: Context) {
    const { input, events, buffers } = context;
    input.idle.subscribe((modes) => this.onIdle(modes));
    input.consumed.subscribe(() => {
      if (this.hold) events.cancel(this.hold);
      this.hold = undefined;
      this.hasHeld = this.wasSafe = false;
    });
    buffers.surroundings.changed.subscribe(({ buffer, change }) => {
      if (change.cause === 'load') buffer.state.set(seenTicks, {});
      else buffer.state.get(seenTicks).TextChanged ??= buffer.changedTick - 1;
    });
  }

  cursorMoved(event: 'CursorMoved' | 'CursorMovedI'): void {
    const { autocommands, layout } = this.context;
    if (!autocommands.has(event)) return;
    const window = layout.currentWindow;
    if (this.lastCursor?.window === window && samePosition(this.lastCursor.position, window.cursor))
      return;
    autocommands.fire(event);
    this.lastCursor = { window: layout.currentWindow, position: layout.currentWindow.cursor };
  }

  textChanged(event: ChangeEvent): void {
    const buffer = this.context.layout.currentBuffer;
    if ((buffer.state.get(seenTicks)[event] ?? buffer.changedTick) === buffer.changedTick) return;
    this.context.autocommands.fire(event);
    this.catchUp(event, buffer);
  }

  catchUp(event: ChangeEvent, buffer: TextBuffer): void {
    buffer.state.get(seenTicks)[event] = buffer.changedTick;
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
    if (!mayHold || this.hasHeld || this.hold || !autocommands.has(event)) return;
    this.hold = events.schedule(options.get(opt.updatetime), () => {
      this.hold = undefined;
      this.hasHeld = true;
      input.enqueueAction(() => autocommands.fire(event));
    });
  }
}
