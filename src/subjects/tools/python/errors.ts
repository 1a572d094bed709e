import { defineError, followedBy, type VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noPython = defineError(
  263,
  () => 'Sorry, this command is disabled, python3 could not be started.',
);
export const pythonEnded = defineError(0, (why: Bytes) => `Python has ended${why && `: ${why}`}`);
export const pythonTriedToExit = defineError(
  880,
  () => "Can't handle SystemExit of python exception in vim",
);
export const evaluationFailed = defineError(858, () => 'Eval did not return a valid python object');

const lineOfOutput = defineError(0, (line: Bytes) => line);

/** Each line of a traceback is a message of its own. */
export const pythonFailed = (lines: readonly Bytes[]): VimError =>
  lines.map((line) => lineOfOutput(line)).reduce((all, next) => followedBy(all, next));

/** What Python raises for a request. `kind` is the name of the exception's class. */
export class PythonError {
  constructor(
    readonly kind:
      'error' | 'IndexError' | 'KeyError' | 'TypeError' | 'ValueError' | 'AttributeError',
    readonly text: Bytes,
  ) {}
}
