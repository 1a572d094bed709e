import type { OptionValue } from '../../core/optionTable';
import type { Bytes } from '../../foundations/text';

/** How to start, from the command line or from the extension's settings; see `:help startup`. */
export interface StartOptions {
  /** `-u`: a file, `NONE`, `NORC` or `DEFAULTS`. Without it, the usual places are searched. */
  readonly vimrc?: Bytes;
  /** `--cmd` */
  readonly earlyCommands: readonly Bytes[];
  /** `-c`, `+` and `-S`, in order. */
  readonly commands: readonly Bytes[];
  readonly files: readonly Bytes[];
  /** `-N` is false, `-C` true. Without it, only `-u` starts in 'compatible'. */
  readonly compatible?: boolean;
  /** `-i`: the value for 'viminfofile'. */
  readonly viminfo?: Bytes;
  /** `-e` and `-E`. */
  readonly exMode?: 'ex' | 'improved';
  /** `-s` after `-e`: no vimrc, and no messages. */
  readonly isBatch?: boolean;
  /** `--clean`: nothing of the user's is read. */
  readonly isClean?: boolean;
  /** `--noplugin` */
  readonly skipsPlugins?: boolean;
  /** `-o`, `-O` and `-p`. A count of 0 means one for each file. */
  readonly windows?: { readonly kind: 'split' | 'vsplit' | 'tab'; readonly count: number };
  /** `-s {file}`: keys to type. */
  readonly keysFile?: Bytes;
  /** `-`: the text of the first buffer. */
  readonly input?: Bytes;
  /** Option values by name, which take the place of Vim's defaults before the vimrc runs. */
  readonly defaults?: Readonly<Record<string, OptionValue>>;
  /** Option values by name, as flags such as `-R` set them. */
  readonly settings?: Readonly<Record<string, OptionValue>>;
  /** Overrides `$VIMRUNTIME`. */
  readonly runtime?: Bytes;
  /** The names of packages and plugin files that are not to be loaded. */
  readonly leftOutPlugins?: readonly Bytes[];
  /** The start directory may hold a vimrc of its own, which 'exrc' then reads. */
  readonly isTrusted?: boolean;
  /** Takes back the output of a filter that fails in `BufWritePre`. */
  readonly guardsFilters?: boolean;
  /** A front end runs its own configuration around the vimrc, and is told whether there is one. */
  readonly configure?: (hasVimrc: boolean, sourceVimrc: () => void) => void;
  /** A front end opens its documents here, in the place of `files`. */
  readonly openFiles?: () => void;
  /** `v:argv` */
  readonly argv?: readonly Bytes[];
  /** `v:progpath` */
  readonly programPath?: Bytes;
  /** Told of each step as it ends, for `--startuptime`. */
  readonly onStep?: (step: Bytes) => void;
}
