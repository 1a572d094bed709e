import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noWriteSinceChangePlain = defineError(37, () => 'No write since last change');
export const newBufferDeleted = defineError(
  143,
  (name: Bytes) => `Autocommands unexpectedly deleted new buffer ${name}`,
);
export const bufferIsFixed = defineError(
  1513,
  () => "Cannot switch buffer. 'winfixbuf' is enabled",
);
export const commandFailed = defineError(472, () => 'Command failed');
export const cannotCreateFile = defineError(482, (name: Bytes) => `Can't create file ${name}`);
export const tooManyFileNames = defineError(77, () => 'Too many file names');
export const noAlternateName = defineError(
  194,
  () => "No alternate file name to substitute for '#'",
);
export const noAutocommandFile = defineError(
  495,
  () => 'No autocommand file name to substitute for "<afile>"',
);
export const noAutocommandBuffer = defineError(
  496,
  () => 'No autocommand buffer number to substitute for "<abuf>"',
);
export const noAutocommandMatch = defineError(
  497,
  () => 'No autocommand match name to substitute for "<amatch>"',
);
export const emptyFileName = defineError(
  499,
  () => `Empty file name for '%' or '#', only works with ":p:h"`,
);
export const evaluatesToEmpty = defineError(500, () => 'Evaluates to an empty string');
export const fileExists = defineError(13, () => 'File exists (add ! to override)');
export const readonlyIsSet = defineError(45, () => "'readonly' option is set (add ! to override)");
export const loadedInAnotherBuffer = defineError(139, () => 'File is loaded in another buffer');
export const partialWrite = defineError(140, () => 'Use ! to write partial buffer');
export const noNameForBuffer = defineError(
  141,
  (number: number) => `No file name for buffer ${number}`,
);
export const writingDisabled = defineError(
  142,
  () => "File not written: Writing is disabled by 'write' option",
);
export const madeUnreadable = defineError(
  200,
  () => '*ReadPre autocommands made the file unreadable',
);
export const readPreChangedBuffer = defineError(
  201,
  () => '*ReadPre autocommands must not change current buffer',
);
export const writeBufferGone = defineError(
  203,
  () => 'Autocommands deleted or unloaded buffer to be written',
);
export const lineCountChanged = defineError(
  204,
  () => 'Autocommand changed number of lines in unexpected way',
);
export const fileGone = defineError(211, (name: Bytes) => `File "${name}" no longer available`);
export const cannotOpenForWriting = defineError(212, () => "Can't open file for writing");
export const cannotConvert = defineError(
  213,
  () => 'Cannot convert (add ! to write without conversion)',
);
export const changedShellDeletedBuffer = defineError(
  246,
  () => 'FileChangedShell autocommand deleted buffer',
);
export const buftypeIsSet = defineError(382, () => "Cannot write, 'buftype' option is set");
export const writingDirectory = defineError(502, (name: Bytes) => `"${name}" is a directory`);
export const notWritableDevice = defineError(
  503,
  (name: Bytes) => `"${name}" is not a file or writable device`,
);
export const fileIsReadOnly = defineError(
  505,
  (name: Bytes) => `"${name}" is read-only (add ! to override)`,
);
export const conversionFailed = defineError(
  513,
  (line?: number) =>
    `Write error, conversion failed${line ? ` in line ${line}` : ''} (make 'fenc' empty to override)`,
);
export const writeFailed = defineError(514, () => 'Write error (file system full?)');
export const noWriteCommand = defineError(
  676,
  (type: Bytes) => `No matching autocommands for buftype=${type} buffer`,
);
export const cannotCreateDirectory = defineError(
  739,
  (name: Bytes) => `Cannot create directory: ${name}`,
);
export const noPreviousDirectory = defineError(186, () => 'No previous directory');
export const directoryNotInCdpath = defineError(
  344,
  (name: Bytes) => `Can't find directory "${name}" in cdpath`,
);
export const fileNotInPath = defineError(345, (name: Bytes) => `Can't find file "${name}" in path`);
export const noMoreInPath = defineError(
  347,
  (name: Bytes) => `No more file "${name}" found in path`,
);
export const cannotOverride = defineError(
  504,
  (name: Bytes) => `"${name}" is read-only (cannot override: "W" in 'cpoptions')`,
);
export const autocommandsChangedBuffer = defineError(
  812,
  () => 'Autocommands changed buffer or buffer name',
);
export const cannotMakeBackup = defineError(
  510,
  () => "Can't make backup file (add ! to write anyway)",
);
export const directoryUnknown = defineError(187, () => 'Directory unknown');
export const pathTooLong = defineError(854, () => 'Path too long for completion');
export const useWriteOrAppend = defineError(494, () => 'Use w or w>>');
export const directoryOfModified = defineError(
  747,
  () => 'Cannot change directory, buffer is modified (add ! to override)',
);
export const backupextIsPatchmode = defineError(589, () => "'backupext' and 'patchmode' are equal");
