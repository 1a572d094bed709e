// The checks that keep a write from destroying a file by accident.
import { hasFileName, statusOf } from '../../../../core/buffers';
import type { Editor, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { diskPath, fileInfo } from '../../../../core/system';
import type { VimError } from '../../../../foundations/basics';
import { isADirectory } from '../../../../foundations/errors';
import type { Bytes } from '../../../../foundations/text';
import * as errors from '../errors';

export function isConfirming(editor: Needs<'command' | 'options'>): boolean {
  return editor.options.get(opt.confirm) || !!editor.command.modifiers.confirm;
}

/** Asks under `:confirm`, and otherwise throws. */
export function confirmOrThrow(
  editor: Needs<'command' | 'options' | 'prompts'>,
  question: Bytes,
  error: VimError,
): boolean {
  if (!isConfirming(editor)) throw error;
  return editor.prompts.confirm(question, '&Yes\n&No', 2) === 1;
}

export function isWriteProtected(editor: Needs<'host' | 'state'>, name: Bytes): boolean {
  const info = fileInfo(editor, name);
  if (!info) return false;
  return (info.mode & 0o222) === 0 || !editor.host.files.canAccess(diskPath(editor, name), 'write');
}

/** `undefined` if there is nothing to object to; else whether the user agreed. */
export function confirmReadonly(editor: Editor, buffer: TextBuffer): boolean | undefined {
  const name = buffer.shortName ?? '';
  if (buffer.options.get(opt.readonly)) {
    const question = `'readonly' option is set for "${name}".\nDo you wish to write anyway?`;
    return confirmOrThrow(editor, question, errors.readonlyIsSet());
  }
  if (!isWriteProtected(editor, buffer.fullName ?? '')) return undefined;
  const question = `File permissions of "${name}" are read-only.\nIt may still be possible to write it.\nDo you wish to try?`;
  return confirmOrThrow(editor, question, errors.fileIsReadOnly(name));
}

/** The same, for a file that exists and whose text the buffer does not come from. */
export function confirmOverwrite(
  editor: Editor,
  buffer: TextBuffer,
  name: Bytes,
  isOwn: boolean,
): boolean | undefined {
  const { isNotEdited, isNew, hasReadErrors } = statusOf(buffer);
  const isNewInVain = isNew && !editor.options.get(opt.cpoptions).includes('O');
  const isForeign =
    !isOwn || (hasFileName(buffer) && (isNotEdited || isNewInVain || hasReadErrors));
  const info = isForeign && !editor.options.get(opt.writeany) ? fileInfo(editor, name) : undefined;
  if (!info) return undefined;
  if (info.type === 'dir') throw isADirectory(name);
  return confirmOrThrow(editor, `Overwrite existing file "${name}"?`, errors.fileExists());
}

export function hasNewerFile(editor: Needs<'host' | 'state'>, buffer: TextBuffer): boolean {
  const [{ stored }, now] = [statusOf(buffer), fileInfo(editor, buffer.fullName ?? '')];
  return !!stored && now?.type === 'file' && stored.modifiedMs !== now.modifiedMs;
}

export function confirmLosingNewerFile(
  editor: Needs<'frontEnd' | 'messages' | 'prompts'>,
  buffer: TextBuffer,
): boolean {
  const { frontEnd, prompts, messages } = editor;
  if (!frontEnd.ask) {
    const question =
      'WARNING: The file has been changed since reading it!!!\nDo you really want to write to it';
    return prompts.confirm(question, '&yes\n&no', 2) === 1;
  }
  const name = `"${buffer.shortName}"`;
  const question = `${name} has been changed since reading it.\nDo you really want to write to it? What is in the file now would be lost.`;
  const isAgreed = frontEnd.ask(question, ["&No, don't save", '&Yes, overwrite']) === 2;
  if (!isAgreed) messages.warn(`${name} not written`);
  return isAgreed;
}

/** Asks if the file has changed since it was read. */
export const confirmNewerFile = (editor: Editor, buffer: TextBuffer): boolean =>
  !hasNewerFile(editor, buffer) || confirmLosingNewerFile(editor, buffer);
