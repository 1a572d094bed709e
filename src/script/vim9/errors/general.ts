import { defineError } from '../../../foundations/basics';

export const specialAsNumber = defineError(611, () => 'Using a Special as a Number');
