// The first minutes of someone with no Vim and no vimrc.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, it } from 'mocha';
import { archiveOf, serve } from '../../../support/archives.mjs';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  open,
  problems,
  settle,
  shows,
  type,
  useHome,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

/** It looks in the list, since VS Code shows no toast for one that follows others closely. */
async function notified(pattern, button) {
  await editor.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  await editor.command('notifications.showList');
  const shown = () => editor.shown('.notifications-center .notification-list-item-message');
  await until(`${pattern}`, async () => pattern.test(await shown()));
  if (button) await click(button);
  await editor.command('notifications.hideList');
  await editor.command('workbench.action.focusActiveEditorGroup');
}

const click = (name) => editor.page.getByRole('button', { name, exact: true }).click();
const becomes = (expression, value) =>
  eventually(() => evaluate(expression).catch(() => {}), value);

/** VS Code's API writes only the settings that an extension declares, so this edits the file. */
async function useSettings(vim) {
  const file = path.join(editor.data, 'User/settings.json');
  const before = JSON.parse(fs.readFileSync(file, 'utf8'));
  const others = Object.entries(before).filter(([name]) => !name.startsWith('vim.'));
  const text = JSON.stringify({ ...Object.fromEntries(others), ...vim });
  if (text === JSON.stringify(before)) return;
  const pid = await evaluate('getpid()');
  fs.writeFileSync(file, text);
  // VS Code reads the file again when it writes a setting of its own.
  await configure({ 'editor.hover.delay': 301 });
  await becomes(`getpid() != ${pid}`, 1);
}

async function palette(title) {
  await editor.command('workbench.action.quickOpen', `>Vimbue: ${title}`);
  await until(title, async () =>
    (await editor.shown('.quick-input-list .focused')).includes(title),
  );
  await editor.press('<CR>');
}

async function opensFind() {
  await editor.press('<C-f>');
  await until('Find', () => editor.page.locator('.find-widget.visible').count());
  await editor.command('closeFindWidget');
}

async function report() {
  await editor.command('vimbue.checkVimrc');
  return (await active()).text.replace(/ +/g, ' ').replaceAll('\\', '');
}

