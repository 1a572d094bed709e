// How a subject offers its names to command-line completion: it adds a source here, in a set-up.
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export interface CompletionQuery {
  /** The word in front of the cursor. */
  readonly typed: Bytes;
  /** The command's argument up to that word. */
  readonly before: Bytes;
}

export interface CompletionSource {
  /** Every name that could stand there. Those that do not match what was typed are dropped. */
  names(query: CompletionQuery): readonly Bytes[];
  /** The names are just those that match, in their order. */
  readonly isFinal?: boolean;
}

/** By the names of `:help :command-complete`, or by whatever a command's `complete` says. */
export const completionSources = defineEngineState(() => new Map<string, CompletionSource>());
