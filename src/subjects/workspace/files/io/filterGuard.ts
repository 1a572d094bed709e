// With `autocmd BufWritePre *.go %!gofmt`, Vim saves gofmt's error message over the file. This does not.
import type { Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import { defineBufferState, defineEngineState } from '../../../../foundations/basics';
import { type Bytes, type Position, trimWhite } from '../../../../foundations/text';

export interface FailedFilter {
  readonly command: Bytes;
  /** The whole buffer before the filter ran. */
  readonly before: readonly Bytes[];
  readonly cursor: Position;
  readonly input: readonly Bytes[];
  readonly output: readonly Bytes[];
}

/** Exists on a buffer while its `BufWritePre` commands are watched. */
export const failedFilters = defineBufferState<FailedFilter[]>(() => []);

const wordsOf = (lines: readonly Bytes[]): Set<Bytes> =>
  new Set(lines.map(trimWhite).filter((line) => line !== ''));

/**
 * Whether the failed filter's output is still in the buffer. Later autocommands may have edited it,
 * so this compares words.
 */
function hasLeftDamage({ before, input, output }: FailedFilter, present: Set<Bytes>): boolean {
  const [had, given] = [wordsOf(before), wordsOf(output)];
  const lost = [...wordsOf(input)].filter((line) => !given.has(line));
  const isMessageThere = [...given].some((line) => !had.has(line) && present.has(line));
  return isMessageThere || lost.filter((line) => present.has(line)).length * 2 < lost.length;
}

/** Runs `work`, and then takes back the output of any filter in it that failed. */
export function guardingFilters(
  editor: Needs<'layout' | 'messages' | 'state'>,
  buffer: TextBuffer,
  work: () => void,
): void {
  if (!editor.state.get(filterGuard).isOn || buffer.state.peek(failedFilters)) return work();
  const failures = buffer.state.get(failedFilters);
  try {
    work();
  } finally {
    buffer.state.delete(failedFilters);
    const present = failures.length > 0 && buffer.isLoaded ? wordsOf(buffer.lines()) : undefined;
    const failure = present && failures.find((each) => hasLeftDamage(each, present));
    if (failure) {
      buffer.replaceLines(1, buffer.lineCount, failure.before);
      const { currentWindow } = editor.layout;
      if (currentWindow.buffer === buffer) currentWindow.moveTo(failure.cursor);
      const said = failure.output.slice(0, 10).join('\n');
      editor.messages.warn(`"${failure.command}" failed, so its output was not saved: ${said}`);
    }
  }
}

/** Once it is on, the output of a filter that fails in `BufWritePre` is taken back. Vim itself would save it. */
export const filterGuard = defineEngineState(() => ({ isOn: false }));
