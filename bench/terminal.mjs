// A terminal buffer beside VS Code's own terminal, in turns, in one window.
import { setTimeout as sleep } from 'node:timers/promises';
import { vsix } from '../scripts/package.mjs';
import { inEditor } from './editor.mjs';
import { median, printTable, ratio } from './figures.mjs';

const FLOOD_LINES = 300_000;
const KEYS_PER_ROUND = 30;
const ROWS = '.editor-instance .xterm-rows';
const SHELL = ['env', 'PS1=ready>', 'sh'];

const OPENERS = {
  own: (editor) =>
    editor.api(
      (vscode, [shellPath, ...shellArgs]) =>
        void vscode.window.createTerminal({
          shellPath,
          shellArgs,
          location: vscode.TerminalLocation.Editor,
        }),
      SHELL,
    ),
  ours: (editor) => editor.command('vimbue.runExCommand', `terminal ++curwin ${SHELL.join(' ')}`),
};

/** Runs in the page. `window.timed` gives the time from the next keydown until the rows have `text`. */
function arm([selector, text]) {
  const rows = document.querySelector(selector);
  let down;
  window.addEventListener('keydown', (event) => (down = event.timeStamp), {
    capture: true,
    once: true,
  });
  window.timed = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (rows.textContent.includes(text)) resolve(performance.now() - down, observer.disconnect());
    });
    observer.observe(rows, { subtree: true, childList: true, characterData: true });
  });
}

async function timeUntil(editor, key, text) {
  await editor.page.evaluate(arm, [ROWS, text]);
  await editor.press(key);
  return editor.page.evaluate(() => window.timed);
}

async function round(editor, side, samples) {
  await editor.open('a.txt', 'a\n');
  await OPENERS[side](editor);
  await editor.page.locator(ROWS, { hasText: 'ready>' }).waitFor();
  await sleep(1500);
  for (let count = 1; count <= KEYS_PER_ROUND; count++) {
    samples.echo.push(await timeUntil(editor, 'z', 'z'.repeat(count)));
    // Not in step with the frame clock.
    await sleep(50 + Math.random() * 34);
  }
  await editor.press(`<C-u>seq -f 'line %.0f of the quick brown fox' ${FLOOD_LINES}; echo over$?`);
  await sleep(500);
  samples.flood.push(await timeUntil(editor, '<CR>', 'over0'));
  await editor.command('workbench.action.terminal.killAll');
  await editor.closeAll();
}

export async function compareTerminals(rounds) {
  // Drawn on the GPU, a terminal's text is not in the page.
  const settings = { 'terminal.integrated.gpuAcceleration': 'off' };
  const samples = { own: { echo: [], flood: [] }, ours: { echo: [], flood: [] } };
  await inEditor({ vsix, settings }, async (editor) => {
    for (let count = 0; count < rounds; count++)
      for (const side of Object.keys(samples)) await round(editor, side, samples[side]);
  });
  const row = (title, name) => {
    const [own, ours] = [samples.own, samples.ours].map((side) => median(side[name]));
    return [title, own.toFixed(1), ours.toFixed(1), ratio(ours, own)];
  };
  printTable(
    ['median ms', "VS Code's terminal", 'terminal buffer', 'ratio'],
    [
      row('a key echoes', 'echo'),
      row(`${FLOOD_LINES.toLocaleString('en')} lines of output`, 'flood'),
    ],
  );
}
