import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const unknownOptionName = defineError(355, (name: Bytes) => `Unknown option: ${name}`);
export const unknownOption = defineError(518, () => 'Unknown option');
export const optionNotSupported = defineError(519, () => 'Option not supported');
export const notInModeline = defineError(520, () => 'Not allowed in a modeline');
export const numberRequiredAfterEquals = defineError(521, () => 'Number required after =');
export const numberRequiredForOption = defineError(
  521,
  (name: Bytes, value: Bytes) => `Number required: &${name} = '${value}'`,
);
export const illegalCharacter = defineError(539, (char: Bytes) => `Illegal character <${char}>`);
export const needsModelineexpr = defineError(
  992,
  () => "Not allowed in a modeline when 'modelineexpr' is off",
);
