// Builds and writes vimbue.vsix and vimbue-local.vsix.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installPackages, mustRun, root } from './setUp.mjs';

export const vsix = path.join(root, 'vimbue.vsix');
export const localVsix = path.join(root, 'vimbue-local.vsix');

/** Puts the rest of Vimbue Local beside its bundle, and gives that folder. */
function layOutLocal() {
  const folder = path.join(root, 'dist', 'local');
  const main = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const manifest = {
    name: 'vimbue-local',
    displayName: 'Vimbue Local',
    description: 'Shows typing and h, j, k and l at once when Vimbue runs on another machine.',
    ...Object.fromEntries(['version', 'publisher', 'license'].map((key) => [key, main[key]])),
    icon: 'icon.png',
    categories: ['Keymaps'],
    engines: { vscode: main.engines.vscode },
    // With no `main`, it runs in the web worker host, and so never shares a host with Vimbue.
    browser: './local.js',
    extensionKind: ['ui'],
    activationEvents: ['onStartupFinished', 'onCommand:vimbueLocal.take'],
    capabilities: { untrustedWorkspaces: { supported: true }, virtualWorkspaces: true },
    files: ['local.js', 'icon.png', 'README.md', 'LICENSE'],
  };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  const copies = { 'icon.png': main.icon, 'README.md': 'docs/remote.md', LICENSE: 'LICENSE' };
  for (const [name, source] of Object.entries(copies))
    fs.copyFileSync(path.join(root, source), path.join(folder, name));
  return folder;
}

export async function packageExtension() {
  installPackages();
  mustRun(process.execPath, ['scripts/build.mjs']);
  const { createVSIX } = await import('@vscode/vsce');
  // There is no public repository yet for the README's relative links to point into.
  const unpublished = { allowMissingRepository: true, rewriteRelativeLinks: false };
  await createVSIX({ cwd: root, packagePath: vsix, dependencies: false, ...unpublished });
  const local = { cwd: layOutLocal(), packagePath: localVsix };
  await createVSIX({ ...local, dependencies: false, ...unpublished });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await packageExtension();
