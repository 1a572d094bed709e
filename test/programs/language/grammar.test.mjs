import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'mocha';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index.js';
import { parseGrammarTestCase, runGrammarTestCase } from 'vscode-tmgrammar-test/dist/unit/index.js';

const samples = new URL('grammar/', import.meta.url);
const grammar = (name) => ({
  path: fileURLToPath(new URL(`../../../syntaxes/${name}.tmLanguage.json`, import.meta.url)),
});

describe('the grammars', () => {
  const registry = createRegistry([grammar('viml'), grammar('vim-help')]);

  for (const name of fs.readdirSync(samples)) {
    it(`give the scopes that ${name} marks`, async () => {
      const sample = parseGrammarTestCase(fs.readFileSync(new URL(name, samples), 'utf8'));
      assert.ok(sample.assertions.length > 0);
      assert.deepEqual(await runGrammarTestCase(registry, sample), []);
    });
  }
});
