// The engine's thread under VS Code.
import path from 'node:path';
import { workerData } from 'node:worker_threads';
import { InterruptFlag } from '../../foundations/basics';
import type { SessionOptions } from '../../link/protocol';
import { runSession } from '../engine';
import { nodeFileSystem } from './fileSystem';
import { IoLink, type IoOrder } from './ioLink';
import type { MailboxEnd } from './mailbox';
import { ProcessClient } from './processes/processClient';
import { nodeTerminals } from './processes/terminals';
import { describeSystem, nodeClock } from './system';

export interface WorkerData {
  readonly mailbox: MailboxEnd;
  readonly options: SessionOptions;
}

export type WorkerOrder = IoOrder | { type: 'tellEditor'; message: object };

const { mailbox, options } = workerData as WorkerData;
const link = new IoLink<WorkerOrder>(mailbox.cells, () => mailbox);
link.connect();

/** What VS Code set for its own processes. `ELECTRON_RUN_AS_NODE` would break any Electron program. */
const EDITORS_OWN = /^(ELECTRON_|VSCODE_(?!IPC_HOOK_CLI$|PORTABLE$|GIT_))/;
const usersVariables = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !EDITORS_OWN.test(name)),
);

runSession(
  {
    system: describeSystem(path.dirname(__dirname), options.directory, usersVariables),
    files: nodeFileSystem,
    processes: new ProcessClient(link),
    terminals: nodeTerminals,
    clock: nodeClock,
    interrupt: new InterruptFlag(mailbox.cells),
    wait: (timeoutMs) => link.nextEvent(timeoutMs),
    tellEditor: (message) => link.send({ type: 'tellEditor', message }),
  },
  options,
);
