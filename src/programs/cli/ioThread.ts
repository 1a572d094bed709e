// The command line's I/O thread. It starts only for a job, or to wait for keys on a pipe or terminal.
import net from 'node:net';
import tty from 'node:tty';
import { workerData } from 'node:worker_threads';
import { deliver, type IoOrder, type IoReport, type MailboxEnd, ProcessServer } from '../node';

const end = workerData as MailboxEnd;
const report = (message: IoReport): void => deliver(end, message);
const processes = new ProcessServer(report);

function readKeys(): void {
  const input = tty.isatty(0) ? new tty.ReadStream(0) : new net.Socket({ fd: 0, writable: false });
  input
    .setEncoding('latin1')
    .on('data', (keys: string) => report({ type: 'keys', keys }))
    .on('error', () => {})
    .on('close', () => report({ type: 'endOfInput' }));
}

end.port.on('message', (order: IoOrder) => {
  if (order.type === 'readKeys') readKeys();
  else processes.obey(order);
});
