import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LineStore } from '../../../src/core/model/lineStore';

const size = fc.oneof(fc.nat(3), fc.nat(1500));
const edit = fc.record({ at: fc.nat(), removed: size, added: size, flagged: fc.nat() });

describe('LineStore', () => {
  it('keeps lines and flags as an array would, across chunks', () => {
    const property = fc.property(fc.array(edit, { maxLength: 30 }), (edits) => {
      let serial = 0;
      const fresh = (count) => Array.from({ length: count }, () => String(serial++));
      const lines = fresh(2000);
      const store = new LineStore(lines);
      const flagged = new Set();
      for (const step of edits) {
        const start = step.at % (lines.length + 1);
        const count = Math.min(step.removed, lines.length - start);
        const added = fresh(step.added);
        lines.splice(start, count, ...added);
        store.splice(start, count, added);
        if (lines.length === 0) continue;
        flagged.add(lines[step.flagged % lines.length]);
        store.flag(step.flagged % lines.length);
      }
      assert.deepEqual(store.slice(0, store.length), lines);
      const taken = [];
      for (let at = store.takeFlagged(); at !== undefined; at = store.takeFlagged()) {
        taken.push(lines[at]);
      }
      assert.deepEqual(
        taken,
        lines.filter((line) => flagged.has(line)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
