// What users see, and what script and other extensions can do with VS Code.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { vsix } from '../../../scripts/package.mjs';
import { root } from '../../../scripts/setUp.mjs';
import { Editor } from '../../support/editor/editor.mjs';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  execute,
  open,
  problems,
  shows,
  statusBar,
  type,
  useHome,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

const drawn = () => editor.page.locator('.editor-instance [class*="TextEditorDecorationType"]');
const colourCount = () =>
  editor.page.evaluate(
    () =>
      new Set(
        [...document.querySelectorAll('.editor-instance .view-line span span')].map(
          ({ className }) => className,
        ),
      ).size,
  );
const drawnAfter = () =>
  editor.page.evaluate(() =>
    [...document.querySelectorAll('.editor-instance .view-line span')]
      .map((span) => window.getComputedStyle(span, '::after').content)
      .filter((content) => content !== 'none')
      .join(),
  );

describeInEditor('the status bar and the text', () => {
  before(() => useVimrc('set incsearch hlsearch', 'nnoremap ,x x'));

  it('shows the command line with its cursor, history and completion', async () => {
    await open('line.txt', 'a\n');
    await type(':echo 12<Left>');
    await eventually(statusBar, /:echo 1▏2/);
    await type('<CR>:<Up>');
    await eventually(statusBar, /:echo 12▏/);
    await type('<C-u>tabn<Tab>');
    await eventually(statusBar, /\[tabnew\] +tabnext/);
    await type('<Esc>');
  });

  it('shows pending keys, recording and the cursor’s shape', async () => {
    await open('pending.txt', 'a\n');
    await type('qa2d');
    await eventually(statusBar, /recording @a.*2d/s);
    await type('<Esc>qi');
    await eventually(async () => (await active()).options.cursorStyle, 1);
    await type('<Esc>');
    await eventually(async () => (await active()).options.cursorStyle, 2);
  });

  it('highlights and counts matches, and previews :s', async () => {
    await open('search.txt', 'cat dog\ncat\n');
    await type('/ca');
    await eventually(async () => (await drawn().count()) >= 2, true);
    await type('t<CR>');
    await eventually(statusBar, /\[2\/2\]/);
    await type(':%s/cat/fox');
    await eventually(drawnAfter, '"fox","fox"');
    await type('<Esc>:noh<CR>');
    await eventually(() => drawn().count(), 0);
    await shows('cat dog\ncat\n');
  });

  it('shows long output in a pane that leaves the next key alone', async () => {
    await open('output.txt', 'ab\n');
    await type(':echo "first\\nsecond"<CR>');
    await eventually(() => editor.shown('.output-view .view-lines'), /first\s+second/);
    await type('x');
    await shows({ name: 'output.txt', text: 'b\n' });
  });

  it('shows a list to choose from at its top', async () => {
    await open('choice.txt', '\n');
    await editor.press(':call setline(1, inputlist(map(range(40), \'"item " . v:val\')))<CR>');
    await eventually(statusBar, /Type number/);
    await sleep(500);
    await eventually(() => editor.shown('.output-view .view-lines'), /item 2\b/);
    await type('2<CR>');
    await shows('2\n');
  });

  it('draws signs, virtual text and a popup menu that takes keys', async () => {
    await open('popup.txt', 'one\ntwo\nthree\nfour\nfive\n');
    await execute(
      "call prop_type_add('note', {'highlight': 'NonText'}) | call prop_add(5, 0, {'type': 'note', 'text': 'virtual'})",
    );
    await eventually(drawnAfter, /virtual/);
    await execute(
      "call sign_define('mark', {'text': '>>'}) | call sign_place(1, '', 'mark', '%', {'lnum': 2})",
    );
    await eventually(
      () =>
        editor.page.locator('.glyph-margin-widgets [class*="TextEditorDecorationType"]').count(),
      1,
    );
    await execute(
      "call popup_menu(['left', 'right'], {'line': 1, 'callback': {_, n -> setline(1, n)}})",
    );
    await eventually(drawnAfter, /right/);
    await type('j<CR>');
    await shows('2\ntwo\nthree\nfour\nfive\n');
  });

  it('draws the menu of CTRL-N below the word, a row for each match', async () => {
    await configure({ 'editor.quickSuggestions': { other: 'off' } });
    await open('menu.txt', '\nalpha al-so alps\n');
    await type('ial<C-n>');
    await eventually(drawnAfter, /alpha\s+al\s+alps/);
    const inRows = (elements) =>
      elements
        .map((element) => window.getComputedStyle(element, '::after'))
        .filter(({ position }) => position === 'absolute')
        .flatMap(({ top, height, lineHeight }) =>
          [top, height].map((pixels) => Math.round(parseFloat(pixels) / parseFloat(lineHeight))),
        );
    await eventually(() => drawn().evaluateAll(inRows), [1, 3]);
    await type('<Esc>');
    await eventually(() => drawn().count(), 0);
  });

  it('conceals, but not in the cursor’s line', async () => {
    await open('concealed', 'a<hidden>b\na<hidden>b\n');
    await execute('syntax match Tag /<\\w*>/ conceal cchar=* | setlocal conceallevel=2');
    const widths = () =>
      editor.page.evaluate(() =>
        [...document.querySelectorAll('.editor-instance .view-line')]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .slice(0, 2)
          .map((line) => line.firstElementChild.getBoundingClientRect().width),
      );
    const inCharacters = async () => {
      const all = await widths();
      return all.map((width) => Math.round((10 * width) / Math.max(...all)));
    };
    await eventually(inCharacters, [10, 3]);
    await type('j');
    await eventually(inCharacters, [3, 10]);
  });

  it('draws matchadd()', async () => {
    await open('drawn.txt', 'one two\n');
    await execute('call matchadd("Search", "two")');
    await eventually(async () => (await drawn().count()) > 0, true);
    await execute('call clearmatches()');
  });
});

