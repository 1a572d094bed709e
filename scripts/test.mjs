// npm test [-- SUITE...]: installs what is missing, runs the tests, and ends with one line of totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { packageExtension } from './package.mjs';
import { downloadVSCode, findChromium, findCodeServer, onPath, root } from './setUp.mjs';
import { withWine } from './wine.mjs';

/** The variables that tell the editor tests what to drive, or why they cannot run. */
async function findEditor() {
  if (process.env.VSCODE_VERSION) {
    const asked = await downloadVSCode();
    if (!asked) throw new Error(`VS Code ${process.env.VSCODE_VERSION} could not be downloaded`);
    return { VSCODE: asked };
  }
  const codeServer = findCodeServer();
  const chromium = codeServer && findChromium();
  if (chromium) return { CODE_SERVER: codeServer, CHROMIUM: chromium };
  if (codeServer) return { NO_EDITOR: 'Chromium is not installed' };
  const desktop = await downloadVSCode();
  if (desktop) return { VSCODE: desktop };
  const advice = onPath('code') ? 'an installed VS Code is not driven' : 'no editor was found';
  return { NO_EDITOR: `${advice}; install code-server or micromamba` };
}

const runNode = (args, env) =>
  once(
    spawn(process.execPath, args, { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } }),
    'close',
  );

async function mocha(name, args, env = {}, node = runNode) {
  const report = path.join(root, 'dist', `${name}-tests.json`);
  fs.rmSync(report, { force: true });
  const output = `output=dist/${name}-tests.json`;
  const reporter = ['--reporter', './scripts/reporter.cjs', '--reporter-option', output];
  console.log(`Running the ${name} tests`);
  await node(['node_modules/mocha/bin/mocha.js', ...reporter, ...args], env);
  if (!fs.existsSync(report)) {
    console.log(`FAIL the ${name} tests did not finish`);
    return { passes: 0, failures: 1, pending: 0 };
  }
  const { stats, failures } = JSON.parse(fs.readFileSync(report, 'utf8'));
  for (const { fullTitle, err } of failures) console.log(`FAIL ${fullTitle}\n${err.stack}\n`);
  console.log(
    `${name}: ${stats.passes} of ${stats.tests} in ${Math.round(stats.duration / 1000)} s`,
  );
  return stats;
}

const sum = (all) =>
  Object.fromEntries(
    ['passes', 'failures', 'pending'].map((field) => [
      field,
      all.reduce((count, stats) => count + stats[field], 0),
    ]),
  );

const WINDOWS_TESTS = 'test/programs/node/windows/*.test.mjs';

/** Each gives Mocha's counts, and why it left tests out if it did. */
const SUITES = {
  async engine() {
    const others = ['test/link/extension/**/*.mjs', WINDOWS_TESTS];
    const ignored = others.flatMap((pattern) => ['--ignore', pattern]);
    const stats = await mocha('engine', ['test/**/*.test.{mjs,ts}', ...ignored]);
    return { ...stats, reason: 'they need a program that .ci/run installs, such as PowerShell' };
  },
  async windows() {
    // The configuration would load tsx, whose esbuild is built for this system alone.
    const args = [
      '--no-config',
      '--exit',
      '--timeout=120000',
      'test/cases.test.mjs',
      WINDOWS_TESTS,
    ];
    // Files are slow under Wine, so two halves run at once.
    const half = '--grep=recorded from Vim: subjects.(keys|editing)';
    const run = async (node) =>
      sum(
        await Promise.all([
          mocha('windows-1', [...args, half], {}, node),
          mocha('windows-2', [...args, half, '--invert'], {}, node),
        ]),
      );
    if (process.platform === 'win32') return run();
    const reason = 'the whole suite for Windows, which needs Linux on x64, Wine and micromamba';
    return (await withWine(run)) ?? { passes: 0, failures: 0, pending: 1, reason };
  },
  async editor() {
    const editor = await findEditor();
    const args = ['test/link/extension/**/*.test.mjs', '--retries', '1'];
    return { ...(await mocha('editor', args, editor)), reason: editor.NO_EDITOR };
  },
};

// Many tests of the engine call the programs of Unix.
const usual = Object.keys(SUITES).filter(
  (name) => name !== 'engine' || process.platform !== 'win32',
);
const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
if (!names.every((name) => Object.hasOwn(SUITES, name)))
  throw new Error(`The suites are: ${Object.keys(SUITES).join(', ')}`);
await packageExtension();
const results = [];
for (const name of names) results.push(await SUITES[name]());
for (const { pending, reason = 'see the tests' } of results)
  if (pending > 0) console.log(`${pending} skipped: ${reason}`);
const { passes, failures, pending } = sum(results);
const failed = failures + (process.env.CI ? pending : 0);
console.log(`${passes} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
