// What the engine and the extension say to each other. Text and positions are VS Code's here:
// UTF-16, with lines and characters counted from 0. Documents go by their URI.
import type { Answer, Request } from '../../foundations/basics';
import type { DebugAnswer, DebugOrder, DebugResumption, DebugTurn } from './debugging';
import type { TextEdit } from './edits';
import type { LanguageRequests } from './languageRules';
import type { Ahead } from './lease';
import type { Notices } from './notices';
import type { Origin } from './origin';
import type { Cursors, Point, Selection, Turn } from './places';
import type { SetUp } from './setUp';
import type { Shape } from './shape';
import type { TerminalReport } from './terminal';

/** Our own scheme, for buffers whose text is not plainly a file's. */
export const SCRATCH_SCHEME = 'vimbue';
export const CELL_SCHEME = 'vscode-notebook-cell';

/** Whether `uri` is that file, or is in that folder. */
export const isWithin = (uri: string, place: string): boolean => `${uri}/`.startsWith(`${place}/`);

/**
 * - `asked`: a command at the cursor made it, where it was meant to.
 * - `ahead`: a key made it under a lease. It is `asked` if the engine takes that key over, or else `stray`.
 * - `retraced`: an undo or redo that the engine asked for, and has done in its buffer already.
 * - `stray`: a command of ours made it by mistake, as when a click got in first. Or it is an early edit.
 *   Only the mirror's copy takes it in, so the engine's next edit undoes what the buffer does not have.
 * - `undo`, `redo`: someone else asked for that.
 */
export type ChangeCause = 'asked' | 'ahead' | 'retraced' | 'stray' | 'undo' | 'redo';

/**
 * With `edit`, VS Code only carried the selections across a change of the text. With `focus`, they are
 * those of another editor in the same window.
 */
export type SelectionCause = 'mouse' | 'keyboard' | 'edit' | 'focus' | 'other';

/** The selections that a command left, in the text of this version. */
export interface CommandOutcome {
  /** It has changed neither the text nor the selections. */
  readonly didNothing: boolean;
  readonly selections: readonly Selection[];
  readonly version: number;
}

export interface DocumentSnapshot {
  readonly uri: string;
  readonly version: number;
  readonly text: string;
  readonly isDirty: boolean;
  readonly usesCrLf: boolean;
  /** As `files.encoding` spells it. */
  readonly encoding: string;
  readonly languageId: string;
}

/** What a tab shows. A `quiet` document, such as an output pane, fires no file autocommands. */
export interface Resource {
  readonly uri: string;
  /** The buffer's name: a path, a URI, or nothing for an untitled document. */
  readonly name: string | undefined;
  readonly kind: 'text' | 'quiet' | 'media';
}

export interface Screen {
  /** What each editor group shows, in the order of Vim's window numbers. */
  readonly groups: readonly (Resource | undefined)[];
  readonly active: number;
  readonly tabs: readonly Resource[];
  /** The left sides of the diff editors that VS Code opened. They have no tab of their own. */
  readonly compared?: readonly string[];
  /** Two of `groups` are the sides of the diff editor that an arrangement asked for. */
  readonly hasDiffEditor?: boolean;
  readonly selections: readonly Selection[];
  /** The cursor of each of `groups`. */
  readonly cursors?: readonly (Point | undefined)[];
  /** Of the document that the selections are in. */
  readonly version: number | undefined;
  /** How many times the engine had arranged the screen when this was seen. */
  readonly arrangements: number;
}

export interface Arrangement {
  /** Left out while the windows keep their places and sizes. */
  readonly shape: Shape | undefined;
  /** For each window: its document, and the group that showed it before, if one did. */
  readonly windows: readonly {
    readonly uri: string | undefined;
    readonly was: number | undefined;
  }[];
  readonly active: number;
  /** Groups, as numbered before, whose visible tab goes with them. */
  readonly closed: readonly number[];
  /** This window and the next become the sides of a diff editor, if there is room for one. */
  readonly diffAt: number | undefined;
}

export type DocumentSource =
  /** With `encoding`, the file is read anew in that one, which a dirty document refuses. */
  | { readonly uri: string; readonly encoding?: string }
  | { readonly path: string }
  /** An untitled document, for the file at this path unless that is empty. */
  | { readonly untitled: string }
  /** A document of our own scheme. One that is not `writable` never asks to be saved. */
  | {
      readonly scratch: string;
      readonly id: number;
      readonly text: string;
      readonly writable: boolean;
    };

/** `newer`: nothing was tried, since someone else has written the file. */
export type SaveOutcome = 'saved' | 'newer' | 'refused';

