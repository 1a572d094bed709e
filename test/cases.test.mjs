import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'mocha';
import { describeCase, loadCases, runCase } from './support/cases.mjs';
import { appliesHere, comparable } from './support/unixOnly.mjs';

const folder = new URL('.', import.meta.url);

for (const name of fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.jsonl'))) {
  describe(`recorded from Vim: ${name}`, () => {
    for (const spec of loadCases(fileURLToPath(new URL(name, folder))).filter(appliesHere)) {
      it(spec.id, () =>
        assert.deepEqual(
          comparable(runCase(spec)),
          comparable(spec.want),
          `Vim gives another result for\n${describeCase(spec)}`,
        ),
      );
    }
  });
}
