import type { ScriptOrigin } from '../../../../core/editor';
import { defineEngineState } from '../../../../foundations/basics';
import type { Bytes } from '../../../../foundations/text';

/** What completes at the end of some text. */
export interface Spot {
  /** A name from `:help :command-complete`, or one of our own. */
  readonly kind: string;
  /** Where the word starts. It runs up to the cursor. */
  readonly start: number;
  /** Where the command's argument starts. */
  readonly argumentStart?: number;
  /** The candidates, where the place itself says what they are. They keep their order. */
  readonly words?: readonly Bytes[];
  /** What CTRL-A puts between the candidates, if not a space. */
  readonly joiner?: Bytes;
  /** For `custom` and `customlist`. */
  readonly custom?: { readonly name: Bytes; readonly origin?: ScriptOrigin };
  /** How what was typed becomes a name, and a name what is inserted, where that is unusual. */
  readonly unescape?: (typed: Bytes) => Bytes;
  readonly escape?: (name: Bytes) => Bytes;
}

/** Finds the spot at the end of a command's argument. `undefined` if nothing completes there. */
export type Locator<Context> = (argument: Bytes, context: Context) => Spot | undefined;

export const shifted = (spot: Spot | undefined, by: number): Spot | undefined =>
  spot && { ...spot, start: spot.start + by, argumentStart: (spot.argumentStart ?? 0) + by };

/** Where the last word starts. A backslash keeps white space in a word. */
export function lastWordStart(text: Bytes): number {
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === ' ' || text[at] === '\t') start = at + 1;
  }
  return start;
}

export const lastWord = (kind: string, text: Bytes): Spot => ({ kind, start: lastWordStart(text) });

export const oneOfWords = (words: string, start: number): Spot => ({
  kind: 'word',
  start,
  words: words.split(' '),
});

/** A subject whose argument has a grammar of its own adds its locator here, by the command's `complete`. */
export const ownLocators = defineEngineState(
  () => new Map<string, (argument: Bytes) => Spot | undefined>(),
);
