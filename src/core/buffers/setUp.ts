import { notInSandbox } from '../../foundations/errors';
import { currentBufferLock } from '../editor';
import { defineSetUp } from '../modes';
import * as opt from '../optionTable';
import { noSuchBuffer } from './errors';
import { alternateBuffer, bufferByPattern, setAlternateBuffer } from './find';
import { isChanged, statusOf } from './status';
import { shiftVisits } from './visits';

export const rememberedCursors = defineSetUp(({ buffers }) => {
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => shiftVisits(buffer, shift));
});

export const changeChecks = defineSetUp((editor) => {
  const { autocommands, messages } = editor;
  editor.buffers.surroundings.willChange.subscribe((buffer) => {
    if (editor.command.sandboxDepth > 0) throw notInSandbox();
    if (!buffer.options.get(opt.readonly) || autocommands.running || isChanged(buffer)) return;
    const status = statusOf(buffer);
    if (status.hasWarnedReadonly) return;
    status.hasWarnedReadonly = true;
    currentBufferLock.during(editor, () => autocommands.fire('FileChangedRO', { buffer }));
    if (buffer.options.get(opt.readonly)) messages.warn('W10: Warning: Changing a readonly file');
  });
});

export const alternateRegister = defineSetUp((editor) => {
  editor.registers.sources.set('#', {
    read: () => alternateBuffer(editor)?.shortName,
    write(name) {
      const buffer = /^\d+$/.test(name)
        ? editor.buffers.get(Number(name))
        : bufferByPattern(editor, name);
      if (!buffer) throw noSuchBuffer(Number(name));
      setAlternateBuffer(editor.layout.currentWindow, buffer);
    },
  });
});
