// Windows' own Node under Wine, in a Windows that is made for one run and then thrown away.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { editorFolder, onPath, root, run } from './setUp.mjs';

/** Git for Windows has the bash of MSYS2. */
const PACKAGES = ['nodejs=22', 'm2-bash=5.2'];
const TIME_LIMIT_MS = 15 * 60_000;
const programs = path.join(editorFolder, 'windows');
const node = path.join(programs, 'node.exe');

const onDriveZ = (file) => `Z:${file.replaceAll('/', '\\')}`;

function installPrograms() {
  if (!fs.existsSync(node) && onPath('micromamba')) {
    const where = ['-p', programs, '--platform', 'win-64', '-c', 'conda-forge'];
    fs.rmSync(programs, { recursive: true, force: true });
    run('micromamba', ['create', '-y', '-q', ...where, ...PACKAGES]);
  }
  return fs.existsSync(node);
}

/** Calls `work` with a function that runs Node. Gives nothing where there is no Wine. */
export async function withWine(work) {
  const isPossible = process.platform === 'linux' && process.arch === 'x64' && onPath('wine');
  if (!isPossible || !installPrograms()) return undefined;
  // Its drive Z: is a link to the root, which must not lie in the way of tools that walk the project.
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-wine-'));
  const prefix = path.join(home, 'prefix');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    WINEPATH: onDriveZ(programs),
    GIT_BASH: onDriveZ(path.join(programs, 'Library/usr/bin/bash.exe')),
    SHARE: '\\\\server\\share',
  };
  let calls = 0;
  async function call(program, ...args) {
    const log = path.join(home, `${++calls}.log`);
    // Under Wine, Node cannot write to a pipe of Unix.
    const output = fs.openSync(log, 'w');
    const options = { cwd: root, env, stdio: ['ignore', output, output], timeout: TIME_LIMIT_MS };
    const [status] = await once(spawn(program, args, options), 'exit');
    fs.closeSync(output);
    if (status !== 0) process.stdout.write(fs.readFileSync(log));
  }
  try {
    await call('wine', 'wineboot', '--init');
    // Node refuses to start on the Windows 7 that Wine claims to be.
    await call('wine', 'winecfg', '-v', 'win10');
    fs.mkdirSync(path.join(prefix, 'dosdevices/unc/server/share'), { recursive: true });
    return await work((args) => call('wine', node, ...args));
  } finally {
    await call('wineserver', '--kill');
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
