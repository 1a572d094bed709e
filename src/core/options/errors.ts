import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const unknownOption = defineError(518, () => 'Unknown option');
export const optionNotSupported = defineError(519, () => 'Option not supported');
export const notInModeline = defineError(520, () => 'Not allowed in a modeline');
export const numberRequiredAfterEquals = defineError(521, () => 'Number required after =');
export const needsModelineexpr = defineError(
  992,
  () => "Not allowed in a modeline when 'modelineexpr' is off",
);
export const keyCodeNotSet = defineError(846, () => 'Key code not set');
export const spaceAfterOption = defineError(
  1205,
  (text: Bytes) => `No white space allowed between option and: ${text}`,
);
