import { defineError } from '../../../foundations/basics';

export const moveIntoItself = defineError(134, () => 'Cannot move a range of lines into itself');
export const badWindowSize = defineError(144, () => 'Non-numeric argument to :z');
