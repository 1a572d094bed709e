// Tests whose expectations are Vim's. With REAL_VIM set to a Vim 9.2, each is first checked against it.
import assert from 'node:assert/strict';
import { it } from 'mocha';
import { runCase } from './cases.mjs';

const CURSOR = '‸';

/** `want` may leave fields out; an `error` that it does not name fails the test. */
export function likeVimCase(title, { want, ...spec }) {
  const fields = ['crashed', 'error', ...Object.keys(want)];
  const pick = (outcome) => Object.fromEntries(fields.map((field) => [field, outcome[field]]));
  it(title, () => {
    if (process.env.REAL_VIM) {
      const outcome = pick(runCase(spec, process.env.REAL_VIM));
      assert.deepEqual(pick(want), outcome, 'The test disagrees with Vim');
    }
    assert.deepEqual(pick(runCase(spec)), pick(want));
  });
}

function unmark(marked) {
  const lines = marked.split('\n');
  const index = lines.findIndex((line) => line.includes(CURSOR));
  assert.ok(index >= 0, `No ${CURSOR} in ${JSON.stringify(marked)}`);
  const cursor = [index + 1, Buffer.byteLength(lines[index].split(CURSOR)[0]) + 1];
  return { text: lines.map((line) => line.replace(CURSOR, '')), cursor };
}

/** `‸` stands before the character under the cursor. */
export function likeVim(title, before, keys, after, vimrc = []) {
  likeVimCase(title, { ...unmark(before), keys, vimrc, want: unmark(after) });
}

/** Sources `script`; each key of `probes` is then an expression, and its value the `string()` of it. */
export function likeVimScript(title, script, probes, error) {
  const lines = Array.isArray(script) ? script : script.split('\n');
  const want = { probe: Object.values(probes), error };
  likeVimCase(title, { script: lines, probe: Object.keys(probes), want });
}
