// Jobs, channels and prompt buffers.
import * as channelFunctions from './channelFunctions';
import * as jobFunctions from './jobFunctions';
import * as promptFunctions from './promptFunctions';
import * as sockets from './sockets';
import * as log from './log';

export const declarations: readonly object[] = [
  log,
  channelFunctions,
  jobFunctions,
  promptFunctions,
  sockets,
];
