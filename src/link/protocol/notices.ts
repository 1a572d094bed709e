// What the engine tells the extension to show. None of it is answered.
import type { Claim } from './bindableKeys';
import type { Float, Style } from '../../foundations/host';
import type { EarlyEdit, Lease } from './lease';
import type { Origin } from './origin';
import type { Cursors, Point, Selection, Span } from './places';
import type { SetUp } from './setUp';
import type { TerminalNotices } from './terminal';
import type { Token } from './tokens';

export type CursorShape = 'block' | 'line' | 'underline' | 'thin';

export interface Status {
  /** Such as `-- INSERT --`. */
  readonly label: string;
  /** What `mode(1)` gives. */
  readonly mode: string;
  readonly cursorShape: CursorShape;
  /** The keys of an unfinished command. */
  readonly pending: string;
  /** The register that is being recorded. */
  readonly recording: string;
  /** Which tab page of how many, and which entry of a list that shows. */
  readonly place: string;
  /** 'statusline', if the user asked to see it. */
  readonly statusline: string;
}

/** What script asks of the user. */
export interface Prompt {
  readonly prompt: string;
  /** The answer so far. */
  readonly text: string;
  readonly isSecret: boolean;
  /** One key answers it, without Enter. */
  readonly takesKey: boolean;
}

export const CARET = '▏';
/** How many characters of a command line the status bar holds: VS Code cuts an item at 40% of the window. */
export const COMMAND_ROOM = 60;

export interface CommandLineView {
  /** The prompt, and the text up to the cursor. */
  readonly before: string;
  readonly after: string;
  readonly candidates: readonly string[];
  readonly selected: number;
}

export interface ShownMessage {
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: string;
}

/** A field that is left out stays as VS Code has it. */
export interface EditorOptions {
  readonly uri: string;
  readonly tabSize?: number;
  readonly indentSize?: number;
  readonly insertSpaces?: boolean;
  readonly lineNumbers?: 'off' | 'on' | 'relative';
  readonly wraps?: boolean;
  readonly usesCrLf?: boolean;
  readonly languageId?: string;
  /** It is a tool without a grammar. Unless VS Code knows `languageId`, it gets `TOOL_LANGUAGE`. */
  readonly isTool?: boolean;
  /** The buffer has completions of its own to offer. */
  readonly completes?: boolean;
}

export interface Decoration {
  readonly style: Style;
  readonly span: Span;
  /** Text that is drawn, in the style, but is not in the document. */
  readonly before?: string;
  readonly after?: string;
  readonly float?: Float;
}

export interface Problem {
  readonly path: string;
  /** From 0. */
  readonly line: number;
  readonly character: number;
  readonly severity: 'error' | 'warning' | 'info';
  readonly text: string;
}

export interface Notices extends TerminalNotices {
  debugOutput: { text: string; isError: boolean };
  debugResumed: undefined;
  /** The engine waits for the user, and has dealt with this many of their events. */
  idle: { handled: number; lease?: Lease };
  /** The vimrc and the plugins have loaded, and these are the folders of 'runtimepath'. */
  ready: { runtimePath: readonly string[] };
  setUp: SetUp;
  /** `:help` found nothing, and Vim's own pages are not here. */
  lacksHelp: undefined;
  /** The start was interrupted at this script and line. */
  startHung: { where: string };
  status: Status;
  commandLine: CommandLineView | undefined;
  question: Prompt | undefined;
  /** For the status bar. */
  message: ShownMessage | undefined;
  /** Output of more than a line. */
  output: { lines: readonly string[]; isChoice: boolean };
  dismissOutput: undefined;
  cursors: Cursors;
  editEarly: EarlyEdit;
  /** The cursor of an editor that does not have the keyboard, and the line to scroll to its top. */
  otherCursor: { uri: string; group: number; at: Point; top: number | undefined };
  /** The white space in this line is the user's own. */
  keepIndent: { uri: string; line: number };
  editorOptions: EditorOptions;
  /** Replaces what this layer drew in the document. */
  decorations: { uri: string; version: number; layer: string; decorations: readonly Decoration[] };
  /** The colours of the lines on and around the screen. */
  tokens: { uri: string; version: number; tokens: readonly Token[] };
  /** Vim's own folds, with lines from 0. */
  folds: { uri: string; folds: readonly { first: number; last: number; isClosed: boolean }[] };
  /** Replaces the problems from this source. */
  problems: { source: string; problems: readonly Problem[] };
  /** The bindable keys that VS Code should hand over. */
  claimedKeys: Readonly<Record<string, Claim>>;
  clipboard: string;
  copySelection: readonly Selection[] | undefined;
  /** A VS Code command that the engine does not wait for. */
  command: string;
  /** Opens a terminal of VS Code's own. */
  shell: { directory: string };
  /** Opens a URL, or reveals a folder in the Explorer. */
  open: { target: string; isDirectory: boolean };
  /** The document is no buffer's any more, so its changes need not be reported. */
  forget: { uri: string };
  /** Of a document under our own scheme. */
  origin: { uri: string; origin: Origin | undefined };
  /** A fault of ours, which the engine survived. */
  fault: { stack: string };
}
