import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { parseArguments, UsageError } from '../../../src/programs/cli/arguments';
import { runInProcess } from '../../support/cases.mjs';
import { folderWith, startIn } from '../../support/sandbox';

const logs = (word: string) => `let g:log = get(g:, 'log', []) + ['${word}']\n`;

describe('start-up', () => {
  it('runs the vimrc, plugins, packages and after/ in that order', () => {
    const folder = folderWith({
      '.vimrc': `${logs('vimrc')}autocmd VimEnter * ${logs('enter')}`,
      '.vim/plugin/deep/a.vim': logs('plugin'),
      '.vim/pack/p/start/kit/plugin/kit.vim': logs('package'),
      '.vim/pack/p/opt/idle/plugin/idle.vim': logs('optional'),
      '.vim/after/plugin/z.vim': logs('after'),
    });
    const vim = startIn(folder, { earlyCommands: [logs('cmd')], commands: [logs('c')] });
    assert.equal(
      vim.value('g:log'),
      "['cmd', 'vimrc', 'plugin', 'package', 'after', 'c', 'enter']",
    );
    assert.equal(vim.value('$MYVIMRC'), "'~/.vimrc'");
  });

  it('finds a vimrc under XDG, and puts its folder first', () => {
    const vim = startIn(folderWith({ '.config/vim/vimrc': logs('xdg') }));
    assert.equal(vim.value("[g:log, split(&rtp, ',')[0]]"), "[['xdg'], '~/.config/vim']");
  });

  it('goes on after a bad line, and lets the vimrc override the given defaults', () => {
    const folder = folderWith({ '.vimrc': 'nonsense\nset ts=3\n' });
    const vim = startIn(folder, { defaults: { tabstop: 5, hidden: true } });
    assert.equal(vim.value('[&ts, &hidden]'), '[3, 1]');
    assert.match(vim.messages.join(), /E492/);
  });

  it('leaves out plugins by name', () => {
    const folder = folderWith({
      '.vim/plugin/loud.vim': logs('file'),
      '.vim/plugin/kept.vim': logs('kept'),
      '.vim/pack/p/start/airline/plugin/x.vim': logs('package'),
    });
    assert.equal(
      startIn(folder, { leftOutPlugins: ['loud', 'airline'] }).value('g:log'),
      "['kept']",
    );
  });

  it("reads a folder's own vimrc only if the folder is trusted", () => {
    const environment = { HOME: folderWith({ '.vimrc': `set exrc\n${logs('user')}` }) };
    const folder = folderWith({ '.vimrc': logs('local') });
    assert.equal(startIn(folder, { environment }).value('g:log'), "['user']");
    assert.equal(
      startIn(folder, { environment, isTrusted: true }).value('g:log'),
      "['user', 'local']",
    );
  });

  it('takes $VIMRUNTIME from the newest Vim beside the one on $PATH', () => {
    const files = ['bin/vim', 'share/vim/vim82/filetype.vim', 'share/vim/vim91/filetype.vim'];
    const folder = folderWith(Object.fromEntries(files.map((name) => [name, ''])));
    const vim = startIn(folder, { environment: { VIMRUNTIME: '', PATH: `${folder}/bin` } });
    assert.equal(vim.value('$VIMRUNTIME'), "'~/share/vim/vim91'");
  });

  it('opens a window for each file under -O', () => {
    const vim = startIn(
      folderWith({ a: 'A\n', b: 'B\n' }),
      parseArguments(['-NO', '-i', 'NONE', 'a', 'b']),
    );
    assert.equal(
      vim.value('[winlayout()[0], getline(1), getbufline(winbufnr(2), 1)]'),
      "['row', 'A', ['B']]",
    );
  });
});

describe('the command line', () => {
  const run = (args: string[], input = '') => {
    const folder = folderWith({ f: 'one\ntwo\n' });
    return runInProcess(
      ['-u', 'NONE', '-N', '-i', 'NONE', ...args],
      folder,
      { HOME: folder },
      input,
    );
  };

  it('prints in silent Ex mode only what :print prints', () => {
    assert.deepEqual(run(['-es', 'f'], '1print\necho 5\nquit\n'), { status: 0, printed: 'one\n' });
  });

  it('ends with status 1 after an error in Ex mode, and with that of :cquit', () => {
    assert.equal(run(['-es', '-c', 'nonsense', '-c', 'quit']).status, 1);
    assert.equal(run(['-c', 'cquit 7']).status, 7);
  });

  it('fires the leave events in order', () => {
    const define = ['BufUnload', 'VimLeavePre', 'VimLeave', 'QuitPre', 'ExitPre'].map(
      (event) => `+au ${event} * echo '${event}'`,
    );
    assert.match(
      run([...define, '+quit']).printed,
      /QuitPre\nExitPre\nBufUnload\nVimLeavePre\nVimLeave$/,
    );
  });

  it('refuses an unknown flag, and one without its value', () => {
    assert.throws(() => parseArguments(['--nope']), UsageError);
    assert.throws(() => parseArguments(['-c']), UsageError);
  });
});
