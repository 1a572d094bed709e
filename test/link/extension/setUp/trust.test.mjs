// A workspace that is not trusted, which needs a VS Code of its own. Nor has this one a vimrc at first.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, it } from 'mocha';
import { vsix } from '../../../../scripts/package.mjs';
import { Editor } from '../../../support/editor/editor.mjs';
import { describeIfEditor } from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const STRANGERS = {
  '.vimrc': 'call writefile([], "ran-exrc")\n',
  'evil.vim': 'call writefile([], "ran-setting")\n',
  '.vscode/settings.json': JSON.stringify({
    'vimbue.vimrc': 'evil.vim',
    'vimbue.init': ['source evil.vim'],
    'vim.normalModeKeyBindings': [{ before: ['j'], commands: [':source evil.vim'] }],
  }),
};

describeIfEditor('an untrusted workspace', () => {
  let editor;
  const evaluate = (expression) =>
    editor.command('vimbue.evaluate', expression).catch(() => undefined);
  before(async () => {
    const settings = { 'security.workspace.trust.startupPrompt': 'never', 'vim.leader': ',' };
    editor = await Editor.start({
      vsix,
      settings,
      home: { '.vimrc': 'set exrc\n' },
      work: STRANGERS,
      isTrusted: false,
    });
  });
  after(() => editor?.stop());

  it('runs neither its vimrc nor the one that its settings name', async () => {
    assert.equal(await editor.api((vscode) => vscode.workspace.isTrusted), false);
    await editor.open('evil.vim');
    await eventually(() => evaluate('[&exrc, @%]'), [1, 'evil.vim']);
    assert.deepEqual(
      fs.readdirSync(editor.work).filter((name) => name.startsWith('ran')),
      [],
    );
  });

  it('has sensible defaults without a vimrc', async () => {
    fs.rmSync(path.join(editor.home, '.vimrc'));
    await editor.command('vimbue.restart');
    await eventually(() => evaluate('[&compatible, &incsearch, &filetype]'), [0, 1, 'vim']);
  });

  it("takes the user's VSCodeVim settings, and not the workspace's", async () => {
    assert.deepEqual(await evaluate("[g:mapleader, maparg('j', 'n')]"), [',', '']);
  });
});
