// Finds the lines of a function without parsing them: that waits until it is compiled.
import { missingEndfunction, missingHeredocEnd } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import * as errors from './errors';
import type { Parser } from './state';

type Keyword = 'def' | 'function';

const DEEPEST = 50;
const OPENS =
  /^[\s:]*(?:export\s+)?(?:(def)|fu(?:n|nc|nct|ncti|nctio|nction)?)(?:!\s*|\s+)(?:<\w+>)?[\w:#.{}]+(?:<.*)?\s*\(/;
const CLOSES = /^[\s:]*(?:(endd(?:ef?)?)|endf(?:u|un|unc|unct|uncti|unctio|unction)?)(?![\w:])/;
const HEREDOC =
  /^(\s*)(?:(?:var|final|const?|let)\s*)?[&$@]?(?:[\w:.]|\w#|\[[^\]]*\]|\{[^}]*\})+(?::\s*\w[^=]*)?\s*=<<\s*((?:(?:trim|eval)\s+)*)(\S+)/;
const SCRIPT_HEREDOC = /^(\s*)(?:py\w*|perl|lua|ruby|tcl|mz\w*)\s+<<\s*((?:trim\b\s*)?)(\S*)/;

/** The marker that ends the here-document which the line starts, and the lines that spell it. */
function heredocEnds(line: Bytes): Bytes[] | undefined {
  const match = line.includes('<<') && (HEREDOC.exec(line) ?? SCRIPT_HEREDOC.exec(line));
  if (!match) return undefined;
  const [, indent, flags, marker] = match;
  return [marker || '.', (flags.includes('trim') ? indent : '') + (marker || '.')];
}

/** Follows the lines of a function, to tell which is the last. */
export class FunctionEnd {
  /** The ways to end the here-document that is open. */
  heredoc: Bytes[] | undefined;
  private readonly open: Keyword[];

  constructor(keyword: Keyword) {
    this.open = [keyword];
  }

  /** For the last line, the length of its closing word with the indent. Otherwise 0. */
  measure(line: Bytes): number {
    if (this.heredoc) {
      if (this.heredoc.includes(line)) this.heredoc = undefined;
      return 0;
    }
    const closer = CLOSES.exec(line);
    if (closer && closes(this.open, closer[1]) && this.open.length === 0) return closer[0].length;
    const opener = OPENS.exec(line);
    if (opener && this.open.push(opener[1] ? 'def' : 'function') > DEEPEST)
      throw errors.functionsTooDeep();
    this.heredoc = heredocEnds(line);
    return 0;
  }
}

/**
 * Takes the lines up to the end of the function, and leaves the cursor after its closing word.
 * That line is the last of the result.
 */
export function readFunctionLines(parser: Parser, keyword: Keyword, headerLine: number): Bytes[] {
  const { cursor } = parser;
  const lines: Bytes[] = new Array<Bytes>(Math.max(0, cursor.next - headerLine)).fill('');
  const end = new FunctionEnd(keyword);
  for (let line = cursor.takeRawLine(); line !== undefined; line = cursor.takeRawLine()) {
    lines.push(line);
    const length = end.measure(line);
    if (length === 0) continue;
    cursor.at += length - line.length;
    return lines;
  }
  const missing = keyword === 'def' ? errors.missingEnddef() : missingEndfunction();
  throw parser.at(headerLine, end.heredoc ? missingHeredocEnd(end.heredoc[0]) : missing);
}

function closes(open: Keyword[], enddef: Bytes | undefined): boolean {
  if (enddef && enddef !== 'enddef') throw errors.cannotShorten(enddef);
  if (open.at(-1) === (enddef ? 'def' : 'function')) return open.pop() !== undefined;
  if (open[0] === 'function' && enddef) return false;
  throw enddef ? errors.mismatchedEnddef() : errors.mismatchedEndfunction();
}
