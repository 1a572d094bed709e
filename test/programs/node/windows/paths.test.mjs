import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'mocha';
import { describeOnWindows, folderWith, inVim } from '../../../support/machine.mjs';

const { raw } = String;
const slashed = (name) => name.replaceAll('\\', '/');
const smallDrive = (name) => name[0].toLowerCase() + name.slice(1);

describeOnWindows('names of files on Windows', () => {
  it('have backslashes, however they were typed', () => {
    const home = folderWith({ 'src/a b.c': 'text\r\n' });
    const names = "[bufname(), expand('%:p'), expand('%:~'), expandcmd('cc %'), glob('*/')]";
    assert.deepEqual(inVim(home, [raw`edit src/a\ b.c`, names]), [
      raw`src\a b.c`,
      raw`${home}\src\a b.c`,
      raw`~\src\a b.c`,
      raw`cc src\a b.c`,
      'src\\',
    ]);
  });

  it('have a capital drive, though VS Code gives a small one', () => {
    const home = folderWith({ 'a.txt': '' });
    const lines = [
      'set nofileignorecase',
      `execute 'edit' fnameescape('${smallDrive(home)}/a.txt')`,
      `execute 'edit' fnameescape('${home}/a.txt')`,
      "[bufnr('$'), getcwd(), expand('%:p'), expand('%:.'), fnamemodify(getcwd(), ':~')]",
    ];
    const got = inVim(home, lines, { directory: smallDrive(home) });
    assert.deepEqual(got, [1, home, raw`${home}\a.txt`, 'a.txt', '~']);
  });

  it('may start at the current drive, or name a drive alone', () => {
    const home = folderWith();
    const drive = home.slice(0, 2);
    const names = raw`['\a', '/a', '${smallDrive(drive)}a', 'q:a']->map('fnamemodify(v:val, ":p")')`;
    assert.deepEqual(inVim(home, [names]), [
      raw`${drive}\a`,
      raw`${drive}\a`,
      raw`${home}\a`,
      raw`Q:\a`,
    ]);
  });

  it('keep their brackets and a plus through % and fnameescape()', () => {
    const home = folderWith({ 'app/[id]/+page.js': 'x\n' });
    const lines = [
      "execute 'edit' fnameescape('app/[id]/+page.js')",
      'write %.bak',
      'cd %:h',
      "execute 'write' fnameescape('+new.js')",
      "readdir('.')",
    ];
    assert.deepEqual(inVim(home, lines), ['+new.js', '+page.js', '+page.js.bak']);
  });

  it('are matched by autocommands, in which a backslash is not a separator', () => {
    const lines = [
      'let g:seen = []',
      raw`autocmd BufNewFile */src/v\d\+.c call add(g:seen, 'pattern')`,
      "autocmd BufNewFile ~/src/*.c call add(g:seen, 'home')",
      "autocmd ModeChanged n:v call add(g:seen, 'mode')",
      raw`edit src\v12.c`,
      "call feedkeys('vv', 'tx')",
      'g:seen',
    ];
    assert.deepEqual(inVim(folderWith(), lines), ['pattern', 'home', 'mode']);
  });

  it("have slashes with 'shellslash', those of open buffers too", () => {
    const home = folderWith({ 'src/a.c': '' });
    const names = raw`[bufname(), getbufinfo(1)[0].name, getcwd(), glob('src\*'), expand('~'), tempname() =~ '\\']`;
    const lines = [
      raw`edit src\a.c`,
      'set shellslash',
      `let on = ${names}`,
      'set noshellslash',
      `[exists('+shellslash'), on, ${names}]`,
    ];
    const usual = [raw`src\a.c`, raw`${home}\src\a.c`, home, raw`src\a.c`, home];
    assert.deepEqual(inVim(home, lines), [1, [...usual.map(slashed), 0], [...usual, 1]]);
  });

  it("are completed as 'completeslash' says", () => {
    const home = folderWith({ 'src/lib/a.c': '' });
    const both = [
      raw`call feedkeys("osrc/l\<C-X>\<C-F>\<Esc>", 'tx')`,
      "call append('$', getcompletion('src/l', 'dir'))",
    ];
    const lines = [...both, 'set completeslash=slash', 'normal G', ...both, "getline(2, '$')"];
    assert.deepEqual(inVim(home, lines), ['src\\lib\\', 'src\\lib\\', 'src/lib/', 'src/lib/']);
  });

  it('find their marks in a viminfo that has the other separator', () => {
    const home = folderWith({ 'src/a.c': '1\n2\n3\n' });
    inVim(home, [
      'set shellslash',
      'edit src/a.c',
      '3mark a',
      "set viminfo='10 viminfofile=",
      'wviminfo info',
      '0',
    ]);
    assert.equal(
      inVim(home, ["set viminfo='10 viminfofile=info", 'rviminfo', 'edit src/a.c', `line("'a")`]),
      3,
    );
  });
});

