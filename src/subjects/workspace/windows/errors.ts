import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noWriteForBuffer = defineError(
  162,
  (name: Bytes) => `No write since last change for buffer "${name}"`,
);
export const moreFilesToEdit = defineError(173, (count: Bytes) => `${count} to edit`);
export const winheightTooSmall = defineError(
  591,
  () => "'winheight' cannot be smaller than 'winminheight'",
);
export const winwidthTooSmall = defineError(
  592,
  () => "'winwidth' cannot be smaller than 'winminwidth'",
);
export const tooFewLines = defineError(593, (count: number) => `Need at least ${count} lines`);
export const tooFewColumns = defineError(594, (count: number) => `Need at least ${count} columns`);
export const invalidScrollSize = defineError(49, () => 'Invalid scroll size');
export const notEnoughRoom = defineError(36, () => 'Not enough room');
export const splitWhileClosing = defineError(
  242,
  () => "Can't split a window while closing another",
);
export const noPreviewWindow = defineError(441, () => 'There is no preview window');
export const cannotRotate = defineError(443, () => 'Cannot rotate when another window is split');
export const cannotCloseLastWindow = defineError(444, () => 'Cannot close last window');
export const otherWindowChanged = defineError(445, () => 'Other window contains changes');
export const previewWindowExists = defineError(590, () => 'A preview window already exists');
export const cannotCloseLastTab = defineError(784, () => 'Cannot close last tab page');
export const cannotCloseAutocommandWindow = defineError(
  813,
  () => 'Cannot close autocmd or popup window',
);
export const onlyAutocommandWindowLeft = defineError(
  814,
  () => 'Cannot close window, only autocmd window would remain',
);
export const splitWhileClosingBuffer = defineError(
  1159,
  () => 'Cannot split a window when closing the buffer',
);
export const layoutLocked = defineError(
  1312,
  () => 'Not allowed to change the window layout in this autocmd',
);
export const noWindowPosition = defineError(
  188,
  () => 'Obtaining window position not implemented for this platform',
);
export const jobRunningIn = defineError(
  947,
  (name: Bytes) => `Job still running in buffer "${name}"`,
);
export const topAndBottom = defineError(
  442,
  () => "Can't split topleft and botright at the same time",
);
