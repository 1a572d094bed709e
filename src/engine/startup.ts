import type { Bytes } from '../base/bytes';
import type { Engine } from './engine';

/** How to start, from the command line or from the extension's settings; see `:help startup`. */
export interface StartOptions {
  /** `-u`: a file, `NONE` or `NORC`. Without it, the usual places are searched. */
  readonly vimrc?: Bytes;
  /** `--cmd` */
  readonly earlyCommands: readonly Bytes[];
  /** `-c`, `+` and `-S`, in order. */
  readonly commands: readonly Bytes[];
  readonly files: readonly Bytes[];
}

/** Everything up to and with `VimEnter`. Throws `Exit` if a command quits. */
export function startUp(engine: Engine, options: StartOptions): void {
  const { script } = engine;
  for (const command of options.earlyCommands) script.execute(command);
  if (options.vimrc && !/^(NONE|NORC)$/.test(options.vimrc)) script.source(options.vimrc);
  for (const command of options.commands) script.execute(command);
}
