// One script, surveyed, with its places as an editor counts them.
import { toBytes, toUtf16 } from '../../foundations/text';
import type { OutlineItem, Problem, Stretch } from '../../link/protocol';
import type { CommandTable } from '../../script/parser';
import { readLegacyBody, readScript } from './legacyReader';
import { type Item, type Readers, Survey } from './survey';
import { readVim9Lines } from './vim9Reader';

const readers: Readers = { legacyBody: readLegacyBody, vim9Lines: readVim9Lines };

/** By the number of the error that says that it is missing. */
const CLOSERS = new Map([
  [126, 'endfunction'],
  [1057, 'enddef'],
]);

export function stretch(line: number, start: number, end: number): Stretch {
  return { start: { line, character: start }, end: { line, character: end } };
}

const isCallable = (item: Item | undefined): boolean =>
  item?.kind === 'function' || item?.kind === 'method';

export class ScriptFile {
  readonly lines: readonly string[];
  private readonly survey: Survey;

  constructor(
    readonly path: string | undefined,
    readonly text: string,
    commands: CommandTable,
  ) {
    this.lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
    const survey = (this.survey = new Survey(commands, readers));
    readScript(survey, this.lines.map(toBytes));
    for (const read of survey.postponed) read();
  }

  get isVim9(): boolean {
    return this.survey.isVim9;
  }

  get items(): readonly Item[] {
    return this.survey.items;
  }

  /** At most one for each line. */
  problems(): Problem[] {
    const lastUsed = Math.max(
      0,
      this.lines.findLastIndex((text) => /\S/.test(text)),
    );
    const found = new Map<number, Problem>();
    for (const { line, error } of this.survey.mistakes) {
      const index = Math.max(0, Math.min(line - 1, lastUsed));
      const text = this.lines[index];
      const range = stretch(index, Math.max(0, text.search(/\S/)), text.length);
      if (!found.has(index))
        found.set(index, { range, code: error.code, message: toUtf16(error.text) });
    }
    return [...found.values()].sort((a, b) => a.range.start.line - b.range.start.line);
  }

  /** A function that is still being written has no end, and so no locals. This text ends it after `line`. */
  closedAfter(line: number): string | undefined {
    const closer = this.survey.mistakes.map(({ error }) => CLOSERS.get(error.code)).find(Boolean);
    return closer && this.lines.toSpliced(line + 1, 0, closer).join('\n');
  }

  /** The variables of functions are left out. */
  outline(parent?: Item): OutlineItem[] {
    const listed = this.membersOf(parent).filter((item) => !isCallable(parent) || isCallable(item));
    return listed.map((item) => {
      const last = Math.min(item.lastLine, this.lines.length) - 1;
      const range = {
        start: { line: item.line - 1, character: 0 },
        end: { line: last, character: this.lines[last].length },
      };
      const nameRange = this.nameRange(item);
      const detail = isCallable(item)
        ? this.lines[item.line - 1].slice(nameRange.end.character)
        : '';
      const children = item.lastLine > item.line ? this.outline(item) : [];
      return { name: toUtf16(item.name), kind: item.kind, detail, range, nameRange, children };
    });
  }

  membersOf(parent: Item | undefined): Item[] {
    return this.items.filter((item) => item.parent === parent).sort((a, b) => a.line - b.line);
  }

  /** The functions and the class around a line, from the innermost out. It counts from 0. */
  around(line: number): Item[] {
    return this.items
      .filter((item) => item.line <= line + 1 && line < item.lastLine && item.lastLine > item.line)
      .sort((a, b) => b.line - a.line);
  }

  /** What a bare name may stand for in a line, the likeliest first. */
  visibleAt(line: number): Item[] {
    const locals = this.around(line).flatMap((outer) =>
      isCallable(outer)
        ? this.membersOf(outer)
            .filter((item) => item.line <= line + 1)
            .reverse()
        : this.membersOf(outer),
    );
    return [...locals, ...this.membersOf(undefined)];
  }

  /** Whether a line is in Vim9 script. */
  isVim9At(line: number): boolean {
    const inner = this.around(line).find(isCallable);
    return inner ? /\bdef\b/.test(this.lines[inner.line - 1].split('(')[0]) : this.isVim9;
  }

  nameRange({ name, line, lastLine }: Item): Stretch {
    const text = this.lines[line - 1] ?? this.lines[lastLine - 1] ?? '';
    const written = toUtf16(name).replace(/^a:/, '');
    const escaped = written.replace(/\W/g, '\\$&');
    const start = text.search(
      new RegExp(`(?<![\\w#'])${escaped}(?![\\w#])|(?<=['/])${escaped}(?=\\.vim)`),
    );
    return start < 0 ? stretch(line - 1, 0, 0) : stretch(line - 1, start, start + written.length);
  }

  /** The line that declares an item, without its indent. */
  declarationOf({ line }: Item): string {
    return this.lines[line - 1].replace(/^\s+/, '');
  }

  /** The comment right above an item. */
  commentOf({ line }: Item): string {
    const leader = this.isVim9At(line - 2) ? /^\s*#+ ?/ : /^\s*"+ ?/;
    let first = line - 1;
    while (first > 0 && leader.test(this.lines[first - 1])) first--;
    return this.lines
      .slice(first, line - 1)
      .map((text) => text.replace(leader, ''))
      .join('\n');
  }
}
