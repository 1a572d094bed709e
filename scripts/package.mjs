// Builds and writes vimbue.vsix.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installPackages, mustRun, root } from './setUp.mjs';

export const vsix = path.join(root, 'vimbue.vsix');

export async function packageExtension() {
  installPackages();
  mustRun(process.execPath, ['scripts/build.mjs']);
  const { createVSIX } = await import('@vscode/vsce');
  // There is no public repository yet for the README's relative links to point into.
  const unpublished = { allowMissingRepository: true, rewriteRelativeLinks: false };
  await createVSIX({ cwd: root, packagePath: vsix, dependencies: false, ...unpublished });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await packageExtension();
