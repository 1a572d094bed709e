import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const nameTooLong = defineError(1011, (name: Bytes) => `Name too long: ${name}`);
export const whiteAfterDot = defineError(1074, () => 'No white space allowed after dot');
