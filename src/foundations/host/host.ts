import type { InterruptFlag } from '../basics';
import type { Bytes } from '../text';
import type { FileSystem } from './files';
import type { Processes, ProcessEvent } from './processes';
import type { Terminals } from './terminals';

export type HostEvent =
  /** Typed by the user, as Vim's key codes. */
  | { type: 'keys'; keys: Bytes }
  /** No more keys will ever come. */
  | { type: 'endOfInput' }
  /** The Host only carries it: the link knows its shape. */
  | { type: 'editor'; message: unknown }
  | ProcessEvent;

export const isFromProcess =
  (id: number | undefined) =>
  (event: HostEvent): event is ProcessEvent =>
    'id' in event && event.id === id;

export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Milliseconds, with a fraction, that never run backwards. */
  elapsed(): number;
}

export interface Clipboard {
  read(): Bytes;
  write(text: Bytes): void;
}

export interface SystemInfo {
  readonly platform: 'linux' | 'mac' | 'windows';
  readonly processId: number;
  readonly hostName: Bytes;
  readonly userName: Bytes;
  readonly homeDirectory: Bytes;
  readonly startDirectory: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  /** The folder of our own Vim files. */
  readonly ownRuntime: Bytes;
  /** Windows takes either separator. 'shellslash' sets this, to have names written with `/`. */
  prefersSlashes?: boolean;
}

/** Everything that the engine has of the outside world. Every call is synchronous. */
export interface Host {
  readonly system: SystemInfo;
  readonly files: FileSystem;
  readonly processes: Processes;
  readonly terminals: Terminals;
  readonly clock: Clock;
  readonly clipboard: Clipboard;
  readonly interrupt: InterruptFlag;
  /**
   * Blocks for the next event. Gives `undefined` after `timeoutMs`, or on CTRL-C. A Host that reads
   * keys on demand does so only under `wantsKeys`.
   */
  readonly wait: (timeoutMs: number, wantsKeys: boolean) => HostEvent | undefined;
  /** Writes to the standard output or error, where the front end has them. */
  readonly print: (text: Bytes, stream: 'out' | 'err') => void;
  /** Only a Host that has an editor around it has this. */
  readonly tellEditor?: (message: object) => void;
}

/** Code that V8 has optimised for one engine serves another only if their Hosts have the same shape. */
export function assembleHost(parts: Host): Host {
  const { system, files, processes, terminals, clock, clipboard, interrupt } = parts;
  const { wait, print, tellEditor } = parts;
  return {
    system,
    files,
    processes,
    terminals,
    clock,
    clipboard,
    interrupt,
    wait,
    print,
    tellEditor,
  };
}
