import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

const vimrc = ['nnoremenu Edit.Cut dd', 'nnoremenu Edit.-Line- :', 'nnoremenu Edit.Case.Upper gUU'];
const textAfter = (keys) => runCase({ vimrc, text: ['one', 'two'], keys }).text;

describe(':popup', () => {
  it('runs the chosen item, in a submenu too', () => {
    assert.deepEqual(textAfter(':popup Edit<CR><CR>'), ['two']);
    assert.deepEqual(textAfter(':popup Edit<CR>j<CR><CR>'), ['ONE', 'two']);
  });

  it('does nothing on Escape', () => {
    assert.deepEqual(textAfter(':popup Edit<CR><Esc>x'), ['ne', 'two']);
  });
});
