import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const noSuchBuffer = defineError(86, (number: number) => `Buffer ${number} does not exist`);
export const moreThanOneMatch = defineError(
  93,
  (pattern: Bytes) => `More than one match for ${pattern}`,
);
export const noMatchingBuffer = defineError(
  94,
  (pattern: Bytes) => `No matching buffer for ${pattern}`,
);
export const invalidBufferName = defineError(158, (name: Bytes) => `Invalid buffer name: ${name}`);
export const noWriteSinceChange = defineError(
  37,
  () => 'No write since last change (add ! to override)',
);
export const jobStillRunning = defineError(
  948,
  (hasBang: boolean) => `Job still running${hasBang ? ' (add ! to end the job)' : ''}`,
);
export const bufferNotFound = defineError(92, (number: number) => `Buffer ${number} not found`);
export const bufferNameTaken = defineError(95, () => 'Buffer with this name already exists');
export const abortedByAutocommands = defineError(855, () => 'Autocommands caused command to abort');
export const bufferInUse = defineError(
  937,
  (name: Bytes) => `Attempt to delete a buffer that is in use: ${name}`,
);
export const bufferIsClosing = defineError(1546, () => 'Cannot switch to a closing buffer');
export const onlyOneFile = defineError(163, () => 'There is only one file to edit');
