// What serves when no Vim is installed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'mocha';
import { runCase } from '../support/cases.mjs';

/** A case runs before `VimEnter`, which is when `%` and `gc` are turned on. */
function edit(name, lines, keys, more = {}) {
  const base = {
    runtime: 'own',
    vimrc: ['filetype plugin indent on', 'syntax on'],
    script: ['doautocmd VimEnter'],
  };
  const outcome = runCase({
    ...base,
    files: { [name]: lines, ...more.files },
    open: [name],
    keys,
    probe: more.probe,
    ...(more.vimrc && { vimrc: more.vimrc }),
  });
  assert.equal(outcome.crashed ?? outcome.error, undefined);
  return outcome;
}

describe('our own runtime', () => {
  it('detects a filetype by extension, name or interpreter', () => {
    const filetype = (name, line = '') => edit(name, [line], [], { probe: ['&filetype'] }).probe[0];
    assert.deepEqual(
      [filetype('a.rs'), filetype('Makefile'), filetype('run', '#!/usr/bin/env -S python3')],
      ["'rust'", "'make'", "'python'"],
    );
  });

  it('tells a help page from plain text', () => {
    const filetype = (lines, keys) => edit('a.txt', lines, keys, { probe: ['&filetype'] }).probe[0];
    assert.deepEqual(
      [filetype(['a'], ':help<CR>'), filetype([' vim:ft=help:'], []), filetype(['a'], [])],
      ["'help'", "'help'", "'text'"],
    );
  });

  it('has comment settings for at least 40 languages', () => {
    const table = fs.readFileSync(
      new URL('../../runtime/autoload/vimbue/filetype.vim', import.meta.url),
      'utf8',
    );
    const names = [...table.matchAll(/'(\w+)': \[/g)].map(([, name]) => name);
    const has = `{_, name -> [execute('setlocal filetype=' . name), exists('b:vimbue_language')][1]}`;
    const [count] = edit('a', [''], [], {
      probe: [`len(filter(split('${names.join(' ')}'), ${has}))`],
    }).probe;
    assert.ok(Number(count) >= 40, count);
  });

  it('lets the user’s ftdetect and ftplugin have the last word', () => {
    const files = {
      '.vim/ftdetect/x.vim': ['au BufRead *.h set ft=c'],
      '.vim/ftplugin/c.vim': ['setlocal cms=//%s'],
    };
    assert.deepEqual(edit('a.h', [''], [], { files, probe: ['&ft', '&cms'] }).probe, [
      "'c'",
      "'//%s'",
    ]);
  });

  it('comments and uncomments with gc', () => {
    assert.deepEqual(edit('a.py', ['  a', '', '    b'], 'gc2j').text, ['  # a', '', '  #   b']);
    assert.deepEqual(edit('a.html', ['<!-- a -->', 'b'], 'gccj.').text, ['a', '<!-- b -->']);
  });

  it('goes between keywords with %', () => {
    const script = ['if a; then', '  if b; then c; fi', 'else', '  (d)', 'fi'];
    const lineAfter = (keys) => edit('a.sh', script, keys).cursor;
    assert.deepEqual(['%', '%%', '%%%', 'Gg%', '4G%'].map(lineAfter), [
      [3, 1],
      [5, 1],
      [1, 1],
      [3, 1],
      [4, 5],
    ]);
    assert.deepEqual(edit('a.html', ['<p><b>x</b><p></p></p>!'], 'ld%').text, ['<!']);
  });

  it('lets an ftplugin add to b:undo_ftplugin', () => {
    const files = {
      '.vim/after/ftplugin/c.vim': ['setl tw=9', "let b:undo_ftplugin .= '|setl tw<'"],
    };
    assert.deepEqual(edit('a.c', [''], ':set ft=text<CR>', { files, probe: ['&tw'] }).probe, ['0']);
  });

  it('narrows the quickfix list with :Cfilter', () => {
    const keys = ':packadd cfilter<CR>:vimgrep /o/ %<CR>:Cfilter! /w/<CR>';
    const probe = ['map(getqflist(), "v:val.text")'];
    assert.deepEqual(edit('x', ['one', 'two'], keys, { probe }).probe, ["['one']"]);
  });

  it('lights up a yank, and switches search highlighting off for Insert mode', () => {
    const vimrc = ['set hlsearch', 'packadd hlyank', 'packadd nohlsearch'];
    const probe = ['getmatches()[0].pos1', 'v:hlsearch'];
    const outcome = edit('x', ['one two'], '/two<CR>yei<Esc>', { vimrc, probe });
    assert.deepEqual(outcome.probe, ['[1, 5, 3]', '0']);
  });

  it('has the files that vimrcs source, and knows the stock colour schemes', () => {
    const vimrc = [
      'source $VIMRUNTIME/vimrc_example.vim',
      'source $VIMRUNTIME/mswin.vim',
      'source $VIMRUNTIME/delmenu.vim',
      'source $VIMRUNTIME/menu.vim',
      'colorscheme desert',
      'set nobackup noundofile',
    ];
    const { text, probe } = edit('a.txt', ['one'], '<C-a>x<Esc>', {
      vimrc,
      probe: ['&textwidth', 'g:colors_name'],
    });
    assert.deepEqual([text, probe], [['x'], ['78', "'desert'"]]);
  });
});
