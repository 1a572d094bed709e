import type { Bytes } from '../text';
import type { TerminalSize } from './terminals';

export interface ProcessRequest {
  readonly argv: readonly Bytes[];
  readonly directory: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  /** Windows only: the arguments are already quoted. */
  readonly isVerbatim?: boolean;
  /** Its input is the null device. Some programs read a pipe in the place of their files. */
  readonly hasNoInput?: boolean;
  /** It runs on a pseudo-terminal of this size, whose output is the stream `out`. */
  readonly terminal?: TerminalSize;
}

export interface ProcessResult {
  /** -1 if it could not start or was killed. */
  readonly status: number;
  readonly output: Bytes;
  readonly errors: Bytes;
}

export type Address = { readonly host: Bytes; readonly port: number } | { readonly path: Bytes };

export interface ProcessOutput {
  type: 'processOutput';
  id: number;
  stream: 'out' | 'err';
  data: Bytes;
}

export interface ProcessExit {
  type: 'processExit';
  id: number;
  status: number;
  signal: string | undefined;
  /** What was sent to its terminal, and never read. */
  unread?: Bytes;
}

export interface StartedProcess {
  /** The process id, which its events carry. */
  readonly id: number;
  /** The device of its terminal, if it has one. */
  readonly device?: Bytes;
}

export type ProcessEvent =
  ProcessOutput | { type: 'processClosed'; id: number; stream: 'out' | 'err' } | ProcessExit;

export interface Processes {
  /** Blocks until the process ends, not its children. CTRL-C kills them all, and leaves the flag raised. */
  run(request: ProcessRequest, input?: Bytes): ProcessResult;
  /** Gives nothing if it could not start. */
  start(request: ProcessRequest): StartedProcess | undefined;
  /** Opens a socket, which then counts as a process. Gives its id, or a code such as `ECONNREFUSED`. */
  connect(address: Address, waitMs: number): number | string;
  send(id: number, data: Bytes): void;
  /** The output has been dealt with. A stream that is far ahead of this is not read. */
  acknowledge(output: ProcessOutput): void;
  closeInput(id: number): void;
  resize(id: number, size: TerminalSize): void;
  /** `signal` goes to the process's group. `SIGTERM` and `SIGKILL` go to all its descendants too. */
  kill(id: number, signal: string): void;
}
