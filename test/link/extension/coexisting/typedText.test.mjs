// What VS Code and Vim each do to typed text, and what `.` and macros make of it.
import assert from 'node:assert/strict';
import { before, beforeEach, it } from 'mocha';
import {
  configure,
  describeInEditor,
  editor,
  evaluate,
  execute,
  open,
  settle,
  shows,
  type,
  typeIntoSuggestions,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const insertSnippet = async (snippet) => {
  await editor.command('editor.action.insertSnippet', { snippet });
  await settle();
};

/** The HTML extension starts late. It is up once it gives an outline. */
async function openHtml(name, content) {
  await open('typed-probe.html', '<i></i>\n');
  const outline = (vscode) =>
    vscode.commands.executeCommand(
      'vscode.executeDocumentSymbolProvider',
      vscode.window.activeTextEditor.document.uri,
    );
  await until('the HTML server', async () => (await editor.api(outline))?.length, 60_000);
  await open(name, content);
}

/** What other extensions see of each change from now on: how much it removes, and what it inserts. */
async function watchChanges() {
  await editor.api((vscode) => {
    globalThis.watcher?.dispose();
    globalThis.changes = [];
    globalThis.watcher = vscode.workspace.onDidChangeTextDocument(({ contentChanges }) =>
      globalThis.changes.push(...contentChanges),
    );
  });
  return () =>
    editor.api(() => globalThis.changes.map(({ rangeLength, text }) => [rangeLength, text]));
}

describeInEditor('typed text', () => {
  // Otherwise `g(` takes a suggestion or not, by how soon the language's server answers.
  beforeEach(() => configure({ 'editor.acceptSuggestionOnCommitCharacter': false }));
  before(() => useVimrc('iabbrev teh the', 'inoremap jk <Esc>'));

  it('loses a closer with its opener to CTRL-W, CTRL-U and CTRL-H, under `.` and in a macro too', async () => {
    await open('erased.txt', 'a\n');
    await type('qqof(x<C-w><C-w><Esc>q.@q');
    await type('og([y<C-u>h(<C-h><Esc>');
    await shows('a\nf\nf\nf\nh\n');
  });

  it('leaves no indent in a line that `o` opened and Enter left', async () => {
    await open('opened.txt', '  a\n');
    await type(':setlocal autoindent<CR>o<CR>b<Esc>.');
    await shows('  a\n\n  b\n\n  b\n');
  });

  it('opens and types over pairs with the key that ends an abbreviation', async () => {
    await open('typed-abbreviation.js', '\n\n');
    await type('ialert("see teh");teh(1<Esc>j.');
    await shows('alert("see the");the(1)\nalert("see the");the(1)\n');
  });

  it('types over a closer at and after a wrap', async () => {
    await open('typed-wrap.js', '\n');
    await execute('setlocal textwidth=12 formatoptions=t');
    await type('qqia (bb cc dd ee) f<CR>g(123456789012)<Esc>qo<Esc>@q');
    await shows('a (bb cc dd\nee) f\ng(123456789012)\n'.repeat(2));
  });

  it('makes no edit that a tag closer would take for typing', async () => {
    await open('typed-tags.txt', '<p><b>x</b></p>\n\n');
    const changes = await watchChanges();
    for (const keys of ['f/x', 'u', '0yf>', 'P', '$p', 'jp', ':s/$/ a=/<CR>']) await type(keys);
    await shows('<p><p><b>x</b></p><p>\n<p> a=\n');
    assert.deepEqual(
      (await changes()).filter(([removed]) => removed === 0),
      [],
    );
  });

  it('leaves linked editing to what is typed', async () => {
    await configure({ 'editor.linkedEditing': true });
    await openHtml('typed-linked.html', '<b>x</b>\n');
    const isLinked = () =>
      until('linked editing', () => editor.page.locator('.linked-editing-decoration').count());
    await type('l');
    await isLinked();
    await type('clem');
    await shows('<em>x</em>\n');
    await type('<Esc>:s/em/i/<CR>');
    await type('A!<Esc>');
    await shows('<i>x</em>!\n');
    await type('uuu');
    await shows('<b>x</b>\n');
  });

  it('leaves a snippet with the last Tab, and repeats it as filled in', async () => {
    await open('typed-snippet.txt', '\n\n');
    await type('i');
    await insertSnippet('${1:a} ${2:b}$0');
    await type('1<Tab>2<Tab>!<Esc>j.');
    await shows('1 2!\n1 2!\n');
  });

  it('loses a snippet’s placeholder to Delete', async () => {
    await open('deleted-snippet.txt', '\n');
    await type('i');
    await insertSnippet('f(${1:ab})');
    await type('<Del>');
    await shows('f()\n');
  });

  it('repeats an Emmet expansion, by `.` and by a macro', async () => {
    await configure({
      'emmet.triggerExpansionOnTab': true,
      'editor.quickSuggestions': { other: 'off' },
    });
    await openHtml('typed-emmet.html', '\n\n\n');
    await type('qqip.k<Tab>');
    await shows('<p class="k"></p>\n\n\n');
    await type('1<Esc>qj.j@q');
    await shows('<p class="k">1</p>\n'.repeat(3));
  });

  it('closes a typed tag, and repeats that with the text inside', async () => {
    await openHtml('typed-close.html', '\n\n');
    await type('i<lt>b>');
    await shows({ text: '<b></b>\n\n', cursor: [0, 3] });
    await eventually(() => evaluate('col(".")'), 4);
    await type('x<Esc>j.');
    await shows('<b>x</b>\n<b>x</b>\n');
  });

  it('ends what `.` repeats at a move by words', async () => {
    await open('typed-words.txt', 'one two\nthree\n');
    await type('A!');
    await type('<C-Left><C-Left>');
    await type('-<Esc>j0.');
    await eventually(() => evaluate('getline(2)'), '-three');
  });

  it('fires TextChanged for a repeated insert', async () => {
    await open('typed-changed.txt', 'a\nb\n');
    await execute('autocmd TextChanged,TextChangedI <buffer> let b:seen = getline(1, 2)');
    await type('A!');
    await type('<Esc>j.');
    assert.deepEqual(await evaluate('b:seen'), ['a!', 'b!']);
  });

  it('records brackets that were typed over as the keys themselves', async () => {
    await open('typed-macro.js', '\n');
    await type('qqAf(a[1], "b");<Esc>q');
    assert.equal(await evaluate('@q'), 'Af(a[1], "b");\x1b');
  });

  for (const [index, [keys, result]] of [
    ['Af([x', 'f([x])'],
    ['Af(<BS>g(1<Right>;', 'fg(1);'],
    ['Aif (x) {<CR>y(', 'if (x) {\n    y()\n}'],
  ].entries()) {
    it(`records ${keys} as text that can be put, edited and played`, async () => {
      await open(`typed-edited${index}.js`, '\n');
      await type(`qq${keys}jkq`);
      await shows(`${result}\n`);
      assert.equal(await evaluate(`stridx(@q, "\\x80\\xfd")`), -1);
      await type('ggdG"qp0aZ<Esc>0"qD@q');
      await eventually(async () => (await evaluate('getline(1, "$")')).join('\n'), `Z${result}`);
    });
  }

  it('plays an accepted suggestion without the mappings in it', async () => {
    await open('typed-suggested.rb', 'dijkstra\n');
    await type('qqo');
    await typeIntoSuggestions('di');
    await type('<CR><Esc>q@q');
    await shows('dijkstra\n'.repeat(3));
  });

  it('answers a call that follows an empty sendKeys', async () => {
    await open('typed-empty.txt', '\n');
    const both = (vscode) =>
      Promise.all([
        vscode.commands.executeCommand('vimbue.sendKeys', ''),
        vscode.commands.executeCommand('vimbue.evaluate', '1'),
      ]);
    assert.equal((await editor.api(both))[1], 1);
  });
});
