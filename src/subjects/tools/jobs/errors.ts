import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const notConnected = defineError(
  630,
  (name: Bytes) => `${name}(): Write while not connected`,
);
export const requestNeedsString = defineError(
  903,
  () => 'Received command with non-string argument',
);
export const requestIdNotNumber = defineError(
  904,
  () => 'Last argument for expr/call must be a number',
);
export const requestArgumentsNotList = defineError(
  904,
  () => 'Third argument for call must be a list',
);
export const unknownRequest = defineError(
  905,
  (name: Bytes) => `Received unknown command: ${name}`,
);
export const channelNotOpen = defineError(906, () => 'Not an open channel');
export const channelNotStructured = defineError(
  912,
  () => 'Cannot use ch_evalexpr()/ch_sendexpr() with a raw or nl channel',
);
export const inputBufferMissing = defineError(
  915,
  () => 'in_io buffer requires in_buf or in_name to be set',
);
export const invalidJob = defineError(916, () => 'Not a valid job');
export const callbackNotAllowed = defineError(
  917,
  (name: Bytes) => `Cannot use a callback with ${name}()`,
);
export const bufferNotLoaded = defineError(918, (name: Bytes) => `Buffer must be loaded: ${name}`);
export const fileNameMissing = defineError(920, () => '_io file requires _name to be set');
export const unknownHost = defineError(
  901,
  () => 'getaddrinfo() in channel_open(): Name or service not known',
);
export const cannotConnect = defineError(902, (why: string) => `Cannot connect to port: ${why}`);
