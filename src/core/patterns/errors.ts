import { defineError } from '../../foundations/basics';

export const substituteTooDeep = defineError(1290, () => 'substitute nesting too deep');
