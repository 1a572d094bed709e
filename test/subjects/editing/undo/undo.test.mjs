import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';
import { likeVim, likeVimCase } from '../../../support/likeVim.mjs';

describe('undo', () => {
  likeVim('puts the cursor back on the change', 'one ‸two\nthree', 'dwGu', 'one ‸two\nthree');
  likeVim('goes to the line above one that was opened', 'o‸ne\ntwo', 'onew<Esc>Gu', 'o‸ne\ntwo');
  likeVim('redoes as far as there is to go', '‸abc', 'xxuu5<C-r>', '‸c');
  likeVim('takes back a line’s changes with U, and U again', '‸abc', 'xxUU', '‸c');
  likeVim('reaches another branch with g-', '‸abc', 'xu$xg-', '‸bc');
  likeVim('brings back an emptied buffer', 'one\n‸two', 'ggdGu', '‸one\ntwo');

  likeVimCase('travels by writes', {
    text: ['abcd'],
    keys: [
      'x:w<CR>x:w<CR>x:earlier 1f<CR>:let a = getline(1)<CR>:earlier 1f<CR>:let b = getline(1)<CR>:later 9f<CR>',
    ],
    probe: ['a', 'b', 'undotree().save_last'],
    want: { text: ['d'], probe: ["'cd'", "'bcd'", '2'] },
  });

  likeVimCase('refuses :undojoin after undo', {
    text: ['ab'],
    keys: 'xu:undojoin<CR>',
    want: { error: 'E790' },
  });
});

describe('undo files', () => {
  // Vim 9.2 wrote this after x, jdd, u, Gonew<Esc>, ggdG, u and u on the lines one, two and three.
  const stored = fs.readFileSync(new URL('written-by-vim.un', import.meta.url));
  const visit = [
    'let seen = []',
    "for n in [4, 2, 0, 3] | exe 'undo' n | call add(seen, getline(1, '$')) | endfor",
  ];
  const withFile = (bytes, script) => ({
    text: ['ne', 'two', 'three'],
    files: { history: { base64: bytes.toString('base64') } },
    script: [...script, ...visit],
    probe: ['seen'],
  });
  const want = {
    probe: ["[[''], ['ne', 'three'], ['one', 'two', 'three'], ['ne', 'two', 'three', 'new']]"],
  };

  likeVimCase('reads every branch of Vim’s', { ...withFile(stored, ['rundo history']), want });
  likeVimCase('writes them again', {
    ...withFile(stored, ['rundo history', 'wundo copy', 'rundo copy']),
    want,
  });

  it('never replaces a file that it cannot read', () => {
    const newer = Buffer.from('Vim\x9fUnDo\xe5\x00\x09rest', 'latin1').toString('base64');
    const spec = {
      text: ['ab'],
      files: { history: { base64: newer } },
      keys: 'x:wundo history<CR>',
      read: ['history'],
    };
    assert.deepEqual(runCase(spec).read, [{ base64: newer }]);
  });

  it('gives a result or a Vim error for any damage', () => {
    const damage = fc.array(
      fc.tuple(fc.integer({ min: 43, max: stored.length - 1 }), fc.constantFrom(0, 1, 2, 5, 255)),
      { minLength: 1, maxLength: 30 },
    );
    const property = fc.property(damage, (changes) => {
      const bytes = Buffer.from(stored);
      for (const [at, value] of changes) bytes[at] = value;
      assert.equal(
        runCase(withFile(bytes, ['silent! rundo history', 'silent! earlier 9', 'silent! later 9']))
          .crashed,
        undefined,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
