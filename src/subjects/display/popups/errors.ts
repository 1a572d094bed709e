import { defineError } from '../../../foundations/basics';

export const popupTextRequired = defineError(450, () => 'Buffer number, text or a list required');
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
export const secondTerminalPopup = defineError(
  861,
  () => 'Cannot open a second popup with a terminal',
);
