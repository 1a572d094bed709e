import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const illegalAfterStar = defineError(
  215,
  (text: Bytes) => `Illegal character after *: ${text}`,
);
export const noSuchEvent = defineError(216, (text: Bytes) => `No such event: ${text}`);
export const noSuchGroupOrEvent = defineError(
  216,
  (text: Bytes) => `No such group or event: ${text}`,
);
export const cannotExecuteAllEvents = defineError(
  217,
  () => "Can't execute autocommands for ALL events",
);
export const nestingTooDeep = defineError(218, () => 'Autocommand nesting too deep');
export const noSuchGroup = defineError(367, (name: Bytes) => `No such group: "${name}"`);
export const invalidBufferPattern = defineError(
  680,
  (number: number) => `<buffer=${number}>: invalid buffer number`,
);
export const cannotDeleteCurrentGroup = defineError(936, () => 'Cannot delete the current group');
export const cannotDefineAllEvents = defineError(
  1155,
  () => 'Cannot define autocommands for ALL events',
);
