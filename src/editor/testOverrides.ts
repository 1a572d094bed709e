import { defineEngineState } from '../base/state';
import type { Editor } from './editor';

/** What `test_override()` has switched on. */
export const testOverrides = defineEngineState(() => new Set<string>());

export function isOverridden({ state }: Pick<Editor, 'state'>, name: string): boolean {
  return state.peek(testOverrides)?.has(name) ?? false;
}

/** What `test_settime()` has set the clock to. */
export const fixedTime = defineEngineState<{ seconds?: number }>(() => ({}));
