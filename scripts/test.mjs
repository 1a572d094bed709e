// Runs every test, and ends with one line of totals.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

spawnSync('node', ['scripts/build.mjs'], { stdio: 'inherit' });
const report = 'dist/unit.json';
const reporter = ['--reporter', 'json', '--reporter-option', `output=${report}`];
const { status } = spawnSync('npx', ['mocha', ...reporter, 'test/**/*.test.{mjs,ts}'], {
  stdio: 'inherit',
});
const { stats, failures } = JSON.parse(fs.readFileSync(report, 'utf8'));
for (const { fullTitle, err } of failures) console.log(`FAIL ${fullTitle}\n${err.stack}`);
console.log(`${stats.passes} passed, ${stats.failures} failed`);
process.exitCode = status;
