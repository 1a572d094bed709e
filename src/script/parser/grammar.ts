// The grammar of an Ex command is data, so the parser finds where one ends without running it.
import type { Bytes } from '../../foundations/text';

/** What the numbers in a range count. `other` takes any number and checks nothing. */
export type AddressKind =
  | 'lines'
  | 'windows'
  | 'arguments'
  | 'buffers'
  | 'loadedBuffers'
  | 'tabs'
  | 'relativeTabs'
  | 'quickfix'
  | 'validQuickfix'
  | 'unsigned'
  | 'other';

/** Gives the offset just past the argument that starts at `start`. A bar may stand there. */
export type ArgumentScanner = (line: Bytes, start: number, isVim9: boolean) => number;

export interface ArgumentSyntax {
  /**
   * `bar`: at a bar or newline that is not escaped; the escape is removed.
   * `line`: at the end of the line. `expressions`: after the last of a row of expressions.
   */
  readonly ends: 'bar' | 'line' | 'expressions' | ArgumentScanner;
  /** E471 without one. */
  readonly isRequired?: boolean;
  /** E488 with one, which differs from having no argument in that a bar does not end the command. */
  readonly isRefused?: boolean;
  /** A quote starts no comment, and white space at the end stays. */
  readonly isLiteral?: boolean;
  /** CTRL-V stays in the argument, for the command to read. */
  readonly keepsCtrlV?: boolean;
  /** `%`, `#`, `<cword>` and their kin are expanded; with `one`, wildcards too, to a single name. */
  readonly files?: 'one' | 'many';
  /** An argument that starts with `!` runs to the end of the line, and is not expanded. */
  readonly takesShellCommand?: boolean;
  /** Takes `+cmd`. */
  readonly plusCommand?: boolean;
  /** Takes `++enc=` and its kin. */
  readonly plusOptions?: boolean;
}

export interface CommandGrammar {
  /** The optional part is in brackets: `norm[al]`. */
  readonly name: string;
  /** Other spellings of the same command, in the same notation. */
  readonly aliases?: readonly string[];
  readonly range?: AddressKind;
  /** Without a range it acts on every line, not on the cursor's. */
  readonly defaultsToAll?: boolean;
  /** Line 0 stays 0. */
  readonly allowsZero?: boolean;
  /** The range may end in `$+1`. */
  readonly allowsLineAfterLast?: boolean;
  /** One line stays one line in a closed fold. Only a range of two addresses is widened. */
  readonly keepsLineInFold?: boolean;
  readonly bang?: boolean;
  /** A register name may follow: one to write, or one to read. */
  readonly register?: 'write' | 'read';
  /** A count may follow. It is folded into the range. */
  readonly count?: boolean;
  /** The print flags `l`, `#` and `p` may follow. */
  readonly flags?: boolean;
  /** Without this, an argument is E488. */
  readonly argument?: ArgumentSyntax;
  /**
   * For a command that owns the lines after it, as `:def` does: gives the test for the last of them.
   * Inside a block they are read ahead, and `nextLine` then gives them.
   */
  readonly bodyEnd?: (argument: Bytes) => ((line: Bytes) => boolean) | undefined;
  /** E21 unless 'modifiable'. */
  readonly changesText?: boolean;
  readonly allowedIn?: readonly ('sandbox' | 'cmdwin' | 'textlock')[];
  /** How its argument completes: a name from `:help :command-complete`. */
  readonly complete?: string;
}

export const upToBar: ArgumentSyntax = { ends: 'bar' };
export const literalUpToBar: ArgumentSyntax = { ends: 'bar', isLiteral: true };
export const restOfLine: ArgumentSyntax = { ends: 'line', isLiteral: true };
export const expressions: ArgumentSyntax = { ends: 'expressions', isLiteral: true };
export const oneFile: ArgumentSyntax = { ends: 'bar', files: 'one' };
export const manyFiles: ArgumentSyntax = { ends: 'bar', files: 'many' };

export function required(syntax: ArgumentSyntax): ArgumentSyntax {
  return { ...syntax, isRequired: true };
}
