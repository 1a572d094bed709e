// All that the link's logic knows of VS Code. `adapter.ts` builds it on the real one, and the race
// test on a simulated one.
//
// The window is another process, maybe on another machine. What is read here is the extension host's
// copy, which events bring up to date. Both ways, messages keep their order.
import type { Signal } from '../../../foundations/basics';
import type { Selection, Span, TextEdit } from '../../protocol';

export interface TextDocument {
  readonly uri: string;
  /** Each change adds 1. */
  readonly version: number;
  /** May be stale during a `changed` event. A `state` event follows if it has changed. */
  readonly isDirty: boolean;
  readonly isClosed: boolean;
  readonly usesCrLf: boolean;
  readonly encoding: string;
  readonly languageId: string;
  /** A cell is never dirty and cannot be saved. Its notebook is, and can. */
  readonly notebook: { readonly uri: string; readonly isDirty: boolean } | undefined;
  text(): string;
  /** Empty past the last one. */
  line(index: number): string;
  /**
   * For a document that no editor shows. Gives false if the window's text is past `version`, but that is
   * checked a moment before the edit is made.
   */
  edit(edits: readonly TextEdit[]): PromiseLike<boolean>;
  setLineEnds(toCrLf: boolean): PromiseLike<unknown>;
  /** Writes nothing if the document is clean. */
  save(): PromiseLike<boolean>;
}

/** It lasts while its tab is visible. */
export interface TextEditor {
  readonly document: TextDocument;
  /** From 0. A peek or an output pane has none. */
  readonly group: number | undefined;
  /** `select` changes them here at once, before the window has heard of it. */
  readonly selections: readonly Selection[];
  readonly topLine: number | undefined;
  /** Only the closed folds on the screen are known, and one that follows its last line is not. */
  isFolded(line: number): boolean;
  select(selections: readonly Selection[]): void;
  /** Has the window report the selections, if they are not as it last said. */
  refresh(): void;
  reveal(span: Span, where: 'nearest' | 'centre' | 'top'): void;
  /** Gives false if the window's text is past `version`. In a read-only editor it gives true and changes nothing. */
  edit(edits: readonly TextEdit[]): PromiseLike<boolean>;
}

export interface Tab {
  readonly kind: 'text' | 'diff' | 'media' | 'other';
  /** For a diff, its right-hand side. */
  readonly uri: string | undefined;
  /** The left-hand side of a diff. */
  readonly original?: string;
  readonly group: number;
  readonly isDirty: boolean;
}

export interface Group {
  readonly tabs: readonly Tab[];
  readonly activeTab: Tab | undefined;
  readonly isActive: boolean;
}

export type SaveReason = 'manual' | 'afterDelay' | 'focusOut';

export interface Rename {
  readonly from: string;
  readonly to: string;
}

export interface Change {
  readonly document: TextDocument;
  /** Last one first. */
  readonly edits: readonly TextEdit[];
  readonly reason: 'undo' | 'redo' | undefined;
}

export type WorkbenchEvent =
  | ({ type: 'changed' } & Change)
  /** The dirty dot has come or gone, or the encoding has changed. */
  | { type: 'state'; document: TextDocument }
  /** A change of language shows as this too. */
  | { type: 'opened'; document: TextDocument }
  | {
      type: 'willSave';
      document: TextDocument;
      reason: SaveReason;
      waitUntil(work: Promise<unknown>): void;
    }
  | { type: 'saved'; document: TextDocument }
  | { type: 'notebookSaved'; cells: readonly TextDocument[] }
  /** It comes after the change that moved them. `command` includes our own `select`. */
  | { type: 'selected'; editor: TextEditor; by: 'mouse' | 'keyboard' | 'command' | undefined }
  | { type: 'activeEditor' | 'visibleEditors' | 'tabs' }
  | { type: 'focus'; isFocused: boolean }
  | { type: 'created'; uris: readonly string[] }
  /** No `renamed` follows if it fails. */
  | { type: 'willRename' | 'renamed'; files: readonly Rename[] };

/** Files as VS Code reads and writes them. */
export interface Files {
  read(uri: string, encoding: string | undefined): Promise<string | undefined>;
  write(uri: string, text: string, encoding: string): Promise<void>;
  modifiedMs(uri: string): PromiseLike<number | undefined>;
  isWritableScheme(scheme: string): boolean;
}

export interface Uris {
  make(parts: { scheme: string; path: string; query?: string }): string;
  ofFile(path: string, scheme?: string): string;
  parse(uri: string): { authority: string; path: string; fsPath: string; fragment: string };
  /** What a command wants in the place of the string. */
  asArgument(uri: string): unknown;
}

/** It outlasts the window. */
export interface Storage {
  get<T>(key: string): T | undefined;
  update(key: string, value: unknown): unknown;
}

export interface Workbench {
  readonly events: Signal<WorkbenchEvent>;
  readonly files: Files;
  readonly uris: Uris;
  readonly storage: Storage;
  readonly activeEditor: TextEditor | undefined;
  visibleEditors(): readonly TextEditor[];
  /** In the order of their numbers. */
  groups(): readonly Group[];
  document(uri: string): TextDocument | undefined;
  /** Without `uri`, a new untitled document. It rejects a file that is binary or too large. */
  open(uri: string | undefined, encoding?: string): PromiseLike<TextDocument>;
  show(uri: string, where: { group?: number; takesFocus: boolean }): PromiseLike<unknown>;
  closeTabs(tabs: readonly Tab[], keepsFocus: boolean): PromiseLike<unknown>;
  /** Writes a clean document too, or a notebook. */
  save(uri: string): PromiseLike<boolean>;
  /** A command acts on whichever editor has the focus when it reaches the window. */
  run<Result = unknown>(id: string, ...args: readonly unknown[]): PromiseLike<Result>;
  setting<T>(name: string, fallback: T, document?: TextDocument): T;
  /** Gives the way to cancel. */
  after(delayMs: number, work: () => void): () => void;
}
