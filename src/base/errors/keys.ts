// Errors of typing: registers, marks, mappings and the modes.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const markHasInvalidLine = defineError(19, () => 'Mark has invalid line number');
export const noInsertedText = defineError(29, () => 'No inserted text yet');
export const noPreviousCommandLine = defineError(30, () => 'No previous command line');
export const noSearchRegister = defineError(35, () => 'No previous regular expression');
export const recursiveMapping = defineError(223, () => 'Recursive mapping');
export const nothingInRegister = defineError(353, (name: Bytes) => `Nothing in register ${name}`);
export const digraphWithEscape = defineError(104, () => 'Escape not allowed in digraph');
export const cmdMappingNeedsCR = defineError(1255, () => '<Cmd> mapping must end with <CR>');
export const cmdMappingNested = defineError(
  1136,
  () => '<Cmd> mapping must end with <CR> before second <Cmd>',
);
export const invalidLineValue = defineError(
  1209,
  (value: Bytes) => `Invalid value for a line number: "${value}"`,
);
export const normalTooDeep = defineError(192, () => 'Recursive use of :normal too deep');
export const noStringUnderCursor = defineError(348, () => 'No string under cursor');
export const noIdentifierUnderCursor = defineError(349, () => 'No identifier under cursor');
export const changeListAtStart = defineError(662, () => 'At start of changelist');
export const changeListAtEnd = defineError(663, () => 'At end of changelist');
export const changeListEmpty = defineError(664, () => 'Changelist is empty');
export const noPreviousRegister = defineError(748, () => 'No previously used register');
export const operatorFuncEmpty = defineError(774, () => "'operatorfunc' is empty");
