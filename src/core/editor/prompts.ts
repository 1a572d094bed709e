import type { Bytes } from '../../foundations/text';

/** How the layers above `modes` ask the user. Each call really waits. */
export interface Prompts {
  /** Like `confirm()`: `choices` is as in "&Yes\n&No". Gives the choice from 1, or 0 if cancelled. */
  confirm(message: Bytes, choices: Bytes, defaultChoice: number): number;
  /** Asks which item of a numbered list is wanted. Gives 0 if cancelled. */
  number(): number;
  /** Like `input()`. Gives `undefined` if cancelled. */
  line(
    prompt: Bytes,
    options?: { isSecret?: boolean; initial?: Bytes; type?: '>' },
  ): Bytes | undefined;
}