describeInEditor('commands', () => {
  it('runs VS Code’s commands from script, and reads its settings', async () => {
    await useVimrc(
      "if has('vimbue')",
      'nnoremap Q <Cmd>VSCode editor.action.copyLinesDownAction<CR>x',
      'endif',
    );
    await open('script.txt', 'ab\n');
    await type('Q');
    await shows('ab\nb\n');
    assert.equal(await evaluate("vscode#setting('files.autoSave')"), 'off');
    assert.equal(await evaluate("vscode#command('vscode.getEditorLayout').groups->len()"), 1);
  });

  it('takes commands, keys and expressions from other extensions', async () => {
    await open('api.txt', 'ab\n');
    const use = async (vscode) => {
      const vim = vscode.extensions.getExtension('vimbue.vimbue').exports;
      await vim.sendKeys('Ac<Esc>');
      const failure = await vim.execute('nonsense').catch(({ message }) => message);
      return [await vim.execute('echo getline(1)'), await vim.evaluate('{"a": [1.5]}'), failure];
    };
    assert.deepEqual(await editor.api(use), [
      'abc',
      { a: [1.5] },
      'E492: Not an editor command: nonsense',
    ]);
  });

  it('shows progress for a long command, whose button cancels it', async () => {
    await open('slow.txt', 'one\n');
    await editor.press(':while 1 | endwhile<CR>');
    await editor.page.locator('.notification-toast .monaco-button', { hasText: 'Cancel' }).click();
    await eventually(statusBar, /Interrupted/);
    assert.equal(await evaluate('mode()'), 'n');
  });

  it('has a walkthrough', async () => {
    // The first time, VS Code shows its own instead.
    await eventually(async () => {
      await editor.command('workbench.action.openWalkthrough', 'vimbue.vimbue#welcome');
      return editor.shown('.getting-started-step');
    }, /vimrc/);
  });

  it('completes in the palette', async () => {
    await open('palette.txt', 'ab\n');
    void editor.command('vimbue.runExCommand').catch(() => {});
    await editor.page.locator('.quick-input-box input').fill('set ignorec');
    await eventually(() => editor.shown('.quick-input-list'), /set ignorecase/);
    await editor.press('<Esc>');
  });

  it('checks, opens and reloads the vimrc, sources a file and shows messages', async () => {
    await useVimrc('set ttyfast', 'nnoremap <LeftMouse> x', 'broken');
    await editor.command('vimbue.checkVimrc');
    const { text } = await active();
    for (const part of [
      /vimrc:4 .*E492/,
      /'ttyfast'.*vimrc:2/,
      /LeftMouse.*vimrc:3/,
      /\.vimrc +\| \d/,
    ])
      assert.match(text, part);
    await editor.command('vimbue.openVimrc');
    await shows({ name: '.vimrc' });
    await type('GSlet g:mended = 1<Esc>');
    await editor.command('vimbue.sourceFile');
    assert.equal(await evaluate('g:mended'), 1);
    await type(':w<CR>');
    await editor.command('vimbue.reloadVimrc');
    await eventually(problems, []);
    await editor.command('vimbue.showMessages');
    await eventually(() => editor.shown('.output-view .view-lines'), /E492/);
  });
});

