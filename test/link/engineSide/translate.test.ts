// VSCodeVim's settings, run as the script that they become.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { translate } from '../../../src/link/engineSide/vscodevim/translate';
import { blockEdit } from '../../../src/link/extension/setUp/vimrcBlock';
import { runCase } from '../../support/cases.mjs';

const bind = (before, after, commands?) => ({ before, after, commands });

function run(settings, text, keys, probe = [], wrap = (lines) => lines) {
  const { lines } = translate(settings, () => false);
  const vimrc = wrap(['packadd comment', ...lines]);
  const script = ['doautocmd VimEnter'];
  const outcome = runCase({ runtime: 'own', vimrc, script, text, keys, probe });
  assert.equal(outcome.crashed ?? outcome.error, undefined);
  return outcome;
}

const notes = (settings) =>
  translate(settings, () => false).notes.map(({ what, why }) => `${what} - ${why}`);

describe("VSCodeVim's settings", () => {
  for (const [leader, key] of [
    ['<space>', ' '],
    ['Space', ' '],
    ['\\', '\\'],
    ["'", "'"],
    ['|', '|'],
    ['<tab>', '<Tab>'],
  ]) {
    it(`take ${leader} as the leader`, () => {
      const settings = { leader, normalModeKeyBindings: [bind(['leader', 'd'], ['d', 'd'])] };
      assert.deepEqual(run(settings, ['a', 'b'], `${key}d`).text, ['b']);
    });
  }

  it('bind keys in each mode, however they are spelled', () => {
    const settings = {
      insertModeKeyBindings: [bind(['j', 'j'], ['Escape']), bind(['ctrl+l'], ['<', '|', ' '])],
      visualModeKeyBindingsNonRecursive: [bind(['<S-l>'], ['$', 'h'])],
      operatorPendingModeKeyBindings: [bind(['('], ['i('])],
      commandLineModeKeyBindings: [bind(['Q'], ['t', '.', '<enter>'])],
    };
    assert.deepEqual(run(settings, ['f(a) x'], 'fac(<C-L>jj0vLU:Q').text, ['F(<| ) X', 'F(<| ) X']);
  });

  it('reach the packages from a binding that is not recursive', () => {
    const normalModeKeyBindingsNonRecursive = [
      bind(['f'], ['s']),
      bind(['s'], ['x']),
      bind(['Q'], [...'ysiw"']),
      bind(['R'], [...'viwS)']),
    ];
    const settings = { sneak: true, normalModeKeyBindingsNonRecursive };
    assert.deepEqual(run(settings, ['a bc de fg'], 'fbcQfdeRffgs').text, ['a "bc" (de) g']);
  });

  it('run Ex commands whole, and keep text from becoming script', () => {
    const hostile = `'"|let g:ran=1\nlet g:ran=1<CR>\\`;
    const settings = {
      easymotionKeys: hostile,
      normalModeKeyBindings: [
        bind(['Q'], undefined, [':s/a\\|b/<x>/g', { command: ":let g:b = 'é|'" }]),
        bind(['R'], undefined, [{ command: hostile, args: { text: hostile } }]),
      ],
    };
    const probe = ['g:b', "exists('g:ran')", 'strlen(g:EasyMotion_keys)'];
    const outcome = run(settings, ['ab'], 'Q', probe);
    assert.deepEqual(
      [outcome.text, outcome.probe],
      [['<x><x>'], ["'é|'", '0', `${hostile.length}`]],
    );
  });

  it('set options, and start with its defaults only for those who used it', () => {
    const probe = ['[&ic, &scs, &hls, &tm, &ww]'];
    const settings = { hlsearch: true, timeout: 250, smartcase: false, whichwrap: 'h,l' };
    assert.deepEqual(run(settings, [''], [], probe).probe, ["[1, 0, 1, 250, 'h,l']"]);
    assert.deepEqual(run({}, [''], [], ['&ic']).probe, ['0']);
  });

  it('give the words, the star, the digraphs and the width that they ask for', () => {
    assert.deepEqual(run({ iskeyword: '.' }, ['a-b.c'], 'dw').text, ['.c']);
    assert.deepEqual(run({ visualstar: true }, ['a/.x a/b a/.'], 'vll*').cursor, [1, 10]);
    assert.deepEqual(run({ digraphs: { 'R!': ['🚀', [1, 2]] } }, [''], 'i<C-K>R!').text, ['🚀']);
    assert.deepEqual(run({ textwidth: 3 }, [''], 'ia b c<Esc>yypgqq').text, ['a b c', 'a b', 'c']);
    assert.deepEqual(run({ changeWordIncludesWhitespace: true }, ['a b'], 'cwx').text, ['xb']);
  });

  it('source the vimrc that they name, where a mapping may be a command of VS Code', () => {
    const { lines } = translate({ vimrc: { enable: true, path: '~/my rc' } }, () => false);
    const files = { 'my rc': ['nnoremap Q editor.action.rename', 'nnoremap R dd.'] };
    const probe = ["maparg('Q', 'n')", "maparg('R', 'n')"];
    assert.deepEqual(runCase({ runtime: 'own', vimrc: lines, files, probe }).probe, [
      "'<Cmd>VSCode editor.action.rename<CR>'",
      "'dd.'",
    ]);
  });

  it('leave surround out when it is off', () => {
    assert.deepEqual(run({ surround: false }, ['a'], 'vSb').text, ['b']);
  });

  it('list what cannot work, and go on', () => {
    const settings = {
      hlsearch: 'yes',
      easymotion: true,
      statusBarColorControl: false,
      flash: { enable: true },
      visualModeKeyBindings: [bind(['alt', 'j'], ['j']), 7, bind(['f'], ['leader', 'leader', 's'])],
      insertModeKeyBindings: [bind(['a'], ['b']), bind(['a'], ['c']), { before: ['b'] }],
    };
    assert.deepEqual(notes(settings), [
      'vim.hlsearch - It must be true or false',
      'vim.easymotion - It needs the plugin easymotion/vim-easymotion: run "Vimbue: Add Plugin"',
      'vim.visualModeKeyBindings: ["alt","j"] - "alt" is not a key',
      'vim.visualModeKeyBindings: 7 - "before" is not a list of strings',
      'vim.insertModeKeyBindings: ["a"] - Another binding has the same keys',
      'vim.insertModeKeyBindings: ["b"] - It has no "after" or "commands"',
      'vim.visualModeKeyBindings: ["f"] - It needs the plugin vim-easymotion: run "Vimbue: Add Plugin"',
      'vim.flash.enable - Vimbue has nothing like it',
    ]);
    assert.deepEqual(run(settings, [''], 'ia').text, ['c']);
  });

  for (const vimrc of ['set number', 'vim9script\nset number\n']) {
    it(`go into the vimrc ${JSON.stringify(vimrc)} once`, () => {
      const write = (text, lines) => {
        const edit = blockEdit(text, lines);
        return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      };
      const settings = {
        leader: ',',
        smartRelativeLine: true,
        visualstar: true,
        normalModeKeyBindings: [bind(['leader', 'd'], ['x'], [':let g:n = 1'])],
      };
      const wrap = (lines) => write(write(vimrc, ['bad']), ['" A note', ...lines]).split('\n');
      const outcome = run(settings, ['ab b'], ',dv*', ['g:n'], wrap);
      assert.deepEqual([outcome.text, outcome.cursor, outcome.probe], [['b b'], [1, 3], ['1']]);
    });
  }
});
