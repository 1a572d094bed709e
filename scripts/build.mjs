// Bundles each thread's entry into dist/.
import fs from 'node:fs';
import { build } from 'esbuild';
import { cache, loadCli, root } from '../bin/loadCli.cjs';

fs.rmSync(cache, { force: true });
await build({
  absWorkingDir: root,
  entryPoints: { cli: 'src/cli/main.ts', ioThread: 'src/cli/ioThread.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  logLevel: 'warning',
});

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
