import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { mock } from 'node:test';
import { afterEach, describe, it } from 'mocha';
import { folderWith, startIn } from '../../../support/sandbox';

describe('a file that the engine writes', () => {
  const kinds = {
    ACL: { set: 'setfacl -m u:12345:r f', get: 'getfacl -n f', value: /user:12345:r--/ },
    'extended attributes': { set: 'setfattr -n user.a -v b f', get: 'getfattr -d f', value: /"b"/ },
  };
  for (const [kind, { set, get, value }] of Object.entries(kinds)) {
    it(`keeps its ${kind}`, function () {
      const cwd = folderWith({ f: 'old\n' });
      const shell = (command: string) => spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
      // The system lacks the tool, or the disk the feature.
      if (shell(set).status !== 0) this.skip();
      for (const settings of ['bkc&', 'bsk=', 'bsk= backup', 'bsk= bkc=no', 'nowritebackup']) {
        const vim = startIn(cwd, { files: ['f'] });
        vim.run(`set ${settings}`, `call setline(1, '${settings}')`, 'write');
        assert.equal(vim.read('f'), `${settings}\n`);
        assert.match(shell(get).stdout, value, settings);
      }
    });
  }
});

describe('two files', () => {
  afterEach(() => mock.restoreAll());

  for (const [title, ids] of Object.entries({
    'whose ids round to one double': { a: 2n ** 60n, b: 2n ** 60n + 1n },
    'on a drive that has no ids': { a: 0n, b: 0n },
  })) {
    it(`${title} are two buffers`, () => {
      const { statSync } = fs;
      mock.method(fs, 'statSync', (file, options) => {
        const [stats, id] = [statSync(file, options), ids[path.basename(`${file}`)]];
        if (stats && id !== undefined) stats.ino = options?.bigint ? id : Number(id);
        return stats;
      });
      const vim = startIn(folderWith({ a: 'A\n', b: 'B\n' }), { files: ['a'] });
      vim.run('edit b');
      assert.equal(vim.value('[bufnr(), getline(1)]'), "[2, 'B']");
    });
  }
});
