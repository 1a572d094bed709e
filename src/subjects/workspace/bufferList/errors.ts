import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noModifiedBuffer = defineError(84, () => 'No modified buffer found');
export const noListedBuffer = defineError(85, () => 'There is no listed buffer');
export const noWriteForBufferNumber = defineError(
  89,
  (number: number) => `No write since last change for buffer ${number} (add ! to override)`,
);
export const cannotUnloadLast = defineError(90, () => 'Cannot unload last buffer');
export const noneUnloaded = defineError(
  515,
  (command: Bytes) => `No buffers were unloaded: ${command}`,
);
export const noneDeleted = defineError(
  516,
  (command: Bytes) => `No buffers were deleted: ${command}`,
);
export const noneWipedOut = defineError(
  517,
  (command: Bytes) => `No buffers were wiped out: ${command}`,
);
