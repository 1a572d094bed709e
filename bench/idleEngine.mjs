// The everyday workloads in the editor's engine, each in a new one that has been left idle.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { vsix } from '../scripts/package.mjs';
import { root } from '../scripts/setUp.mjs';
import { inEditor } from './editor.mjs';
import { printRaces, raceVim, readMeasurement, runtimeOf, workloadsOf } from './engine.mjs';

/** Long enough for the engine to notice the pause, and to warm up. */
const IDLE_MS = 8000;
/** As in the Vim that it is compared with, which has no vimrc and no plugins. */
const VIMRC = `set noloadplugins\nlet $PLUGINS = '${process.env.PLUGINS}'\n`;
const AS_IN_VIM =
  'set expandtab& shiftwidth& softtabstop& tabstop& autoindent& | mapclear | mapclear!';

async function measureIdle(editor, workload) {
  const out = path.join(editor.root, 'out');
  fs.rmSync(out, { force: true });
  await editor.closeAll();
  await editor.open('first.txt');
  await editor.command('vimbue.restart');
  const execute = (...commands) =>
    editor.command('vimbue.evaluate', `execute(${JSON.stringify(commands)})`);
  await execute(AS_IN_VIM, `source ${root}/bench/workloads/common.vim`, `source ${workload}`);
  await sleep(IDLE_MS);
  await execute(`call Measure('${out}')`);
  return readMeasurement(out);
}

export async function compareIdleEngine(vim, rounds) {
  const setUp = { vsix, home: { '.vimrc': VIMRC }, settings: { 'vimbue.runtime': runtimeOf(vim) } };
  const races = [];
  await inEditor(setUp, async (editor) => {
    for (const workload of workloadsOf('everyday'))
      races.push(await raceVim(vim, rounds, workload, () => measureIdle(editor, workload)));
  });
  printRaces("bench/everyday, in the editor's idle engine", races);
}
