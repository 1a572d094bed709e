// Jobs, channels and prompt buffers.
import * as channelFunctions from './channelFunctions';
import * as jobFunctions from './jobFunctions';
import * as promptFunctions from './promptFunctions';
import * as sockets from './sockets';
import * as log from './log';

export { poll } from './delivery';
export type { Job, JobScreen } from './job';
export { JOB_OPTIONS, Options } from './options';
export { argvOf, prepareJob, stopJob } from './starting';

export const declarations: readonly object[] = [
  log,
  channelFunctions,
  jobFunctions,
  promptFunctions,
  sockets,
];
