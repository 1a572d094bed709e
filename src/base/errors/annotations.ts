// Errors of signs, text properties, popups and listeners.
import type { Bytes } from '../bytes';
import { defineError } from '../error';

export const unknownSign = defineError(155, (name: Bytes) => `Unknown sign: ${name}`);
export const signNameMissing = defineError(156, () => 'Missing sign name');
export const invalidSignId = defineError(157, (id: number | bigint) => `Invalid sign ID: ${id}`);
export const signNumberMissing = defineError(159, () => 'Missing sign number');
export const unknownSignCommand = defineError(
  160,
  (word: Bytes) => `Unknown sign command: ${word}`,
);
export const invalidSignText = defineError(239, (text: Bytes) => `Invalid sign text: ${text}`);
export const propertyInUnloadedBuffer = defineError(
  275,
  () => 'Cannot add text property to unloaded buffer',
);
export const popupTextRequired = defineError(450, () => 'Buffer number, text or a list required');
export const idAndTypeRequired = defineError(
  860,
  () => "Need 'id' and 'type' or 'types' with 'both'",
);
export const cannotChangeSign = defineError(
  885,
  (name: Bytes) => `Not possible to change sign ${name}`,
);
export const cannotJumpToNameless = defineError(
  934,
  () => 'Cannot jump to a buffer that does not have a name',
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
export const notAPopup = defineError(
  993,
  (id: number | bigint) => `Window ${id} is not a popup window`,
);
export const noSuchTabPage = defineError(
  997,
  (number: number | bigint) => `Tabpage not found: ${number}`,
);
export const popupLineNotDict = defineError(
  1284,
  (index: number | bigint) => `Argument 1, list item ${index}: Dictionary required`,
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
export const listenerInListener = defineError(
  1569,
  () => 'Cannot use listener_add in a listener callback',
);
export const numberRequired = defineError(889, () => 'Number required');
