// Jobs, channels and prompt buffers.
import * as channelFunctions from './channelFunctions';
import * as jobFunctions from './jobFunctions';
import * as promptFunctions from './promptFunctions';
import * as sockets from './sockets';

export const declarations: readonly object[] = [
  channelFunctions,
  jobFunctions,
  promptFunctions,
  sockets,
];
