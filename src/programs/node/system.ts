import os from 'node:os';
import path from 'node:path';
import type { Clock, SystemInfo } from '../../foundations/host';
import { type Bytes, toBytes } from '../../foundations/text';

export const nodeClock: Clock = {
  now: () => Date.now(),
  elapsed: () => Number(process.hrtime.bigint()) / 1e6,
};

function userName(): string {
  try {
    return os.userInfo().username;
  } catch {
    // In a container the user may have no entry in the password file.
    return process.env.USER ?? '';
  }
}

/** `root` is the folder that holds `runtime/`. */
export function describeSystem(
  root: string,
  directory = process.cwd(),
  variables: NodeJS.ProcessEnv = process.env,
): SystemInfo {
  const environment = new Map<Bytes, Bytes>();
  for (const [name, value] of Object.entries(variables)) {
    if (value !== undefined) environment.set(toBytes(name), toBytes(value));
  }
  const platforms: Partial<Record<string, 'windows' | 'mac'>> = { win32: 'windows', darwin: 'mac' };
  return {
    platform: platforms[process.platform] ?? 'linux',
    processId: process.pid,
    get hostName() {
      return toBytes(os.hostname());
    },
    get userName() {
      return toBytes(userName());
    },
    homeDirectory: toBytes(variables.HOME ?? os.homedir()),
    startDirectory: toBytes(directory),
    environment,
    ownRuntime: toBytes(path.join(root, 'runtime')),
  };
}
