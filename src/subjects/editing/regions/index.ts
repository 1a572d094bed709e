// Yanking, removing, putting, shifting and joining stretches of text.
export * from './block';
export { joinLines } from './join';
export * from './put';
export { regionContent, regionLine } from './regionText';
export { deleteLines, deleteRegion, removeBetween } from './remove';
export { reportLineGrowth, reportLines } from './report';
export * from './selection';
export { shiftBlock, shiftedIndent, shiftLines } from './shift';
export { breakLength, countText, positionOfByte } from './textCounts';
export { fillToColumn, fillToCursor, virtualBounds } from './virtualSpace';
export { keepDeleted, yankLines, yankRegion } from './yank';
