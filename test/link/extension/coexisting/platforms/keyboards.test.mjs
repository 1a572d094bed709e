// VS Code takes the system from the browser's word, and the keyboard's layout from a setting.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'mocha';
import {
  activated,
  configure,
  describeInEditor,
  editor,
  evaluate,
  open,
  settle,
  shows,
  type,
  useVimrc,
} from '../../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../../support/editor/waiting.mjs';

const [ALT, CTRL, SHIFT] = [1, 2, 8];
const LAYOUTS = {
  'com.apple.keylayout.German': /German/,
  'com.apple.keylayout.Dvorak': /Dvorak/,
  '00000407': /German/,
};
let browser;
let ownAgent;

async function claimToBe(system) {
  browser ??= await editor.page.context().newCDPSession(editor.page);
  ownAgent ??= await editor.page.evaluate('navigator.userAgent');
  const userAgent = system ? ownAgent.replace(/\(.*?\)/, `(${system})`) : ownAgent;
  await browser.send('Emulation.setUserAgentOverride', { userAgent });
  await editor.reloadWindow({ byCommand: true });
  await activated();
}

/** Presses the key at the place `code`, for which the layout has `key`, and Windows that number. */
async function press(modifiers, code, key, windowsVirtualKeyCode, text) {
  const event = { modifiers, code, key, windowsVirtualKeyCode };
  await browser.send('Input.dispatchKeyEvent', { type: 'keyDown', text, ...event });
  await browser.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
  await settle();
}

/** Windows reports AltGr as Ctrl and Alt, and types the character unless a binding has taken the key. */
async function pressWithAltGr(code, key, number) {
  const { page } = editor;
  await page.evaluate("addEventListener('keydown', (event) => (window.lastKey = event), true)");
  await press(CTRL | ALT, code, key, number);
  if (!(await page.evaluate('lastKey.defaultPrevented'))) await page.keyboard.insertText(key);
}

async function useLayout(id) {
  await configure({ 'keyboard.layout': id });
  await until('the layout', async () =>
    (await editor.shown('[id="status.workbench.keyboardLayout"]')).match(LAYOUTS[id]),
  );
}

const clipboard = (text) =>
  editor.api(
    ({ env }, given) => (given ? env.clipboard.writeText(given) : env.clipboard.readText()),
    text,
  );

async function asksForCommand(pressColon) {
  await editor.command('workbench.files.action.focusFilesExplorer');
  await pressColon();
  await until('the box for a command', () =>
    editor.page.locator('.quick-input-box input:focus').count(),
  );
  await editor.press('<Esc>');
}

// The desktop knows its system better.
if (!process.env.VSCODE) {
  describeInEditor('other keyboards', () => {
    after(() => claimToBe(undefined));

    describe('on a Mac', () => {
      before(() => claimToBe('Macintosh; Intel Mac OS X 10_15_7'));

      it('leave Option to type its character in a mode where no mapping has the key', async () => {
        await useVimrc('nnoremap <M-l> A!<Esc>');
        await open('option.txt', 'a\n');
        const optionL = () => press(ALT, 'KeyL', '@', 76, '@');
        await optionL();
        await type('a');
        await optionL();
        await type('<Esc>0r');
        await optionL();
        await shows('@!@\n');
      });

      it('give Ctrl+C and Ctrl+V to Vim, and copy and paste with Command', async () => {
        await useVimrc();
        await open('clipboard.txt', 'one\n');
        await clipboard('old');
        await type('v<C-c>');
        assert.deepEqual([await evaluate('mode()'), await clipboard()], ['n', 'old']);
        await type('V');
        await type('<D-c>');
        await eventually(clipboard, 'one\n');
        await clipboard('new');
        await type('<Esc>A<C-v>065<D-v>!<Esc>');
        await shows('oneAnew!\n');
      });

      it('run any mapping of Command, in its own modes', async () => {
        const keys = [
          '<D-j>',
          '<D-1>',
          '<D-Left>',
          '<D-S-p>',
          '<D-M-Up>',
          '<D-C-k>',
          '<D-CR>',
          '<D-s>',
        ];
        const mappings = [...keys, '<D-}>'].map((key, index) => `nnoremap ${key} A${index}<Esc>`);
        await useVimrc(...mappings);
        await open('command.txt', '\n');
        await type(`${keys.join('')}<D-S-]>A`);
        await type('<D-Left>');
        await type('x<Esc>');
        await shows('x012345678\n');
      });

      it('have CTRL-[ and the colon where a German layout and Dvorak do', async () => {
        await useVimrc();
        await open('layouts.txt', '\n');
        await useLayout('com.apple.keylayout.German');
        await type('i');
        await press(CTRL, 'BracketLeft', 'ü', 219);
        assert.equal(await evaluate('mode()'), 'n');
        await asksForCommand(() => press(SHIFT, 'Period', ':', 190, ':'));
        await useLayout('com.apple.keylayout.Dvorak');
        await open('layouts.txt');
        await type('i');
        await press(CTRL, 'Minus', '[', 219);
        assert.equal(await evaluate('mode()'), 'n');
      });
    });

    describe('on Windows', () => {
      before(() => claimToBe('Windows NT 10.0; Win64; x64'));

      it('have AltGr, CTRL-[, CTRL-] and the colon where a German layout does', async () => {
        await useLayout('00000407');
        await useVimrc('inoremap <M-q> no', 'inoremap <C-q> no', 'nnoremap <C-]> A]<Esc>');
        await open('german.txt', '\n');
        await type('i');
        await pressWithAltGr('KeyQ', '@', 81);
        await pressWithAltGr('BracketRight', '~', 187);
        await press(CTRL, 'BracketLeft', 'ü', 186);
        assert.deepEqual(await evaluate('[mode(), getline(1)]'), ['n', '@~']);
        await press(CTRL, 'BracketRight', '+', 187);
        await shows('@~]\n');
        await asksForCommand(() => press(SHIFT, 'Period', ':', 190, ':'));
      });
    });
  });
}