describeInEditor('Vim script as a language', () => {
  const ask = (provider, ...at) =>
    editor.api(
      (vscode, [id, place]) => {
        const args = place.length > 0 ? [new vscode.Position(...place)] : [];
        return vscode.commands.executeCommand(
          id,
          vscode.window.activeTextEditor.document.uri,
          ...args,
        );
      },
      [`vscode.execute${provider}Provider`, at],
    );

  it('has colours, errors while typing, completion, hover, an outline and definitions', async () => {
    await useVimrc();
    await open(
      'script.vim',
      'function Twice(n)\n  return strlen(a:n) * 2\nendfunction\ncall Twice(1)\n',
    );
    await shows({ languageId: 'viml' });
    await eventually(async () => (await colourCount()) >= 4, true);
    await eventually(async () => (await ask('DocumentSymbol'))?.map(({ name }) => name), ['Twice']);
    await type('Gwgd');
    await eventually(async () => (await active()).cursor[0], 0);
    await type('2G^wK');
    await eventually(() => editor.shown('.monaco-hover'), /strlen/);
    await type('<Esc>Gocall strle');
    await eventually(() => editor.shown('.suggest-widget.visible'), /strlen/);
    await type('<Esc>oendif<Esc>');
    await eventually(async () => (await problems()).join(), /script\.vim:6 :endif without :if/);
  });

  it('warns when another Vim extension is enabled', async () => {
    const other = {
      name: 'vim',
      publisher: 'vscodevim',
      displayName: 'Other Vim',
      version: '1.0.0',
      engines: { vscode: '^1.100.0' },
    };
    const second = await Editor.start({
      vsix,
      extensions: { 'vscodevim.vim-1.0.0/package.json': JSON.stringify(other) },
    });
    try {
      await eventually(
        () => second.shown('.notification-toast'),
        /Other Vim also takes the keyboard/,
      );
    } finally {
      await second.stop();
    }
  });
});

describeInEditor('the example language plugin', () => {
  const bread = fs.readFileSync(path.join(root, 'examples', 'bread.recipe'), 'utf8');

  it('detects, colours, indents, folds, compiles and documents', async () => {
    await useHome({ '.vimrc': `source ${path.join(root, 'examples', 'vimrc')}\nset viminfo=\n` });
    await open('bread.recipe', bread.replace(/^ +/gm, ''));
    assert.equal(await evaluate('&filetype'), 'recipe');
    await eventually(async () => (await colourCount()) >= 5, true);
    await type('=G');
    await shows(bread);
    await type('4Gzcj');
    await shows({ cursor: [6, 4] });
    await type('zRGofry<Esc>:w<CR>:silent make<CR>');
    await eventually(problems, ['bread.recipe:12 fry']);
    await type(':cexpr []<CR>?bake<CR>K');
    await shows({ name: 'recipe.txt', scheme: 'vimbue' });
  });
});
