import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'mocha';
import { root } from '../scripts/setUp.mjs';

const foldersIn = (top) =>
  fs
    .readdirSync(path.join(root, top), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)));

describe('the folders', () => {
  it('have at most 25 entries each', () => {
    const all = [...foldersIn('src'), ...foldersIn('test')];
    const crowded = all.filter((folder) => fs.readdirSync(path.join(root, folder)).length > 25);
    assert.deepEqual(crowded, []);
  });

  it('of the tests are those of the source', () => {
    const strays = foldersIn('test')
      .map((folder) => folder.split(path.sep).slice(1, 3))
      .filter(([wing]) => wing !== 'support' && wing !== 'runtime')
      .filter((names) => !fs.existsSync(path.join(root, 'src', ...names)));
    assert.deepEqual(strays, []);
  });
});
