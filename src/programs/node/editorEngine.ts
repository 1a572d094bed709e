// The engine under VS Code, with Node as its Host.
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { InterruptFlag } from '../../foundations/basics';
import type { SessionOptions } from '../../link/protocol';
import { runSession } from '../engine';
import { nodeFileSystem } from './fileSystem';
import { IoLink, type IoOrder } from './ioLink';
import { type MailboxEnd, newsFlag } from './mailbox';
import { ProcessClient } from './processes/processClient';
import { nodeTerminals } from './processes/terminals';
import { describeSystem, nodeClock } from './system';
import { IdleWork } from './warmUp/idleWork';
import { rehearsalScripts, rehearse } from './warmUp/rehearsal';

export interface WorkerData {
  readonly mailbox: MailboxEnd;
  readonly options: SessionOptions;
}

export type WorkerOrder = IoOrder | { type: 'tellEditor'; message: object };

/** What VS Code set for its own processes. `ELECTRON_RUN_AS_NODE` would break any Electron program. */
const EDITORS_OWN = /^(ELECTRON_|VSCODE_(?!IPC_HOOK_CLI$|PORTABLE$|GIT_))/;

const REHEARSAL_ROUNDS = 8;

/** The engines that were thrown away hold some 20 MB, and V8 collects nothing in a thread that sleeps. */
function collectGarbage(): void {
  v8.setFlagsFromString('--expose-gc');
  (vm.runInNewContext('gc') as () => void)();
}

function warmUpSlices(dist: string, news: InterruptFlag, saveCache?: () => void): (() => void)[] {
  const round = rehearsalScripts(path.join(dist, 'rehearsal')).map(
    (script) => () => void rehearse(script, news),
  );
  const laterRounds = Array.from({ length: REHEARSAL_ROUNDS - 1 }, () => round).flat();
  return [...round, ...(saveCache ? [saveCache] : []), ...laterRounds, collectGarbage];
}

/** `dist` is the folder of the bundles. */
export function runEditorEngine(dist: string, data: WorkerData, saveCache?: () => void): void {
  const { mailbox, options } = data;
  const link = new IoLink<WorkerOrder>(mailbox.cells, () => mailbox);
  link.connect();
  const usersVariables = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !EDITORS_OWN.test(name)),
  );
  const news = newsFlag(mailbox.cells);
  const idle = new IdleWork(warmUpSlices(dist, news, saveCache), news, nodeClock, (timeoutMs) =>
    link.nextEvent(timeoutMs),
  );
  runSession(
    {
      system: describeSystem(path.dirname(dist), options.directory, usersVariables),
      files: nodeFileSystem,
      processes: new ProcessClient(link),
      terminals: nodeTerminals,
      clock: nodeClock,
      interrupt: new InterruptFlag(mailbox.cells),
      wait: (timeoutMs, wantsKeys) => idle.wait(timeoutMs, wantsKeys),
      tellEditor: (message) => link.send({ type: 'tellEditor', message }),
    },
    options,
  );
}
