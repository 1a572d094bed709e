// Where Vim slips, and Vimbue does what was meant; see docs/differences.md.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../support/cases.mjs';

describe("Vim's slips", () => {
  it('a failed jump to a mark leaves the next small delete small', () => {
    const { probe } = runCase({ text: ['abc'], keys: ['d`zx'], probe: ['@1', '@-'] });
    assert.deepEqual(probe, ["''", "'a'"]);
  });

  it('L right after zb goes to the last line that shows', () => {
    const text = Array.from({ length: 60 }, (_, index) => `${index + 1}`);
    assert.deepEqual(runCase({ text, script: ['normal! 3Gzt', 'normal! zbL'] }).cursor, [23, 1]);
  });

  it('an empty motion changes the case of nothing', () => {
    const text = ['one', 'two'];
    assert.deepEqual(runCase({ text, keys: ['gU0', 'jg~0', 'g?h'] }).text, text);
  });
});
