import type { Bytes } from '../../foundations/text';
import type { LineReader } from './lines';
import type { PlaceSyntax } from './statementTree';

/** Where the statement parser is. One line may hold several commands, and even newlines. */
export class SourceCursor {
  text: Bytes = '';
  /** Where the next command starts, or `undefined` when the line is used up. */
  at: number | undefined = undefined;
  line = 0;

  /** What was parsed depends on more than the text that was loaded. */
  hasAskedForLines = false;

  /** Throws if the function cannot be defined, which spares the user from typing its body. */
  checkDefinition: ((name: PlaceSyntax, bang: boolean) => void) | undefined = undefined;

  /** Without `isNumbered`, the lines are not those of the running script or function. */
  constructor(
    readonly reader: LineReader,
    private readonly isNumbered = true,
  ) {}

  /** Of the line that was read last, or 0. */
  get lastNumber(): number {
    return this.isNumbered ? this.reader.number : 0;
  }

  /** Can nothing ever follow this line? */
  get isAlone(): boolean {
    this.hasAskedForLines = true;
    return this.at === undefined && this.reader.isEmpty === true;
  }

  /** Gives false if there is no line left. */
  load(text = this.read(false)): boolean {
    if (text === undefined) return false;
    this.text = text;
    this.at = 0;
    this.line = this.lastNumber;
    return true;
  }

  /** For a command that owns the lines after it. What follows a newline in the text comes first. */
  takeLine(isRaw: boolean): Bytes | undefined {
    const { text, at } = this;
    if (at === undefined || text[at - 1] !== '\n') {
      return this.read(isRaw);
    }
    const newline = text.indexOf('\n', at);
    this.at = newline < 0 ? undefined : newline + 1;
    return text.slice(at, newline < 0 ? undefined : newline);
  }

  private read(isRaw: boolean): Bytes | undefined {
    this.hasAskedForLines = true;
    return isRaw ? this.reader.nextRaw() : this.reader.next();
  }
}
