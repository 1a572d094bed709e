import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const duplicateArgument = defineError(983, (text: Bytes) => `Duplicate argument: ${text}`);
export const cannotEditAnother = defineError(788, () => 'Not allowed to edit another buffer now');
export const cannotChangeBufferInfo = defineError(
  811,
  () => 'Not allowed to change buffer information now',
);
export const notInSecureMode = defineError(
  12,
  () => 'Command not allowed from exrc/vimrc in current dir or tag search',
);
export const cannotSetInSandbox = defineError(
  794,
  (name: Bytes) => `Cannot set variable in the sandbox: "${name}"`,
);
export const wrongTypeForVimVariable = defineError(
  963,
  (name: Bytes) => `Setting v:${name} to value with wrong type`,
);
