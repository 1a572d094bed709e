// What VS Code knows of a language, for someone with no Vim.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import {
  active,
  describeInEditor,
  editor,
  evaluate,
  open,
  problems,
  shows,
  statusBar,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const CODE = `class Shape {
  area() {
    return 1;
  }
  name() { return 'x'; }
}
const double = (n: number) => {
  return n * 2;
};
double(double(1));
`;

async function openWithSymbols(name, text = `${CODE}export {};\n`) {
  await open(name, text);
  const count = async (vscode) =>
    (
      await vscode.commands.executeCommand(
        'vscode.executeDocumentSymbolProvider',
        vscode.window.activeTextEditor.document.uri,
      )
    )?.length;
  await until('the symbols', () => editor.api(count), 90_000);
}

describeInEditor('where Vim’s runtime is silent', () => {
  before(() =>
    useVimrc(
      'set expandtab shiftwidth=2',
      'nmap Q <Plug>(vimbue-references)',
      'nmap R <Plug>(vimbue-rename)',
    ),
  );

  it('indents o, O and cc as Enter would, in macros too', async () => {
    await open('opening.js', 'function f() {\n}\nif (a) {\n}\n');
    await type('qqo1;<Esc>qjj@qGO2;<Esc>:2left<CR>2Gcc3;<Esc>');
    await shows('function f() {\n  3;\n}\nif (a) {\n  1;\n  2;\n}\n');
    await type('ggo<Esc>');
    await shows('function f() {\n\n  3;\n}\nif (a) {\n  1;\n  2;\n}\n');
  });

  it('indents after Python’s colon, and moves else back', async () => {
    await open('blocks.py', 'def f():\n  if a:\n');
    await type('Go1<Esc>oelse:<Esc>o2<Esc>');
    await shows('def f():\n  if a:\n    1\n  else:\n    2\n');
  });

  it('leaves = to the formatter where VS Code has no indenter', async () => {
    await editor.api((vscode) => {
      const indent = (line) => vscode.TextEdit.insert(new vscode.Position(line, 0), '  ');
      vscode.languages.registerDocumentFormattingEditProvider(
        { pattern: '**/formatted.py' },
        { provideDocumentFormattingEdits: () => [0, 1, 2].map(indent) },
      );
    });
    await open('formatted.py', 'a\nb\nc\n');
    await type('j==');
    await shows('a\n  b\nc\n');
  });

  it('takes only indents from the formatter where it has one, and keeps those that are right', async () => {
    const right = 'if (a)\n  b =\n    c+d;\n';
    await openWithSymbols('indents.ts');
    await type(`:%d|call setline(1, ['if (a)', 'b =', 'c+d;'])<CR>gg=G`);
    await shows(right);
    await type('gg=G');
    await shows(right);
  });

  it('moves by headings of any level', async () => {
    await openWithSymbols('headings.md', '# Title\n\n## One\n\n### Two\n\ntext\n');
    await type('2]]');
    await shows({ cursor: [4, 0] });
  });

  it('says why it finds no function', async () => {
    await open('plain.txt', 'a\n');
    await type('daf');
    await eventually(statusBar, /No function known: this file has no Outline/);
  });

  it('comments in the language at the cursor, without ftplugins', async () => {
    await open('page.html', '<p>\n<script>\na\n</script>\n<style>\nb\n</style>\n');
    await type('gccjjgccjjj.');
    await shows('<!-- <p> -->\n<script>\n// a\n</script>\n<style>\n/* b */\n</style>\n');
    assert.equal(await evaluate('&commentstring'), '/* %s */');
    await open('view.jsx', 'const a = (\n  <div>\n    <b />\n  </div>\n);\n');
    await type('jjgccgggcc');
    await shows('// const a = (\n  <div>\n    {/* <b /> */}\n  </div>\n);\n');
  });

  it('moves and selects by the document’s symbols', async () => {
    await openWithSymbols('symbols.ts');
    for (const [keys, cursor] of Object.entries({
      ']m': [1, 2],
      '2]m': [6, 0],
      '[[': [0, 0],
      ']]': [6, 0],
      '[m': [4, 2],
    })) {
      await type(keys);
      await shows({ cursor });
    }
    for (const [keys, want] of Object.entries({
      '5Gyif': " return 'x'; ",
      '3Gyif': '    return 1;\n',
      '3Gyaf': '  area() {\n    return 1;\n  }\n',
      '8Gyaf': 'const double = (n: number) => {\n  return n * 2;\n};\n',
      '3Gyac': CODE.slice(0, CODE.indexOf('const')),
    })) {
      await type(keys);
      assert.equal(await evaluate('@0'), want, keys);
    }
  });

  it('lists references and diagnostics, and renames', async () => {
    await openWithSymbols('listed.ts');
    const listed = () =>
      evaluate('getqflist()->map({_, each -> [each.lnum, each.col, each.type]})');
    await type('10GQ');
    await eventually(listed, [
      [7, 7, ''],
      [10, 1, ''],
      [10, 8, ''],
    ]);
    await type(':cclose<CR>');
    await editor.press('10GR');
    await until('the rename box', () => editor.page.locator('.rename-box input:focus').count());
    await editor.press('twice<CR>');
    await eventually(async () => (await active()).text, /twice\(twice\(1\)\)/);
    await type(':call append("$", "/* é */ missing;")<CR>');
    await eventually(async () => (await problems()).join(), /missing/);
    await type(':VSCodeDiagnostics!<CR>');
    await eventually(
      async () => (await listed()).filter(([, , kind]) => kind === 'E'),
      [[12, 10, 'E']],
    );
  });
});
