// Insert mode beside VS Code's suggestions, snippets and pairs, and input methods.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import {
  active,
  configure,
  describeInEditor,
  editor,
  evaluate,
  execute,
  open,
  settle,
  shows,
  suggestionsShown,
  type,
  typeIntoSuggestions,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually, until } from '../../support/editor/waiting.mjs';

const mode = () => evaluate('mode()');

/** As an input method does: each preview replaces the one before, and `text` the last. */
async function compose(previews, text, pause = settle) {
  const session = await editor.page.context().newCDPSession(editor.page);
  for (const preview of previews) {
    const end = preview.length;
    await session.send('Input.imeSetComposition', {
      text: preview,
      selectionStart: end,
      selectionEnd: end,
    });
    await pause();
  }
  await session.send('Input.insertText', { text });
  await settle();
}

describeInEditor('Insert mode', () => {
  before(() => useVimrc('inoremap jk <Esc>'));

  it('repeats an accepted suggestion, and Escape closes the list as it leaves', async () => {
    await open('repeat.rb', 'zebraItem\n');
    await type('o');
    await typeIntoSuggestions('zeb');
    await type('<CR>.ze');
    await until('suggestions', suggestionsShown);
    await type('<Esc>');
    await eventually(suggestionsShown, 0);
    await type('.');
    await shows('zebraItem\nzebraItem.ze\nzebraItem.ze\n');
  });

  it('keeps Backspace and the arrows in order in a burst', async () => {
    await open('burst.txt', '\n');
    await type('iabx<BS>c<Left><Left>-<End>!jk');
    await shows('a-bc!\n');
  });

  it('walks a snippet’s tab stops, which are no Visual area', async () => {
    await open('snippet.txt', '\n');
    await type('i');
    await editor.command('editor.action.insertSnippet', {
      snippet: 'for ${1:item} in ${2:list}: $1',
    });
    assert.equal(await mode(), 'i');
    await type('x<Tab>ys<Esc>');
    await shows('for x in ys: x\n');
    await type('u');
    await shows('\n');
  });

  it('types a character once that accepts a suggestion in the middle of a word', async () => {
    const offer = (vscode) => {
      const item = { label: 'zebra', commitCharacters: ['.'] };
      const provider = { provideCompletionItems: () => [item] };
      vscode.languages.registerCompletionItemProvider({ pattern: '**/commit.txt' }, provider);
    };
    await editor.api(offer);
    await configure({
      'editor.suggest.insertMode': 'replace',
      'editor.wordBasedSuggestions': 'off',
    });
    await open('commit.txt', 'a zeal b\n');
    await type('wla');
    await type('<C-Space>');
    await until('suggestions', suggestionsShown);
    await type('.<Esc>');
    await shows('a zebra. b\n');
  });

  it('accepts an inline completion with Tab', async () => {
    const offer = (vscode) => {
      const provider = { provideInlineCompletionItems: () => [{ insertText: 'ghost' }] };
      vscode.languages.registerInlineCompletionItemProvider({ pattern: '**/inline.txt' }, provider);
    };
    await editor.api(offer);
    await open('inline.txt', '\n');
    await type('i ');
    await until('the completion', () =>
      editor.page.locator('.ghost-text-decoration, .ghost-text').count(),
    );
    await type('<Tab><Esc>');
    await shows(' ghost\n');
  });

  it('keeps closing pairs where Vim indents, and where InsertCharPre only looks', async () => {
    await open('pairs.c', '\n');
    await execute('setlocal cindent shiftwidth=2 expandtab cinkeys+=) backspace=eol,start,indent');
    await execute('autocmd InsertCharPre <buffer> let v:char = tr(v:char, "@", "a")');
    await type('iif (@[0]) {<CR>f(<BS>();<Esc>');
    await shows('if (a[0]) {\n  f();\n}\n');
    await type('owhile (b) {<CR>g();<Esc>');
    await shows('if (a[0]) {\n  f();\n  while (b) {\n    g();\n  }\n}\n');
    await type('.');
    await eventually(() => evaluate('getline(5, 7)'), ['    while (b) {', '      g();', '    }']);
  });

  it('leaves = to VS Code’s indenter when Vim has no rule', async () => {
    await open('flat.rb', 'def a\n  if b\nc\nend\nend\n');
    await eventually(
      async () => (await type('gg=G'), (await active()).text),
      'def a\n  if b\n    c\n  end\nend\n',
    );
  });

  it('keeps a Tab typed on an empty line', async () => {
    await configure({ 'editor.insertSpaces': false });
    await open('tabbed', '');
    await type('i<Tab><Esc>');
    await type('oa<Esc>');
    await shows('\t\n\ta\n');
  });

  it('takes an input method’s composition', async () => {
    await open('ime.txt', 'abc\n');
    await type('A');
    await compose(['n', 'ni'], '你');
    await type('<Esc>.');
    await shows('abc你你\n');
  });

  for (const [index, [keys, previews, text, result]] of [
    ['veyA', ['n', 'ni'], '你', 'alphabetically ordered你'],
    ['VyA', ['n', 'ni', 'ni h', 'ni ha', 'ni hao'], '你好', 'alphabetically ordered你好'],
    ['Vywi', ['k', 'か', 'かn', 'かん'], '漢', 'alphabetically 漢ordered'],
    ['Vywi', ['´'], 'é', 'alphabetically éordered'],
    ['VyA', ['n', 'ni', 'n'], '', 'alphabetically ordered'],
  ].entries()) {
    it(`composes ${previews} in a line that was typed over by ${keys}`, async () => {
      await open(`visual-ime${index}.txt`, 'alphabetically ordered');
      for (const key of keys) await type(key);
      await compose(previews, text);
      await type('<Esc>');
      await shows(result);
    });
  }

  it('takes compositions that run ahead of a slow link', async () => {
    await open('slow-ime.txt', 'left right\n');
    await type('wi');
    if (editor.link) editor.link.roundTrip = 100;
    const previews = [...'ni hao ma'].map((_, index, all) => all.slice(0, index + 1).join(''));
    const asTypist = () => editor.page.waitForTimeout(60);
    for (const text of ['你好吗', '你好']) await compose(previews, text, asTypist);
    await type('<Esc>');
    await shows('left 你好吗你好right\n');
  });

  it('waits for a dead key’s character in Normal mode', async () => {
    await open('dead.txt', '  café é\n');
    await type('$');
    await compose(['ˆ'], '^');
    await type('r');
    await compose(['´'], 'á');
    await type('f');
    await compose(['´'], 'é');
    await type('x');
    await shows('  áaf é\n');
  });

  it('offers a completefunc’s words in the suggestion list', async () => {
    await useVimrc('set completefunc={first,base\\ ->\\ first\\ ?\\ 0\\ :\\ [\\"quokka\\"]}');
    await open('words.txt', '\n');
    await type('iq');
    await editor.command('editor.action.triggerSuggest');
    await until('suggestions', suggestionsShown);
    await type('<Tab><Esc>');
    await shows('quokka\n');
  });
});
