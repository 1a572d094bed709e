// `:edit`, `:buffer`, `:ls`, `:bdelete` and the functions on buffers.
import * as editCommands from './editCommands';
import * as functions from './functions';
import * as membership from './membership';
import * as navigation from './navigation';
import * as variables from './variables';

export { deleteBuffer } from './delete';

export const declarations: readonly object[] = [
  editCommands,
  functions,
  membership,
  navigation,
  variables,
];
