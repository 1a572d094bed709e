import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const commandExists = defineError(
  174,
  (text: Bytes) => `Command already exists: add ! to replace it: ${text}`,
);
export const noAttribute = defineError(175, () => 'No attribute specified');
export const countTwice = defineError(177, () => 'Count cannot be specified twice');
export const invalidDefaultCount = defineError(178, () => 'Invalid default value for count');
export const invalidAddressType = defineError(
  180,
  (value: Bytes) => `Invalid address type value: ${value}`,
);
export const invalidAttribute = defineError(
  181,
  (attribute: Bytes) => `Invalid attribute: ${attribute}`,
);
export const invalidCommandName = defineError(182, () => 'Invalid command name');
export const commandNeedsCapital = defineError(
  183,
  () => 'User defined commands must start with an uppercase letter',
);
export const noSuchUserCommand = defineError(
  184,
  (name: Bytes) => `No such user-defined command: ${name}`,
);
export const completionNeedsFunction = defineError(
  467,
  () => 'Custom completion requires a function argument',
);
export const completionTakesNoFunction = defineError(
  468,
  () => 'Completion argument only allowed for custom completion',
);
export const reservedCommandName = defineError(
  841,
  () => 'Reserved name, cannot be used for user defined command',
);
export const completionWithoutArguments = defineError(
  1208,
  () => '-complete used without allowing arguments',
);
export const noSuchBufferCommand = defineError(
  1237,
  (name: Bytes) => `No such user-defined command in current buffer: ${name}`,
);
