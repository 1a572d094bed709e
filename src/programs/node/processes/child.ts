// A child process on pipes, and what it has in common with one on a pseudo-terminal.
import { spawn, type SpawnOptions } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { ProcessExit, ProcessRequest, TerminalSize } from '../../../foundations/host';
import { type Bytes, toUtf16 } from '../../../foundations/text';

export interface Child {
  readonly id: number;
  /** The device of its terminal, if it has one. */
  readonly device?: string;
  readonly outputs: { readonly out?: Readable | null; readonly err?: Readable | null };
  write(data: Bytes): void;
  closeInput(): void;
  resize?(size: TerminalSize): void;
}

export interface ChildListener {
  /** Called once, with nothing if it could not start. */
  started(child: Child | undefined): void;
  exited(exit: Omit<ProcessExit, 'type'>): void;
}

export function spawnArguments(request: ProcessRequest): [string, string[], SpawnOptions] {
  const [program, ...args] = request.argv.map(toUtf16);
  const variables = [...request.environment].map((pair) => pair.map(toUtf16));
  const options = {
    cwd: toUtf16(request.directory),
    env: Object.fromEntries(variables),
    windowsHide: true,
    windowsVerbatimArguments: request.isVerbatim,
    // With verbatim arguments, Node does not quote the program's name either.
    argv0: request.isVerbatim && program.includes(' ') ? `"${program}"` : program,
  };
  return [program, args, options];
}

export function startOnPipes(request: ProcessRequest, listener: ChildListener): void {
  const [program, args, options] = spawnArguments(request);
  const child = spawn(program, args, {
    ...options,
    detached: process.platform !== 'win32',
    stdio: [request.hasNoInput ? 'ignore' : 'pipe', 'pipe', 'pipe'],
  });
  // A failure to start shows as a missing process id.
  child.on('error', () => {});
  const { pid: id, stdin } = child;
  if (id === undefined) return listener.started(undefined);
  // A process may end without reading its input.
  stdin?.on('error', () => {});
  child.on('exit', (status, signal) =>
    listener.exited({ id, status: status ?? -1, signal: signal ?? undefined }),
  );
  listener.started({
    id,
    outputs: { out: child.stdout, err: child.stderr },
    write: (data) => void stdin?.write(data, 'latin1'),
    closeInput: () => void stdin?.end(),
  });
}
