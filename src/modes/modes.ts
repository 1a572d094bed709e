import type { Bytes } from '../base/bytes';
import { notAvailable } from '../base/errors/common';
import type { Context } from './context';
import type { ModeDeclaration } from './declarations';

export class Modes {
  constructor(
    readonly context: Context,
    readonly declarations: readonly ModeDeclaration[],
  ) {}

  /** The main loop. It ends only by throwing `Exit`. */
  run(): never {
    throw notAvailable();
  }

  /** What `:normal` does. */
  runKeys(keys: Bytes, _options: { remap: boolean }): void {
    throw notAvailable(keys);
  }
}