describeInEditor('a newcomer', () => {
  beforeEach(async () => {
    await useHome({});
    await settle();
  });
  afterEach(async () => {
    for (const name of ['.config/nvim', '.ideavimrc'])
      fs.rmSync(path.join(editor.home, name), { recursive: true, force: true });
    await useSettings({});
  });

  it('has surround and the text objects, with the dot', async () => {
    await open('surround.c', 'f(one, two);\nif (a) {\n  b;\n}\n');
    await type('fnysiw"W.');
    await shows('f("one", "two");\nif (a) {\n  b;\n}\n');
    await type(`cs"'0fodaajjcii// c<Esc>kfads)`);
    await shows("f('two');\nif a {\n  // c\n}\n");
    await type('viwS]gUae');
    await shows("F('TWO');\nIF [A] {\n  // C\n}\n");
  });

  it('has surround at several cursors', async () => {
    await open('cursors.txt', 'a x\nbb y\nc z\n');
    for (let left = 2; left > 0; left--) await editor.command('editor.action.insertCursorBelow');
    await type('ysiw)cs)]');
    await shows('[a] x\n[bb] y\n[c] z\n');
    await type('ds]');
    await shows('a x\nbb y\nc z\n');
  });

  it('has the hover and the diagnostics', async () => {
    await open('bad.json', '{\n"a": x,\n"b": 1,\n"c": y\n}\n');
    await until('problems', async () => (await problems()).length > 1, 60_000);
    await type(']d');
    await shows({ cursor: [1, 5] });
    await type('<Esc>G[d');
    await shows({ cursor: [3, 5] });
    await type('<Esc>gh');
    await until('the hover', async () =>
      /Value expected/.test(await editor.shown('.monaco-hover')),
    );
  });

  it("has VSCodeVim's settings", async () => {
    await useSettings({
      'vim.leader': '<space>',
      'vim.sneak': true,
      'vim.useSystemClipboard': true,
      'vim.highlightedyank.enable': true,
      'vim.highlightedyank.duration': 5000,
      'vim.showMarksInGutter': true,
      'vim.handleKeys': { '<C-f>': false },
      'vim.insertModeKeyBindings': [{ before: ['j', 'k'], after: ['<Esc>'] }],
      'vim.visualModeKeyBindings': [
        { before: ['>'], commands: ['editor.action.indentLines', 'extension.vim_escape'] },
      ],
      'vim.normalModeKeyBindingsNonRecursive': [
        { before: ['<leader>', 'j'], commands: ['editor.action.moveLinesDownAction'] },
        {
          before: ['<leader>', 's'],
          commands: [{ command: 'editor.action.insertSnippet', args: { snippet: `'|<CR>"` } }],
        },
        { before: ['u'], commands: ['undo'] },
        { before: ['Q'], commands: ['no.such.command'] },
        { before: ['<C-f>'], after: ['x'] },
      ],
    });
    await open('settings.txt', 'one\ntwo\nthree\n');
    await type('A!jk2 jV>ggxxuuseeyiw');
    await shows({ text: 'two\nthree\n    one!\n', cursor: [1, 0] });
    assert.equal(await editor.api((vscode) => vscode.env.clipboard.readText()), 'three');
    assert.equal(await evaluate('len(getmatches())'), 1);
    await type(' s');
    await shows(`two\n'|<CR>"three\n    one!\n`);
    await opensFind();
    const text = await report();
    assert.match(text, /vim.showMarksInGutter \| Vimbue has nothing like it/);
    assert.match(text, /\["Q"\] \| No extension here has the command no.such.command/);
    assert.doesNotMatch(text, /moveLinesDown/);
  });

  it('is offered to have the settings in the vimrc, once there is one', async () => {
    await useSettings({ 'vim.insertModeKeyBindings': [{ before: ['j', 'k'], after: ['<Esc>'] }] });
    await useHome({ '.vimrc': 'set number\n' });
    await becomes("[maparg('jk', 'i'), maparg('S', 'x'), &number]", ['', '', 1]);
    await notified(/You have a vimrc/, 'Add Them to the vimrc');
    await becomes("maparg('jk', 'i')", '<Esc>');
    await open('both.txt', 'a\n');
    await type('Abjkysiw)');
    await shows('(ab)\n');
    assert.match(
      fs.readFileSync(path.join(editor.home, '.vimrc'), 'utf8'),
      /^set number\n[^]*imap jk <Esc>/,
    );
  });

  it('runs vimbue.init after the vimrc', async () => {
    await useHome({ '.vimrc': 'let g:word = "é"\n' });
    await configure({
      'vimbue.init': ['if exists("g:word")', 'nnoremap Q i<C-R>=g:word<CR><Esc>', 'endif', 'oops'],
    });
    await becomes("maparg('Q', 'n') != ''", 1);
    await open('init.txt', '\n');
    await type('Q');
    await shows('é\n');
    assert.match(await report(), /vimbue.init:4 \| E492/);
  });

  it('is offered an init.vim', async () => {
    const lines = [
      'set inccommand=split shiftwidth=3 signcolumn=yes:2 " a comment',
      "execute 'source' stdpath('config') . '/more.vim'",
      "call plug#begin(stdpath('data') . '/plugged')",
      "Plug 'tpope/vim-surround'",
      "Plug 'nvim-lua/plenary.nvim', {",
      "  \\ 'do': ':X' }",
      'call plug#end()',
      'colorscheme gruvbox',
      'lua << EOF\nset this\nEOF',
      "nnoremap K <cmd>lua require('telescope').x()<cr>",
      "if exists('g:vscode')",
      "  nnoremap Q :call VSCodeNotify('editor.action.copyLinesDownAction')<CR>",
      'else\n  set winblend=3\nendif',
    ];
    await useHome({
      '.config/nvim/init.vim': lines.join('\n'),
      '.config/nvim/more.vim': 'set pumblend=9\nlua x()',
    });
    await configure({ 'vimbue.vimrc': null });
    await notified(/You have no vimrc/, 'Use It');
    await becomes('&g:shiftwidth', 3);
    await open('neovim.txt', 'a\n');
    await type('ysiw)Q');
    await shows('(a)\n(a)\n');
    const text = await report();
    assert.match(text, /What failed\n\nNothing/);
    assert.deepEqual(
      text
        .split('not carried over')[1]
        .split('##')[0]
        .match(/(?<=^\| )[^|-][^|]*(?= \|)/gm),
      [
        'what',
        'Lua code',
        'Plug nvim-lua/plenary.nvim',
        'mapping K',
        'set inccommand',
        'set pumblend',
        'set signcolumn=yes:2',
      ],
    );
  });

  it('is offered an .ideavimrc', async () => {
    const lines = [
      'set surround ideajoin',
      "Plug 'vim-scripts/argtextobj.vim'",
      'sethandler <C-f> a:ide',
      'nmap Q <Action>(CommentByLineComment)',
      'nnoremap R :action RunMenu<CR>',
    ];
    await useHome({ '.ideavimrc': lines.join('\r\n') });
    await configure({ 'vimbue.vimrc': null });
    await notified(/You have no vimrc/, 'Use It');
    await becomes("maparg('Q', 'n') =~ 'VSCode'", 1);
    await open('idea.c', 'f(a b, c)\n');
    await type('faysia]Q');
    await shows('// f([a b], c)\n');
    await opensFind();
    assert.match(
      await report(),
      /What failed\n\nNothing[^]*mapping R \|.*RunMenu.*\n\| set ideajoin/,
    );
  });

  it('adds, updates and removes a plugin, which wins over our package', async () => {
    const source = path.join(editor.root, "it's here", 'rival');
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
        cwd: source,
        stdio: 'pipe',
      });
    const publish = (letter) => {
      writeTree(source, {
        'plugin/rival.vim': `let g:loaded_surround = '${letter}'\nnnoremap Q r${letter}\n`,
        'doc/rival.txt': '*rival*\n',
      });
      for (const args of [['init'], ['add', '.'], ['commit', '-m', letter]]) git(...args);
    };
    publish('x');
    await open('plugin.txt', 'abc\n');
    await palette('Add Plugin');
    await until('the question', async () =>
      /owner\/name/.test(await editor.shown('.quick-input-message')),
    );
    await editor.press(`${source}<CR>`);
    await notified(/Added rival/);
    await type('Ql');
    assert.deepEqual(await evaluate("[maparg('S', 'x'), getcompletion('rival', 'help')]"), [
      '',
      ['rival'],
    ]);
    publish('y');
    const pick = async (title) => {
      await palette(title);
      await eventually(() => editor.shown('.quick-input-list .focused'), 'rival');
      await editor.press('<CR>');
    };
    await pick('Update Plugin');
    await notified(/Updated rival/);
    await type('0lQ');
    await shows('xyc\n');
    await pick('Remove Plugin');
    await click('Remove');
    await notified(/Removed rival/);
    await editor.command('vimbue.addPlugin', path.join(source, 'missing'));
    await notified(/failed: .*does not exist/);
    assert.deepEqual(
      fs.readdirSync(path.join(editor.home, '.vim/pack/vimbue'), { recursive: true }),
      ['start'],
    );
    assert.equal(await evaluate("exists('g:loaded_surround')"), 0);
  });

  it("is offered Vim's files when :help finds nothing, and refuses others", async () => {
    const server = await serve((response) =>
      response.end(archiveOf({ 'vim/runtime/filetype.vim': '' })),
    );
    try {
      await configure({ 'vimbue.runtimeArchive': server.address });
      await open('help.txt', 'a\n');
      await type(':help ciw<CR>');
      await notified(/help is not part/);
      assert.deepEqual(server.requests, []);
      await notified(/downloaded/, "Get Vim's Runtime Files");
      await notified(/not those of Vim/);
    } finally {
      server.close();
    }
  });
});
