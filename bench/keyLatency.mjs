// From a key going down to the page showing its effect, and from a command to its finished text.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './figures.mjs';

/** Keys between resets: few enough that nothing scrolls. */
const BATCH = 20;
const LIMIT_MS = 120_000;

export const lines = (count) =>
  Array.from({ length: count }, (_, n) => `foo line ${n} of the quick brown fox\n`).join('');

/** Runs in the page. `window.timed` gives the time from the next keydown to the change that it causes. */
function arm(watchesCursor) {
  const root = document.querySelector('.editor-instance .monaco-editor');
  const read = () =>
    watchesCursor
      ? root.querySelector('.cursors-layer .cursor').style.top
      : root.querySelector('.view-lines').textContent.length;
  const before = read();
  let down;
  window.addEventListener('keydown', (event) => (down = event.timeStamp), {
    capture: true,
    once: true,
  });
  window.timed = new Promise((resolve) => {
    const finish = (value) => (observer.disconnect(), resolve(value));
    const observer = new MutationObserver(
      () => down && read() !== before && finish(performance.now() - down),
    );
    observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['style'],
    });
    setTimeout(finish, 2000, Infinity);
  });
}

/** As an unhurried typist would, so that any extension keeps up. */
export async function typeSlowly(editor, keys) {
  for (const key of keys.match(/<[^>]+>|./g) ?? []) {
    await editor.press(key);
    await sleep(40);
    await editor.command('noop');
  }
  await sleep(300);
}

export async function openFresh(editor, name, count) {
  await editor.closeAll();
  await editor.open(name, lines(count));
  await sleep(count > 10_000 ? 6000 : 2000);
}

export const KEYS = {
  j: {
    vim: { key: 'j', after: 'gg' },
    plain: { key: '<Down>', after: '<Up>'.repeat(BATCH) },
    watchesCursor: true,
  },
  x: { vim: { key: 'x', after: 'j0' }, plain: { key: '<Del>', after: '<Down>' } },
  typing: {
    vim: { key: 'z', before: 'A ', after: '<Esc>j0' },
    plain: { key: 'z', before: '<End> ', after: '<Down>' },
  },
};

/** The first batch only warms up. */
export async function timeKey(editor, name, isVim, batches) {
  const { key, before = '', after } = KEYS[name][isVim ? 'vim' : 'plain'];
  const samples = [];
  for (let batch = 0; batch <= batches; batch++) {
    await typeSlowly(editor, before);
    for (let count = 0; count < BATCH; count++) {
      await editor.page.evaluate(arm, KEYS[name].watchesCursor);
      await editor.press(key);
      samples.push(await editor.page.evaluate(() => window.timed));
      // Not in step with the frame clock.
      await sleep(50 + Math.random() * 34);
    }
    await typeSlowly(editor, after);
  }
  if (median(samples) === Infinity) throw new Error(`${name} had no effect on the screen`);
  return samples.slice(BATCH);
}

/** From `start` until the document is `want` and a frame has been drawn. */
export async function timeUntilText(editor, want, start) {
  const watch = (vscode, text) => {
    const { document } = vscode.window.activeTextEditor;
    const size = () => document.offsetAt(new vscode.Position(document.lineCount, 0));
    globalThis.reached = new Promise((resolve) => {
      const listener = vscode.workspace.onDidChangeTextDocument(() => {
        if (size() === text.length && document.getText() === text) resolve(listener.dispose());
      });
    });
  };
  await editor.api(watch, want);
  const done = editor
    .api(() => globalThis.reached, null, LIMIT_MS)
    .then(
      () => true,
      () => false,
    );
  const began = performance.now();
  start().catch(() => {});
  if (!(await done)) return Infinity;
  await editor.page.evaluate(
    () => new Promise((resolve) => window.requestAnimationFrame(() => setTimeout(resolve))),
  );
  return performance.now() - began;
}
