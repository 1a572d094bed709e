// Sending lines through a shell command; see `:help filter`.
import { statusOf } from '../../../core/buffers';
import type { Editor, EventName, Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import { rememberJump } from '../../../core/places';
import {
  attempt,
  removeTree,
  runShell,
  type ShellOptions,
  type ShellResult,
  temporaryName,
} from '../../../core/system';
import { type Bytes, type LineRange, skipWhite } from '../../../foundations/text';
import {
  checkTimestamp,
  checkTimestampsSoon,
  decodeFile,
  encodeFile,
  failedFilters,
  type FileFormatWish,
  insertRead,
} from '../../workspace/files';
import { prepareShellCommand } from './bang';
import { filterChangedBuffer } from './errors';

function fire(editor: Needs<'autocommands' | 'layout'>, event: EventName, file?: Bytes): void {
  const buffer = editor.layout.currentBuffer;
  editor.autocommands.fire(event, { match: file });
  if (buffer !== editor.layout.currentBuffer) throw filterChangedBuffer();
}

/**
 * Filters run through pipes here, but `FilterWritePost` and its kin expect Vim's temporary file, so
 * one is made.
 */
function throughFile(
  editor: Needs<'autocommands' | 'host' | 'layout'>,
  event: EventName,
  data: Bytes,
  file?: Bytes,
): Bytes {
  if (file === undefined) return data;
  const { files } = editor.host;
  try {
    attempt(() => files.write(file, data));
    fire(editor, event, file);
    return attempt(() => files.read(file)) ?? '';
  } finally {
    removeTree(editor, file);
  }
}

function isWatched(
  { autocommands, options }: Needs<'autocommands' | 'options'>,
  stem: 'FilterRead' | 'FilterWrite',
): boolean {
  return (
    options.get(opt.shelltemp) &&
    (autocommands.has(`${stem}Pre`) || autocommands.has(`${stem}Post`))
  );
}

function fileFor(editor: Editor, stem: 'FilterRead' | 'FilterWrite'): Bytes | undefined {
  return isWatched(editor, stem) ? temporaryName(editor) : undefined;
}

function inputFrom(editor: Editor, range: LineRange): Bytes {
  const buffer = editor.layout.currentBuffer;
  const file = fileFor(editor, 'FilterWrite');
  if (file) {
    buffer.marks.set('[', { line: range.first, col: 0 });
    buffer.marks.set(']', { line: range.last, col: 0 });
    fire(editor, 'FilterWritePre', file);
  }
  return throughFile(
    editor,
    'FilterWritePost',
    encodeFile(editor, buffer, range, { omitsBom: true }).data,
    file,
  );
}

/** Gives the output's lines to `take`, between `FilterReadPre` and `FilterReadPost`. */
function receive(
  editor: Editor,
  output: Bytes,
  format: FileFormatWish,
  take: (lines: Bytes[]) => void,
): void {
  const file = fileFor(editor, 'FilterRead');
  const data = throughFile(editor, 'FilterReadPre', output, file);
  take(decodeFile(editor, editor.layout.currentBuffer, data, format).lines);
  if (file) fire(editor, 'FilterReadPost', file);
}

export function showShellResult(
  { messages }: Needs<'messages'>,
  { output, errors, status }: ShellResult,
): void {
  const text = (output + errors).replace(/\r?\n$/, '');
  if (text !== '') messages.list(text.replaceAll('\r\n', '\n'));
  if (status !== 0) messages.list(`shell returned ${status}`);
}

function runFilter(editor: Editor, command: Bytes, manner: ShellOptions): ShellResult {
  const result = runShell(editor, command, { ...manner, mergesErrors: true });
  showShellResult(editor, { ...result, output: '' });
  return result;
}

/** Autocommands expect to find a filter's output below its input, and may change it there. */
function outputLines(editor: Editor, output: Bytes, last: number): Bytes[] {
  const buffer = editor.layout.currentBuffer;
  if (!isWatched(editor, 'FilterRead')) return decodeFile(editor, buffer, output, {}).lines;
  const count = buffer.lineCount;
  buffer.marks.setChanged({ line: last, col: 0 }, { line: last, col: 0 });
  receive(editor, output, {}, (lines) => insertRead(editor, last, lines));
  const lines = buffer.lines(last + 1, last + buffer.lineCount - count);
  buffer.deleteLines(last + 1, last + lines.length);
  return lines;
}

/** Replaces lines with what a command makes of them. `command` is ready for the shell. */
export function filterLines(editor: Editor, range: LineRange, command: Bytes): void {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  const { first, last } = range;
  buffer.checkChangeable();
  rememberJump(editor);
  const marks = [buffer.marks.get('['), buffer.marks.get(']')];
  const { output, status } = runFilter(editor, command, { input: inputFrom(editor, range) });
  const lines = outputLines(editor, output, last);
  const failures = status === 0 ? undefined : buffer.state.peek(failedFilters);
  failures?.push({
    command,
    before: buffer.lines(),
    cursor,
    input: buffer.lines(first, last),
    output: lines,
  });
  window.cursor = { line: first, col: 0 };
  const keepsMarks =
    editor.command.modifiers.keepmarks || !editor.options.get(opt.cpoptions).includes('R');
  if (keepsMarks) buffer.replaceLines(first, Math.min(last, buffer.lineCount), lines);
  else {
    buffer.insertLines(last, lines);
    buffer.deleteLines(first, last);
  }
  const filled = [first, Math.max(first + lines.length - 1, 1)].map((line) => ({ line, col: 0 }));
  const [start, end] = editor.command.modifiers.lockmarks ? marks : filled;
  if (start && end) buffer.marks.setChanged(start, end);
  window.moveTo({ line: first, col: skipWhite(buffer.line(Math.min(first, buffer.lineCount))) });
  if (/^Buf(Read|New)/.test(editor.autocommands.running?.event ?? ''))
    statusOf(buffer).transformation ??= 'filter';
  const count = last - first + 1;
  if (count > editor.options.get(opt.report)) editor.messages.show(`${count} lines filtered`);
  editor.autocommands.fire('ShellFilterPost');
}

/** What `:read !{cmd}` does. */
export function readCommandOutput(
  editor: Editor,
  after: number,
  typed: Bytes,
  format: FileFormatWish,
): void {
  const window = editor.layout.currentWindow;
  const isRaw =
    format.encoding !== undefined || (format.binary ?? window.buffer.options.get(opt.binary));
  const { output } = runFilter(editor, prepareShellCommand(editor, typed), { isRaw });
  rememberJump(editor);
  receive(editor, output, format, (lines) => {
    insertRead(editor, after, lines);
    const line = Math.max(after + lines.length, 1);
    window.moveTo({ line, col: skipWhite(window.buffer.line(line)) });
    if (lines.length > editor.options.get(opt.report))
      editor.messages.show(`${lines.length} more lines`);
  });
  editor.autocommands.fire('ShellFilterPost');
}

/** What `:write !{cmd}` does. */
export function writeToCommand(editor: Editor, range: LineRange, typed: Bytes): void {
  const command = prepareShellCommand(editor, typed);
  showShellResult(
    editor,
    runShell(editor, command, { input: inputFrom(editor, range), mergesErrors: true }),
  );
  editor.autocommands.fire('ShellFilterPost');
  if (editor.frontEnd.followsFile && !editor.autocommands.running)
    checkTimestamp(editor, editor.layout.currentBuffer, true);
  checkTimestampsSoon(editor);
}
