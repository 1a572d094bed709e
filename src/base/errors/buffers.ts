import type { Bytes } from '../bytes';
import { defineError } from '../error';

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
export const noWriteSinceChangePlain = defineError(37, () => 'No write since last change');
export const noModifiedBuffer = defineError(84, () => 'No modified buffer found');
export const noListedBuffer = defineError(85, () => 'There is no listed buffer');
export const noWriteForBufferNumber = defineError(
  89,
  (number: number) => `No write since last change for buffer ${number} (add ! to override)`,
);
export const cannotUnloadLast = defineError(90, () => 'Cannot unload last buffer');
export const bufferNotFound = defineError(92, (number: number) => `Buffer ${number} not found`);
export const bufferNameTaken = defineError(95, () => 'Buffer with this name already exists');
export const newBufferDeleted = defineError(
  143,
  (name: Bytes) => `Autocommands unexpectedly deleted new buffer ${name}`,
);
export const noWriteForBuffer = defineError(
  162,
  (name: Bytes) => `No write since last change for buffer "${name}"`,
);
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
export const cannotEditAnother = defineError(788, () => 'Not allowed to edit another buffer now');
export const cannotChangeBufferInfo = defineError(
  811,
  () => 'Not allowed to change buffer information now',
);
export const abortedByAutocommands = defineError(855, () => 'Autocommands caused command to abort');
export const bufferInUse = defineError(
  937,
  (name: Bytes) => `Attempt to delete a buffer that is in use: ${name}`,
);
export const bufferIsFixed = defineError(
  1513,
  () => "Cannot switch buffer. 'winfixbuf' is enabled",
);
export const bufferIsClosing = defineError(1546, () => 'Cannot switch to a closing buffer');
export const onlyOneFile = defineError(163, () => 'There is only one file to edit');
export const beforeFirstFile = defineError(164, () => 'Cannot go before first file');
export const beyondLastFile = defineError(165, () => 'Cannot go beyond last file');
export const moreFilesToEdit = defineError(173, (count: Bytes) => `${count} to edit`);
export const noArgumentToDelete = defineError(610, () => 'No argument to delete');
export const argumentListLocked = defineError(
  1156,
  () => 'Cannot change the argument list recursively',
);
