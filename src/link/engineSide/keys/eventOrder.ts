import type { EditorMessage, NumberedEvent } from '../../protocol';

const FROM_KEYBOARD: readonly string[] = ['text', 'key', 'sendKeys', 'composition'];

/** Puts the user's events in the order in which they happened. A click can overtake a far keyboard's keys. */
export class EventOrder {
  readonly ready: NumberedEvent[] = [];
  /** For each move that the keyboard has yet to see, the events from it up to the next. */
  private readonly early: NumberedEvent[][] = [];
  private received = 0;

  /** How many events have been taken from `ready`. */
  get handled(): number {
    return this.received - this.ready.length - this.early.flat().length;
  }

  take(message: EditorMessage): void {
    const { ready, early } = this;
    if (message.type === 'keyboardBehind') early.push([]);
    if (message.type === 'keyboardCaughtUp') ready.push(...(early.shift() ?? []));
    if (!('sequence' in message)) return;
    this.received = message.sequence;
    (FROM_KEYBOARD.includes(message.type) ? ready : (early.at(-1) ?? ready)).push(message);
  }
}
