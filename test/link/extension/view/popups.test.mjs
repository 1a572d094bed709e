// What plugins draw in popups, and keys that are typed while a plugin's Python runs.
import { before, it } from 'mocha';
import {
  describeInEditor,
  editor,
  execute,
  open,
  shows,
  tabs,
  type,
  typeIntoSuggestions,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

/** Each floating piece of text, from the lowest to the highest, after its row. */
const floats = () =>
  editor.page.evaluate(() =>
    [...document.querySelectorAll('.editor-instance .view-line span')]
      .map((span) => ({ span, style: window.getComputedStyle(span, '::after') }))
      .filter(({ style }) => style.position === 'absolute')
      .sort((a, b) => a.style.zIndex - b.style.zIndex)
      .map(({ span, style }) => {
        const top = span.closest('.view-line').offsetTop + parseFloat(style.top);
        const row = Math.round(top / parseFloat(style.lineHeight));
        return `${row} ${style.content.slice(1, -1).replace(/\s+/g, ' ').trim()}`;
      }),
  );

describeInEditor('popups and slow plugins', () => {
  before(() =>
    useVimrc(
      'highlight Loud guifg=#ff0000 guibg=#00ff00',
      "call sign_define('chosen', #{linehl: 'Loud'})",
      "call prop_type_add('loud', #{highlight: 'Loud'})",
      "inoremap <F2> <Cmd>call complete(1, [#{word: 'a', info: 'About a'}, #{word: 'b'}])<CR>",
      `inoremap <expr> <Tab> getline('.') == 'for' ? ' ever' : "\\<Tab>"`,
      'autocmd InsertCharPre *.slow python3 import time; time.sleep(0.03)',
    ),
  );

  it('colours a popup’s chosen line and its text properties', async () => {
    await open('colours.txt', 'one\ntwo\n');
    await type('j');
    await execute("let g:id = popup_create(['red fox', 'blue jay'], #{line: 'cursor+1', col: 3})");
    await execute("call sign_place(1, 'PopUpMenu', 'chosen', winbufnr(g:id), #{lnum: 2})");
    await execute("call prop_add(1, 5, #{length: 3, type: 'loud', bufnr: winbufnr(g:id)})");
    await eventually(floats, ['2 red fox blue jay', '3 blue jay', '2 fox']);
    await execute('call popup_clear()');
    await eventually(floats, []);
  });

  it('shows the info of the selected completion beside the menu', async () => {
    await open('info.txt', '\n');
    await type('i<F2>');
    await eventually(async () => (await floats()).sort(), ['1 About a', '1 a b']);
    await type('<C-N>');
    await eventually(floats, ['1 a b']);
    await type('<C-P><Esc>');
    await eventually(floats, []);
  });

  it('gives Tab to its mapping first, and to the suggestions if that only types it', async () => {
    await open('suggest.slow', 'forint\n');
    await type('o');
    await typeIntoSuggestions('for');
    await type('<Tab><Esc>o');
    await typeIntoSuggestions('fori');
    await type('<Tab><Esc>.');
    await shows('forint\nfor ever\nforint\nforint\n');
  });

  it('closes a plugin’s window that it has just changed, without a question', async () => {
    await open('host.txt', 'text\n');
    for (const pause of [1, 60, 100, 140]) {
      await execute("new panel | setlocal buftype=nofile | call setline(1, 'a') | redraw");
      await execute(
        `call setline(1, 'b') | sleep ${pause}m | call setline(1, 'c') | redraw | quit`,
      );
      await eventually(tabs, ['[host.txt]']);
    }
  });

  it('keeps the order of keys that come while Python runs', async () => {
    await open('order.slow', '\n');
    await type('ithe quick brown fox<Esc>');
    await shows('the quick brown fox\n');
  });
});
