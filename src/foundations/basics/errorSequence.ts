import { VimError } from './error';

/** An error that brings more with it, as E116 follows an error in a function's argument. */
class ErrorSequence extends VimError {
  constructor(readonly errors: readonly VimError[]) {
    super(errors[0]?.code ?? 0, errors[0]?.text ?? '');
  }
}

/** Throw this to fail a command whose error has been reported already. */
export const ALREADY_REPORTED = new ErrorSequence([]);

export function errorsOf(error: VimError): readonly VimError[] {
  return error instanceof ErrorSequence ? error.errors : [error];
}

export function followedBy(first: VimError, next: VimError): ErrorSequence {
  return new ErrorSequence([...errorsOf(first), next]);
}
