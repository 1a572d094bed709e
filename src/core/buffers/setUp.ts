import { notInSandbox } from '../../foundations/errors';
import { defineSetUp } from '../modes';
import { noSuchBuffer } from './errors';
import { alternateBuffer, bufferByPattern, setAlternateBuffer } from './find';
import { warnIfReadonly } from './readonly';
import { shiftVisits } from './visits';

export const rememberedCursors = defineSetUp(({ buffers }) => {
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => shiftVisits(buffer, shift));
});

export const changeChecks = defineSetUp((editor) => {
  editor.buffers.surroundings.willChange.subscribe((buffer) => {
    if (editor.command.sandboxDepth > 0) throw notInSandbox();
    warnIfReadonly(editor, buffer);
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
