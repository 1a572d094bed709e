import { defineError } from '../../../foundations/basics';

export const normalTooDeep = defineError(192, () => 'Recursive use of :normal too deep');
