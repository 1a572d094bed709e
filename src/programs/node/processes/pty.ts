// A child process on a pseudo-terminal.
import fs from 'node:fs';
import type { Socket } from 'node:net';
import os from 'node:os';
import type { IPty } from 'node-pty';
import type { ProcessRequest, TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import { type ChildListener, spawnArguments } from './child';
import { ptyLibrary } from './terminals';

/** What node-pty has beside its declared interface. */
interface Pty extends IPty {
  readonly _socket: Socket;
  readonly fd: number;
  readonly ptsName?: string;
}

/** More than a terminal holds. A background process may never stop writing. */
const MOST_LEFT = 256 * 1024;
const END_OF_FILE = '\x04';

function readWaiting(fd: number): Bytes {
  const data = Buffer.allocUnsafe(MOST_LEFT);
  let length = 0;
  try {
    for (let count = 1; count > 0 && length < MOST_LEFT; length += count)
      count = fs.readSync(fd, data, length, MOST_LEFT - length, null);
  } catch {
    // Nothing more waits, or the other side has closed.
  }
  return data.toString('latin1', 0, length);
}

/** What was typed and never read. A line is held back until it is ended. */
function readUnread({ fd, ptsName = '' }: Pty): Bytes {
  const { O_RDONLY, O_NOCTTY, O_NONBLOCK } = fs.constants;
  try {
    const device = fs.openSync(ptsName, O_RDONLY | O_NOCTTY | O_NONBLOCK);
    try {
      fs.writeSync(fd, END_OF_FILE);
      return readWaiting(device).replaceAll(END_OF_FILE, '');
    } finally {
      fs.closeSync(device);
    }
  } catch {
    // The terminal has been hung up, and its input has gone with it.
    return '';
  }
}

/**
 * When the process ends, Node takes the first short read for the end of the output, and node-pty
 * closes a paused stream with what is in it. Either would lose the last few kilobytes.
 */
function beforeClosing(socket: Socket, work: () => void): void {
  const destroy = socket.destroy.bind(socket);
  socket.destroy = (error): Socket => {
    socket.destroy = destroy;
    work();
    return destroy(error);
  };
}

const signalName = (number: number | undefined): string | undefined =>
  Object.entries(os.constants.signals).find(([, value]) => value === number)?.[0];

export function startOnPty(
  request: ProcessRequest,
  { rows, columns }: TerminalSize,
  listener: ChildListener,
): void {
  const [program, args, { cwd, env }] = spawnArguments(request);
  const options = { cwd: String(cwd), env, rows, cols: columns };
  const pty = ptyLibrary().spawn(
    program,
    request.isVerbatim ? args.join(' ') : args,
    options,
  ) as Pty;
  const socket = pty._socket;
  let [hasInput, unread] = [false, ''];
  if (process.platform !== 'win32') {
    beforeClosing(socket, () => {
      while (socket.read() !== null);
      const rest = readWaiting(pty.fd);
      if (rest !== '') socket.emit('data', rest);
      if (hasInput) unread = readUnread(pty);
    });
  }
  pty.onExit(({ exitCode, signal: number }) => {
    const signal = signalName(number);
    if (!pty.pid) listener.started(undefined);
    else listener.exited({ id: pty.pid, status: signal ? -1 : exitCode, signal, unread });
  });
  const announce = (): void =>
    listener.started({
      id: pty.pid,
      device: pty.ptsName ?? '',
      outputs: { out: socket },
      write(data) {
        hasInput = true;
        if (!socket.destroyed) pty.write(Buffer.from(data, 'latin1'));
      },
      closeInput() {},
      resize(size) {
        try {
          pty.resize(size.columns, size.rows);
        } catch {
          // It has just ended.
        }
      },
    });
  // On Windows the process starts only once its console is connected.
  if (pty.pid) announce();
  else socket.once('ready_datapipe', announce);
}
