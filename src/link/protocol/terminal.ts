// A view is one of VS Code's terminals, which shows a process of the engine's. It goes by a URI.

export const TERMINAL_SCHEME = 'vimbue-terminal';

export interface TerminalNotices {
  /** Announces a view. One in the panel opens at once, and any other when an arrangement names it. */
  terminal: { uri: string; name: string; isInPanel: boolean };
  /** A byte in each character. A chunk may end in the middle of a sequence. */
  terminalOutput: { uri: string; data: string };
}

export type TerminalNews =
  /** The view is empty, and waits for the screen so far. */
  | { what: 'opened' | 'resized'; rows: number; columns: number }
  /** It has drawn all that came before a `STATUS_QUERY`. */
  | { what: 'caughtUp' }
  | { what: 'closed' };

export type TerminalReport = { type: 'terminal'; uri: string } & TerminalNews;

/** VS Code tells an extension nothing of how far a terminal has got, but a terminal answers this. */
export const STATUS_QUERY = '\x1b[5n';
export const STATUS_ANSWER = '\x1b[0n';