describeOnWindows('a network share', () => {
  const onShare = (files) => folderWith(files, process.env.SHARE);

  it('is the root that :h and .. stop at', () => {
    const names = raw`[fnamemodify('\\a\b\c', ':h:h:h'), fnamemodify('//a/b/c/../../d', ':p')]`;
    assert.deepEqual(inVim(folderWith(), [names]), ['\\\\a\\b\\', raw`\\a\b\d`]);
  });

  it('has files that are found, read and written', () => {
    const share = onShare({ 'src/a.c': 'one\r\n' });
    const lines = [
      `execute 'edit' fnameescape('${share}') . '/src/*.c'`,
      'normal Ax',
      'write',
      "expand('%:p')",
    ];
    assert.equal(inVim(folderWith(), lines), raw`${share}\src\a.c`);
    assert.equal(fs.readFileSync(path.join(share, 'src/a.c'), 'utf8'), 'onex\r\n');
  });

  it('is where a command runs, though cmd.exe cannot start there', () => {
    const directory = onShare({ 'here.txt': 'found\r\n' });
    const probe = raw`[system('type here.txt'), system('exit 3'), v:shell_error, fnamemodify('\a', ':p')]`;
    const got = inVim(folderWith(), [probe], { directory });
    assert.deepEqual(got, ['found\n', '', 3, raw`${process.env.SHARE}\a`]);
  });
});

describeOnWindows('writing on Windows', () => {
  const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');

  it('gives a new file CR LF, and keeps what an old one has', () => {
    const home = folderWith({ 'unix.txt': 'a\n' });
    inVim(home, ['edit né.txt', 'normal ié', 'write', 'edit unix.txt', 'normal ob', 'write', '0']);
    assert.deepEqual([read(home, 'né.txt'), read(home, 'unix.txt')], ['é\r\n', 'a\nb\n']);
  });

  it('keeps a backup, and an undo file that a later start reads', () => {
    const home = folderWith({ 'a.txt': 'old\r\n', 'undo/.keep': '' });
    const start = ['set backup backupskip= undofile undodir=~/undo', 'edit a.txt'];
    inVim(home, [...start, 'normal Snew', 'write', '0']);
    assert.deepEqual([read(home, 'a.txt'), read(home, 'a.txt~')], ['new\r\n', 'old\r\n']);
    assert.equal(inVim(home, [...start, 'undo', 'getline(1)']), 'old');
  });

  it('needs ! for a file that is read-only, and leaves it so', () => {
    const home = folderWith({ 'a.txt': 'old\r\n' });
    fs.chmodSync(path.join(home, 'a.txt'), 0o444);
    const lines = [
      'edit a.txt',
      "call setline(1, 'new')",
      'try | write | catch /E45:/ | let refused = 1 | endtry',
      'write!',
      "[refused, getfperm('a.txt')]",
    ];
    assert.deepEqual(inVim(home, lines), [1, 'r--r--r--']);
    assert.equal(read(home, 'a.txt'), 'new\r\n');
  });

  it('makes a session that opens its files again', () => {
    const home = folderWith({ 'src/a b.c': '1\n2\n', 'lib/[c].c': '' });
    inVim(home, [raw`edit src\a\ b.c`, '2', raw`split lib\[c].c`, 'mksession', '0']);
    const probe = "getwininfo()->map({_, w -> [bufname(w.bufnr), line('.', w.winid)]})";
    assert.deepEqual(inVim(home, ['source Session.vim', probe]), [
      [raw`lib\[c].c`, 1],
      [raw`src\a b.c`, 2],
    ]);
  });
});
