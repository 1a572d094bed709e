// Terminal buffers on the screen.
import assert from 'node:assert/strict';
import { before, beforeEach, it } from 'mocha';
import {
  inTerminal,
  inText,
  READABLE,
  terminalCount,
  terminalShows,
  terminalText,
} from '../../../support/editor/terminal.mjs';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

async function start(command, prompt) {
  await type(`:${command}<CR>`);
  await terminalShows(prompt);
  await inTerminal();
}

describeInEditor('a terminal buffer', () => {
  before(() => useVimrc("let $PS1 = 'ready> '", 'tnoremap jk <C-W>N', 'tnoremap <F5> five'));
  beforeEach(async () => {
    await configure(READABLE);
    await open('beside.txt', 'one\n');
  });

  it('runs a shell in a group of its own, which goes when the shell does', async () => {
    await start('terminal', /ready>/);
    assert.deepEqual(await tabs(), ['[!/bin/sh]', '[beside.txt]']);
    assert.match(await statusBar(), /TERMINAL/);
    await type('echo é$((6 * 7)) $ELECTRON_RUN_AS_NODE$VIMRUNTIME$VSCODE_CWD.; stty size<CR>');
    await terminalShows(/é42 \./);
    await terminalShows(new RegExp((await evaluate('term_getsize("")')).join(' ')));
    await type('exit<CR>');
    await eventually(tabs, ['[beside.txt]']);
    await inText();
    await type('x');
    await shows('ne\n');
  });

  it('gives the job the keys that VS Code would keep, and applies mappings', async () => {
    await start('terminal ++shell stty raw -echo; printf go; cat -v', /go/);
    await type('<C-k><C-p><C-e><C-f><C-g><C-w>.<Up><F5><M-b><Esc><BS>');
    await terminalShows(/go\^K\^P\^E\^F\^G\^W\^\[\[Afive\^\[b\^\[\^\?/);
    await type('<C-k><C-w>j');
    await inText();
    await type('x<C-w>k');
    await inTerminal();
    await type('back');
    await terminalShows(/\^Kback/);
    assert.deepEqual(await tabs(), ['[!system]', '[beside.txt]*']);
    await type('<C-w>:quit!<CR>');
    await eventually(tabs, ['[beside.txt]*']);
    await eventually(terminalCount, 0);
  });

  it('has Normal mode on its text, with search and yank', async () => {
    await start('terminal', /ready>/);
    await type('seq 100 300<CR>');
    await terminalShows(/300\s+ready>/);
    await type('<C-\\><C-n>');
    await inText();
    await type('?^123<CR>yiw');
    await shows({ scheme: 'vimbue', cursor: [24, 0] });
    await type('i');
    await inTerminal();
    await type('echo got <C-w>"0<CR>');
    await terminalShows(/\ngot 123/);
    await eventually(tabs, ['[!/bin/sh]', '[beside.txt]']);
    await type('jk');
    await eventually(() => evaluate('mode(1)'), 'nt');
    await type(':bwipe!<CR>');
    await eventually(tabs, ['[beside.txt]']);
  });

  it('keeps its screen while it is hidden, and while it changes places', async () => {
    await start('terminal', /ready>/);
    await type('echo kept$?<CR>');
    await terminalShows(/kept0/);
    await type('<C-w>:hide<CR>');
    await eventually(tabs, ['[beside.txt]']);
    await inText();
    await start('botright sbuffer !/bin/sh', /kept0/);
    await type('<C-w>K');
    await eventually(async () => (await tabs())[0], /\[!\/bin\/sh/);
    await inTerminal();
    await type('echo on$?<CR>');
    await terminalShows(/kept0[^]*on0/);
    await eventually(terminalCount, 1);
  });

  it('shows a finished job’s output as text, in its colours', async () => {
    await type(":terminal printf 'a\\\\033[31mred'<CR>");
    await eventually(async () => (await active()).text, /ared/);
    await eventually(
      () => editor.shown('.editor-instance [class*="TextEditorDecorationType"]'),
      /red/,
    );
    await eventually(terminalCount, 0);
    await type(':q<CR>');
    await eventually(tabs, ['[beside.txt]']);
  });

  it('ends its job when its tab is closed', async () => {
    await start('terminal', /ready>/);
    const number = await evaluate('bufnr()');
    await editor.page.locator('.tab', { hasText: '!/bin/sh' }).click({ button: 'middle' });
    await eventually(() => evaluate(`[bufexists(${number}), job_info()]`), [0, []]);
  });

  it('gets a group for its popup, and gives the layout back', async () => {
    await type(':vsplit<CR>:vertical resize 30<CR>');
    const widths = () =>
      editor.page
        .locator('.editor-group-container')
        .evaluateAll((all) => all.map((group) => Math.round(group.clientWidth / 10)));
    const before = await widths();
    const job = `term_start(['sh', '-c', 'printf Name:; head -n 1 >name'], #{hidden: 1, term_finish: 'close'})`;
    await start(`call popup_create(${job}, #{minheight: 10})`, /Name:/);
    await type('Ada<CR>');
    await eventually(tabs, ['[beside.txt]', '[beside.txt]']);
    await inText();
    assert.deepEqual(
      [onDisk('name'), await evaluate('winnr()'), await widths()],
      ['Ada\n', 1, before],
    );
  });

  it('takes a flood to its end', async () => {
    await start('terminal', /ready>/);
    await type('seq 150000; echo over$?<CR>');
    await terminalShows(/150000\s+over0/);
    assert.doesNotMatch(await terminalText(), /\[0n/);
  });

  it('leaves their keys to VS Code’s own terminals', async () => {
    await start('terminal', /ready>/);
    await editor.command('workbench.action.terminal.new');
    await editor.page.locator('.panel .xterm.focus').waitFor();
    await editor.command('noop');
    await editor.press('<C-p>');
    await editor.page.locator('.quick-input-widget').waitFor();
    await editor.press('<Esc>');
    await editor.command('workbench.action.terminal.killAll');
  });
});
