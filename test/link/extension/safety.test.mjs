// No fault, race or stranger's file may cost the user their text or run code.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'mocha';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  open,
  settle,
  shows,
  statusBar,
  type,
  useHome,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually, until } from '../../support/editor/waiting.mjs';

const toasts = () => editor.shown('.notification-toast');

describeInEditor('safety', () => {
  it('loses no key while another extension edits and hogs the extension host', async () => {
    await useVimrc();
    await configure({ 'editor.quickSuggestions': { other: 'off' } });
    await open('race.txt', 'theirs:\n');
    const meddle = (vscode) => {
      const { uri } = vscode.window.activeTextEditor.document;
      globalThis.made = 0;
      globalThis.isMeddling = true;
      globalThis.meddled = (async () => {
        while (globalThis.isMeddling) {
          const edit = new vscode.WorkspaceEdit();
          edit.insert(uri, new vscode.Position(0, 0), globalThis.made % 3 ? '#' : '#\n');
          if (await vscode.workspace.applyEdit(edit)) globalThis.made++;
          for (const end = Date.now() + 15; Date.now() < end;);
          await new Promise((resolve) => setTimeout(resolve, 25));
        }
      })();
    };
    await editor.api(meddle);
    const words = Array.from({ length: 20 }, (_, index) => `word${index}`);
    await type(words.map((word) => `Go${word}xy<BS><Esc>x`).join(''));
    const made = await editor.api(
      async () => ((globalThis.isMeddling = false), await globalThis.meddled, globalThis.made),
    );
    await settle();
    const { text } = await active();
    assert.equal(text.split('theirs:\n')[1], `${words.join('\n')}\n`);
    assert.equal(text.match(/#/g).length, made);
    assert.equal(`${(await evaluate('getline(1, "$")')).join('\n')}\n`, text);
  });

  for (const [keys, after] of [
    ['veyAz', 'alphabetically ordered wordsz\n'],
    ['vey$X', 'alphabetically ordered wors\n'],
  ]) {
    it(`hears ${keys} at a typist’s pace`, async () => {
      await open(`paced${keys.length}${keys.at(-1)}`, 'alphabetically ordered words\n');
      for (const key of keys) await type(key);
      await shows(after);
      await type('<Esc>');
    });
  }

  it('restarts from the open documents when the engine dies', async () => {
    await open('crash.txt', 'one\n');
    await type('A two<Esc>');
    process.kill(await evaluate('getpid()'), 'SIGKILL');
    await eventually(toasts, /restarted from your open documents/);
    await type('0x');
    await shows({ text: 'ne two\n', isDirty: true });
  });

  it('restarts when the engine ignores CTRL-C', async () => {
    await open('deaf.txt', 'one\n');
    process.kill(await evaluate('getpid()'), 'SIGSTOP');
    await editor.press('<C-c>');
    await eventually(toasts, /did not stop on CTRL-C/);
    await type('x');
    await shows('ne\n');
  });

  it('starts without a vimrc that hangs, and names the line', async () => {
    await open('hang.txt', 'one\n');
    await useHome({ '.vimrc': "nnoremap x dd\ncall writefile([], 'hung')\nwhile 1 | endwhile\n" });
    await until('the loop', () => fs.existsSync(path.join(editor.work, 'hung')));
    await eventually(toasts, /loading your vimrc/);
    await editor.press('<C-c>');
    await eventually(toasts, /started without your vimrc.*\.vimrc, line 3/s);
    await type('x');
    await shows('ne\n');
  });

  it('refuses a list too large to hold, and goes on', async () => {
    await useVimrc();
    await open('large.txt', 'one\n');
    await type(':let x = range(9999999999)<CR>');
    await eventually(statusBar, /E\d+/);
    await type('x');
    await shows('ne\n');
  });

  it('runs nothing from a modeline or a file’s name', async () => {
    await useVimrc('set modeline');
    await open(
      '$(touch ran)|!touch ran.txt',
      "vim: set ts=3 fdm=expr fde=system('touch\\ ran') :\n",
    );
    await type('x:w<CR>');
    assert.equal(await evaluate('&tabstop'), 3);
    assert.deepEqual(
      fs.readdirSync(editor.work).filter((name) => name.startsWith('ran')),
      [],
    );
  });

  it('keeps the text of a file with noswapfile out of its storage', async () => {
    await useHome({ '.vimrc': 'autocmd BufReadPre *.secret setlocal noswapfile noundofile\n' });
    await open('vault.secret', 'hunter2\n');
    await type('yy/hunter2<CR>');
    await editor.command('vimbue.restart');
    const stored = fs.readFileSync(await evaluate('&viminfofile'), 'utf8');
    assert.doesNotMatch(stored, /hunter2/);
  });

  it('keeps history, marks and registers through a restart, in its own storage', async () => {
    await useHome({ '.vimrc': '' });
    await open('lasting.txt', 'one\ntwo\n');
    await type('j"ayymA:echo "kept"<CR>');
    await editor.command('vimbue.restart');
    await eventually(
      () => evaluate(`[@a, histget(':', -1), line("'A")]`),
      ['two\n', 'echo "kept"', 2],
    );
    assert.equal(fs.existsSync(path.join(editor.home, '.viminfo')), false);
  });
});
