// npm run bench -- [--vim REAL_VIM] [--peer OTHER.vsix] [--web-peer OTHER.vsix] [--only REGEX] [--rounds N]
// Each comparison runs its two sides in turns, and prints a table for docs/speed.md.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { packageExtension } from '../scripts/package.mjs';
import { findChromium, findCodeServer, run } from '../scripts/setUp.mjs';
import { compareSizes, compareStartUp, compareWithVim, measureLargeFile } from './engine.mjs';

const text = { type: 'string' };
const { values } = parseArgs({
  options: { vim: text, peer: text, 'web-peer': text, only: text, rounds: text },
});
const rounds = Number(values.rounds ?? 3);
const [peer, webPeer] = [values.peer, values['web-peer']].map((file) => file && path.resolve(file));

let packaging;

async function inEditor(file, name, ...args) {
  const [codeServer, chromium] = [findCodeServer(), findChromium()];
  if (!codeServer || !chromium) return console.log(`\n${name} needs code-server and Chromium.`);
  await (packaging ??= packageExtension());
  Object.assign(process.env, { CODE_SERVER: codeServer, CHROMIUM: chromium });
  return (await import(file))[name](...args);
}

const besideVim = (part) => () => (values.vim ? part() : console.log('\nThat part needs --vim.'));

const parts = {
  vim: besideVim(async () => {
    for (const set of ['everyday', 'workloads']) await compareWithVim(values.vim, rounds, set);
  }),
  features: besideVim(() => compareWithVim(values.vim, rounds, 'features')),
  idle: besideVim(() => inEditor('./idleEngine.mjs', 'compareIdleEngine', values.vim, rounds)),
  activation: () => inEditor('./activation.mjs', 'compareActivation', values.vim, rounds),
  tabs: () => inEditor('./many.mjs', 'compareManyTabs', rounds),
  cursors: () => inEditor('./many.mjs', 'compareManyCursors'),
  start: () => compareStartUp(values.vim, rounds),
  sizes: () => compareSizes(rounds),
  file: () => measureLargeFile(),
  lag: () => inEditor('./lag.mjs', 'compareLag', peer, webPeer),
  editor: () => inEditor('./editor.mjs', 'compareWork', peer),
  terminal: () => inEditor('./terminal.mjs', 'compareTerminals', rounds),
  footprint: () => inEditor('./editor.mjs', 'measureFootprint'),
};

run(process.execPath, ['scripts/build.mjs']);
for (const [name, part] of Object.entries(parts)) {
  if (new RegExp(values.only ?? '').test(name)) await part();
}
