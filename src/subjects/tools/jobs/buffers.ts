// A buffer as the input or the output of a job.
import { addBuffer, bufferForFile, noSuchBuffer } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import { loadBuffer } from '../../workspace/files';
import { bufferNotLoaded, inputBufferMissing } from './errors';
import type { Options } from './options';

function givenBuffer(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  options: Options,
  part: string,
): TextBuffer | undefined {
  const [number, name] = [options.number(`${part}_buf`), options.text(`${part}_name`)];
  if (number === undefined) return name ? bufferForFile(editor, name) : undefined;
  const buffer = editor.buffers.get(number);
  if (!buffer) throw noSuchBuffer(number);
  return buffer;
}

export function inputBuffer(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  options: Options,
): TextBuffer {
  const buffer = givenBuffer(editor, options, 'in');
  if (!buffer && options.text('in_name') === undefined) throw inputBufferMissing();
  if (!buffer?.isLoaded)
    throw bufferNotLoaded(options.text('in_name') ?? options.text('in_buf') ?? '');
  return buffer;
}

export const asInput = (lines: readonly Bytes[]): Bytes =>
  lines.map((line) => `${line.replaceAll('\n', '\0')}\n`).join('');

export function outputBuffer(editor: Editor, options: Options, part: 'out' | 'err'): TextBuffer {
  let buffer = givenBuffer(editor, options, part);
  const isNew = !buffer;
  buffer ??= addBuffer(editor, options.text(`${part}_name`) || undefined, { isListed: true });
  loadBuffer(editor, buffer);
  if (isNew) {
    buffer.options.set(opt.buftype, 'nofile');
    buffer.options.set(opt.bufhidden, 'hide');
    const hasHeading = options.number(`${part}_msg`) !== 0;
    buffer.load(
      hasHeading ? [`Reading from channel ${part === 'err' ? 'error' : 'output'}...`] : [],
    );
  }
  const isModifiable = options.number(`${part}_modifiable`);
  if (isModifiable !== undefined) buffer.options.set(opt.modifiable, isModifiable !== 0);
  return buffer;
}

/** A cursor at the start of the last line follows the output. */
export function appendOutput(
  editor: Needs<'evaluator' | 'layout'>,
  buffer: TextBuffer,
  line: Bytes,
): void {
  if (!buffer.isValid || !buffer.isLoaded) return;
  const { lineCount, isEmpty, options } = buffer;
  const isModifiable = options.get(opt.modifiable);
  options.set(opt.modifiable, true);
  editor.evaluator.isolated(() =>
    isEmpty ? buffer.setLine(1, line) : buffer.insertLines(lineCount, [line]),
  );
  options.set(opt.modifiable, isModifiable);
  for (const window of editor.layout.windowsShowing(buffer)) {
    if (window.cursor.line === lineCount && window.cursor.col === 0)
      window.moveTo({ line: buffer.lineCount, col: 0 });
  }
}
