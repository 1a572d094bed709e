// node scripts/cases.mjs check  [--only REGEX] [--quiet] FILE.jsonl...
// node scripts/cases.mjs record --vim REAL_VIM FILE.jsonl...   (fills in each missing "want")
import fs from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { describeCase, loadCases, runCase } from '../test/support/cases.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { vim: { type: 'string' }, only: { type: 'string' }, quiet: { type: 'boolean' } },
});
const [verb, ...files] = positionals;

function record(file) {
  const specs = loadCases(file).map((spec) => ({
    ...spec,
    want: spec.want ?? runCase(spec, values.vim),
  }));
  for (const { id, want } of specs)
    if (want.crashed) console.log(`dropped ${id}: Vim did not finish`);
  const kept = specs.filter(({ want }) => !want.crashed);
  fs.writeFileSync(file, kept.map((spec) => `${JSON.stringify(spec)}\n`).join(''));
}

function explain(spec, got) {
  const { id, want } = spec;
  console.log(`FAIL ${id}\n${describeCase(spec)}`);
  if (got.crashed) return console.log(`  crashed: ${got.crashed}`);
  for (const field of Object.keys({ ...want, ...got })) {
    if (isDeepStrictEqual(got[field], want[field])) continue;
    console.log(`  ${field}: want ${JSON.stringify(want[field])}`);
    console.log(`  ${field}:  got ${JSON.stringify(got[field])}`);
  }
}

function check(file) {
  const specs = loadCases(file).filter(({ id }) => new RegExp(values.only ?? '').test(id));
  let passed = 0;
  for (const spec of specs) {
    const got = runCase(spec, values.vim);
    if (isDeepStrictEqual(got, spec.want)) passed++;
    else if (!values.quiet) explain(spec, got);
  }
  console.log(`${file}: ${passed}/${specs.length}`);
  if (passed < specs.length) process.exitCode = 1;
}

if (verb === 'record' && values.vim) files.forEach(record);
else if (verb === 'check') files.forEach(check);
else
  throw new Error('usage: cases.mjs check [--only REGEX] FILE... | record --vim REAL_VIM FILE...');
