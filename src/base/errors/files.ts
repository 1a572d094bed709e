import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const fileExists = defineError(13, () => 'File exists (add ! to override)');
export const isADirectory = defineError(17, (name: Bytes) => `"${name}" is a directory`);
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
export const filterChangedBuffer = defineError(
  135,
  () => '*Filter* Autocommands must not change current buffer',
);
export const noPreviousCommand = defineError(34, () => 'No previous command');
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
export const cursorFileNotInPath = defineError(
  447,
  (name: Bytes) => `Can't find file "${name}" in path`,
);
export const existsAddBang = defineError(
  189,
  (name: Bytes) => `"${name}" exists (add ! to override)`,
);
export const cannotOpenNamed = defineError(
  190,
  (name: Bytes) => `Cannot open "${name}" for writing`,
);
export const notInSecureMode = defineError(
  12,
  () => 'Command not allowed from exrc/vimrc in current dir or tag search',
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
export const emptyShell = defineError(91, () => "'shell' option is empty");
export const directoryUnknown = defineError(187, () => 'Directory unknown');
export const pathTooLong = defineError(854, () => 'Path too long for completion');
export const useWriteOrAppend = defineError(494, () => 'Use w or w>>');

export const directoryOfModified = defineError(
  747,
  () => 'Cannot change directory, buffer is modified (add ! to override)',
);
