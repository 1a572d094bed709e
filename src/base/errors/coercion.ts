import { defineError } from '../error';

export const specialAsNumber = defineError(611, () => 'Using a Special as a Number');
export const funcrefAsNumber = defineError(703, () => 'Using a Funcref as a Number');
export const dictAsNumber = defineError(728, () => 'Using a Dictionary as a Number');
export const funcrefAsString = defineError(729, () => 'Using a Funcref as a String');
export const listAsString = defineError(730, () => 'Using a List as a String');
export const dictAsString = defineError(731, () => 'Using a Dictionary as a String');
export const listAsNumber = defineError(745, () => 'Using a List as a Number');
export const floatAsNumber = defineError(805, () => 'Using a Float as a Number');
export const numberOrFloatRequired = defineError(808, () => 'Number or Float required');
export const jobAsNumber = defineError(910, () => 'Using a Job as a Number');
export const channelAsNumber = defineError(913, () => 'Using a Channel as a Number');
export const blobAsNumber = defineError(974, () => 'Using a Blob as a Number');
export const blobAsString = defineError(976, () => 'Using a Blob as a String');
export const objectAsNumber = defineError(1320, () => 'Using an Object as a Number');
export const objectAsString = defineError(1324, () => 'Using an Object as a String');
export const tupleAsNumber = defineError(1520, () => 'Using a Tuple as a Number');
export const tupleAsString = defineError(1522, () => 'Using a Tuple as a String');
