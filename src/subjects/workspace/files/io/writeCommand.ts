// `:write` with its checks, which `:wq`, `:wnext` and `:wall` share.
import { bufferForFile, isChanged, isScratch, setAlternateFile } from '../../../../core/buffers';
import type { Editor, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { VimError } from '../../../../foundations/basics';
import { noFileName } from '../../../../foundations/errors';
import * as errors from '../errors';
import { confirmOrThrow, confirmOverwrite, confirmReadonly } from './overwrite';
import { writeBuffer, type WriteRequest } from './write';
import { writingTogether } from './writeQueue';

export function checkWritingEnabled(editor: Needs<'options'>): void {
  if (!editor.options.get(opt.write)) throw errors.writingDisabled();
}

/** Gives whether to force the write, or `undefined` if the user said no. */
function clearOwnFile(
  editor: Editor,
  buffer: TextBuffer,
  request: WriteRequest,
): boolean | undefined {
  const { range, append, force } = request;
  if (isScratch(buffer)) throw errors.buftypeIsSet();
  if (!buffer.shortName) throw noFileName();
  if (force) return true;
  const isPart = range && (range.first > 1 || range.last < buffer.lineCount) && !append;
  const checks = [
    () => confirmReadonly(editor, buffer),
    () =>
      isPart && !editor.options.get(opt.writeany)
        ? confirmOrThrow(editor, 'Write partial file?', errors.partialWrite())
        : undefined,
    () => (append ? undefined : confirmOverwrite(editor, buffer, buffer.shortName ?? '', true)),
  ];
  for (const check of checks) {
    const answer = check();
    if (answer !== undefined) return answer || undefined;
  }
  return false;
}

/** The same, for another file, which becomes the alternate one. */
export function clearOtherFile(
  editor: Editor,
  name: string,
  request: WriteRequest,
): boolean | undefined {
  const other = editor.options.get(opt.cpoptions).includes('A')
    ? setAlternateFile(editor, name)
    : bufferForFile(editor, name);
  if (other?.isLoaded) throw errors.loadedInAnotherBuffer();
  if (request.force || request.append) return !!request.force;
  const answer = confirmOverwrite(editor, editor.layout.currentBuffer, name, false);
  return answer === false ? undefined : !!answer;
}

/** Writes the current buffer. Gives false if that was declined. */
export function writeChecked(editor: Editor, request: WriteRequest): boolean {
  const buffer = editor.layout.currentBuffer;
  checkWritingEnabled(editor);
  const name =
    request.name && bufferForFile(editor, request.name) !== buffer ? request.name : undefined;
  const force = name
    ? clearOtherFile(editor, name, request)
    : clearOwnFile(editor, buffer, request);
  if (force === undefined) return false;
  return writeBuffer(editor, buffer, { ...request, name, force });
}

function writeEach(editor: Editor, wanted: boolean): boolean {
  let isComplete = true;
  for (const buffer of editor.buffers.all()) {
    if (!buffer.isValid || !isChanged(buffer) || isScratch(buffer)) continue;
    checkWritingEnabled(editor);
    try {
      if (!buffer.fullName) throw errors.noNameForBuffer(buffer.number);
      const force = clearOwnFile(editor, buffer, { force: wanted });
      if (force === undefined || !writeBuffer(editor, buffer, { force })) isComplete = false;
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      editor.messages.report(error);
      isComplete = false;
    }
  }
  return isComplete;
}

/** What `:wall` does. Gives whether all went well. */
export function writeAll(editor: Editor, wanted: boolean): boolean {
  let isComplete = false;
  editor.frontEnd.loadUnsaved?.();
  return writingTogether(editor, () => (isComplete = writeEach(editor, wanted))) && isComplete;
}
