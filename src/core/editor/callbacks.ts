import { defineEngineState } from '../../foundations/basics';
import type { Funcref, Value } from '../../foundations/values';
import type { Needs } from './editor';
import { NO_MODIFIERS } from './modifiers';

/** How many callbacks are running inside each other; see `state()`. */
export const callbackDepth = defineEngineState(() => ({ depth: 0 }));

/** Calls back a timer, a job or a listener. Without `mayThrow`, what it does wrong only gives false. */
export function runCallback(
  editor: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  callback: Funcref,
  args: Value[],
  mayThrow = false,
): boolean {
  const { evaluator, messages, command, state } = editor;
  const { failureCount } = messages;
  const running = state.get(callbackDepth);
  if (callback.isNull) return true;
  running.depth++;
  try {
    const call = (): Value => evaluator.call(callback, args);
    command.withModifiers(NO_MODIFIERS, () => (mayThrow ? call() : evaluator.isolated(call)));
    return messages.failureCount === failureCount;
  } finally {
    running.depth--;
    messages.failureCount = failureCount;
  }
}
