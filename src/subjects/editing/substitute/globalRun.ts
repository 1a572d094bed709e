// What `:global` and the `:substitute` commands inside it share.
import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { defineEngineState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export interface Tally {
  matches: number;
  lines: number;
  onlyCounts: boolean;
}

interface GlobalRun {
  /** Set while `:global` runs. Its substitutions are reported together, at its end. */
  tally?: Tally;
  /** A `:substitute` that has just run, and the way to do exactly the same in another line. */
  repeatable?: { readonly source: Bytes; readonly runOn: (line: number) => void };
}

export const globalRun = defineEngineState((): GlobalRun => ({}));

const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;

/** Gives whether there was enough to report. */
export function reportTally(
  editor: Needs<'messages' | 'options'>,
  { matches, lines, onlyCounts }: Tally,
  wasTyped: boolean,
): boolean {
  const threshold = editor.options.get(opt.report);
  const isWorthIt = matches > threshold && (wasTyped || lines > 1 || threshold < 1);
  if (!isWorthIt && !onlyCounts) return false;
  const what = onlyCounts
    ? counted(matches, 'match', 'matches')
    : counted(matches, 'substitution', 'substitutions');
  editor.messages.show(`${what} on ${counted(lines, 'line', 'lines')}`);
  return true;
}
