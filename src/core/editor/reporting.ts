import { VimError } from '../../foundations/basics';
import type { Needs } from './editor';

/** Runs one of several steps. If it fails, the error is reported and it gives `undefined`. */
export function reporting<T>({ messages }: Needs<'messages'>, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    messages.report(error);
    return undefined;
  }
}
