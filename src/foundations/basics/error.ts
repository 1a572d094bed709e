import type { Bytes } from '../text';

/**
 * A mistake of the user's, with Vim's number and text. It is no `Error`, because script throws and
 * catches these in loops and a JavaScript stack trace would cost more than all the rest.
 */
export class VimError {
  /** `code` is 0 for the few errors that have no number in Vim. */
  constructor(
    readonly code: number,
    readonly text: Bytes,
  ) {}

  get message(): Bytes {
    return this.code === 0 ? this.text : `E${this.code}: ${this.text}`;
  }
}

export function defineError<Details extends unknown[]>(
  code: number,
  text: (...details: Details) => Bytes,
): (...details: Details) => VimError {
  return (...details) => new VimError(code, text(...details));
}

/** Thrown to leave the engine, by `:quit` and its kin. Nothing catches it but the main loop. */
export class Exit {
  constructor(readonly status: number) {}
}
