// Several cursors, with keys that VS Code types at all of them at once.
import { it } from 'mocha';
import {
  describeInEditor,
  editor,
  open,
  shows,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

const TEXT = 'foo a\nfoo b\nx y\n';
const BOTH = 'gbgb<Esc>';

const CASES = {
  'iabbrev teh the': [
    ['`.` repeats what one cursor got', 'A;<Esc><Esc>G.', 'foo a;\nfoo b;\nx y;\n'],
    ['`.` repeats a closed pair', 'A(z)!<Esc>.<Esc>G.', 'foo a(z)!(z)!\nfoo b(z)!(z)!\nx y(z)!\n'],
    ['`.` repeats a line break', 'A<CR>z<Esc><Esc>G.', 'foo a\nz\nfoo b\nz\nx y\nz\n'],
    ['a macro holds what one cursor got', 'qqA;<Esc>q<Esc>G@q', 'foo a;\nfoo b;\nx y;\n'],
    ['CTRL-U stops where each began', 'A12<C-u>3<Esc>', 'foo a3\nfoo b3\nx y\n'],
    ['CTRL-W stops there too', 'A<CR><BS>12<C-w>3<Esc>', 'foo a3\nfoo b3\nx y\n'],
    ['each expands an abbreviation', 'A teh teh<Esc>', 'foo a the the\nfoo b the the\nx y\n'],
    ['each has its named register', '$"ax0"aP', 'afoo \nbfoo \nx y\n'],
    ['each has the marks of its change', 'A12<Esc>`[i-<Esc>', 'foo a-12\nfoo b-12\nx y\n'],
    ['each restores what it replaced', '$R12<BS><BS>3<BS><Esc>', TEXT],
    ['an insert is one undo step', 'A12<CR>3<Esc>u', TEXT],
  ],
  'set clipboard=unnamedplus': [
    ['each puts what it deleted', '$x0P', 'afoo \nbfoo \nx y\n', 'a\nb'],
    ['the clipboard keeps all the lines', 'yy<Esc>Gp', `${TEXT}foo a\nfoo b\n`],
  ],
};

describeInEditor('extra cursors', () => {
  let files = 0;
  for (const [vimrc, cases] of Object.entries(CASES)) {
    for (const [index, [title, keys, text, clipboard]] of cases.entries()) {
      it(title, async () => {
        if (index === 0) await useVimrc(vimrc);
        await open(`cursors${files++}.txt`, TEXT);
        await type(BOTH + keys);
        await shows(text);
        if (clipboard)
          await eventually(
            () => editor.api((vscode) => vscode.env.clipboard.readText()),
            clipboard,
          );
        await type('<Esc>');
      });
    }
  }

  it('keeps cursors in one line apart', async () => {
    await useVimrc('iabbrev teh the');
    await open('oneLine.txt', 'foo foo foo\nx\n');
    await type('gbgbgb<Esc>a1<C-u>(teh)<Esc><Esc>G.');
    await shows('foo(the) foo(the) foo(the)\nx(the)\n');
  });
});
