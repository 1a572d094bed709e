// What happens to unsaved changes when a buffer is to be left.
import {
  isChanged,
  isScratch,
  jobStillRunning,
  markUnchanged,
  noWriteSinceChange,
  staysHidden,
  windowCount,
} from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { noWriteSinceChangePlain } from './errors';
import { isConfirming } from './io/overwrite';
import { writeBuffer } from './io/write';

const writesByItself = ({ options }: Needs<'options'>): boolean =>
  (options.get(opt.autowrite) || options.get(opt.autowriteall)) && options.get(opt.write);

/** Writes a changed buffer if 'autowrite' says so. Gives whether nothing is left to save. */
export function autowrite(editor: Editor, buffer: TextBuffer, force = false): boolean {
  if (!writesByItself(editor) || isScratch(buffer) || !buffer.fullName) return false;
  if (!force && buffer.options.get(opt.readonly)) return false;
  writeBuffer(editor, buffer, { force });
  return !isChanged(buffer);
}

/** For `:make`, `:!` and their kin. */
export function autowriteAll(editor: Editor): void {
  if (writesByItself(editor)) editor.frontEnd.loadUnsaved?.();
  for (const buffer of editor.buffers.all()) {
    if (buffer.isValid && isChanged(buffer)) autowrite(editor, buffer);
  }
}

/** The dialog of `:confirm`. With `offersAll`, one answer may stand for every changed buffer. */
export function askToSave(editor: Editor, buffer: TextBuffer, offersAll = false): void {
  if (buffer.terminal) return void buffer.terminal.tryToStop();
  const question = `Save changes to "${buffer.shortName ?? 'Untitled'}"?`;
  const choices = offersAll ? '&Yes\n&No\nSave &All\n&Discard All\n&Cancel' : '&Yes\n&No\n&Cancel';
  const answer = editor.prompts.confirm(question, choices, 1);
  if (answer < 1 || answer > (offersAll ? 4 : 2)) return;
  for (const each of answer > 2 ? editor.buffers.all().filter(isChanged) : [buffer]) {
    if (each.terminal) continue;
    if (answer % 2 === 0) markUnchanged(each);
    else if (each.fullName) writeBuffer(editor, each);
    else if (answer === 1) writeBuffer(editor, each, { name: 'Untitled' });
  }
}

export interface Abandoning {
  readonly force?: boolean;
  /** 'autowrite' applies, not only 'autowriteall'. */
  readonly autowrites?: boolean;
  /** The changes would be lost even though other windows show the buffer. */
  readonly isEverywhere?: boolean;
  /** The command has no bang to suggest. */
  readonly isQuitting?: boolean;
}

/** Whether the changes need nobody's attention; it writes them if the options say so. */
export function isSafeToDrop(editor: Editor, buffer: TextBuffer, how: Abandoning): boolean {
  if (how.force || !isChanged(buffer)) return true;
  if (!how.isEverywhere && windowCount(editor, buffer) > 1) return true;
  return (how.autowrites || editor.options.get(opt.autowriteall)) && autowrite(editor, buffer);
}

/** Throws E37 if changes would be lost. Gives false if the user was asked, and cancelled. */
export function mayDrop(editor: Editor, buffer: TextBuffer, how: Abandoning = {}): boolean {
  if (isSafeToDrop(editor, buffer, how)) return true;
  if (buffer.terminal?.isRunning) {
    if (!isConfirming(editor)) throw jobStillRunning(!how.isQuitting);
    return buffer.terminal.tryToStop();
  }
  if (!isConfirming(editor) || !editor.options.get(opt.write)) {
    throw how.isQuitting ? noWriteSinceChangePlain() : noWriteSinceChange();
  }
  askToSave(editor, buffer, how.isQuitting && editor.buffers.all().filter(isChanged).length > 1);
  return !buffer.isValid || !isChanged(buffer);
}

/** Like `mayDrop`, for a buffer that may stay hidden instead. */
export function mayAbandon(editor: Editor, buffer: TextBuffer, how: Abandoning = {}): boolean {
  return staysHidden(editor, buffer) || mayDrop(editor, buffer, how);
}
