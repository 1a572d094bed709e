// The main thread of the process that the extension forks. It does the I/O, so the engine may block.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Crash, EditorMessage, ProcessControl, SessionOptions } from '../../link/protocol';
import type { WorkerData, WorkerOrder } from './editorEngine';
import { createMailbox, deliver, interruptEngine } from './mailbox';
import { ProcessServer } from './processes/processServer';

const STACK_MB = 64;
/** V8's own 48 would be a third of all that the process holds. */
const YOUNG_HEAP_MB = 12;

const { engine, outside } = createMailbox();
const processes = new ProcessServer((report) => deliver(outside, report));

function end(status: number): never {
  processes.killAll();
  process.exit(status);
}

function start(options: SessionOptions): void {
  const workerData: WorkerData = { mailbox: engine, options };
  const worker = new Worker(path.join(__dirname, 'engineWorker.js'), {
    workerData,
    transferList: [engine.port],
    resourceLimits: { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
  });
  worker.on('error', (error: Error) => {
    const crash: Crash = { type: 'crashed', reason: error.stack ?? String(error) };
    process.send?.(crash, () => end(1));
  });
  worker.on('exit', (status) => status === 0 && end(0));
}

outside.port.on('message', (order: WorkerOrder) => {
  if (order.type === 'tellEditor') process.send?.(order.message);
  else if (order.type !== 'readKeys') processes.obey(order);
});

process.on('message', (message: EditorMessage | ProcessControl) => {
  if (message.type === 'start') start(message.options);
  else if (message.type === 'interrupt') interruptEngine(outside);
  else deliver(outside, { type: 'editor', message });
});

process.on('disconnect', () => end(0));
process.on('SIGTERM', () => end(0));
