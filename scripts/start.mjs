// npm start [FOLDER]: opens an editor with Vimbue, in a profile of its own under .editor/.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packageExtension, vsix } from './package.mjs';
import {
  downloadVSCode,
  editorFolder,
  findCodeServer,
  findOwnCode,
  mustRun,
  pathFor,
  root,
  run,
} from './setUp.mjs';

const VIMRCS = ['.vimrc', '.vim/vimrc', '.config/vim/vimrc', '_vimrc', 'vimfiles/vimrc'];
const data = path.join(editorFolder, 'profile');
const profile = ['--user-data-dir', data, '--extensions-dir', path.join(data, 'extensions')];
const folder = path.resolve(process.argv[2] ?? path.join(root, 'examples'));

function chooseVimrc() {
  const file = path.join(data, 'User', 'settings.json');
  if (fs.existsSync(file)) return;
  const hasOwn = VIMRCS.some((name) => fs.existsSync(path.join(os.homedir(), name)));
  const example = hasOwn ? {} : { 'vimbue.vimrc': path.join(root, 'examples', 'vimrc') };
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify({ 'files.autoSave': 'off', ...example }, null, 2));
}

function startDesktop(code) {
  mustRun(code, [...profile, '--install-extension', vsix, '--force']);
  run(code, [...profile, '--new-window', folder]);
}

function startServer(codeServer) {
  const address = `127.0.0.1:${process.env.PORT ?? 8080}`;
  const env = {
    ...process.env,
    // With this, code-server too would hand its arguments to the window that owns the terminal.
    VSCODE_IPC_HOOK_CLI: undefined,
    PATH: pathFor(codeServer),
    PASSWORD: randomBytes(12).toString('hex'),
  };
  const args = [...profile, '--config', path.join(data, 'config.yaml')];
  mustRun(codeServer, [...args, '--install-extension', vsix, '--force'], { env });
  console.log(`\nOpen http://${address}/ and give the password ${env.PASSWORD}\n`);
  const quiet = ['--disable-telemetry', '--disable-update-check'];
  run(codeServer, [...args, '--bind-addr', address, '--auth', 'password', ...quiet, folder], {
    env,
  });
}

await packageExtension();
chooseVimrc();
const code = findOwnCode();
const codeServer = code ? undefined : findCodeServer();
if (code) startDesktop(code);
else if (codeServer) startServer(codeServer);
else {
  const downloaded = await downloadVSCode();
  if (!downloaded)
    throw new Error('No editor was found. Install VS Code, code-server or micromamba.');
  const { resolveCliPathFromVSCodeExecutablePath } = await import('@vscode/test-electron');
  startDesktop(resolveCliPathFromVSCodeExecutablePath(downloaded));
}
