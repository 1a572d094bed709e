import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const noSuchBreakpoint = defineError(161, (text: Bytes) => `Breakpoint not found: ${text}`);
export const profileNotStarted = defineError(750, () => 'First use ":profile start {fname}"');
