import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const unknownSign = defineError(155, (name: Bytes) => `Unknown sign: ${name}`);
export const signNameMissing = defineError(156, () => 'Missing sign name');
export const invalidSignId = defineError(157, (id: number | bigint) => `Invalid sign ID: ${id}`);
export const signNumberMissing = defineError(159, () => 'Missing sign number');
export const unknownSignCommand = defineError(
  160,
  (word: Bytes) => `Unknown sign command: ${word}`,
);
export const invalidSignText = defineError(239, (text: Bytes) => `Invalid sign text: ${text}`);
export const cannotChangeSign = defineError(
  885,
  (name: Bytes) => `Not possible to change sign ${name}`,
);
export const cannotJumpToNameless = defineError(
  934,
  () => 'Cannot jump to a buffer that does not have a name',
);
