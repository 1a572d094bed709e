import { defineEngineState } from '../../foundations/basics';

/** Where a front end can have Vim9 script checked sooner, or less strictly, than Vim does. */
export interface Vim9Hooks {
  /** Told after `:def`. Left alone, the function is compiled at its first call. */
  functionDefined?(compile: () => void): void;
  /** Told after `import autoload`. Left alone, the script is loaded at its first use. */
  autoloadImported?(load: () => void): void;
  /** Code after `return` or `throw` gives no E1095. */
  allowsUnreachableCode?: boolean;
}

export const vim9Hooks = defineEngineState<Vim9Hooks>(() => ({}));
