/** Something of the user's that does not work here, for Check vimrc. */
export interface Note {
  readonly what: string;
  readonly why: string;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** VSCodeVim's settings, and the Vim script that they have become so far. */
export class Translation {
  readonly lines: string[] = [];
  readonly notes: Note[] = [];
  /** The plugins that the settings ask for and that are not installed, as `owner/name`. */
  readonly wantedPlugins: string[] = [];
  /** Each of VS Code's commands that a binding runs. Only the extension can tell whether it exists. */
  readonly commands: { readonly id: string; readonly what: string }[] = [];

  /** `settings` go by their names without `vim.`, such as `highlightedyank.enable`. */
  constructor(
    readonly settings: ReadonlyMap<string, unknown>,
    readonly isInstalled: (folder: string) => boolean,
  ) {}

  isOn(name: string): boolean {
    return this.settings.get(name) === true;
  }

  note(what: string, why: string): void {
    this.notes.push({ what, why });
  }
}
