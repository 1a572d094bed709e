import { defineError } from '../../../foundations/basics';

export const encodingOutsideScript = defineError(
  167,
  () => ':scriptencoding used outside of a sourced file',
);
export const finishOutsideScript = defineError(168, () => ':finish used outside of a sourced file');
export const versionOutsideScript = defineError(
  984,
  () => ':scriptversion used outside of a sourced file',
);
export const unsupportedVersion = defineError(
  999,
  (version: number | bigint) => `scriptversion not supported: ${version}`,
);
export const noCallStack = defineError(489, () => 'No call stack to substitute for "<stack>"');
export const noSourcedFileName = defineError(
  498,
  () => 'No :source file name to substitute for "<sfile>"',
);
export const noLineNumber = defineError(842, () => 'No line number to use for "<slnum>"');
export const noScriptLineNumber = defineError(961, () => 'No line number to use for "<sflnum>"');
export const noScriptFileName = defineError(
  1274,
  () => 'No script file name to substitute for "<script>"',
);
export const vim9MustComeFirst = defineError(
  1039,
  () => '"vim9script" must be the first command in a script',
);
export const versionAfterVim9 = defineError(
  1040,
  () => 'Cannot use :scriptversion after :vim9script',
);
export const sfileInVim9Function = defineError(
  1245,
  () => 'Cannot expand <sfile> in a Vim9 function',
);
