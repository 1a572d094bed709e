// Errors of command lines, blocks and sourcing.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const encodingOutsideScript = defineError(
  167,
  () => ':scriptencoding used outside of a sourced file',
);
export const finishOutsideScript = defineError(168, () => ':finish used outside of a sourced file');
export const commandTooRecursive = defineError(169, () => 'Command too recursive');
export const missingEndOfLoop = defineError(170, (end: Bytes) => `Missing :${end}`);
export const missingEndif = defineError(171, () => 'Missing :endif');
export const ambiguousUserCommand = defineError(464, () => 'Ambiguous use of user-defined command');
export const notACommand = defineError(492, () => 'Not an editor command');
export const backwardsRange = defineError(493, () => 'Backwards range given');
export const blocksTooDeep = defineError(579, () => ':if nesting too deep');
export const endifWithoutIf = defineError(580, () => ':endif without :if');
export const elseWithoutIf = defineError(581, () => ':else without :if');
export const elseifWithoutIf = defineError(582, () => ':elseif without :if');
export const multipleElse = defineError(583, () => 'Multiple :else');
export const elseifAfterElse = defineError(584, () => ':elseif after :else');
export const loopsTooDeep = defineError(585, () => ':while/:for nesting too deep');
export const continueOutsideLoop = defineError(586, () => ':continue without :while or :for');
export const breakOutsideLoop = defineError(587, () => ':break without :while or :for');
export const endWithoutLoop = defineError(588, (loop: Bytes) => `:end${loop} without :${loop}`);
export const missingEndtry = defineError(600, () => 'Missing :endtry');
export const triesTooDeep = defineError(601, () => ':try nesting too deep');
export const endtryWithoutTry = defineError(602, () => ':endtry without :try');
export const catchWithoutTry = defineError(603, () => ':catch without :try');
export const catchAfterFinally = defineError(604, () => ':catch after :finally');
export const exceptionNotCaught = defineError(
  605,
  (value: Bytes) => `Exception not caught: ${value}`,
);
export const finallyWithoutTry = defineError(606, () => ':finally without :try');
export const multipleFinally = defineError(607, () => 'Multiple :finally');
export const cannotThrowVimPrefix = defineError(
  608,
  () => "Cannot :throw exceptions with 'Vim' prefix",
);
export const missingDelimiter = defineError(
  654,
  (text: Bytes) => `Missing delimiter after search pattern: ${text}`,
);
export const missingIn = defineError(690, () => 'Missing "in" after :for');
export const endforWithWhile = defineError(732, () => 'Using :endfor with :while');
export const endwhileWithFor = defineError(733, () => 'Using :endwhile with :for');
export const invalidValueAsString = defineError(
  908,
  (type: Bytes) => `Using an invalid value as a String: ${type}`,
);
export const redirInsideExecute = defineError(930, () => 'Cannot use :redir inside execute()');
export const positiveCountRequired = defineError(939, () => 'Positive count required');
export const versionOutsideScript = defineError(
  984,
  () => ':scriptversion used outside of a sourced file',
);
export const unsupportedVersion = defineError(
  999,
  (version: number | bigint) => `scriptversion not supported: ${version}`,
);
export const lineOutOfRange = defineError(1247, () => 'Line number out of range');
export const notIterable = defineError(1523, () => 'String, List, Tuple or Blob required');
export const interrupted = defineError(0, () => 'Interrupted');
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
export const vim9OutsideScript = defineError(
  1038,
  () => '"vim9script" can only be used in a script',
);
export const vim9MustComeFirst = defineError(
  1039,
  () => '"vim9script" must be the first command in a script',
);
export const versionAfterVim9 = defineError(
  1040,
  () => 'Cannot use :scriptversion after :vim9script',
);
export const cannotSetLanguage = defineError(
  197,
  (name: Bytes) => `Cannot set language to "${name}"`,
);
export const noSuchBreakpoint = defineError(161, (text: Bytes) => `Breakpoint not found: ${text}`);
export const profileNotStarted = defineError(750, () => 'First use ":profile start {fname}"');
