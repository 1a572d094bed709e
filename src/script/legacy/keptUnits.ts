// Filetype and syntax scripts are sourced again for each buffer, so their trees are kept.
import type { ScriptLines, Statement, StatementParser } from '../parser';

interface Unit {
  readonly statements: Statement[];
  /** Where the reader was afterwards. */
  readonly index: number;
  readonly number: number;
  /** What, beside the text, it was parsed under. */
  readonly version: number;
  readonly allowsContinuation: boolean;
}

/** The statements of one text of a script, by the index of the line that they start in. */
export class KeptUnits {
  private readonly units: (Unit | undefined)[];

  constructor(private readonly lines: readonly string[]) {
    this.units = new Array<undefined>(lines.length + 1).fill(undefined);
  }

  isFor(lines: readonly string[]): boolean {
    return lines.length === this.lines.length && lines.every((line, at) => line === this.lines[at]);
  }

  next(parser: StatementParser, reader: ScriptLines): Statement[] | undefined {
    if (reader.convert) return parser.nextUnit();
    const start = reader.index;
    const { version } = parser;
    const allowsContinuation = reader.allowsContinuation();
    const known = this.units[start];
    if (known?.version === version && known.allowsContinuation === allowsContinuation) {
      reader.index = known.index;
      reader.number = known.number;
      return known.statements;
    }
    parser.dependsOnUserCommands = false;
    const statements = parser.nextUnit();
    const { index, number } = reader;
    if (statements && !parser.dependsOnUserCommands)
      this.units[start] = { statements, index, number, version, allowsContinuation };
    return statements;
  }
}
