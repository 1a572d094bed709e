/** The file that a document's unsaved text comes from. */
export interface Origin {
  readonly path: string;
  readonly modifiedMs: number | undefined;
  /** For a scratch buffer. It has no file, and `path` is only its name. */
  readonly buftype?: string;
  /** How the engine writes it, if VS Code does not. */
  readonly form?: {
    readonly fileencoding: string;
    readonly fileformat: string;
    readonly bomb: boolean;
    readonly binary: boolean;
    readonly isEncrypted: boolean;
  };
}
