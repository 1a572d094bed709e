/** The modifiers in front of the command that is running, such as `:silent` and `:vertical`. */
export interface CommandModifiers {
  readonly browse?: boolean;
  readonly confirm?: boolean;
  readonly hide?: boolean;
  readonly horizontal?: boolean;
  readonly vertical?: boolean;
  readonly keepalt?: boolean;
  readonly keepjumps?: boolean;
  readonly keepmarks?: boolean;
  readonly keeppatterns?: boolean;
  readonly lockmarks?: boolean;
  readonly noautocmd?: boolean;
  readonly noswapfile?: boolean;
  readonly split?: 'aboveleft' | 'belowright' | 'topleft' | 'botright';
  /** For `:tab`: the new tab page goes after the one with this number, which may be 0. */
  readonly tab?: number;
}

/** What holds for the command that is running, whoever started it. */
export class CommandState {
  modifiers: CommandModifiers = {};
  /** Above 0 inside the sandbox. */
  sandboxDepth = 0;
  /** Above 0 while text and windows may not change; see `:help textlock`. */
  textLockDepth = 0;
}
