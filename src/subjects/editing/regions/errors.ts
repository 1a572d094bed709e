import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const nothingInRegister = defineError(353, (name: Bytes) => `Nothing in register ${name}`);
