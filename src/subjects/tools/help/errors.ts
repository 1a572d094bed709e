import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noHelp = defineError(149, (subject: Bytes) => `No help for ${subject}`);
export const notADirectory = defineError(150, (name: Bytes) => `Not a directory: ${name}`);
export const noHelpFiles = defineError(151, (pattern: Bytes) => `No match: ${pattern}`);
export const cannotWriteTags = defineError(152, (name: Bytes) => `Cannot open ${name} for writing`);
export const duplicateHelpTag = defineError(
  154,
  (tag: Bytes, file: Bytes) => `Duplicate tag "${tag}" in file ${file}`,
);
export const dontPanic = defineError(478, () => "Don't panic!");
export const noHelpInLanguage = defineError(
  661,
  (language: Bytes, subject: Bytes) => `No '${language}' help for ${subject}`,
);
