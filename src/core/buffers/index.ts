// Making, finding and releasing buffers, and their status.
import * as setUp from './setUp';

export { warnIfReadonly } from './readonly';
export * from './argumentList';
export { isAutocommandWindow, withBuffer, withWindow } from './borrow';
export * from './create';
export * from './describe';
export { bufferDetails, windowDetails } from './details';
export * from './directory';
export * from './errors';
export * from './find';
export { isBeforePrompt, promptOf, promptState } from './prompt';
export * from './release';
export * from './status';
export * from './visits';

export const declarations: readonly object[] = [setUp];
