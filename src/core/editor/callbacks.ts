import { defineEngineState } from '../../foundations/basics';
import type { Funcref, Value } from '../../foundations/values';
import type { Needs } from './editor';
import { NO_MODIFIERS } from './modifiers';

/** How many callbacks are running inside each other; see `state()`. */
export const callbackDepth = defineEngineState(() => ({ depth: 0 }));

/** Calls back a timer, a job or a listener. Nothing that it does wrong gets out, but that gives false. */
export function runCallback(
  editor: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  callback: Funcref,
  args: Value[],
): boolean {
  const { evaluator, messages, command, state } = editor;
  const { failureCount } = messages;
  const running = state.get(callbackDepth);
  if (callback.isNull) return true;
  running.depth++;
  try {
    command.withModifiers(NO_MODIFIERS, () =>
      evaluator.isolated(() => evaluator.call(callback, args)),
    );
    return messages.failureCount === failureCount;
  } finally {
    running.depth--;
    messages.failureCount = failureCount;
  }
}
