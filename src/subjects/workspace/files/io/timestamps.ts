// Noticing that a file changed behind Vim's back; see `:help timestamp`.
import { isChanged, statusOf, windowCount } from '../../../../core/buffers';
import { allBuffersLock, type Editor, Lock } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { attempt, withTilde } from '../../../../core/system';
import { defineEngineState } from '../../../../foundations/basics';
import type { FileInfo } from '../../../../foundations/host';
import type { Bytes } from '../../../../foundations/text';
import { changedShellDeletedBuffer, fileGone } from '../errors';
import { decodeFile } from './decodeFile';
import { reloadBuffer } from './reload';

type Reason = 'deleted' | 'conflict' | 'changed' | 'mode' | 'time' | 'created';
type Choice = 'reload' | 'edit' | undefined;

/** On the engine: files are not checked, as while one is being written. */
export const timestampLock = new Lock();

const WARNINGS: Partial<Record<Reason, (name: Bytes) => Bytes>> = {
  conflict: (name) =>
    `W12: Warning: File "${name}" has changed and the buffer was changed in Vim as well`,
  changed: (name) => `W11: Warning: File "${name}" has changed since editing started`,
  mode: (name) => `W16: Warning: Mode of file "${name}" has changed since editing started`,
  created: (name) => `W13: Warning: File "${name}" has been created after editing started`,
};

function textDiffers(editor: Editor, buffer: TextBuffer, path: Bytes): boolean {
  const data = attempt(() => editor.host.files.read(path)) ?? '';
  const { lines } = decodeFile(editor, buffer, data, {
    format: buffer.options.get(opt.fileformat),
  });
  return lines.join('\0') !== buffer.lines().join('\0');
}

function reasonFor(
  editor: Editor,
  buffer: TextBuffer,
  seen: FileInfo | null,
  now?: FileInfo,
): Reason {
  if (!now) return 'deleted';
  if (isChanged(buffer)) return 'conflict';
  if (seen?.size !== now.size || textDiffers(editor, buffer, buffer.fullName ?? ''))
    return 'changed';
  return seen.mode === now.mode ? 'time' : 'mode';
}

function ask(editor: Editor, buffer: TextBuffer, reason: Reason, isExpected = false): Choice {
  const name = withTilde(editor, buffer.shortName ?? '');
  if (reason === 'deleted') {
    const { message } = fileGone(name);
    editor.vimVariables.set('warningmsg', message);
    editor.messages.show(message, 'ErrorMsg');
  }
  const warning = WARNINGS[reason]?.(name);
  if (!warning) return undefined;
  editor.vimVariables.set('warningmsg', warning);
  const help = reason === 'created' ? '' : `\nSee ":help ${warning.slice(0, 3)}" for more info.`;
  const choices = ['&OK', '&Load File', 'Load File &and Options'];
  const answer =
    (isExpected ? undefined : editor.frontEnd.ask?.(warning, choices)) ??
    editor.prompts.confirm(warning + help, choices.join('\n'), 1);
  return ([undefined, undefined, 'reload', 'edit'] as const)[answer];
}

function decide(editor: Editor, buffer: TextBuffer, reason: Reason, isExpected: boolean): Choice {
  const { autocommands, vimVariables } = editor;
  vimVariables.set('fcs_reason', reason);
  vimVariables.set('fcs_choice', '');
  if (allBuffersLock.during(editor, () => autocommands.fire('FileChangedShell', { buffer }))) {
    if (!buffer.isValid) throw changedShellDeletedBuffer();
    const choice = vimVariables.get('fcs_choice');
    if (choice === 'edit') return 'edit';
    if (choice === 'reload' && reason !== 'deleted') return 'reload';
    if (choice !== 'ask') return undefined;
  }
  return ask(editor, buffer, reason, isExpected);
}

const isSame = (a: FileInfo, b: FileInfo): boolean =>
  a.modifiedMs === b.modifiedMs && a.size === b.size && a.mode === b.mode;

/**
 * What `:checktime` does for one buffer. A change `isExpected` after `:w !sudo tee %`, where the user's
 * next key is the answer to Vim's own question.
 */
export function checkTimestamp(editor: Editor, buffer: TextBuffer, isExpected = false): void {
  const status = statusOf(buffer);
  const { fullName, options } = buffer;
  if (!fullName || !buffer.isLoaded || options.get(opt.buftype) !== '') return;
  if (timestampLock.isHeld(editor) || status.isNotEdited) return;
  const [seen, now] = [status.seen, editor.host.files.stat(fullName)];
  if (now?.type === 'dir' || (seen && now ? isSame(seen, now) : !seen && !now)) return;
  status.seen = now ?? null;
  if (!isExpected && editor.frontEnd.followsFile?.(buffer)) return;
  const choice = timestampLock.during(editor, () => {
    if (now && options.get(opt.autoread) && !isChanged(buffer)) return 'reload';
    if (seen === undefined) return ask(editor, buffer, 'created');
    return decide(editor, buffer, reasonFor(editor, buffer, seen, now), isExpected);
  });
  if (choice) reloadBuffer(editor, buffer, choice === 'edit');
  if (buffer.isValid) editor.autocommands.fire('FileChangedShellPost', { buffer });
}

/** A shell command has run, so files are checked when the engine next comes to rest. */
export const pendingCheck = defineEngineState(() => ({ isDue: false }));

/**
 * After a shell command. Under VS Code the check is made at once, or its own reload would race with
 * the next edit.
 */
export function checkTimestampsSoon(editor: Editor): void {
  editor.state.get(pendingCheck).isDue = true;
  if (editor.frontEnd.followsFile) checkTimestamps(editor);
}

/** Checks the buffers that are in a window. */
export function checkTimestamps(editor: Editor, isAsked = false): void {
  if (editor.autocommands.running && !isAsked) return;
  for (const buffer of editor.buffers.all()) {
    if (buffer.isValid && windowCount(editor, buffer) > 0) checkTimestamp(editor, buffer);
  }
}
