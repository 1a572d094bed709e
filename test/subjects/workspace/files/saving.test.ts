import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'mocha';
import { FileError } from '../../../../src/foundations/host/files';
import type { Host } from '../../../../src/foundations/host/host';
import { folderWith, startIn } from '../../../support/sandbox';

/** A disk that takes the first bytes of the new text, and is then full. */
const fullDisk = ({ files }: Host): Partial<Host> => ({
  files: {
    ...files,
    write(path, data, options) {
      files.write(path, data.includes('new') ? data.slice(0, 2) : data, options);
      if (data.includes('new')) throw new FileError('ENOSPC', path);
    },
  },
});

describe('a write that fails', () => {
  for (const settings of ['backupcopy=auto', 'backupcopy=yes', 'nowritebackup']) {
    it(`leaves the file whole and the buffer modified, with ${settings}`, () => {
      const folder = folderWith({ f: 'old text\n' });
      const vim = startIn(folder, { files: ['f'], changeHost: fullDisk });
      vim.run(`set backupskip= ${settings}`, "call setline(1, 'new text')", 'write');
      assert.match(vim.messages.join(), /E514/);
      assert.equal(vim.read('f'), 'old text\n');
      assert.equal(vim.value('&modified'), '1');
      assert.deepEqual(
        fs.readdirSync(folder).filter((name) => name.endsWith('.tmp')),
        [],
      );
    });
  }
});

describe('a save that the front end makes', () => {
  it('still leaves a backup', () => {
    const folder = folderWith({ f: 'old\n' });
    const vim = startIn(folder, { files: ['f'] });
    vim.engine.frontEnd.saveDocument = () => (fs.writeFileSync(`${folder}/f`, 'new\n'), true);
    vim.run('set backup backupskip=', 'write');
    assert.deepEqual([vim.read('f'), vim.read('f~')], ['new\n', 'old\n']);
  });
});

describe('a filter that fails in BufWritePre', () => {
  const save = (guardsFilters: boolean, ...commands: string[]) => {
    const vim = startIn(folderWith({ f: 'one\ntwo\n' }), { files: ['f'], guardsFilters });
    vim.run(
      ...commands.map((command) => `autocmd BufWritePre * ${command}`),
      "call setline(1, 'mine')",
      'write',
    );
    return vim;
  };
  const failing = '%!echo "syntax error  "; exit 2';

  it('is taken back, and its message shown', () => {
    const vim = save(true, failing);
    assert.equal(vim.read('f'), 'mine\ntwo\n');
    assert.match(vim.messages.join(), /failed.*syntax error/);
  });

  it('is taken back when it printed nothing, or later commands changed its output', () => {
    assert.equal(save(true, '%!exit 2').read('f'), 'mine\ntwo\n');
    assert.equal(save(true, failing, '%!tr a-z A-Z').read('f'), 'mine\ntwo\n');
  });

  it('leaves alone a configuration that mends the damage itself', () => {
    const vim = save(
      true,
      'let b:text = getline(1, "$")',
      failing,
      'call setline(1, b:text + ["checked"])',
    );
    assert.equal(vim.read('f'), 'mine\ntwo\nchecked\n');
  });

  it('is saved as in Vim when the guard is off', () => {
    assert.equal(save(false, failing).read('f'), 'syntax error  \n');
  });
});

describe('encryption', () => {
  const sealedByVim = {
    xchacha20:
      'VmltQ3J5cHR+MDQhD8xvc3RANvBgezhqz6BjNgfoB4t9xgMzomui680nyQedThYPr0lFc+IJJrGDDbA553LGn0Cut17OosfIRFzeadUF1HeMgQFieipMDu9Wia8=',
    xchacha20v2:
      'VmltQ3J5cHR+MDUhNcbYJeqPUGnXnpJhyzZ1W4NqRFlT+sCCAgAAAAAAAAAAAAAEAAAAAAIAAADAgZgnP0ZJb11iT5jYLtRF58Bc2QOTjKNKN3KqcsjWA50onvlus9mQ9r4to0Sl3b9e4LftGEY/yA==',
  };
  for (const [method, sealed] of Object.entries(sealedByVim)) {
    it(`reads an ${method} file that Vim wrote`, () => {
      const vim = startIn(folderWith({ f: Buffer.from(sealed, 'base64') }));
      vim.run('set key=sesame', 'edit! f');
      assert.equal(vim.value('getline(1)'), "'written by Vim'");
    });
  }

  for (const [method, size] of Object.entries({ xchacha20: 36, xchacha20v2: 56 })) {
    it(`writes an empty ${method} file as the header alone, like Vim`, () => {
      const folder = folderWith({});
      startIn(folder).run(`set key=sesame cm=${method}`, 'write f');
      const vim = startIn(folder);
      vim.run('set key=sesame', 'edit! f');
      assert.equal(
        vim.value("[getfsize('f'), &cm, &readonly, getline(1, '$')]"),
        `[${size}, '${method}', 0, ['']]`,
      );
    });
  }

  for (const method of ['blowfish2', 'xchacha20v2']) {
    it(`does not write over a ${method} file after a wrong key`, () => {
      const folder = folderWith({});
      startIn(folder).run('call setline(1, range(3000))', `set key=right cm=${method}`, 'write f');
      const vim = startIn(folder);
      const before = vim.read('f');
      vim.run('set key=wrong', 'edit! f', 'write');
      assert.match(vim.messages.join(), /E45/);
      assert.equal(vim.read('f'), before);
    });
  }
});

describe('viminfo', () => {
  it('keeps what another editor stored meanwhile', () => {
    const folder = folderWith({});
    const [first, second] = [1, 2].map(() => startIn(folder, { viminfo: 'info' }));
    first.run("let @a = 'A'", "call histadd(':', 'first')", 'wviminfo');
    second.run("let @b = 'B'", "call histadd(':', 'second')", 'wviminfo');
    const later = startIn(folder, { viminfo: 'info' });
    assert.equal(
      later.value("[@a, @b, histget(':', -2), histget(':', -1)]"),
      "['A', 'B', 'first', 'second']",
    );
  });

  it('stores no text once a file is open that is kept off the disk', () => {
    const vim = startIn(folderWith({ secret: 'hunter2\n' }), { viminfo: 'info' });
    vim.run(
      'autocmd BufReadPre secret setlocal noswapfile noundofile',
      'edit secret',
      'yank',
      '/hunter2',
      'wviminfo',
    );
    assert.doesNotMatch(vim.read('info'), /hunter2/);
  });
});

describe("a real Vim's swap file", () => {
  const swap = `${'b0VIM 9.2'.padEnd(108, '\0')}~/f`.padEnd(4096, '\0');
  const open = (choice: string) => {
    const vim = startIn(folderWith({ f: 'text\n', g: '', '.f.swp': swap }), { files: ['g'] });
    vim.run(
      `autocmd SwapExists * let [g:name, v:swapchoice] = [v:swapname, '${choice}']`,
      'edit f',
    );
    return vim.value('[g:name, bufname(), &readonly]');
  };

  it('fires SwapExists, whose choice is followed', () => {
    assert.equal(open('o'), "['~/.f.swp', 'f', 1]");
    assert.equal(open('e'), "['~/.f.swp', 'f', 0]");
    assert.equal(open('q'), "['~/.f.swp', 'g', 0]");
  });
});
