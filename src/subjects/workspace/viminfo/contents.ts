// What a viminfo file holds; see `:help viminfo-file`. Times are seconds since 1970.
import type { RegisterContent } from '../../../core/model';
import type { HistoryName } from '../../../core/patterns';
import type { Bytes, Position } from '../../../foundations/text';

export interface StoredLine {
  readonly text: Bytes;
  readonly separator: Bytes;
  readonly time: number;
}

export interface StoredRegister {
  readonly content: RegisterContent;
  readonly time: number;
  readonly isUnnamed: boolean;
  readonly wasExecuted: boolean;
}

export interface StoredPlace {
  /** With `~` for the home directory. */
  readonly file: Bytes;
  readonly position: Position;
  readonly time: number;
}

export interface StoredFile {
  readonly time: number;
  /** `+` stands for an entry of the change list, and may repeat. */
  readonly marks: readonly (readonly [name: string, position: Position])[];
}

/** The registers in the order of their numbers in the file. */
export const REGISTER_NAMES = '0123456789abcdefghijklmnopqrstuvwxyz-';

/** Every list has its newest entry first. */
export class Viminfo {
  /** The `~` lines, for the last patterns and 'hlsearch', and the `$` line. */
  searchLines: Bytes[] = [];
  readonly histories: Record<HistoryName, StoredLine[]> = {
    cmd: [],
    search: [],
    expr: [],
    input: [],
    debug: [],
  };
  readonly registers = new Map<string, StoredRegister>();
  readonly variables = new Map<Bytes, { readonly type: Bytes; readonly text: Bytes }>();
  readonly fileMarks = new Map<string, StoredPlace>();
  numberedMarks: StoredPlace[] = [];
  jumps: StoredPlace[] = [];
  buffers: StoredPlace[] = [];
  files = new Map<Bytes, StoredFile>();
  /** Lines from a later Vim, which are kept as they are. */
  foreignLines: Bytes[] = [];
  /** The lines that make no sense. */
  readonly faults: { readonly code: number; readonly line: Bytes }[] = [];
}
