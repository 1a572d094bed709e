import { statusOf } from '../../editor/buffers/status';
import { shiftVisits } from '../../editor/buffers/visits';
import { currentBufferLock } from '../../editor/locks';
import { isChanged } from '../../editor/buffers/status';
import * as opt from '../../options/all';
import { defineSetUp } from '../declare';

export const rememberedCursors = defineSetUp(({ buffers }) => {
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => shiftVisits(buffer, shift));
});

export const readonlyWarning = defineSetUp((editor) => {
  const { autocommands, messages } = editor;
  editor.buffers.surroundings.willChange.subscribe((buffer) => {
    if (!buffer.options.get(opt.readonly) || autocommands.running || isChanged(buffer)) return;
    const status = statusOf(buffer);
    if (status.hasWarnedReadonly) return;
    status.hasWarnedReadonly = true;
    currentBufferLock.during(editor, () => autocommands.fire('FileChangedRO', { buffer }));
    if (buffer.options.get(opt.readonly)) messages.warn('W10: Warning: Changing a readonly file');
  });
});
