// Buffers in which a line is typed behind a prompt; see `:help prompt-buffer`.
import { defineBufferState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Funcref } from '../../foundations/values';
import type { TextBuffer, Window } from '../model';
import * as opt from '../optionTable';

export interface Prompt {
  text: Bytes;
  onEnter?: Funcref;
  onInterrupt?: Funcref;
  /** Its window was left from Insert mode, which starts again on coming back. */
  resumesInsert?: boolean;
}

export const promptState = defineBufferState<Prompt>(() => ({ text: '% ' }));

/** Nothing for any other kind of buffer. */
export const promptOf = (buffer: TextBuffer): Prompt | undefined =>
  buffer.options.get(opt.buftype) === 'prompt' ? buffer.state.get(promptState) : undefined;

/** In a prompt buffer, keys may change only what follows the last prompt. */
export function isBeforePrompt({ buffer, cursor }: Window): boolean {
  const prompt = promptOf(buffer);
  return !!prompt && (cursor.line < buffer.lineCount || cursor.col < prompt.text.length);
}
