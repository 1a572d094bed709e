/** What the engine found of the user's configuration as it started. */
export interface SetUp {
  readonly hasVimrc: boolean;
  /** There are `vim.*` settings, of VSCodeVim's. */
  readonly hasSettings: boolean;
  /** Those as Vim script, with a comment for each that was left out. */
  readonly script: readonly string[];
  /** The plugins that they need, as `owner/name`. */
  readonly wantedPlugins: readonly string[];
  /** An `init.vim` or `.ideavimrc` that could stand in for the missing vimrc. */
  readonly guestFile: string | undefined;
  /** `~/.vim`, or what stands for it. */
  readonly userDirectory: string;
}
