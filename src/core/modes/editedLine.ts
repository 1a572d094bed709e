import type { Pattern } from '../../foundations/regex';
import { type Bytes, clamp, type LineRange, type Position } from '../../foundations/text';

export interface LineOptions {
  readonly initial?: Bytes;
  /** The count in front of `/` or `?`, for 'incsearch'. */
  readonly count?: number;
  /** Shown in the place of the type's character, for `input()`. */
  readonly prompt?: Bytes;
  /** No mappings, abbreviations or history, as in the Ex mode of `Q`. */
  readonly isPlain?: boolean;
  readonly isSecret?: boolean;
  /** How the whole line completes: a name from `:help :command-complete`. */
  readonly complete?: Bytes;
}

/** What completion offers. */
export interface Candidates {
  readonly items: readonly Bytes[];
  /** -1 while the line shows what was typed. */
  readonly selected: number;
  /** 'wildmenu' shows them. */
  readonly isMenu: boolean;
  /** The line as it was typed. */
  readonly original: Bytes;
}

/** The command line that is being edited. A front end draws this, and changes nothing in it. */
export class EditedLine {
  text: Bytes;
  /** A byte offset in `text`. */
  cursor: number;
  overstrikes = false;
  /** Where `setcmdpos()` asked the cursor to go once the expression has been evaluated. */
  wantedCursor: number | undefined = undefined;
  /** `wildtrigger()` was called. */
  wantsCompletion = false;
  /** It was chosen in the command-line window, which counts as typing it. */
  isFromWindow = false;
  /** What `setcmdline()` has already fired `CmdlineChanged` for. */
  announcedText: Bytes | undefined = undefined;
  candidates: Candidates | undefined = undefined;
  /** The match that 'incsearch' shows; `end` is just past it. */
  match: { readonly start: Position; readonly end: Position } | undefined = undefined;
  /** The pattern typed so far, under 'incsearch', and the lines that a command limits it to. */
  pattern: Pattern | undefined = undefined;
  patternLines: LineRange | undefined = undefined;

  /** `type` is what `getcmdtype()` gives. */
  constructor(
    readonly type: Bytes,
    readonly options: LineOptions,
    /** Where the cursor was in the buffer, before 'incsearch' moved it. */
    readonly origin: Position,
  ) {
    this.text = options.initial ?? '';
    this.cursor = this.text.length;
  }

  /** What stands in front of the text. */
  get prompt(): Bytes {
    return this.options.prompt ?? (this.type === '-' ? '' : this.type);
  }

  get before(): Bytes {
    return this.text.slice(0, this.cursor);
  }

  get after(): Bytes {
    return this.text.slice(this.cursor);
  }

  get isSearch(): boolean {
    return this.type === '/' || this.type === '?';
  }

  set(text: Bytes, cursor = text.length): void {
    this.text = text;
    this.cursor = clamp(cursor, 0, text.length);
  }

  /** The cursor goes behind the new text. */
  replace(start: number, end: number, text: Bytes): void {
    this.set(this.text.slice(0, start) + text + this.text.slice(end), start + text.length);
  }
}