/** What the engine asks of the extension. The engine blocks until it has the answer. */
export interface EditorRequests extends LanguageRequests {
  /** Script is stopped until the answer is a resumption. */
  debugTurn(turn: DebugTurn): DebugOrder | DebugResumption;
  /** Changes to the document are reported from now on. */
  openDocument(source: DocumentSource): DocumentSnapshot | undefined;
  /** The file's text as VS Code would decode it. */
  readFromDisk(request: { uri: string }): string | undefined;
  /**
   * `applied`: the change to `version` + 1, which has been reported like any other, is this one.
   * `stale`: the document is past `version`. `refused`: it is read-only, or gone.
   */
  applyEdits(request: {
    uri: string;
    version: number;
    edits: readonly TextEdit[];
    cursors?: Cursors;
    /** It is part of an insert that is under way. */
    isTyped?: boolean;
  }): 'applied' | 'stale' | 'refused';
  /** `plainly` leaves out format on save and its kin. `overwrites` saves over a newer file too. */
  save(request: {
    uri: string;
    plainly: boolean;
    usesCrLf: boolean;
    overwrites: boolean;
  }): SaveOutcome;
  readOrigin(request: { uri: string }): Origin | undefined;
  /** See `FrontEnd.ask`. */
  ask(request: { question: string; choices: readonly string[] }): number;
  /** Where the wrapped row at `from` starts, and where the one `by` rows below starts and ends. */
  measureRows(request: { uri: string; from: Point; by: number }): Point[] | undefined;
  /** The lines that show for these: the first of a closed fold stands for all of it. */
  measureFolds(request: {
    uri: string;
    version: number;
    first: number;
    last: number;
  }): number[] | undefined;
  /** The sides of the active tab, if it is a diff editor. */
  readComparison(): readonly [left: Resource, right: Resource] | undefined;
  /** Clears the dirty dot, if the text is the file's and that can be done without a write. */
  markClean(request: { uri: string; isReread: boolean }): void;
  /** Gives VS Code time to read a clean document's changed file, where `markClean` would be costly. */
  awaitReload(request: { uri: string }): void;
  /** The URIs of the tabs that have a dirty dot. */
  readDirtyTabs(): string[];
  /** Closes the document's tabs. Its changes go too, but only if its version is `discardable`. */
  closeDocument(request: { uri: string; discardable: number | undefined }): Screen;
  arrange(arrangement: Arrangement): Screen;
  readScreen(): Screen;
  readShape(): Shape;
  /** Closes a view in the panel, and gives the focus back to the editor. */
  closeTerminal(request: { uri: string }): void;
  runCommand(request: { id: string; args: readonly unknown[]; serial: number }): {
    result: unknown;
    screen: Screen;
  };
  /** Gives nothing unless it ran in that document, at the selections that the engine meant. */
  runAtCursor(
    request: Turn & { id: string; args: readonly unknown[]; uri: string },
  ): CommandOutcome | undefined;
  /** The same for the key of this event, which the keyboard has typed ahead. */
  awaitAhead(request: { sequence: number }): CommandOutcome | undefined;
  /** Answers once all that the keyboard has typed ahead has been reported. */
  endLease(): void;
  /** Answers once each `editEarly` has had its `editedEarly`. */
  awaitEarlyEdits(): void;
  /** Whether one of VS Code's `execute…Provider` commands has an answer for this place. */
  askProvider(request: { provider: string; uri: string; at: Point }): boolean;
  readSetting(request: { name: string }): unknown;
  readClipboard(): string;
  /** Edits that VS Code's own indenter makes to these lines arrive as changes. */
  reindent(request: { uri: string; first: number; last: number }): void;
}

export interface UserCommandInfo {
  readonly name: string;
  readonly definedAt: string;
  readonly takesArguments: boolean;
}

export interface Suggestion {
  readonly word: string;
  /** Where in the line the text that it replaces starts. */
  readonly character: number;
  readonly label: string;
  readonly detail: string;
  readonly documentation: string;
}

/** What the extension asks of the engine. Each waits its turn behind the keys typed before it. */
export interface EngineCalls {
  debug(order: DebugOrder): DebugAnswer;
  /** Gives what the command printed. One that `isTyped` goes into the history. */
  execute(request: { command: string; isTyped?: boolean }): string;
  showMessages(): void;
  evaluate(request: { expression: string }): unknown;
  /** Whole command lines that `line` could become. One that `isUnfinished` needs more to run. */
  complete(request: { line: string }): { line: string; isUnfinished: boolean }[];
  completeText(request: { uri: string; at: Point }): Suggestion[];
  /** `range` is what `:` would put in the command line. */
  listCommands(): { recent: string[]; own: UserCommandInfo[]; range: string };
  /** The commands, each with the Visual area as its range if it is one that works on lines. */
  putOnSelection(request: { commands: readonly string[] }): string[];
  /** A Markdown page on the user's configuration. `commands` are those that VS Code has. */
  checkVimrc(request: { commands: readonly string[] }): string;
  describeSetUp(): SetUp;
  findVimrc(): string;
  reloadVimrc(): void;
  /** Runs `BufWritePre`, unless the time `deadline` has passed. */
  willSave(request: { uri: string; deadline: number }): void;
  /** Writes a buffer that is shown under our own scheme. Gives whether that worked. */
  writeScratch(request: { uri: string }): boolean;
  /** Input from a terminal that is not simply a key, such as a paste. */
  sendToTerminal(request: { uri: string; data: string }): void;
  shutDown(): void;
}

