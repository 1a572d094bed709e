import type { Bytes } from '../text';

export interface ProcessRequest {
  readonly argv: readonly Bytes[];
  readonly directory: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  /** Windows only: the arguments are already quoted. */
  readonly isVerbatim?: boolean;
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

export type ProcessEvent =
  | ProcessOutput
  | { type: 'processClosed'; id: number; stream: 'out' | 'err' }
  | { type: 'processExit'; id: number; status: number; signal: string | undefined };

export interface Processes {
  /** Blocks until the process ends. CTRL-C kills it, and leaves the interrupt flag raised. */
  run(request: ProcessRequest, input?: Bytes): ProcessResult;
  /** Gives the process id, which its events carry, or `undefined` if it could not start. */
  start(request: ProcessRequest): number | undefined;
  /** Opens a socket, which then counts as a process. Gives its id, or a code such as `ECONNREFUSED`. */
  connect(address: Address, waitMs: number): number | string;
  send(id: number, data: Bytes): void;
  /** The output has been dealt with. A stream that is far ahead of this is not read. */
  acknowledge(output: ProcessOutput): void;
  closeInput(id: number): void;
  /** `signal` is a name such as `SIGTERM`. It goes to the process's whole group. */
  kill(id: number, signal: string): void;
}
