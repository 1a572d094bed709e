// A user's own configuration at work, with examples/ as that configuration.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { before, it } from 'mocha';
import { root } from '../../../../scripts/setUp.mjs';
import {
  active,
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  problems,
  settle,
  shows,
  statusBar,
  tabs,
  type,
  typeIntoSuggestions,
  useHome,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const example = (name) => fs.readFileSync(path.join(root, 'examples', name), 'utf8');
const exampleHome = () => ({
  '.vimrc': `source ${path.join(root, 'examples', 'vimrc')}\nset viminfo=\n`,
});

describeInEditor('the example vimrc', () => {
  before(() => useHome(exampleHome()));

  it('has a leader mapping, and a jk that leaves the file unmodified', async () => {
    await open('maps.txt', 'one\ntwo\n');
    await type('ij');
    await eventually(statusBar, /INSERT/);
    await type('k');
    await eventually(statusBar, /NORMAL/);
    await shows({ text: 'one\ntwo\n', isDirty: false });
    await type(',d');
    await shows({ text: 'one\none\ntwo\n', cursor: [1, 0] });
  });

  for (const [how, keys] of [
    [':w', ':w<CR>'],
    ['Ctrl+S', '<C-s>'],
  ]) {
    it(`strips trailing spaces and blank lines on ${how}, and keeps the cursor`, async () => {
      await open(`tidy${keys.length}.txt`, 'one  \ntwo three \t\n\n\n');
      await type(`jwx${keys}`);
      await eventually(() => onDisk(`tidy${keys.length}.txt`), 'one\ntwo hree\n');
      await shows({ text: 'one\ntwo hree\n', cursor: [1, 4], isDirty: false });
    });
  }

  it('gives two files their own indents and their own meanings for a key', async () => {
    await open('one.py', 'pass\n');
    await open('two.js', 'run();\n');
    await type('>>,c');
    await shows('  // run();\n');
    await eventually(async () => (await active()).options.indentSize, 2);
    await open('one.py');
    await type('>>,c');
    await shows('    # pass\n');
    await eventually(async () => (await active()).options.indentSize, 4);
  });

  const filled = (name) =>
    example('vim/templates/skeleton.sh')
      .replace(/\[:VIM:\]expand.*?\[:END:\]/, name)
      .replace(/\[:VIM:\].*\[:END:\]/, new Date().getFullYear());

  it('fills in a template for a new file from :edit', async () => {
    await open('start.txt', 'text\n');
    await type(':e fresh.sh<CR>');
    await shows({ name: 'fresh.sh', scheme: 'untitled', text: filled('fresh.sh') });
    await type(':w<CR>');
    await shows({ name: 'fresh.sh', scheme: 'file', isDirty: false });
    assert.equal(onDisk('fresh.sh'), filled('fresh.sh'));
    await eventually(tabs, ['start.txt [fresh.sh]']);
  });

  it('fills in a template for a new file from the Explorer', async () => {
    await editor.command('workbench.files.action.focusFilesExplorer');
    // When it hears late of a file that it does not list yet, the Explorer cancels the name being typed.
    await editor.command('workbench.files.action.refreshFilesExplorer');
    await editor.command('explorer.newFile');
    await editor.page.locator('.explorer-item input').fill('made.sh');
    await editor.press('<CR>');
    await shows({ name: 'made.sh', text: filled('made.sh') });
  });

  it('runs a formatter on save', async () => {
    await open('fruit.list', 'pear\nfig\n');
    await type('oapple<Esc>:w<CR>');
    await eventually(() => onDisk('fruit.list'), 'apple\nfig\npear\n');
  });

  it('shows a command’s output in a scratch split that closes without a prompt', async () => {
    await open('three.txt', 'a\nb\nc\n');
    await type(',w');
    await shows({ scheme: 'vimbue', text: '3\n' });
    assert.equal((await tabs()).length, 2);
    await type('Ax<Esc>:q<CR>');
    await eventually(tabs, ['[three.txt]']);
    assert.equal(await editor.page.locator('.monaco-dialog-box').count(), 0);
  });

  it('expands an abbreviation while suggestions and closing pairs work', async () => {
    await open('words.css', '/* zebraItem */\n\n');
    await type('Ga/* teh <Esc>');
    await eventually(async () => (await active()).text, /\n\/\* the /);
    await open('words.rb', 'zebraItem\n\n');
    await type('Ga');
    await typeIntoSuggestions('zeb');
    await type('<Tab>(teh ');
    await shows('zebraItem\nzebraItem(the )\n');
    await type('<Esc>');
  });

  it('gives one pair for a mapped bracket, and replays inserts exactly', async () => {
    await open('pairs.clj', '\n');
    await type('qaif(x<Esc>q');
    await shows('f(x)\n');
    await type('o[1<Esc>.o<Esc>@a');
    await shows('f(x)\n[1]\n[1]\nf(x)\n');
  });

  it('runs a user command with a range, from : and from the palette', async () => {
    await open('steps.txt', 'a\nb\nc\nd\n');
    await type(':1,2Number<CR>');
    await shows('1. a\n2. b\nc\nd\n');
    await type('jVj<F1>');
    await editor.page.locator('.quick-input-box input').fill('>Vimbue: Run Ex Command');
    await eventually(() => editor.shown('.quick-input-list .focused'), /Run Ex Command/);
    await editor.press('<CR>');
    await eventually(() => editor.shown('.quick-input-list'), /Number.*vimrc:\d+/s);
    await editor.press('Number<CR>');
    await shows('1. a\n2. b\n1. c\n2. d\n');
  });

  it('stops an endless loop on CTRL-C, and VS Code answers meanwhile', async () => {
    await open('loop.txt', 'abc\n');
    await editor.press(':while 1 | endwhile<CR>');
    await eventually(() => editor.shown('.notification-toast'), /running a command/);
    await editor.command('workbench.action.toggleSidebarVisibility');
    await editor.command('workbench.action.toggleSidebarVisibility');
    assert.equal((await active()).text, 'abc\n');
    await editor.command('workbench.action.focusActiveEditorGroup');
    await editor.press('<C-c>');
    await settle();
    await type('x');
    await shows('bc\n');
  });
});

describeInEditor('start-up', () => {
  it('names a bad line, applies the rest, and takes a mended vimrc at once', async () => {
    await useHome({ '.vimrc': 'set viminfo=\nsett number\nnnoremap Q x\n' });
    await open('bad.txt', 'abc\n');
    await eventually(problems, ['.vimrc:2 E492: Not an editor command: sett number']);
    await type('Q');
    await shows('bc\n');
    await open(path.join(editor.home, '.vimrc'));
    // The syntax check finds the same error, and must not list it again.
    await sleep(3000);
    await eventually(problems, ['.vimrc:2 E492: Not an editor command: sett number']);
    await type('2GddA$p<Esc>:w | source %<CR>');
    await eventually(problems, []);
    await open('bad.txt');
    await type('Q');
    await shows('cb\n');
  });

  it('leaves the marking of brackets to VS Code', async () => {
    const plugin = (name) =>
      `augroup ${name}\nautocmd CursorMoved * let g:${name} = 1\naugroup END\n`;
    await useHome({ '.vimrc': `set viminfo=\n${plugin('matchparen')}${plugin('other')}` });
    await open('brackets.txt', '(a)\n');
    await type('l');
    const heard = "[exists('g:matchparen'), exists('g:other')]";
    await eventually(() => editor.command('vimbue.evaluate', heard), [0, 1]);
  });

  it('holds the keys that are typed while the vimrc loads', async () => {
    await open('early.txt', 'one two\n');
    await useHome({ '.vimrc': 'set viminfo=\nsleep 1500m\nnnoremap Q dw\n' });
    await type('Q');
    await shows('two\n');
  });

  it('names the filetype as Vim does, from VS Code’s language where Vim has no rule', async () => {
    await useHome({ '.vimrc': 'set viminfo=\n' });
    await open('build.sh', 'true\n');
    assert.equal(await evaluate('&filetype'), 'sh');
  });

  it('runs a Vim9 vimrc that imports a class and an enum', async () => {
    await useHome({
      '.vimrc': [
        'vim9script',
        'set viminfo=',
        "import 'counter.vim' as lib",
        'var counter = lib.Counter.new(lib.Step.Big)',
        'nnoremap Q <ScriptCmd>setline(".", string(counter.Next()))<CR>',
        'command Step append(".", counter.step.name)',
      ].join('\n'),
      '.vim/import/counter.vim': [
        'vim9script',
        'export enum Step',
        '  Small(1), Big(10)',
        '  const size: number',
        'endenum',
        'export class Counter',
        '  var step: Step',
        '  var _total = 0',
        '  def new(this.step)',
        '  enddef',
        '  def Next(): number',
        '    this._total += this.step.size',
        '    return this._total',
        '  enddef',
        'endclass',
      ].join('\n'),
    });
    await open('count.txt', 'x\n');
    await type('QQ:Step<CR>');
    await shows('20\nBig\n');
  });
});
