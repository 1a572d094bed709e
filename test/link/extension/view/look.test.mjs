// How plugins' windows, the quickfix window and the status bar look.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import {
  configure,
  describeInEditor,
  editor,
  evaluate,
  numbered,
  open,
  screenPoint,
  shows,
  statusBar,
  tabs,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const PANEL = `
function Panel()
  topleft vertical 31new panel://repo/.git//
  redraw
  call setline(1, ['Changes', '  nested', '+new', '-old', repeat('x', 30)])
  setlocal buftype=nowrite nomodifiable winfixwidth filetype=panel
  runtime syntax/diff.vim
  nnoremap <buffer> <2-LeftMouse> :let g:clicked = getline('.')<CR>
endfunction`;

const inGroup = (part) => editor.page.locator(`.editor-group-container.active ${part}`);
const styleOf = (locator, name) =>
  locator.last().evaluate((element, key) => window.getComputedStyle(element)[key], name);
const drawn = () => editor.shown('.editor-instance .view-line [class*="TextEditorDecorationType"]');
const box = () =>
  editor.page.evaluate(() =>
    [...document.querySelectorAll('.editor-instance .view-line span')]
      .map((span) => window.getComputedStyle(span, '::after').content)
      .join()
      .replace(/\s+/g, ' '),
  );
const shownLines = () =>
  editor.api((vscode) => {
    const [{ start, end }] = vscode.window.activeTextEditor.visibleRanges;
    return [start.line + 1, end.line + 1];
  });
const isPaneOpen = () => editor.page.locator('.part.panel .output-view').isVisible();

