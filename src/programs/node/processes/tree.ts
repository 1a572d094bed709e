// Signals for a process and all that it has started.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

type Family = readonly (readonly [id: number, parent: number])[];

/** With any other signal, such as a shell's SIGINT or SIGHUP, the process decides about its children. */
const ENDS_TREE = ['SIGTERM', 'SIGKILL'];

function readProc(): Family {
  return fs.readdirSync('/proc').flatMap((name) => {
    try {
      const status = /^\d+$/.test(name) ? fs.readFileSync(`/proc/${name}/stat`, 'latin1') : '';
      const parent = /^.*\) \S (\d+)/s.exec(status)?.[1];
      return parent ? [[Number(name), Number(parent)] as const] : [];
    } catch {
      return [];
    }
  });
}

function askPs(): Family {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'latin1' });
  return [...(stdout ?? '').matchAll(/(\d+) +(\d+)/g)].map(([, id, parent]) => [+id, +parent]);
}

function descendantsOf(root: number): number[] {
  const family = process.platform === 'linux' ? readProc() : askPs();
  const tree = new Set([root]);
  for (const member of tree) for (const [id, parent] of family) if (parent === member) tree.add(id);
  return [...tree].slice(1);
}

function send(target: number, signal: string): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has ended already.
  }
}

/** `id` leads a process group. A child may have left that, as the jobs of an interactive shell do. */
export function signalTree(id: number, signal: string): void {
  if (process.platform === 'win32') {
    if (signal === 'SIGWINCH') return;
    const taskkill = `${process.env.SystemRoot}\\System32\\taskkill.exe`;
    const { status } = spawnSync(taskkill, ['/pid', String(id), '/t', '/f'], { windowsHide: true });
    // A company's policy may forbid that program. Node can end the process, though not its children.
    if (status !== 0) send(id, 'SIGKILL');
    return;
  }
  for (const target of [-id, ...(ENDS_TREE.includes(signal) ? descendantsOf(id) : [])])
    send(target, signal);
}
