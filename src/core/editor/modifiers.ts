import type { Bytes } from '../../foundations/text';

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
  /** Each that was given. `split` is the last of them. */
  readonly aboveleft?: boolean;
  readonly belowright?: boolean;
  readonly topleft?: boolean;
  readonly botright?: boolean;
  /** For `:tab`: the new tab page goes after the one with this number, which may be 0. */
  readonly tab?: number;
  /** These have taken effect already. They are here for `<mods>`. */
  readonly silent?: 'silent' | 'silent!';
  readonly unsilent?: boolean;
  readonly sandbox?: boolean;
  readonly verbose?: number;
  /** Does `:filter` let this text through? */
  readonly filter?: (text: Bytes) => boolean;
}

/** It has every key, so that all sets of modifiers have one shape, which V8 reads fastest. */
export const NO_MODIFIERS: CommandModifiers = {
  browse: undefined,
  confirm: undefined,
  hide: undefined,
  horizontal: undefined,
  vertical: undefined,
  keepalt: undefined,
  keepjumps: undefined,
  keepmarks: undefined,
  keeppatterns: undefined,
  lockmarks: undefined,
  noautocmd: undefined,
  noswapfile: undefined,
  split: undefined,
  tab: undefined,
  silent: undefined,
  unsilent: undefined,
  sandbox: undefined,
  verbose: undefined,
  filter: undefined,
};

/** What holds for the command that is running, whoever started it. */
export class CommandState {
  modifiers: CommandModifiers = NO_MODIFIERS;
  /** Above 0 inside the sandbox. */
  sandboxDepth = 0;
  /** Above 0 while text and windows may not change; see `:help textlock`. */
  textLockDepth = 0;
  /** The command-line window is open, so only commands that are allowed in it run. */
  isInCmdwin = false;

  sandboxed<T>(work: () => T): T {
    this.sandboxDepth++;
    try {
      return work();
    } finally {
      this.sandboxDepth--;
    }
  }

  textLocked<T>(work: () => T): T {
    this.textLockDepth++;
    try {
      return work();
    } finally {
      this.textLockDepth--;
    }
  }

  withModifiers<T>(modifiers: CommandModifiers, work: () => T): T {
    const before = this.modifiers;
    this.modifiers = modifiers;
    try {
      return work();
    } finally {
      this.modifiers = before;
    }
  }
}
