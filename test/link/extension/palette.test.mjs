// "Run Ex Command", the questions that script asks, and how long messages stay.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, it } from 'mocha';
import { writeTree } from '../../support/editor/editor.mjs';
import {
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

const box = () => editor.page.locator('.quick-input-box input');
const boxShows = (text) => eventually(() => box().inputValue(), text);
const chosen = async () => (await editor.shown('.quick-input-list .focused')).trim();
const isRed = async () => (await editor.page.locator('.statusbar-item.error-kind').count()) > 0;

async function fromPalette(title) {
  await editor.press('<F1>');
  await box().fill(`>Vimbue: ${title}`);
  await eventually(chosen, new RegExp(title));
  await editor.press('<CR>');
}

async function askAndType(keys) {
  await fromPalette('Run Ex Command');
  await eventually(() => box().getAttribute('placeholder'), /An Ex command/);
  await editor.press(keys);
}

describeInEditor('the palette', () => {
  before(async () => {
    writeTree(editor.work, {
      'my notes/to do.txt': 'milk\n',
      'pick1.txt': '1\n',
      'pick2.txt': '2\n',
    });
    await useVimrc(
      `command Ask let g:got = [input('Name? ', 'x'), input('Name? ', 'x')]`,
      `command Sure let g:got = confirm('Sure?', "&Yes\\n&No")`,
      'command Key let g:got = getcharstr()',
    );
  });

  it('runs a chosen completion on Enter', async () => {
    await open('start.txt', 'a\n');
    await askAndType('edit pick');
    await eventually(() => editor.shown('.quick-input-list'), /edit pick\n[^]*pick2/);
    await editor.press('<Down><Down>');
    await eventually(chosen, 'edit pick2.txt');
    await editor.press('<CR>');
    await shows({ name: 'pick2.txt' });
  });

  it('completes names with spaces on Tab', async () => {
    await askAndType('edit my<Tab>');
    await boxShows('edit my\\ notes/');
    await editor.press('to\\ <Tab><CR>');
    await shows({ name: 'to do.txt', text: 'milk\n' });
  });

  it('goes through the matches on Tab', async () => {
    await askAndType('edit pic<Tab>');
    await boxShows('edit pick1.txt');
    await editor.press('<Tab>');
    await boxShows('edit pick2.txt');
    await editor.press('<S-Tab><Tab><Tab><CR>');
    await shows({ name: 'pick1.txt' });
  });

  it('asks in a box when no editor is open', async () => {
    await askAndType('Ask<CR>');
    for (const keys of ['a<lt>CR><CR>', '<Esc>']) {
      await eventually(() => editor.shown('.quick-input-title'), /Name\?/);
      await boxShows('x');
      await editor.press(keys);
    }
    await eventually(() => evaluate('get(g:, "got")'), ['a<CR>', '']);
    await askAndType('Sure<CR>');
    await eventually(() => editor.shown('.quick-input-title'), /Sure\?/);
    await editor.press('n');
    await eventually(() => evaluate('get(g:, "got")'), 2);
    await askAndType('Key<CR>');
    await eventually(() => editor.shown('.quick-input-title'), /waits for a key/);
    await editor.press('k');
    await eventually(() => evaluate('get(g:, "got")'), 'k');
  });

  for (const [command, keys, answer] of [
    ['Ask', '1<CR>2<CR>', ['x1', 'x2']],
    ['Key', 'j', 'j'],
  ]) {
    it(`takes the answer to :${command} when the Explorer had the keyboard`, async () => {
      await open('asked.txt', 'a\n');
      await editor.page.locator('.explorer-folders-view').getByText('my notes').click();
      await askAndType(`${command}<CR>`);
      await until('the focus', () =>
        editor.page.locator('.editor-instance .monaco-editor.focused').count(),
      );
      await editor.press(keys);
      await eventually(() => evaluate('get(g:, "got")'), answer);
    });
  }
});

describeInEditor('messages', () => {
  before(() => useVimrc());

  it('drops an error at the next key or command', async () => {
    await open('errors.txt', 'abc\n');
    for (const next of [
      () => type('x'),
      () => askAndType('let x = 1<CR>'),
      () => askAndType('echon "fine"<CR>'),
    ]) {
      await type(':bogus<CR>');
      await eventually(isRed, true);
      await next();
      await eventually(isRed, false);
      assert.doesNotMatch(await statusBar(), /E492/);
    }
  });

  it('leaves the pane shut when later commands print a line', async () => {
    await open('output.txt', 'abc\n');
    await type(':echo "one\\ntwo"<CR>');
    await until('the pane', () => editor.page.locator('.output-view').isVisible());
    await editor.command('workbench.action.closePanel');
    await askAndType(`call timer_start(1, {-> execute('echo "three"', '')})<CR>`);
    await eventually(statusBar, /three/);
    await settle();
    assert.equal(await editor.page.locator('.output-view').isVisible(), false);
  });

  it('keeps the output of a command that goes on with :normal', async () => {
    await open('kept.txt', 'abc\n');
    await type(':echomsg "done" | echon "one\\ntwo" | normal! l<CR>');
    await eventually(() => editor.shown('.output-view .view-line'), /two/);
  });

  it('knows a new vimrc as $MYVIMRC', async () => {
    await useHome({});
    await fromPalette('Open vimrc');
    await shows({ scheme: 'untitled', name: '.vimrc' });
    await type('ilet g:made = 1<Esc>:w<CR>');
    await until('the file', () => fs.existsSync(path.join(editor.home, '.vimrc')));
    await shows({ name: '.vimrc' });
    await type(':source $MYVIMRC<CR>');
    await eventually(() => evaluate('get(g:, "made")'), 1);
  });

  it('shows that it is off, and offers to turn on', async () => {
    await useVimrc();
    await fromPalette('Turn Off or On');
    await eventually(statusBar, /Vimbue off/);
    await fromPalette('Open vimrc');
    await eventually(() => editor.shown('.notification-toast'), /turned off/);
    await editor.page.getByRole('button', { name: 'Turn On', exact: true }).click();
    await shows({ name: '.vimrc' });
    await eventually(async () => (await statusBar()).includes('off'), false);
  });
});
