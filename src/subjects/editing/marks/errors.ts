import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const changeListAtStart = defineError(662, () => 'At start of changelist');
export const changeListAtEnd = defineError(663, () => 'At end of changelist');
export const changeListEmpty = defineError(664, () => 'Changelist is empty');
export const invalidMarkName = defineError(
  191,
  () => 'Argument must be a letter or forward/backward quote',
);
export const noMarksMatching = defineError(283, (names: Bytes) => `No marks matching "${names}"`);
