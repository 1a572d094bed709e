import { defineEngineState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';

/**
 * Normal-mode keys that mean something else in one kind of window, by their key codes. A claim is
 * asked first, and gives false where the key has its usual meaning.
 */
export const keyClaims = defineEngineState(() => new Map<Bytes, () => boolean>());
