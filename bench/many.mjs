// Many tabs and many cursors, beside VS Code's own commands in the same window.
import { setTimeout as sleep } from 'node:timers/promises';
import { vsix } from '../scripts/package.mjs';
import { writeTree } from '../test/support/editor/editor.mjs';
import { inEditor } from './editor.mjs';
import { median, printTable, ratio } from './figures.mjs';
import { lines, openFresh, timeKey } from './keyLatency.mjs';

const TABS = 200;
const CURSORS = 2000;
const PATIENCE_MS = 300_000;

/** Runs in the extension host. VS Code opens a tab for each document that this makes dirty. */
async function changeAll(vscode, files) {
  const edit = new vscode.WorkspaceEdit();
  for (const file of files) edit.insert(vscode.Uri.file(file), new vscode.Position(0, 0), 'x');
  await vscode.workspace.applyEdit(edit);
  while (
    vscode.window.tabGroups.activeTabGroup.tabs.filter((tab) => tab.isDirty).length < files.length
  )
    await new Promise((resolve) => setTimeout(resolve, 100));
}

/** Runs in the extension host: from a command until each of `count` documents has been saved. */
async function timeSaves(vscode, [count, ...command]) {
  const saved = new Set();
  const allSaved = new Promise((resolve) => {
    const listener = vscode.workspace.onDidSaveTextDocument((document) => {
      if (saved.add(document.uri.path).size === count) resolve(listener.dispose());
    });
  });
  const start = performance.now();
  await Promise.all([allSaved, vscode.commands.executeCommand(...command)]);
  return performance.now() - start;
}

export async function compareManyTabs(rounds) {
  const typed = (line) => ['vimbue.sendKeys', `${line}<CR>`];
  const ways = {
    'Save All': ['workbench.action.files.saveAll'],
    '`:wa`': typed(':wa'),
    '`:bufdo update`': typed(':bufdo update'),
    '`:bufdo` with `:s` and `:update`': typed(':bufdo 1s/$/;/ | update'),
  };
  const times = Object.fromEntries(Object.keys(ways).map((name) => [name, []]));
  await inEditor({ vsix }, async (editor) => {
    const names = Array.from({ length: TABS }, (_, index) => `tab${index}.txt`);
    writeTree(editor.work, Object.fromEntries(names.map((name) => [name, lines(100)])));
    const files = names.map((name) => `${editor.work}/${name}`);
    for (let round = 0; round < rounds; round++) {
      for (const [name, command] of Object.entries(ways)) {
        await editor.api(changeAll, files, PATIENCE_MS);
        await editor.command('vimbue.evaluate', '0');
        await sleep(1000);
        times[name].push(await editor.api(timeSaves, [TABS, ...command], PATIENCE_MS));
      }
    }
  });
  const plain = median(times['Save All']);
  printTable(
    [`saving ${TABS} tabs`, 'ms', 'as long as Save All (goal: 1.5x)'],
    Object.entries(times).map(([name, all]) => [
      name,
      median(all).toFixed(0),
      ratio(median(all), plain),
    ]),
  );
}

function placeCursors(vscode, count) {
  const at = (_, line) => new vscode.Selection(line, 0, line, 0);
  vscode.window.activeTextEditor.selections = Array.from({ length: count }, at);
}

export async function compareManyCursors() {
  const keys = ['l', 'x', 'typing'];
  const [ours, plain] = await inEditor({ vsix }, async (editor) => {
    const sides = [];
    for (const isVim of [true, false]) {
      if (!isVim) await editor.command('vimbue.toggle');
      const times = [];
      for (const key of keys) {
        await openFresh(editor, `${key}-${isVim}.txt`, lines(CURSORS + 10));
        await editor.api(placeCursors, CURSORS);
        await sleep(500);
        times.push(median(await timeKey(editor, key, { isVim, count: 8, pauseMs: 250 })));
      }
      sides.push(times);
    }
    return sides;
  });
  printTable(
    [`a key at ${CURSORS} cursors`, 'Vimbue, ms', 'plain VS Code, ms', 'as long (goal: 2x)'],
    keys.map((key, index) => [
      key,
      ours[index].toFixed(0),
      plain[index].toFixed(0),
      ratio(ours[index], plain[index]),
    ]),
  );
}
