// Insert mode at a window's other cursors, which have a session each.
import { isBlank } from '../../../../core/model';
import { CursorRound, type InsertRequest, TypingState } from '../../../../core/modes';
import { type KeyTraits, MapMode, mayAbbreviate } from '../../../../core/typeahead';
import {
  type Bytes,
  ctrl,
  K,
  type Key,
  LineIndex,
  type Position,
  skipWhite,
} from '../../../../foundations/text';
import { indentsByKeys } from '../../../editing/indenting';
import { stepLeft } from '../../motions';
import { abbreviates } from '../characters';
import { endsAbbreviation, handleKey } from '../dispatch';
import { isClaimed } from '../outside';
import { reindentFor } from '../reindent';
import { InsertSession } from '../session';
import { encodeSplice, spliceBetween, withoutIndent } from '../spliceKeys';
import { acrossEdit, Footprint, type OutsideEdit } from './footprint';

/** Who dealt with a key at the first cursor: the engine, the front end, or completion. */
export type Handling = 'typed' | 'offered' | 'completed';

const TRIGGER: KeyTraits = { remap: 'none', isAbbreviated: true };

function moveStart(session: InsertSession, move: (position: Position) => Position): void {
  session.origin = move(session.origin);
  session.typing.start = move(session.typing.start);
}

/** Types the keys that the last one queued, which differ by cursor, as those of CTRL-R do. */
function typeStuffed(session: InsertSession): void {
  const { input } = session.context;
  while (input.hasStuffed && !session.ending) handleKey(session, input.readKey());
}

/**
 * Expands the abbreviation in front of the cursor. Gives the keys that are left to be typed, which is
 * `key` unless the expansion has taken that or has left the mode.
 */
function expandBefore(session: InsertSession, key: Key): Bytes {
  const { input } = session.context;
  return input.isolated(() => {
    input.last = { remap: 'all' };
    input.prepend(key, TRIGGER);
    if (!abbreviates(session, ctrl(']'))) return key;
    let rest = '';
    while (input.hasQueued) {
      const next = input.readKey(session.ending ? MapMode.none : MapMode.insert);
      if (session.ending || input.last === TRIGGER) rest += next;
      else handleKey(session, next);
    }
    return rest;
  });
}

/** Does what is left once the front end has typed `key`. */
function followFrontEnd(session: InsertSession, key: Key): void {
  const { footprint, window, head, typing } = session;
  if (!footprint) return;
  const splice = footprint.splice(window.cursor);
  const above = key === K.CR ? window.buffer.line(window.cursor.line - 1) : head;
  const { start } = typing;
  const hadMoved = session.hasMoved;
  session.beginChange();
  if (hadMoved) session.origin = typing.start = start;
  session.record(encodeSplice(withoutIndent(splice, above.slice(0, skipWhite(above)))));
  typing.keepIndent();
  typing.hasAutoIndent = key === K.CR && isBlank(session.line);
  if (!indentsByKeys(session.buffer)) return;
  const wasInIndent = isBlank(head.slice(0, head.length - splice.textBefore.length));
  reindentFor(session, key === K.CR ? 'openBelow' : key, 'after', wasInIndent);
}

export class OtherSessions {
  private sessions: InsertSession[];
  /** While the front end types a key, which makes an edit for each cursor. */
  private byLine: LineIndex<InsertSession> | undefined = undefined;

  /** `openings` is what the command that started the mode left for each cursor. */
  constructor(
    private readonly first: InsertSession,
    openings: readonly (TypingState | undefined)[],
    { opensLines }: InsertRequest,
  ) {
    this.sessions = first.window.otherCursors.map((cursor, index) =>
      this.newSession(opensLines ? { line: cursor.line, col: 0 } : cursor, openings[index]),
    );
  }

  /** Has `handleFirst` deal with the key, and then does the same at the other cursors. */
  share(key: Key, handleFirst: () => Handling): void {
    const { first } = this;
    const { input } = first.context;
    this.matchCursors();
    if (!this.expandAbbreviations(key)) return;
    if (input.last.isPhysical && this.isClaimedElsewhere(key))
      input.last = { ...input.last, isPhysical: false };
    const round = this.newRound();
    first.onRefusal = () => round.repin();
    const [wasStuffed, head] = [input.hasStuffed, first.head];
    let handling = 'typed' as Handling;
    const keys = this.withFootprints(() => {
      const read = round.lead(() =>
        input.taping(() => {
          handling = handleFirst();
          if (!wasStuffed) typeStuffed(first);
        }),
      );
      if (handling === 'offered') this.followFrontEnd(round, key);
      return read;
    });
    if (first.ending || handling === 'offered') return;
    if (key === K.Cmd || key === K.ScriptCmd) return round.skip();
    if (handling === 'completed') return this.copyCompletion(round, head);
    round.run(keys, (index) => this.type(index, key));
  }

