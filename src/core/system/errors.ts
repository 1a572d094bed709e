import { defineError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

export const missingOpenBrace = defineError(219, () => 'Missing {.');
export const missingCloseBrace = defineError(220, () => 'Missing }.');
export const noMatch = defineError(480, (pattern: Bytes) => `No match: ${pattern}`);
export const emptyShell = defineError(91, () => "'shell' option is empty");
