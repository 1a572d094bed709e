// VS Code's own folds, and scrolling under its sticky lines.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import {
  active,
  describeInEditor,
  editor,
  evaluate,
  numbered,
  open,
  shows,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const functions = (first, last) =>
  Array.from(
    { length: last - first + 1 },
    (_, at) => `def f${first + at}():\n    a = 1\n    b = 2\n`,
  ).join('');
const closedFolds = () => editor.page.locator('.editor-instance .inline-folded').count();
const topLines = () =>
  editor.api((vscode) =>
    vscode.window.visibleTextEditors.map(({ visibleRanges }) => visibleRanges[0].start.line + 1),
  );

async function openFoldable(name, text) {
  await open(name, text);
  await until('folds', () => editor.page.locator('.codicon-folding-expanded').count());
}

describeInEditor('closed folds', () => {
  before(() => useVimrc());

  it('count as one line each, off the screen too', async () => {
    await openFoldable('many.py', functions(1, 160));
    await type('zM');
    await until('closed folds', closedFolds);
    await type('120j');
    await shows({ cursor: [360, 0] });
    await type('ggd40j');
    await shows(functions(42, 160));
  });

  it('count when VS Code’s own command closed them', async () => {
    await openFoldable('palette.py', functions(1, 80));
    await editor.command('editor.foldAll');
    await until('closed folds', closedFolds);
    await type('60j');
    await shows({ cursor: [180, 0] });
    await type('zRgg60j');
    await shows({ cursor: [60, 0] });
  });

  it('count no more once VS Code’s own command has opened them out of sight', async () => {
    await open('reopened.py', numbered(60) + functions(1, 20));
    await type('G');
    await until('folds', () => editor.page.locator('.codicon-folding-expanded').count());
    await type('zMgg70j');
    await shows({ cursor: [90, 0] });
    await type('gg');
    await eventually(closedFolds, 0);
    await editor.command('editor.unfoldAll');
    await type('d68j');
    await shows(functions(4, 20));
  });

  it('of Vim’s own open and close by a click on their chevron', async () => {
    await open('indented.txt', `top\n${'\tinner\n'.repeat(5)}end\n`);
    await type(':setlocal foldmethod=indent<CR>');
    await editor.page.locator('.codicon-folding-collapsed').click();
    await eventually(() => evaluate('foldclosed(3)'), -1);
    await type('3Gdd');
    await shows(`top\n${'\tinner\n'.repeat(4)}end\n`);
    await type('gg');
    await until('a closed fold', async () => {
      // One that closes while the engine's folds are still being applied goes unnoticed.
      for (const id of ['editor.unfold', 'editor.fold'])
        await editor.command(id, { selectionLines: [1] });
      return (await evaluate('foldclosed(3)')) === 2;
    });
  });

  it('go whole at the end of the file, closed by key or by mouse', async () => {
    await openFoldable('last.py', `x = 1\n${functions(1, 1)}`);
    await type('jzcdd');
    await shows('x = 1\n');
    await openFoldable('clicked.py', `x = 1\n${functions(1, 1)}`);
    await editor.page.locator('.codicon-folding-expanded').click({ force: true });
    await until('a closed fold', closedFolds);
    await type('ggj');
    await type('dd');
    await shows('x = 1\n');
  });

  for (const [pace, runs] of [
    ['slowly', ['dd', 'p']],
    ['at once', ['ddp']],
  ]) {
    it(`swap places with ddp, typed ${pace}`, async () => {
      await openFoldable(`swap ${pace}.py`, functions(1, 4));
      await type('zM');
      await eventually(closedFolds, 4);
      for (const keys of runs) await type(keys);
      await shows(functions(2, 2) + functions(1, 1) + functions(3, 4));
    });
  }
});

describeInEditor('sticky scroll', () => {
  before(() => useVimrc());

  async function isCursorClear() {
    const [cursor, sticky] = await Promise.all(
      ['.cursors-layer .cursor', '.sticky-widget'].map((part) =>
        editor.page.locator(`.editor-instance ${part}`).first().boundingBox(),
      ),
    );
    return sticky?.height > 0 && cursor?.y >= sticky.y + sticky.height - 2;
  }

  it('leaves the cursor in sight after zt, CTRL-E and CTRL-F', async () => {
    await openFoldable('nested.py', `class A:\n    def b():\n${'        c = 1\n'.repeat(200)}`);
    await type('60Gzt');
    await eventually(topLines, [58]);
    await until('the cursor to show', isCursorClear);
    await type('<C-e>');
    await eventually(topLines, [59]);
    assert.equal((await active()).cursor[0], 60);
    await type(':exe "normal \\<lt>C-f>"<CR>');
    await eventually(async () => (await topLines())[0] > 70, true);
    await until('the cursor to show', isCursorClear);
  });

  it('keeps a listing in step with the nested code beside it', async () => {
    await openFoldable('blamed.py', `class A:\n    def b():\n${'        c = 1\n'.repeat(200)}`);
    await type(':set scb<CR>:vnew<CR>:set bt=nofile scb<CR>:call setline(1, range(1, 202))<CR>');
    await type('100Gzt');
    await eventually(topLines, [100, 100]);
  });

  it('keeps bound windows in step, under the mouse wheel too', async () => {
    await open('right.txt', numbered(300));
    await open('left.txt', numbered(300));
    await type(':set scb<CR>:vs right.txt<CR>:set scb<CR>');
    await type('100Gzt');
    await eventually(topLines, [100, 100]);
    await type('200G');
    await eventually(async () => new Set(await topLines()).size, 1);
    const [before] = await topLines();
    await editor.page.locator('.editor-group-container.active .editor-instance').hover();
    await editor.page.mouse.wheel(0, 600);
    await eventually(async () => (await topLines()).map((top) => top > before), [true, true]);
    await eventually(async () => new Set(await topLines()).size, 1);
    assert.equal(await evaluate('line(".")'), 200);
  });
});
