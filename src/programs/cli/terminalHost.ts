import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { InterruptFlag } from '../../foundations/basics';
import type { Host, HostEvent } from '../../foundations/host';
import type { Bytes } from '../../foundations/text';
import {
  createCells,
  createMailbox,
  describeSystem,
  IoLink,
  nodeClock,
  nodeFileSystem,
  nodeTerminals,
  ProcessClient,
  runInline,
} from '../node';

/** What stands in for the process's own surroundings, when several engines run in one process. */
export interface Surroundings {
  readonly directory?: string;
  readonly environment?: NodeJS.ProcessEnv;
  /** All of the standard input. */
  readonly input?: Bytes;
  readonly print?: Host['print'];
}

/** The terminal sends CTRL-C to the child too, so nothing is lost by blocking outright. */
class InlineProcesses extends ProcessClient {
  override run = runInline;
}

function printToTerminal(text: Bytes, stream: 'out' | 'err'): void {
  const bytes = Buffer.from(text, 'latin1');
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(stream === 'out' ? 1 : 2, bytes, written);
    } catch (error) {
      // A full pipe takes the rest later; a closed one never will.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
    }
  }
}

/** The standard input, if it can be read to its end without waiting. */
function readStoredInput(): Bytes | undefined {
  const stats = fs.fstatSync(0);
  const isNull = stats.isCharacterDevice() && stats.rdev === fs.statSync('/dev/null').rdev;
  return isNull || stats.isFile() ? fs.readFileSync(0, 'latin1') : undefined;
}

/** The Host of `bin/vimbue`. The engine has the main thread here, since that starts sooner. */
export function createTerminalHost(
  root: string,
  surroundings: Surroundings,
): Host & { close(): void } {
  const cells = createCells();
  let worker: Worker | undefined;
  const link = new IoLink(cells, () => {
    const { engine, outside } = createMailbox(cells);
    const options = { workerData: outside, transferList: [outside.port] };
    worker = new Worker(path.join(root, 'dist', 'ioThread.js'), options);
    return engine;
  });
  let stored: HostEvent[] | undefined;
  const startReading = (): HostEvent[] => {
    const keys =
      surroundings.input ?? (process.platform === 'win32' ? undefined : readStoredInput());
    if (keys !== undefined) return [{ type: 'keys', keys }, { type: 'endOfInput' }];
    link.send({ type: 'readKeys' });
    return [];
  };
  let clipboard: Bytes = '';
  const processes = new InlineProcesses(link);
  return {
    system: describeSystem(root, surroundings.directory, surroundings.environment),
    files: nodeFileSystem,
    processes,
    terminals: nodeTerminals,
    clock: nodeClock,
    clipboard: { read: () => clipboard, write: (text) => void (clipboard = text) },
    interrupt: new InterruptFlag(cells),
    wait(timeoutMs, wantsKeys) {
      const input = wantsKeys && timeoutMs > 0 ? (stored ??= startReading()).shift() : undefined;
      return input ?? link.nextEvent(timeoutMs);
    },
    print: surroundings.print ?? printToTerminal,
    close() {
      processes.endTerminals();
      void worker?.terminate();
    },
  };
}
