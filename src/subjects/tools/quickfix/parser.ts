// Reading a program's output into a list.
import { addBuffer } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { expandEnvironment, fileInfo, isDirectory, pathSyntax } from '../../../core/system';
import type { Match } from '../../../foundations/regex';
import type { Bytes } from '../../../foundations/text';
import { compileErrorformat, type Format } from './errorformat';
import { missingDirectoryName } from './errors';
import { Entry, type ParserState, type QuickfixList } from './lists';

const LONGEST_LINE = 4095;
const NUMBERS = {
  b: 'bufferNumber',
  n: 'number',
  l: 'line',
  e: 'endLine',
  c: 'col',
  k: 'endCol',
  v: 'col',
} as const;

interface Parsed {
  readonly entry: Entry;
  file: Bytes;
  /** `%r` */
  rest: Bytes;
}

/** The column that a row of dashes, dots or spaces points at. */
function pointedColumn(pointer: Bytes): number {
  return (
    [...pointer].reduce(
      (column, char) => (char === '\t' ? column + 8 - (column % 8) : column + 1),
      0,
    ) + 1
  );
}

class Parser {
  private readonly state: ParserState;
  private firstFormat = 0;
  private readonly bufferNumbers = new Map<Bytes, number>();

  constructor(
    private readonly editor: Editor,
    private readonly list: QuickfixList,
    private readonly formats: readonly Format[],
  ) {
    this.state = list.parser;
  }

  /** `isRest` is what followed a file's name on the line, where only another such name counts. */
  addLine(line: Bytes, isRest = false): void {
    const { state } = this;
    const start = this.firstFormat;
    this.firstFormat = 0;
    for (let index = start; index < this.formats.length; index++) {
      const format = this.formats[index];
      if (
        (isRest && !/[OPQ]/.test(format.prefix)) ||
        (/[CZ]/.test(format.prefix) && !state.isInMessage)
      )
        continue;
      const match = format.pattern.match(line);
      const parsed = match && this.fieldsOf(format, match, line);
      if (!parsed) continue;
      if (format.continuesHere) this.firstFormat = index;
      return this.take(format, parsed, line);
    }
    state.isInMessage = state.ignoresMessage = false;
    this.addPlain(line);
  }

  private addPlain(text: Bytes): void {
    this.list.entries.push(Object.assign(new Entry(), { text, isValid: false, number: -1 }));
  }

  private fieldsOf(
    { fields, prefix, flag }: Format,
    match: Match,
    line: Bytes,
  ): Parsed | undefined {
    const entry = Object.assign(new Entry(), {
      number: -1,
      type: /[EWIN]/.test(prefix) ? prefix : '',
    });
    const parsed = { entry, file: '', rest: '' };
    for (const [index, letter] of fields.entries()) {
      const text = match.group(index + 1);
      if (letter in NUMBERS) entry[NUMBERS[letter as 'l']] = Number(text);
      else if (letter === 'f') parsed.file = expandEnvironment(this.editor, text);
      else if (letter === 'r') parsed.rest = text;
      else if (letter === 'p') entry.col = pointedColumn(text);
      else if (letter === 's') entry.pattern = `^\\V${text}\\$`;
      else entry[({ t: 'type', m: 'text', o: 'module' } as const)[letter as 't']] = text;
      entry.isVirtual ||= letter === 'p' || letter === 'v';
    }
    if (flag === '+') entry.text = line;
    const isUnknownFile =
      /[OPQ]/.test(prefix) && fields.includes('f') && !fileInfo(this.editor, parsed.file);
    return isUnknownFile || (fields.includes('b') && !this.editor.buffers.get(entry.bufferNumber))
      ? undefined
      : parsed;
  }

  private take({ prefix, flag }: Format, parsed: Parsed, line: Bytes): void {
    const { state } = this;
    const { entry, file, rest } = parsed;
    if (prefix === 'D' || prefix === 'X') {
      if (prefix === 'X') state.directories.pop();
      else this.enterDirectory(file);
      return this.addPlain(line);
    }
    if (prefix === 'C' || prefix === 'Z') {
      if (!state.ignoresMessage) this.continueEntry(parsed);
      if (prefix === 'Z') state.isInMessage = state.ignoresMessage = false;
      return;
    }
    if (/[AEWIN]/.test(prefix)) [state.isInMessage, state.ignoresMessage] = [true, false];
    if (/[OPQ]/.test(prefix)) {
      if (prefix === 'P' && file !== '') state.files.push(file);
      else if (prefix === 'Q') state.files.pop();
      if (rest !== '') return this.addLine(rest.replace(/^[ \t]+/, ''), true);
    }
    if (flag === '-') return void (state.ignoresMessage = state.isInMessage);
    entry.isValid = !/[OPQG]/.test(prefix);
    if (!/[OPQ]/.test(prefix)) entry.bufferNumber ||= this.bufferFor(file, entry.isValid);
    this.list.entries.push(entry);
  }

  private continueEntry({ entry: more, file }: Parsed): void {
    const entry = this.list.entries.at(-1);
    if (!entry) return;
    if (more.text !== '') entry.text += `\n${more.text}`;
    if (entry.number === -1) entry.number = more.number;
    if (entry.col === 0) entry.isVirtual = more.isVirtual;
    entry.type ||= more.type;
    for (const key of ['line', 'endLine', 'col', 'endCol'] as const) entry[key] ||= more[key];
    entry.bufferNumber ||= more.bufferNumber || this.bufferFor(file, true);
  }

  /** A relative directory lies in the nearest of the entered ones that has it. */
  private enterDirectory(name: Bytes): void {
    if (name === '') throw missingDirectoryName();
    const { directories } = this.state;
    const syntax = pathSyntax(this.editor);
    if (syntax.isAbsolute(name)) return void directories.push(name);
    while (
      directories.length > 0 &&
      !isDirectory(this.editor, syntax.join(directories[directories.length - 1], name))
    )
      directories.pop();
    directories.push(syntax.join(directories.at(-1) ?? '', name));
  }

  private bufferFor(given: Bytes, isValid: boolean): number {
    const { editor } = this;
    const { directories, files } = this.state;
    const syntax = pathSyntax(editor);
    let name = given || (isValid && directories.length === 0 ? (files.at(-1) ?? '') : '');
    if (name === '') return 0;
    if (!syntax.isAbsolute(name) && directories.length > 0) {
      // A program may have left a directory without saying so.
      const index = directories.findLastIndex((directory) =>
        fileInfo(editor, syntax.join(directory, given)),
      );
      if (index >= 0) directories.length = index + 1;
      name = syntax.join(directories[index] ?? '', name);
    }
    let number = this.bufferNumbers.get(name);
    if (number === undefined)
      this.bufferNumbers.set(name, (number = addBuffer(editor, name).number));
    return number;
  }
}

export function parseErrors(
  editor: Editor,
  list: QuickfixList,
  lines: readonly Bytes[],
  errorformat: Bytes,
): void {
  const parser = new Parser(editor, list, compileErrorformat(editor, errorformat));
  for (const line of lines) {
    editor.host.interrupt.check();
    parser.addLine(line.slice(0, LONGEST_LINE).replace(/\r$/, '').replaceAll('\xef\xbb\xbf', ''));
  }
}
