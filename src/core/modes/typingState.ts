import type { Position } from '../../foundations/text';

/** What opening and indenting lines remember from one typed key to the next. */
export class TypingState {
  /** The line holds only an automatic indent or leader, which goes if nothing is typed. */
  hasAutoIndent = false;
  /** Where that indent ends. Without `indent` in 'backspace', it cannot be erased. */
  autoIndentEnd = 0;
  /** What 'smartindent' may do if the first key in the line is a brace or `#`. */
  smart: { readonly unindentsOpen: boolean; readonly isAbove: boolean } | undefined = undefined;
  /** For the next line, after `^ CTRL-D` or a `#` took this line's indent away. */
  savedIndent = 0;
  /** Typing this right after a comment's middle leader ends the comment. */
  commentCloser: string | undefined = undefined;

  /** `start` is where the typed text begins. */
  constructor(public start: Position) {}

  /** Text was typed, so the indent is the user's now. */
  keepIndent(): void {
    this.hasAutoIndent = false;
    this.smart = undefined;
  }
}
