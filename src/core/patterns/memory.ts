// What Vim remembers of the last search and substitute; see `:help last-pattern`.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';

export interface SavedPattern {
  readonly source: Bytes;
  readonly magic: boolean;
  /** False after `*`, to which 'smartcase' does not apply. */
  readonly smartCase: boolean;
}

/** `:help search-offset` */
export interface SearchOffset {
  readonly from: 'start' | 'end' | 'line';
  readonly amount: number;
}

export const NO_OFFSET: SearchOffset = { from: 'start', amount: 0 };

export type PatternSlot = 'search' | 'substitute';

const NOTHING_TO_DO = (): void => undefined;

class SearchMemory {
  search: SavedPattern | undefined = undefined;
  substitute: SavedPattern | undefined = undefined;
  /** The one that `n` and the `/` register use. */
  lastUsed: PatternSlot = 'search';
  offset = NO_OFFSET;
  /** The opposite of `v:searchforward`. */
  isBackward = false;
  /** After `:nohlsearch`, until the next search. */
  isHighlightOff = false;
  /** What will be put back, while a function or an autocommand runs. */
  kept: SearchMemory | undefined = undefined;

  get last(): SavedPattern | undefined {
    return this[this.lastUsed];
  }

  remember(slot: PatternSlot, pattern: SavedPattern): void {
    if (this[slot] === pattern) return;
    this[slot] = pattern;
    this.lastUsed = slot;
    this.isHighlightOff = false;
  }

  /**
   * Functions and autocommands leave the last search as it was. Gives the way to put it back, which
   * only the outermost of them needs.
   */
  keep(): () => void {
    if (this.kept) return NOTHING_TO_DO;
    const kept = (this.kept = this.snapshot());
    return () => {
      this.restore(kept);
      this.kept = undefined;
    };
  }

  snapshot(): SearchMemory {
    const copy = new SearchMemory();
    copy.restore(this);
    return copy;
  }

  restore(snapshot: SearchMemory): void {
    this.search = snapshot.search;
    this.substitute = snapshot.substitute;
    this.lastUsed = snapshot.lastUsed;
    this.offset = snapshot.offset;
    this.isBackward = snapshot.isBackward;
    this.isHighlightOff = snapshot.isHighlightOff;
  }
}

const memoryState = defineEngineState(() => new SearchMemory());

export const searchMemory = (editor: Needs<'state'>): SearchMemory => editor.state.get(memoryState);

export interface LastReplacement {
  /** As it was typed, for `:&`. */
  typed: Bytes | undefined;
  /** With its own `~` filled in, for the next `~`. */
  expanded: Bytes | undefined;
}

/** The string of the last `:substitute`. Unlike the patterns, a function does not restore it. */
export const lastReplacement = defineEngineState<LastReplacement>(() => ({
  typed: undefined,
  expanded: undefined,
}));

/** The `/` register. */
export function lastSearchPattern(editor: Needs<'state'>): Bytes | undefined {
  return searchMemory(editor).last?.source;
}

/** What `:let @/ =` does, which outlasts a function. An empty string clears the pattern. */
export function setLastSearchPattern(editor: Needs<'state'>, source: Bytes): void {
  const current = searchMemory(editor);
  for (const memory of current.kept ? [current, current.kept] : [current]) {
    memory.search = source === '' ? undefined : { source, magic: true, smartCase: true };
    memory.lastUsed = 'search';
    memory.offset = NO_OFFSET;
    memory.isBackward = false;
  }
}

/** `v:hlsearch` */
export function isHighlighting(editor: Needs<'options' | 'state'>): boolean {
  return editor.options.get(opt.hlsearch) && !searchMemory(editor).isHighlightOff;
}
