// Where `:redir` sends messages.
import type { Needs } from '../../core/editor';
import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { redirInsideExecute } from './errors';

export interface Redirection {
  write(text: Bytes): void;
  end?(): void;
}

const current = defineEngineState<{ redirection?: Redirection }>(() => ({}));

/** Ends the redirection that is under way, and then starts the one that `start` gives. */
export function redirect(
  { messages, state }: Needs<'messages' | 'state'>,
  start: () => Redirection | undefined,
): void {
  if (messages.isCapturing) throw redirInsideExecute();
  const held = state.get(current);
  const { redirection } = held;
  held.redirection = messages.redirection = undefined;
  redirection?.end?.();
  held.redirection = start();
  messages.redirection = held.redirection?.write;
}
