// Vim script, typed key by key with suggestions showing.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { root } from '../../../scripts/setUp.mjs';
import {
  active,
  describeInEditor,
  editor,
  open,
  problems,
  shows,
  suggestionsShown,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually, until } from '../../support/editor/waiting.mjs';

const LEGACY = String.raw`syntax on
filetype plugin indent on
set nu ai
nnoremap k gk
nnoremap [q :cprev<CR>
nnoremap ' ${'`'}
let g:names = {
\ 'a': 1,
\ }
augroup mine
au FileType c setl et
augroup END
function! s:Open(name) abort
if empty(a:name)
enew
else
return len
endif
endfunction`;

const VIM9 = `vim9script
def Sum(all: list<number>): number
var entry = 0
for each in all
entry += each
endfor
return entry
enddef`;

/** Line ends at which suggestions are showing, so that Enter could take one. */
const SUGGESTS = /^(syntax on|set nu ai|endif|return len|entry \+= each)$/;
/** VS Code indents only once it has coloured the lines above, which no event tells. */
const TOKENIZING_MS = 250;
const unindented = (text) => text.replace(/^[ \t]+/gm, '').trimEnd();

async function typeScript(name, script) {
  await open(name, '');
  await type('i');
  for (const line of unindented(script).split('\n')) {
    await type(line.replaceAll('<', '<lt>'));
    if (SUGGESTS.test(line)) {
      await editor.command('editor.action.triggerSuggest');
      await until(`suggestions after ${line}`, suggestionsShown);
    }
    await sleep(TOKENIZING_MS);
    await type('<CR>');
    await sleep(TOKENIZING_MS);
  }
  await type('<Esc>');
  await eventually(async () => unindented((await active()).text), unindented(script));
}

describeInEditor('typing Vim script', () => {
  before(() => useVimrc('filetype plugin on', 'packadd comment'));

  it('gives a legacy script as it was typed', async () => {
    await typeScript('typed.vim', LEGACY);
    assert.match(
      (await active()).text,
      /^augroup mine\n(\s+)au[^]*^\1if.*\n\1\1enew\n\1else\n[^]*^endfunction/m,
    );
  });

  it('gives a Vim9 script as it was typed', async () => {
    await typeScript('typed9.vim', VIM9);
    assert.match((await active()).text, /^(\s+)for.*\n\1\1entry.*\n\1endfor\n\1return.*\nenddef/m);
  });

  it('gives the example vimrc of the runtime as it was typed', () =>
    typeScript(
      'example.vim',
      fs.readFileSync(path.join(root, 'runtime/vimrc_example.vim'), 'utf8'),
    ));

  it('accepts a suggestion with Tab', async () => {
    await open('tab.vim', '\n');
    await type('iset ignorec');
    await eventually(() => editor.shown('.suggest-widget.visible .focused'), /ignorecase/);
    await type('<Tab><Esc>');
    await shows('set ignorecase\n');
  });

  it('comments a line as its dialect does', async () => {
    await open('comments9.vim', 'vim9script\necho 1\nfunction F()\necho 2\nendfunction\necho 3\n');
    await until('colours', () => editor.page.locator('.view-line span span:not(.mtk1)').count());
    await type('j');
    await type('<C-/>');
    await type('jj');
    await type('<C-/>');
    await type('Ggcc');
    await shows('vim9script\n# echo 1\nfunction F()\n" echo 2\nendfunction\n# echo 3\n');
    await open('comments.vim', 'echo 1\ndef F()\necho 2\nenddef\n');
    await type('<C-/>');
    await type('jj');
    await type('<C-/>');
    await shows('" echo 1\ndef F()\n# echo 2\nenddef\n');
  });

  it('finds no problems in the window of q:', async () => {
    await open('history.vim', 'echo 1\n');
    await type(':endif<CR>q:');
    await shows({ scheme: 'vimbue', languageId: 'viml' });
    // Checks are made in order, so once this one is done, that of the history would be too.
    await editor.api(
      async (vscode) =>
        void (await vscode.workspace.openTextDocument({ language: 'viml', content: 'endwhile' })),
    );
    await eventually(async () => (await problems()).join(), /:endwhile/);
    assert.doesNotMatch((await problems()).join(), /:endif/);
    await type(':q<CR>');
  });
});
