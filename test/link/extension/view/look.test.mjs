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
