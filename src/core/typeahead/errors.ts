import { defineError } from '../../foundations/basics';

export const recursiveMapping = defineError(223, () => 'Recursive mapping');
export const cmdMappingNeedsCR = defineError(1255, () => '<Cmd> mapping must end with <CR>');
export const cmdMappingNested = defineError(
  1136,
  () => '<Cmd> mapping must end with <CR> before second <Cmd>',
);
