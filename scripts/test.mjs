// npm test: installs what is missing, runs every test, and ends with one line of totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { packageExtension } from './package.mjs';
import { downloadVSCode, findChromium, findCodeServer, onPath, root } from './setUp.mjs';

/** The variables that tell the editor tests what to drive, or why they cannot run. */
async function findEditor() {
  const codeServer = findCodeServer();
  const chromium = codeServer && findChromium();
  if (chromium) return { CODE_SERVER: codeServer, CHROMIUM: chromium };
  if (codeServer) return { NO_EDITOR: 'Chromium is not installed' };
  const desktop = await downloadVSCode();
  if (desktop) return { VSCODE: desktop };
  const advice = onPath('code') ? 'an installed VS Code is not driven' : 'no editor was found';
  return { NO_EDITOR: `${advice}; install code-server or micromamba` };
}

async function mocha(name, args, env = {}) {
  const report = path.join(root, 'dist', `${name}-tests.json`);
  fs.rmSync(report, { force: true });
  const program = path.join(root, 'node_modules', 'mocha', 'bin', 'mocha.js');
  const reporter = [
    '--reporter',
    './scripts/reporter.cjs',
    '--reporter-option',
    `output=${report}`,
  ];
  const options = { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } };
  console.log(`Running the ${name} tests`);
  await once(spawn(process.execPath, [program, ...reporter, ...args], options), 'close');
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

await packageExtension();
const editor = await findEditor();
const results = [
  await mocha('engine', ['test/**/*.test.{mjs,ts}', '--ignore', 'test/link/extension/**/*.mjs']),
  await mocha('editor', ['test/link/extension/**/*.test.mjs', '--retries', '1'], editor),
];
const total = (field) => results.reduce((sum, stats) => sum + stats[field], 0);
const skipped = total('pending');
if (skipped > 0) console.log(`${skipped} skipped: ${editor.NO_EDITOR ?? 'see the tests'}`);
const failed = total('failures') + (process.env.CI ? skipped : 0);
console.log(`${total('passes')} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
