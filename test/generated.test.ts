// What `npm run generate` derives from the source must not go stale.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { coveragePage } from '../scripts/coverage';
import { keyBindings } from '../scripts/manifest';

describe('what `npm run generate` writes', () => {
  it('is current in docs/coverage.md', () => {
    assert.ok(fs.readFileSync('docs/coverage.md', 'utf8') === coveragePage(), 'it is stale');
  });

  it('is current in the key bindings of package.json', () => {
    const { contributes } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
    assert.deepEqual(contributes.keybindings, JSON.parse(JSON.stringify(keyBindings())));
  });
});
