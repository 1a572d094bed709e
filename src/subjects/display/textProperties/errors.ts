import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const propertyInUnloadedBuffer = defineError(
  275,
  () => 'Cannot add text property to unloaded buffer',
);
export const idAndTypeRequired = defineError(
  860,
  () => "Need 'id' and 'type' or 'types' with 'both'",
);
export const propertyTypeMissing = defineError(965, () => 'Missing property type name');
export const idOrTypeRequired = defineError(968, () => "Need at least one of 'id' or 'type'");
export const propertyTypeExists = defineError(
  969,
  (name: Bytes) => `Property type ${name} already defined`,
);
export const unknownHighlightGroup = defineError(
  970,
  (name: Bytes) => `Unknown highlight group name: '${name}'`,
);
export const noSuchPropertyType = defineError(
  971,
  (name: Bytes) => `Property type ${name} does not exist`,
);
export const negativePropertyId = defineError(
  1293,
  () => 'Cannot use a negative id after adding a textprop with text',
);
export const alignNeedsColumnZero = defineError(
  1294,
  () => 'Can only use text_align when column is zero',
);
export const typeAndTypes = defineError(1295, () => "Cannot specify both 'type' and 'types'");
export const paddingNeedsColumnZero = defineError(
  1296,
  () => 'Can only use left padding when column is zero',
);
export const textWithLength = defineError(
  1305,
  () => 'Cannot use "length", "end_col" and "end_lnum" with "text"',
);
export const numberRequired = defineError(889, () => 'Number required');