  /** Takes note of an edit that the front end is about to make. */
  noteEdit(edit: OutsideEdit, isOffered: boolean): void {
    if (this.sessions.length === 0) return;
    if (!isOffered) this.byLine = undefined;
    for (const session of isOffered ? this.reachedBy(edit) : this.sessions) {
      session.footprint?.note(edit);
      moveStart(session, (position) => acrossEdit(position, edit));
    }
  }

  /** The cursors have been moved from outside. */
  forget(): void {
    this.sessions = [];
  }

  /** Call before the first cursor leaves the mode. */
  leave(stepsBack: boolean): void {
    const { context, window } = this.first;
    this.matchCursors();
    const round = this.newRound();
    round.lead(() => {});
    round.run('', (index) => {
      const session = this.sessions[index];
      if (!session.hasMoved) session.endChange(window.cursor, true);
      window.buffer.marks.set('^', window.cursor);
      if (stepsBack) window.cursor = stepLeft(context, window.cursor) ?? window.cursor;
      window.wantedColumn = undefined;
    });
  }

  private reachedBy({ start, end, lines }: OutsideEdit): readonly InsertSession[] {
    if (start.line < end.line || lines.length > 1) {
      this.byLine = undefined;
      return [this.first, ...this.sessions];
    }
    this.byLine ??= new LineIndex([this.first, ...this.sessions], (session) => [
      session.origin.line,
      session.typing.start.line,
      ...(session.footprint?.endLines ?? []),
    ]);
    return this.byLine.at(start.line);
  }

  private newSession(start: Position, opening?: TypingState): InsertSession {
    const { context, kind, hasMoved } = this.first;
    const typing = Object.assign(opening ?? new TypingState(start), { start });
    return Object.assign(new InsertSession(context, kind, typing, false), { hasMoved });
  }

  private matchCursors(): void {
    const { otherCursors } = this.first.window;
    if (this.sessions.length === otherCursors.length) return;
    this.sessions = otherCursors.map((cursor) =>
      Object.assign(this.newSession(cursor), { hasMoved: true }),
    );
  }

  private newRound(): CursorRound {
    const round = new CursorRound(this.first.context);
    round.onCarry = (index, carry) => moveStart(this.sessions[index] ?? this.first, carry);
    return round;
  }

  private type(index: number, key: Key): void {
    const session = this.sessions[index];
    handleKey(session, key);
    typeStuffed(session);
    session.previousKey = key;
  }

  /** Each cursor may have another abbreviation, or none. Gives whether `key` is still to be typed. */
  private expandAbbreviations(key: Key): boolean {
    const { first } = this;
    const { input } = first.context;
    const isCompleting = first.context.mode.completion !== '';
    if (isCompleting || !mayAbbreviate(input, key) || !endsAbbreviation(first, key)) return true;
    const round = this.newRound();
    const rest = round.lead(() => expandBefore(first, key));
    round.run('', (index) => {
      expandBefore(this.sessions[index], key);
      this.sessions[index].ending = undefined;
    });
    input.last = { ...input.last, isAbbreviated: true };
    if (first.ending) input.prepend(rest, TRIGGER);
    return rest !== '' && !first.ending && key !== ctrl(']');
  }

  /** The front end types at all cursors or none, so a setting that claims a key at one has it at all. */
  private isClaimedElsewhere(key: Key): boolean {
    const { window } = this.first;
    const { cursor } = window;
    const claims = window.otherCursors.some((other, index) => {
      window.cursor = other;
      return isClaimed(this.sessions[index], key);
    });
    window.cursor = cursor;
    return claims;
  }

  private withFootprints<T>(work: () => T): T {
    const { window } = this.first;
    const all = [this.first, ...this.sessions];
    [window.cursor, ...window.otherCursors].forEach((cursor, index) => {
      all[index].footprint = new Footprint(window, cursor);
      if (all[index].hasMoved && index > 0) all[index].typing.start = cursor;
    });
    this.byLine = undefined;
    try {
      return work();
    } finally {
      for (const session of all) session.footprint = session.onRefusal = undefined;
    }
  }

  private followFrontEnd(round: CursorRound, key: Key): void {
    if (this.sessions.length !== this.first.window.otherCursors.length) return;
    round.restart();
    round.run('', (index) => {
      followFrontEnd(this.sessions[index], key);
      this.sessions[index].previousKey = key;
    });
  }

  /** There is one menu. What it puts in at the first cursor goes in wherever the same was typed. */
  private copyCompletion(round: CursorRound, oldHead: Bytes): void {
    const { head } = this.first;
    const splice = spliceBetween({ before: oldHead, after: '' }, { before: head, after: '' });
    const erased = oldHead.slice(head.length - splice.textBefore.length);
    round.run('', (index) => {
      const session = this.sessions[index];
      if (head === oldHead || !session.head.endsWith(erased)) return;
      session.context.input.stuffFirst(encodeSplice(splice));
      typeStuffed(session);
    });
  }
}
