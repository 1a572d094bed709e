// Diff mode.
import * as anchors from './anchors';
import * as copying from './copying';
import * as functions from './functions';
import * as mode from './mode';

export { correspondingLine } from './comparison';
export { differenceAt, fillerAbove } from './highlights';

export const declarations: readonly object[] = [anchors, copying, functions, mode];