export interface Settings {
  readonly vimrc: string;
  readonly init: readonly string[];
  /** The value of `vim`, which holds all of VSCodeVim's settings. */
  readonly vscodevim: Readonly<Record<string, unknown>>;
  /** The workspace's folders on this machine. */
  readonly folders: readonly string[];
  readonly runtime: string;
  readonly excludedPlugins: readonly string[];
  readonly guardFailedFilters: boolean;
  readonly showStatusline: boolean;
  /** Keys that are Vim's even where no mapping uses them. */
  readonly vimKeys: readonly string[];
}

export interface SessionOptions {
  readonly settings: Settings;
  readonly directory: string;
  readonly storageDirectory: string;
  /** Where Vim's runtime files are, if the user had them downloaded. */
  readonly downloadedRuntime?: string;
  readonly isTrusted: boolean;
  /** The last start hung or crashed. */
  readonly skipVimrc: boolean;
  readonly resumes?: Activity;
}

/** What the user was doing when the last engine died. Their next keys belong to it. */
export interface Activity {
  /** What `mode(1)` gave. */
  readonly mode: string;
  /** The unfinished command line, with its prompt. */
  readonly commandLine?: string;
}

export interface VisibleEditor {
  readonly version: number;
  readonly uri: string;
  /** First and last lines. The gaps between them are closed folds. */
  readonly ranges: readonly (readonly [number, number])[];
  readonly tabSize: number;
  readonly indentSize: number;
  readonly insertSpaces: boolean;
  readonly wraps: boolean;
  /** How many rows sticky scroll may cover. */
  readonly stickyLines: number;
}

/** Things that the user did. The engine takes them strictly in order. */
export type UserEvent =
  /** Characters, as they were typed. */
  | { type: 'text'; text: string; ahead?: Ahead }
  /** A key in Vim's notation. For Insert mode, the commands that VS Code would have run. */
  | { type: 'key'; key: string; native?: string; widget?: string; ahead?: Ahead }
  /** Keys in Vim's notation, from a keybinding or another extension. */
  | { type: 'sendKeys'; keys: string; remap: boolean }
  /** A step of an input method's composition. */
  | { type: 'composition'; command: string; args: unknown }
  | { type: 'screen'; screen: Screen }
  | {
      type: 'selection';
      uri: string;
      selections: readonly Selection[];
      cause: SelectionCause;
      version: number;
      /** Of the last update that had reached the window. */
      serial: number;
    }
  /** `isDelayed`: it was an auto-save after a delay. */
  | { type: 'saved'; uri: string; version: number; firesEvents: boolean; isDelayed: boolean }
  /** VS Code read the file again, because it changed on the disk. */
  | { type: 'reloaded'; uri: string }
  /** The user has opened or closed the fold of Vim's that starts at this line, in VS Code's way. */
  | { type: 'folded'; uri: string; line: number; isClosed: boolean }
  | { type: 'renamed'; from: string; to: Resource }
  | { type: 'language'; uri: string; languageId: string }
  | { type: 'focus'; isFocused: boolean }
  | ({ type: 'call' } & Request<EngineCalls>);

/** Facts that the engine takes in as soon as it can. */
export type EditorReport =
  | TerminalReport
  /** Each edit applies to the text that the one before it left. */
  | {
      type: 'changed';
      uri: string;
      version: number;
      edits: readonly TextEdit[];
      cause?: ChangeCause;
    }
  /** That change came together with one to another file. */
  | { type: 'changedTogether'; uri: string; version: number }
  /** VS Code has opened the document anew, and its versions may have started over. */
  | { type: 'replaced'; uri: string; version: number; text: string }
  | {
      type: 'documentState';
      uri: string;
      version: number;
      isDirty: boolean;
      usesCrLf: boolean;
      encoding: string;
    }
  | { type: 'visible'; editor: VisibleEditor; isActive: boolean }
  /** An edit got in ahead of the engine's cursors, which are therefore in the wrong place. */
  | { type: 'cursorsLost' }
  /** Until each has its match, keys that come were pressed before the other events that come. */
  | { type: 'keyboardBehind' | 'keyboardCaughtUp' }
  /** Whether the window is far away, and has Vimbue Local beside it. */
  | { type: 'distance'; isFar: boolean }
  | { type: 'editedEarly'; isApplied: boolean }
  /** VS Code knows the language that the engine asked for. */
  | { type: 'languageSet'; uri: string; languageId: string }
  /** The user made this file in the Explorer. */
  | { type: 'created'; uri: string }
  | { type: 'settings'; settings: Settings }
  | Answer;

/** The user's events are numbered from 1. */
export type NumberedEvent = UserEvent & { readonly sequence: number };

export type EditorMessage = NumberedEvent | EditorReport;

export type Notice = {
  [Kind in keyof Notices]: { type: 'notice'; kind: Kind; content: Notices[Kind] };
}[keyof Notices];

export type EngineMessage = ({ type: 'request' } & Request<EditorRequests>) | Notice | Answer;

/** What the extension says to the engine's process, beside the messages that it passes on. */
export type ProcessControl = { type: 'start'; options: SessionOptions } | { type: 'interrupt' };

/** The last words of the engine's process. */
export interface Crash {
  readonly type: 'crashed';
  readonly reason: string;
}
