// Starts a real VS Code with a throwaway home folder: code-server in Chromium, or the desktop build.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { _electron, chromium } from 'playwright-core';
import { mustRun, pathFor } from '../../../scripts/setUp.mjs';
import { SlowLink } from './slowLink.mjs';
import { until } from './waiting.mjs';

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const installing = (vsix) => [vsix].flat().flatMap((file) => ['--install-extension', file]);

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function launchServer({ args, env, work, workspace, vsix = [], roundTrip }) {
  const program = process.env.CODE_SERVER;
  const options = { env: { ...env, PATH: pathFor(program) }, cwd: work };
  const port = await freePort();
  const address = `127.0.0.1:${port}`;
  const all = [...args, '--bind-addr', address, '--auth', 'none', '--disable-update-check'];
  if (vsix.length > 0)
    execFileSync(program, [...all, ...installing(vsix)], { ...options, stdio: 'pipe' });
  const server = spawn(program, all, { ...options, detached: true, stdio: 'ignore' });
  const kill = () => server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.on('exit', kill);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: CHROMIUM_FLAGS,
  });
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, permissions });
  page.on('dialog', (dialog) => dialog.accept().catch(() => {}));
  const isUp = () =>
    fetch(`http://${address}/healthz`).then(
      (reply) => reply.ok,
      () => false,
    );
  await until('code-server to start', isUp, 60_000);
  const link = roundTrip === undefined ? undefined : await SlowLink.open(port, roundTrip);
  await page.goto(
    `http://127.0.0.1:${link?.port ?? port}/?${new URLSearchParams(workspace ? { workspace: path.join(work, workspace) } : { folder: work })}`,
    {
      waitUntil: 'commit',
    },
  );
  const stop = async () => {
    await browser.close();
    link?.close();
    process.off('exit', kill);
    kill();
  };
  return { page, link, stop };
}

async function launchDesktop({ args, env, work, workspace = '', vsix = [] }) {
  const executablePath = process.env.VSCODE;
  const { resolveCliPathFromVSCodeExecutablePath } = await import('@vscode/test-electron');
  const cli = resolveCliPathFromVSCodeExecutablePath(executablePath);
  if (vsix.length > 0) mustRun(cli, [...args, ...installing(vsix)], { stdio: 'ignore' });
  const app = await _electron.launch({
    executablePath,
    args: [...args, path.join(work, workspace)],
    // On Windows, that shell would take the place of cmd.exe.
    env: { ...process.env, ...env, ...(process.platform === 'win32' && { SHELL: '' }) },
  });
  return { page: await app.firstWindow(), stop: () => app.close() };
}

export const launch = (setUp) => (process.env.VSCODE ? launchDesktop(setUp) : launchServer(setUp));

// So that the editor is stopped too.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
