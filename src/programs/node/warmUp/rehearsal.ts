// V8 optimises only code that has run for a while. Engines that are thrown away run it for the real one.
import fs from 'node:fs';
import path from 'node:path';
import type { InterruptFlag } from '../../../foundations/basics';
import { assembleHost, FileError, type FileSystem, type Host } from '../../../foundations/host';
import { type Bytes, toBytes } from '../../../foundations/text';
import { Engine, startUp } from '../../engine';
import { nodeFileSystem } from '../fileSystem';
import { describeSystem, nodeClock } from '../system';

function refuse(name: Bytes): never {
  throw new FileError('EROFS', name);
}

const readOnlyFiles: FileSystem = {
  ...nodeFileSystem,
  write: refuse,
  makeDirectory: refuse,
  makeTemporaryDirectory: refuse,
  remove: refuse,
  removeDirectory: refuse,
  rename: refuse,
  makeLink: refuse,
  setMode: refuse,
};

const ignore = (): undefined => undefined;

/** It can change nothing, and knows nothing of the user. */
function sealedHost(folder: string, interrupt: InterruptFlag): Host {
  return {
    system: describeSystem(folder, folder, { HOME: folder }),
    files: readOnlyFiles,
    processes: {
      run: () => refuse('a process'),
      start: ignore,
      connect: () => 'EACCES',
      send: ignore,
      acknowledge: ignore,
      closeInput: ignore,
      resize: ignore,
      kill: ignore,
    },
    terminals: { isAvailable: () => false, createEmulator: () => refuse('a terminal') },
    clock: nodeClock,
    clipboard: { read: () => '', write: ignore },
    interrupt,
    wait: (timeoutMs) => (timeoutMs > 0 ? { type: 'endOfInput' } : undefined),
    print: ignore,
  };
}

export const rehearsalScripts = (folder: string): string[] =>
  fs.readdirSync(folder).map((name) => path.join(folder, name));

/** Runs the script in an engine of its own, until `interrupt` is raised. Gives its last error. */
export function rehearse(script: string, interrupt: InterruptFlag): unknown {
  const folder = path.dirname(script);
  const engine = new Engine(assembleHost(sealedHost(folder, interrupt)));
  const nothing = { earlyCommands: [], commands: [], files: [] };
  const places = { vimrc: 'NONE', viminfo: 'NONE', runtime: toBytes(folder) };
  startUp(engine, { ...nothing, ...places, compatible: false });
  engine.script.guarded(() => engine.script.source(toBytes(script)));
  return engine.vimVariables.get('errmsg');
}