describeInEditor('the look', () => {
  before(() => useVimrc('syntax on', 'set hlsearch wildmenu wildoptions=pum', PANEL));

  it('dresses a plugin’s window as a tool', async () => {
    await configure({ 'editor.minimap.enabled': null });
    await open('beside a tool.txt', 'a\n');
    await type(':call Panel()<CR>');
    await shows({ scheme: 'vimbue', languageId: 'vim-tool', isDirty: false });
    await eventually(tabs, ['[panel]', '[beside a tool.txt]']);
    await eventually(() => styleOf(inGroup('.minimap'), 'width'), '0px');
    const [text, group] = await Promise.all([
      inGroup('').getByText('x'.repeat(30)).boundingBox(),
      inGroup('').boundingBox(),
    ]);
    assert.ok(text.x + text.width < group.x + group.width && group.width < text.width * 1.4);
    await eventually(drawn, /\+new/);
    const colours = await Promise.all(
      ['+new', '-old'].map((line) => styleOf(inGroup('').getByText(line), 'color')),
    );
    const isRedder = colours
      .map((colour) => colour.match(/\d+/g).map(Number))
      .map(([red, green]) => red > green);
    assert.deepEqual(isRedder, [false, true]);
    await editor.page.mouse.dblclick(...(await screenPoint(1, 4)));
    await eventually(() => evaluate('get(g:, "clicked")'), '  nested');
  });

  it('leaves help its own language, without a minimap', async () => {
    await configure({ 'editor.minimap.enabled': null });
    await open('beside help.txt', 'a\n');
    await type(':help vimbue<CR>');
    await shows({ scheme: 'vimbue', languageId: 'vim-help' });
    await eventually(statusBar, /"help.txt" \[readonly]/);
    await eventually(() => styleOf(inGroup('.minimap'), 'width'), '0px');
  });

  it('gives the quickfix window its height, marks its entry, and jumps on a double click', async () => {
    await open('found.txt', numbered(90));
    await type(':vimgrep /line [1-3].$/ %<CR>:copen 8<CR>');
    await eventually(shownLines, [1, 8]);
    await type(':cnext<CR>');
    await eventually(statusBar, /\(2 of 30\)/);
    await eventually(drawn, /^found.txt\s*\|11 col[^]*line 11$/);
    await type('<C-w>j');
    await editor.page.mouse.dblclick(...(await screenPoint(4, 2)));
    await shows({ name: 'found.txt', cursor: [13, 0] });
    await eventually(statusBar, /NORMAL[^]*\(5 of 30\)/);
  });

  it('sizes a window for the room that output leaves, and takes its last line along', async () => {
    await open('sized.txt', numbered(90));
    await type(':vimgrep /line/ %<CR>:echo "one\\ntwo"<CR>');
    await until('the pane', isPaneOpen);
    await type(':copen 8<CR>');
    await eventually(isPaneOpen, false);
    await eventually(shownLines, [1, 8]);
    await type(':cclose<CR>:echo "one\\ntwo"<CR>');
    await eventually(statusBar, /two/);
    await type('j');
    await eventually(async () => /two/.test(await statusBar()), false);
  });

  it('takes the Enter after output for the answer to a prompt, in a mapping too', async () => {
    await open('enter.txt', numbered(9));
    await type(':nnoremap Q :echo "a\\nb"<lt>CR><lt>CR><CR>:echo "a\\nb"<CR>');
    await until('the pane', isPaneOpen);
    await type('<CR>');
    await eventually(isPaneOpen, false);
    await type('Q');
    await type('<CR>');
    assert.equal(await evaluate('line(".")'), 2);
  });

  it('names the window of q:, and gives it its height', async () => {
    await open('history.txt', 'a\n');
    await type(':for n in range(20) | call histadd(":", n) | endfor<CR>q:gg');
    await eventually(tabs, ['[history.txt]', '[[Command Line]]']);
    await eventually(shownLines, [1, 7]);
    await type(':q<CR>');
  });

  it('fills the window after a jump to the end', async () => {
    await open('end.txt', numbered(200));
    const [, rows] = await shownLines();
    await type('G');
    await eventually(async () => (await shownLines())[1] >= 200, true);
    assert.ok((await shownLines())[0] < 200 - rows * 0.7);
  });

  it('colours the diffs of a commit and of a panel, which keeps its line numbers', async () => {
    await configure({ 'editor.minimap.enabled': null });
    await open('beside a diff.txt', 'a\n');
    for (const [filetype, line] of [
      ['git', '+added'],
      ['diff', '> added'],
    ]) {
      await type(`:new +setlocal\\ bt=nofile\\ ft=${filetype}\\ number<CR>i${line}<Esc>`);
      await shows({ scheme: 'vimbue', languageId: 'vim-tool' });
      await eventually(drawn, line);
      await until('a line number', () => inGroup('.line-numbers').count());
      await type(':q<CR>');
    }
  });

  it('keeps the modes readable on a blue status bar', async () => {
    const lightness = (colour) =>
      colour
        .match(/\d+/g)
        .slice(0, 3)
        .reduce((sum, part, at) => sum + [0.2126, 0.7152, 0.0722][at] * (part / 255) ** 2.2, 0.05);
    const bar = () => styleOf(editor.page.locator('.part.statusbar'), 'backgroundColor');
    const label = () => styleOf(editor.page.locator('[id="vimbue.vimbue.mode"] a'), 'color');
    await open('blue.txt', 'a\n');
    for (const [theme, kind] of [
      ['Dark+', 'vs-dark'],
      ['Light+', 'vs'],
    ]) {
      await configure({ 'workbench.colorTheme': theme });
      await until(theme, () => editor.page.locator(`.monaco-workbench.${kind}`).count());
      await eventually(bar, 'rgb(0, 122, 204)');
      for (const [key, name] of Object.entries({ v: /VIS/, R: /REP/, ':': /COM/, i: /INS/ })) {
        await type(`<Esc>${key}`);
        await eventually(statusBar, name);
        await eventually(async () => lightness(await label()) / lightness(await bar()) > 3, true);
      }
    }
    await type('<Esc>');
  });

  it('keeps the cursor clear of output, which leaves at the next key', async () => {
    await open('covered.txt', numbered(200));
    const [, bottom] = await shownLines();
    await type(`${bottom - 6}G:echo "a\\nb"<CR>`);
    await until('the pane', isPaneOpen);
    await eventually(async () => {
      const [first, last] = await shownLines();
      return first > 1 && last >= bottom - 6;
    }, true);
    await type(':');
    assert.ok(await isPaneOpen());
    await type('echo "c\\nd"<CR>');
    assert.ok(await isPaneOpen());
    await type('j');
    await eventually(isPaneOpen, false);
  });

  it('colours each mode, as a theme may say, and counts tab pages', async () => {
    await configure({ 'workbench.colorCustomizations': { 'vimbue.insertMode': '#010203' } });
    await open('modes.txt', 'a\n');
    const colour = () => styleOf(editor.page.locator('[id="vimbue.vimbue.mode"] a'), 'color');
    const seen = [];
    for (const key of ['', 'v', 'R', ':', 'i']) {
      await type(`<Esc>${key}`);
      await until('a new colour', async () => !seen.includes(await colour()));
      seen.push(await colour());
    }
    await eventually(colour, 'rgb(1, 2, 3)');
    await type('<Esc>:tab split<CR>:tab split<CR>gT');
    await eventually(statusBar, /tab 2\/3/);
    await type(':tabonly<CR>');
  });

  it('shows a long command line and its menu over the text, and frames the match to confirm', async () => {
    await open('command.txt', 'one two\ntwo\n');
    await type(`:echo 'start ${'long '.repeat(20)}end'`);
    await eventually(box, /:echo 'start .*end'▏/);
    await type('<C-u>tabn<Tab>');
    await eventually(box, /tabnew tabnext :tabnew▏/);
    await type('<Esc>');
    await editor.press(':%s/two/2/c<CR>');
    const frames = () =>
      editor.page
        .locator('.editor-instance .view-overlays .cdr')
        .evaluateAll(
          (all) =>
            all.filter((each) => window.getComputedStyle(each).outlineStyle === 'solid').length,
        );
    await eventually(frames, 1);
    await type('q');
  });
});
