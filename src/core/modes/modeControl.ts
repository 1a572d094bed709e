// What commands, and the modes themselves, can ask of the modes.
import type { Signal } from '../../foundations/basics';
import type { Bytes, Key, Position } from '../../foundations/text';
import type { InsertKind, Prompts, VisualArea } from '../editor';
import type { TextBuffer, VisualKind } from '../model';
import type { EditedLine, LineOptions } from './editedLine';
import type { Repeatable, Repeater, VisualShape } from './repeat';
import { TypingState } from './typingState';

export interface InsertRequest {
  readonly kind?: InsertKind;
  /** The command, for `.`. Without it, the typed text is added to the change that is under way. */
  readonly command?: Repeatable;
  /** The text is typed this many times; with `opensLines`, each time in a new line. */
  readonly count?: number;
  readonly opensLines?: boolean;
  /** `c` has just removed text. */
  readonly followsChange?: boolean;
  /** What `o` or `O` left for Insert mode to go on with, such as the automatic indent. */
  readonly typing?: TypingState;
  /** For `r` and `gr`, which fire no events. */
  readonly isBrief?: boolean;
}

export interface InsertMode {
  /** The completion of the stay in Insert mode that is under way. */
  readonly completion:
    { readonly menu: object | undefined; finish(reason: 'discard'): void } | undefined;
  /** The keys of the last insert, for CTRL-A. */
  lastKeys: Bytes | undefined;
  /** What the Insert key switches to. */
  replaceKind: 'r' | 'v';
  /** Under 'insertmode': the user asked to stay in Normal mode. */
  isHeldOff: boolean;
  /** When the mode was left, the cursor had been moved since the last typed text. */
  hadMoved: boolean;
  /** Where the text that was typed last began. */
  lastStart: Position | undefined;
  /** CTRL-C ended the mode last time. */
  wasInterrupted: boolean;
  /** The front end is typing a key. */
  isOffering: boolean;
  /** Reads keys until the mode ends. Gives false if it is only left for one command. */
  run(request?: InsertRequest): boolean;
  /** For the front end, before it moves the cursor: the change ends, as with a cursor key. */
  movedFromOutside(): void;
  /** The same as part of typing, as to a snippet's placeholder. Gives false if that leaves the new text. */
  steppedFromOutside(to: Position): boolean;
  /** For the front end, before it replaces the text from `start` up to `end`. */
  editedFromOutside(start: Position, end: Position, lines: readonly Bytes[]): void;
  /** The mode ends once the present key or action is done. */
  leaveFromOutside(how: 'suspend' | 'stop'): void;
}

export interface NormalMode {
  readonly reader: { readName(): Key };
  readonly operators: {
    lastShape: VisualShape | undefined;
    mayReselect: boolean;
    rememberShape(visual: VisualArea): void;
  };
  /** The last command only prepared for the next one, as CTRL-O in Insert mode does. */
  isUnfinished: boolean;
  /** The register that CTRL-R chose for the text that Select mode replaces. */
  selectRegister: Bytes | undefined;
}

export interface IdleEvents {
  cursorMoved(event: 'CursorMoved' | 'CursorMovedI'): void;
  textChanged(event: ChangeEvent): void;
  /** Changes made so far do not fire the event. */
  catchUp(event: ChangeEvent, buffer: TextBuffer): void;
  isCaughtUp(event: ChangeEvent, buffer: TextBuffer): boolean;
}

export type ChangeEvent = 'TextChanged' | 'TextChangedI' | 'TextChangedP';

export interface Modes {
  readonly repeater: Repeater;
  readonly insert: InsertMode;
  readonly idleEvents: IdleEvents;
  /** Fires when a Normal-mode command is complete. */
  readonly commandEnded: Signal;
  /** Its tables are built on first use, which a script that types no keys is spared. */
  readonly normal: NormalMode;
  /** The keys of the unfinished command, as 'showcmd' shows them. */
  readonly pendingKeys: Bytes;
  /** The main loop. It ends only by throwing: `Exit`, or a fault of ours. */
  run(): never;
  /** A main loop inside a command, as for the command-line window. */
  runUntil(isDone: () => boolean): void;
  /** What `:normal` does. With `hasMore`, another line of its range follows. */
  runKeys(keys: Bytes, manner: { remap: boolean; hasMore?: boolean }): void;
  /** Runs the typeahead to its end. With `mayWait`, a command that is left unfinished waits for the user. */
  runTypeahead(mayWait: boolean): void;
  /**
   * For an error at a key in Insert mode or on the command line. Where it is an exception, the keys
   * that script fed as typed still finish the command first.
   */
  reportInsideCommand(error: unknown): void;
  /** For the front end: selects from `anchor` to `cursor`. From Insert mode, that is resumed afterwards. */
  select(kind: VisualKind, anchor: Position, cursor: Position, isSelect?: boolean): void;
  /** For the front end: ends Visual and Insert mode. */
  toNormal(): void;
  /**
   * For a command that has come to Insert mode at the first cursor: brings the others as far. Gives
   * what opening a line left for each.
   */
  catchUpOtherCursors(): (TypingState | undefined)[];
}

/** Everything that is typed at the bottom of Vim's screen. */
export interface CommandLine extends Prompts {
  /** The line being edited or the question being asked, for the front end and `getcmdline()`. */
  active: EditedLine | undefined;
  /** `:visual` clears this. `plain` is the mode of `Q`, and `improved` that of `gQ`. */
  exMode: 'plain' | 'improved' | undefined;
  /** Silent Ex mode, `-es`: nothing is printed unasked and nothing is asked. */
  isBatch: boolean;
  /** The type of the line that was edited last. */
  lastType: Bytes;
  readonly isInExMode: boolean;
  /** Whether anyone will see the line as it is now, before more keys change it. */
  readonly isWatched: boolean;
  /** Lets the user edit a line after `:`, `/`, `?` or `=`. Gives `undefined` if cancelled. */
  read(type: Bytes, options?: LineOptions): Bytes | undefined;
  /** Runs a line that has just been entered. Gives false if it failed. */
  runEntered(command: Bytes, isRemembered?: boolean): boolean;
  /** Gets a line of text for `:append`. If it is typed, it starts out with `indent`. */
  readingText(indent: number, nextLine: () => Bytes | undefined): Bytes | undefined;
  /** `q:`, `q/` and `q?`. It queues the keys that do it. */
  openWindow(type: Bytes): void;
  /** `Q`, or with `isImproved`, `gQ`. It returns after `:visual`. */
  runExMode(isImproved: boolean): void;
  /** `:visual` inside `:global` stays in Normal mode until `Q`. */
  visitNormalMode(): void;
  line(prompt: Bytes, options?: LineOptions & { type?: '>' }): Bytes | undefined;
  /** Shows a question while `readAnswer` reads keys. `mode` is what `mode(1)` gives meanwhile. */
  asking<T>(prompt: Bytes, mode: Bytes, readAnswer: (line: EditedLine) => T): T;
  /** Without `line`, no line is being edited meanwhile, as in the command-line window. */
  withActive<T>(line: EditedLine | undefined, work: () => T): T;
}
