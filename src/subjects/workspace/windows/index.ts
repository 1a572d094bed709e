// Windows and tab pages.
import * as actions from './commands/actions';
import * as inquiries from './commands/inquiries';
import * as keys from './commands/keys';
import * as quit from './commands/quit';
import * as sizeOptions from './commands/sizeOptions';
import * as splitting from './commands/splitting';
import * as tabs from './commands/tabs';
import * as viewEvents from './commands/viewEvents';
import * as statusLine from './statusLine';

export { moveWindow } from './arrange';
export { closeWindow, isLastWindow, isOnlyWindow, openedFrom } from './close';
export { editInSplit } from './editInSplit';
export { checkMayLeaveWindow, enterTab, enterWindow } from './enter';
export { equalize } from './equalize';
export { enterWindowShowing, goToBuffer, splitToBuffer } from './goToBuffer';
export { enterHelpWindow, prepareHelpBuffer } from './helpWindow';
export { inPreviewWindow, previewed } from './preview';
export { applyFrames, ensureCurrentShows, fitToScreen, resizeWindow, tabLineHeight } from './sizes';
export { leaveFixedWindow, openTab, splitWindow } from './split';
export { renderStatusLine } from './statusLine';
export { switchTab } from './tabs';

export const declarations: readonly object[] = [
  statusLine,
  actions,
  inquiries,
  keys,
  quit,
  sizeOptions,
  splitting,
  tabs,
  viewEvents,
];
