// From the engine's start to the first key's effect, with amix/vimrc's "awesome" set and without.
import fs from 'node:fs';
import path from 'node:path';
import { vsix } from '../scripts/package.mjs';
import { writeTree } from '../test/support/editor/editor.mjs';
import { inEditor } from './editor.mjs';
import { runtimeOf } from './engine.mjs';
import { median, printTable } from './figures.mjs';
import { lines, openFresh } from './keyLatency.mjs';

const PARTS = ['basic', 'filetypes', 'plugins_config', 'extended'];
const AWESOME = [
  'set runtimepath+=~/.vim_runtime',
  ...PARTS.map((part) => `source ~/.vim_runtime/vimrcs/${part}.vim`),
].join('\n');

/** Runs in the extension host. Turning Vimbue on starts the engine as activation does. */
async function timeFirstKey(vscode) {
  const run = vscode.commands.executeCommand;
  await run('vimbue.toggle');
  await new Promise((resolve) => setTimeout(resolve, 500));
  const edited = new Promise((resolve) => {
    const listener = vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document === vscode.window.activeTextEditor.document) resolve(listener.dispose());
    });
  });
  const start = performance.now();
  await run('vimbue.toggle');
  void run('type', { text: 'x' });
  await edited;
  return performance.now() - start;
}

/** `$AMIX_VIMRC` names the checkout. Copilot is left out, since it would call its servers. */
export async function compareActivation(vim, rounds) {
  const checkout = process.env.AMIX_VIMRC;
  if (!checkout) return console.log('\nActivation needs a checkout of amix/vimrc in $AMIX_VIMRC.');
  const settings = { 'vimbue.runtime': vim ? runtimeOf(vim) : 'bundled' };
  const [bare, awesome] = await inEditor({ vsix, settings }, async (editor) => {
    const filter = (file) => !/(copilot\.vim|\.git)$/.test(file);
    fs.cpSync(checkout, path.join(editor.home, '.vim_runtime'), { recursive: true, filter });
    await openFresh(editor, 'start.txt', lines(500));
    const times = [[], []];
    // The first round writes the help tags, as only the very first start does.
    for (let round = 0; round <= rounds; round++) {
      for (const [side, vimrc] of ['', AWESOME].entries()) {
        writeTree(editor.home, { '.vimrc': vimrc });
        times[side].push(await editor.api(timeFirstKey));
      }
    }
    return times.map((all) => median(all.slice(1)));
  });
  const cells = [bare, awesome, awesome - bare].map((time) => time.toFixed(0));
  printTable(
    ['ms', 'no vimrc', '"awesome"', 'more by', 'goal'],
    [["activation to the first key's effect", ...cells, 500]],
  );
}
