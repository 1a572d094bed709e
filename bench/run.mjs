// npm run bench -- [--vim REAL_VIM] [--peer OTHER.vsix] [--only REGEX] [--rounds N]
// Each comparison runs its two sides in turns, and prints a table for docs/speed.md.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { packageExtension } from '../scripts/package.mjs';
import { findChromium, findCodeServer } from '../scripts/setUp.mjs';
import { compareSizes, compareStartUp, compareWithVim } from './engine.mjs';

const text = { type: 'string' };
const { values } = parseArgs({ options: { vim: text, peer: text, only: text, rounds: text } });
const rounds = Number(values.rounds ?? 3);

async function inEditor(name, ...args) {
  const [codeServer, chromium] = [findCodeServer(), findChromium()];
  if (!codeServer || !chromium) return console.log(`\n${name} needs code-server and Chromium.`);
  Object.assign(process.env, { CODE_SERVER: codeServer, CHROMIUM: chromium });
  return (await import('./editor.mjs'))[name](...args);
}

const parts = {
  vim: () =>
    values.vim ? compareWithVim(values.vim, rounds) : console.log('\nThe workloads need --vim.'),
  start: () => compareStartUp(rounds),
  sizes: () => compareSizes(rounds),
  editor: () => inEditor('compareInEditor', values.peer && path.resolve(values.peer)),
  footprint: () => inEditor('measureFootprint'),
};

await packageExtension();
for (const [name, run] of Object.entries(parts)) {
  if (new RegExp(values.only ?? '').test(name)) await run();
}
