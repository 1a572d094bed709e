import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, it } from 'mocha';

describe('the package that `npm pack` makes', () => {
  it('runs `vimbue` with its own runtime, away from the checkout', () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-pack-'));
    const run = (program, args, options) =>
      execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', ...options }).trim();
    try {
      run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
      run('tar', ['-xf', fs.readdirSync(folder)[0]], { cwd: folder });
      const unpacked = path.join(folder, 'package');
      const env = { PATH: process.env.PATH, HOME: folder, VIMRUNTIME: `${unpacked}/runtime` };
      const commands = [
        'filetype plugin on',
        'edit a.py',
        "put =iconv(&commentstring, 'utf-8', 'cp1251') | print",
        'qall!',
      ];
      const args = ['-u', 'NONE', '-N', '-es', ...commands.flatMap((command) => ['-c', command])];
      assert.equal(run(`${unpacked}/bin/vimbue`, args, { cwd: folder, env }), '# %s');
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }).timeout(120_000);
});

describe('the bundles that the extension ships', () => {
  const read = (file) => fs.readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
  const shipped = read('.vscodeignore').match(/(?<=^!)dist\/.*\.js$/gm);

  for (const trace of ['test_override', 'test_null_', 'test_settime', 'TerminalReplies']) {
    it(`lack ${trace}, which only the command line has`, () => {
      assert.ok(shipped.includes('dist/editorEngine.js'));
      const holders = [...shipped, 'dist/cli.js'].filter((file) => read(file).includes(trace));
      assert.deepEqual(holders, ['dist/cli.js']);
    });
  }
});
