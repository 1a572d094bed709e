import type { Bytes } from '../../base/bytes';
import { notAvailable } from '../../base/errors/common';
import type { Prompts } from '../../editor/prompts';
import type { Context } from '../context';

export class CommandLine implements Prompts {
  constructor(readonly context: Context) {}

  /** Lets the user edit a line after `:`, `/`, `?` or `=`. Gives `undefined` if cancelled. */
  read(type: Bytes, _options: { initial?: Bytes } = {}): Bytes | undefined {
    throw notAvailable(type);
  }

  confirm(message: Bytes, _choices: Bytes, _defaultChoice: number): number {
    throw notAvailable(message);
  }

  line(prompt: Bytes): Bytes | undefined {
    throw notAvailable(prompt);
  }
}
