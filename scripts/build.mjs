// Bundles each thread's entry into dist/. With --cli, only what bin/vimbue needs.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { cache, loadCli, root } from '../bin/loadCli.cjs';

const COMMAND_LINE = { cli: 'src/cli/main.ts', ioThread: 'src/cli/ioThread.ts' };
const EXTENSION = {
  extension: 'src/extension/extension.ts',
  engineProcess: 'src/node/engineProcess.ts',
  engineWorker: 'src/node/engineWorker.ts',
};

/** The bundled libraries' licences must go wherever the bundles go. */
function writeNotices(inputs) {
  const packageOf = (file) =>
    /node_modules\/(?!.*node_modules)((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  const names = [...new Set(Object.keys(inputs).map(packageOf))].filter(Boolean).sort();
  const notices = names.map((name) => {
    const folder = path.join(root, 'node_modules', name);
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  fs.writeFileSync(path.join(root, 'dist', 'NOTICES.txt'), notices.join('\n\n'));
}

fs.rmSync(cache, { force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: process.argv.includes('--cli') ? COMMAND_LINE : { ...COMMAND_LINE, ...EXTENSION },
  metafile: true,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  logLevel: 'warning',
});
writeNotices(metafile.inputs);

// V8 caches only the functions that have run, so run a typical start first.
const cli = loadCli();
const commands = ['let x = [1, 2]->map({_, n -> n + 1})', 'normal! ione two', 's/o\\+/x/', 'qall!'];
const args = ['-u', 'NONE', '-N', '-i', 'NONE', '-es', ...commands.flatMap((line) => ['-c', line])];
try {
  cli.run(root, args, { input: '', print() {} });
} catch (error) {
  console.warn('The first run failed:', error);
}
cli.saveCache();
