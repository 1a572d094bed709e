// At rest, the engine says which keys the keyboard may act on at once. Each such key still goes to the
// engine, which takes the result over if it is what it would have asked for, and otherwise undoes it
// and runs the key itself. So wrong terms cost a flicker, and never a wrong text.
import type { TextEdit } from './edits';
import type { Cursors, Point } from './places';

export const BACKSPACE = '\b';
/** No abbreviation or word of 'indentkeys' is expected to be longer. */
export const TAIL_LENGTH = 40;

/** Insert mode. Keys go by their characters, Enter by `\n`. */
export interface TypingTerms {
  /** The end of the text before the cursor. */
  readonly tail: string;
  /** A key is the engine's if the text would then end in one of these. */
  readonly claimed: readonly string[];
  /** So is any key after one of these. */
  readonly abbreviations: readonly string[];
  /** How many cells the line may grow before Vim would break it. */
  readonly room?: number;
}

/** Normal mode. */
export interface MotionTerms {
  /** Those of `h`, `j`, `k` and `l` that no mapping starts with. */
  readonly keys: string;
  readonly at: Point;
  /** The cell that `j` and `k` aim for, unless it is the cursor's own. */
  readonly wantedColumn?: number;
  readonly lineCount: number;
  readonly tabSize: number;
  /** 'scrolloff' */
  readonly margin: number;
}

export interface Lease {
  readonly uri: string;
  /** The serial of the engine's last update. Keys that cross a later one have acted on the wrong text. */
  readonly basis: number;
  readonly typing?: TypingTerms;
  readonly motion?: MotionTerms;
}

/** On a key that the keyboard has acted on. */
export interface Ahead {
  readonly basis: number;
  /** Where a motion has put the cursor. Without it, the key is being typed. */
  readonly to?: Point;
}

/** An edit that the engine does not wait for. Unless it `isFirst`, it builds on the one before. */
export interface EarlyEdit {
  readonly version: number;
  readonly edits: readonly TextEdit[];
  readonly cursors: Cursors;
  readonly isFirst: boolean;
  /** It is part of an insert that is under way. */
  readonly isTyped?: boolean;
}

/** The terms for the next key, or nothing if this one is the engine's. */
export function afterTyping(terms: TypingTerms, key: string): TypingTerms | undefined {
  const { tail, claimed, abbreviations } = terms;
  const isClaimed =
    claimed.some((end) => (tail + key).endsWith(end)) ||
    abbreviations.some((end) => tail.endsWith(end));
  if (isClaimed) return undefined;
  if (key === BACKSPACE) return { ...terms, tail: tail.slice(0, -1) };
  const room = terms.room === undefined ? undefined : terms.room - (key < '\u1100' ? 1 : 2);
  if (room !== undefined && room < 0) return undefined;
  return { ...terms, room, tail: key === '\n' ? '' : (tail + key).slice(-TAIL_LENGTH) };
}

/** What VS Code runs for a key that `TypingTerms` may cover. */
export const typingCommand = (key: string): { id: string; args: readonly unknown[] } =>
  key === BACKSPACE
    ? { id: 'deleteLeft', args: [] }
    : { id: 'default:type', args: [{ text: key }] };
