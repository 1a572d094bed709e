// Insert mode at a window's other cursors, which have a session each.
import { CursorRound, TypingState } from '../../../core/modes';
import type { Key } from '../../../foundations/text';
import { stepLeft } from '../motions';
import { handleKey } from './dispatch';
import { InsertSession } from './session';

export class OtherSessions {
  private readonly sessions: InsertSession[] = [];

  /** `openings` is what the command that started the mode left for each cursor. */
  constructor(
    private readonly first: InsertSession,
    private readonly openings: readonly (TypingState | undefined)[],
  ) {}

  /** Has `handleFirst` deal with the key, and then does the same at the other cursors. */
  share(key: Key, handleFirst: () => boolean): void {
    const { context } = this.first;
    const { input } = context;
    const round = new CursorRound(context);
    const wasStuffed = input.hasStuffed;
    let isShared = false;
    const keys = input.taping(() => {
      isShared = handleFirst();
      // Read the keys that this one queued now: CTRL-R " gives other text at each cursor.
      while (!wasStuffed && input.hasStuffed && !this.first.ending)
        handleKey(this.first, input.readKey());
    });
    if (!isShared || this.first.ending) return;
    round.run(keys, (index) => {
      const session = this.sessionAt(index);
      handleKey(session, key);
      while (input.hasStuffed && !session.ending) handleKey(session, input.readKey());
      session.previousKey = key;
    });
  }

  /** Call before the first cursor leaves the mode. */
  leave(stepsBack: boolean): void {
    const { context, window } = this.first;
    new CursorRound(context).run('', (index) => {
      const session = this.sessionAt(index);
      if (!session.hasMoved) session.endChange(window.cursor, true);
      if (stepsBack) window.cursor = stepLeft(context, window.cursor) ?? window.cursor;
      window.wantedColumn = undefined;
    });
  }

  private sessionAt(index: number): InsertSession {
    const { context, window, kind } = this.first;
    const typing = this.openings[index] ?? new TypingState(window.cursor);
    const session = (this.sessions[index] ??= new InsertSession(context, kind, typing, false));
    // Edits at the cursors above have moved this one's text, so where it began is not known.
    if (session.typing.start.line !== window.cursor.line)
      session.origin = session.typing.start = { line: window.cursor.line, col: 0 };
    session.kind = kind;
    return session;
  }
}
