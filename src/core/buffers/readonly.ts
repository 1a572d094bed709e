import { currentBufferLock, type Editor } from '../editor';
import type { TextBuffer } from '../model';
import * as opt from '../optionTable';
import { isChanged, statusOf } from './status';

/** Once, before the first change to a readonly buffer. */
export function warnIfReadonly(editor: Editor, buffer: TextBuffer): void {
  const { autocommands, messages } = editor;
  if (!buffer.options.get(opt.readonly) || autocommands.running || isChanged(buffer)) return;
  const status = statusOf(buffer);
  if (status.hasWarnedReadonly) return;
  status.hasWarnedReadonly = true;
  currentBufferLock.during(editor, () => autocommands.fire('FileChangedRO', { buffer }));
  if (buffer.options.get(opt.readonly)) messages.warn('W10: Warning: Changing a readonly file');
}
