import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'mocha';
import { root, run } from '../../../../scripts/setUp.mjs';
import {
  describeOnWindows,
  folderWith,
  inEngineProcess,
  inVim,
} from '../../../support/machine.mjs';

const { raw } = String;

describeOnWindows('starting on Windows', () => {
  it('reads _vimrc and vimfiles in the home folder, which no child gets as $HOME', () => {
    const home = folderWith({
      _vimrc: 'let g:a = 1\r\nfiletype plugin on\r\n',
      'vimfiles/pack/p/start/p/plugin/p.vim': 'let g:b = 2\r\n',
    });
    const probe =
      "[g:a, g:b, $MYVIMRC, &commentstring, has('win32'), system('set HOME') =~ 'HOME=']";
    const want = [1, 2, raw`${home}\_vimrc`, '# %s', 1, 0];
    assert.deepEqual(inVim(home, ['edit a.py', probe]), want);
  });

  it('reads the .vimrc and .vim of Git for Windows', () => {
    const home = folderWith({
      '.vimrc': 'call plug#begin()\n',
      '.vim/autoload/plug.vim': 'function plug#begin()\nlet g:a = 1\nendfunction\n',
    });
    assert.equal(inVim(home, ['g:a']), 1);
  });

  it("runs the package's command, which names no sh for npm's shim to look for", () => {
    const { bin } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
    const entry = path.join(root, bin.vimbue);
    assert.match(fs.readFileSync(entry, 'utf8'), /^#!\/usr\/bin\/env node\n/);
    const cwd = folderWith({ 'a.txt': 'one\r\n' });
    const args = [entry, '-u', 'NONE', '-i', 'NONE', '-es', 'a.txt'];
    const printed = execFileSync(process.execPath, args, { cwd, input: 's/o/O/\nprint\nq!\n' });
    assert.equal(printed.toString(), 'One\n');
  });

  it('lets the scripts call npm, with a space in an argument', () => {
    const cwd = folderWith({ 'package.json': '{}' });
    const env = { ...process.env, npm_config_update_notifier: 'false' };
    assert.ok(run('npm', ['pkg', 'set', 'description=a b'], { cwd, env, stdio: 'ignore' }));
    assert.match(fs.readFileSync(path.join(cwd, 'package.json'), 'utf8'), /"a b"/);
  });

  it("brings up the extension's engine, which runs a command in the workspace", async () => {
    const home = folderWith({ _vimrc: 'let g:a = 1\r\n', 'work/here.txt': 'found\r\n' });
    const directory = path.join(home, 'work').toLowerCase();
    const got = await inEngineProcess(home, directory, "[g:a, system('echo a& type here.txt>&2')]");
    assert.deepEqual(got, [1, 'a\nfound\n']);
  });
});
