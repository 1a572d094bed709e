// What `npm start`, `npm test` and `npm run package` need on a fresh clone. It imports only Node's own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const editorFolder = path.join(root, '.editor');

const CODE_SERVER = 'code-server=4.114.0';
const isWindows = process.platform === 'win32';

export function run(program, args, options = {}) {
  const shell = isWindows && !program.endsWith('.exe');
  // In a batch file that was found by a quoted name, `%~dp0` is the wrong folder.
  const quote = (word) => (shell && !/^\w+$/.test(word) ? `"${word}"` : word);
  const quoted = [program, ...args].map(quote);
  const { status } = spawnSync(quoted[0], quoted.slice(1), {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  });
  return status === 0;
}

export function mustRun(program, args, options) {
  if (!run(program, args, options)) throw new Error(`Failed: ${program} ${args.join(' ')}`);
}

export function onPath(name) {
  const names = isWindows ? [`${name}.cmd`, `${name}.exe`] : [name];
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = folders.flatMap((folder) => names.map((file) => path.join(folder, file)));
  return candidates.find((file) => fs.existsSync(file));
}

/** In a WSL or SSH terminal, `code` drives the user's own window, and ignores the profile's arguments. */
export function findOwnCode() {
  const code = onPath('code');
  const isRemote =
    process.env.WSL_DISTRO_NAME || (code && /remote-cli/.test(fs.realpathSync(code)));
  return isRemote ? undefined : code;
}

export function installPackages() {
  if (fs.existsSync(path.join(root, 'node_modules', 'esbuild'))) return;
  mustRun('npm', ['ci', '--no-audit', '--no-fund']);
}

/** An installed code-server, else conda-forge's, which is put in `.editor`. */
export function findCodeServer() {
  const prefix = path.join(editorFolder, 'code-server');
  const own = path.join(prefix, 'bin', 'code-server');
  const installed = process.env.CODE_SERVER ?? onPath('code-server');
  if (installed) return installed;
  if (!fs.existsSync(own) && onPath('micromamba')) {
    run('micromamba', ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', CODE_SERVER]);
  }
  return fs.existsSync(own) ? own : undefined;
}

/** code-server's launcher looks for its own Node on the path. */
export function pathFor(codeServer) {
  return `${path.dirname(codeServer)}${path.delimiter}${process.env.PATH}`;
}

export function findChromium() {
  const find = () =>
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);
  if (!find() && process.getuid?.() === 0 && onPath('apt-get')) {
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: 'ignore' };
    console.log('Installing Chromium');
    run('apt-get', ['update'], options);
    run('apt-get', ['install', '-y', '--no-install-recommends', 'chromium'], options);
  }
  return find();
}

/** Gives the desktop VS Code that @vscode/test-electron downloads, or nothing if it cannot. */
export async function downloadVSCode() {
  const { downloadAndUnzipVSCode } = await import('@vscode/test-electron');
  return downloadAndUnzipVSCode({
    cachePath: editorFolder,
    version: process.env.VSCODE_VERSION,
  }).catch(() => undefined);
}
