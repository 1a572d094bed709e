import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

function afterReopening(method) {
  return runCase({
    vimrc: ['set undofile', `set cryptmethod=${method}`],
    text: ['secret'],
    script: ['setlocal key=pw', "call setline(1, 'now')", 'write', 'bwipe'],
    keys: ':edit a.txt<CR>pw<CR>u',
    probe: ["filereadable('.a.txt.un~') && join(readfile('.a.txt.un~', 'b')) =~ 'secret'"],
  });
}

describe('the undo file of an encrypted file', () => {
  for (const method of ['zip', 'blowfish', 'blowfish2']) {
    it(`hides its text under ${method}, and is read back`, () => {
      const { text, probe } = afterReopening(method);
      assert.deepEqual([text, probe], [['secret'], ['0']]);
    });
  }

  it('is not written under xchacha20, as in Vim', () => {
    const { text, probe } = afterReopening('xchacha20');
    assert.deepEqual([text, probe], [['now'], ['0']]);
  });
});
