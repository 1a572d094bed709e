// From a key going down to the page showing its effect, and from a command to its finished text.
import { setTimeout as sleep } from 'node:timers/promises';

/** Keys between resets: few enough that nothing scrolls. */
const BATCH = 20;
/** A held key repeats about this often. */
const REPEAT_MS = 30;
const LIMIT_MS = 120_000;

export const lines = (count) =>
  Array.from({ length: count }, (_, n) => `foo line ${n} of the quick brown fox\n`).join('');

/** Runs in the page. Notes when keys go down, and when the cursor or the text changes. */
function watch(watchesCursor) {
  const root = document.querySelector('.editor-instance .monaco-editor');
  const read = () => {
    if (watchesCursor) {
      const { top, left, height } = root.querySelector('.cursors-layer .cursor').style;
      return { shown: top + left, size: Math.round(parseFloat(top) / parseFloat(height)) };
    }
    const shown = root.querySelector('.view-lines').textContent;
    return { shown, size: shown.length };
  };
  window.watched?.stop();
  const [downs, changes] = [[], [read()]];
  const noteDown = ({ key, timeStamp }) => key !== 'Shift' && downs.push(timeStamp);
  const observer = new MutationObserver(() => {
    const now = read();
    if (now.shown === changes.at(-1).shown || downs.length === 0) return;
    changes.push({ ...now, at: performance.now() });
    window.watched.onChange?.();
  });
  const options = { subtree: true, childList: true, characterData: true };
  observer.observe(root, { ...options, attributeFilter: ['style'] });
  window.addEventListener('keydown', noteDown, true);
  const stop = () => (observer.disconnect(), window.removeEventListener('keydown', noteDown, true));
  window.watched = { downs, changes, stop };
}

/** Runs in the page. Gives the time from the first key to the first change. */
function firstEffect() {
  const { downs, changes } = window.watched;
  return new Promise((resolve) => {
    window.watched.onChange = () => resolve(changes[1].at - downs[0]);
    if (changes.length > 1) window.watched.onChange();
    setTimeout(resolve, 5000, Infinity);
  });
}

/** Runs in the page. Each key moves the cursor a line, or changes the text by a character. */
function everyEffect() {
  const { downs, changes } = window.watched;
  const shownAt = (count) => changes.find(({ size }) => Math.abs(size - changes[0].size) >= count);
  return downs.map((down, index) => (shownAt(index + 1)?.at ?? Infinity) - down);
}

/** Lets any extension, in whichever host, finish with what came before. */
export async function rest(editor) {
  for (let trips = 0; trips < 3; trips++) await editor.command('noop');
  await sleep(60);
}

export async function typeSlowly(editor, keys) {
  for (const key of keys.match(/<[^>]+>|./g) ?? []) {
    await editor.press(key);
    await rest(editor);
  }
}

export async function openFresh(editor, name, text) {
  await editor.open(name, text);
  await sleep(text.length > 1e6 ? 4000 : 600);
  await rest(editor);
}

/** `before` and `after` surround a batch, and leave the cursor at the start of a line. */
export const KEYS = {
  j: { vim: ['', 'j', 'gg'], plain: ['', '<Down>', '<C-Home>'], watchesCursor: true },
  l: { vim: ['', 'l', '0'], plain: ['', '<Right>', '<Home>'], watchesCursor: true },
  x: { vim: ['', 'x', 'j'], plain: ['', '<Del>', '<Down><Home>'] },
  typing: { vim: ['i', 'z', '<Esc>j0'], plain: ['', 'z', '<Down><Home>'] },
  '+': { vim: ['', '+', 'gg'], watchesCursor: true },
};

async function oneByOne(editor, key, count, watchesCursor, pauseMs) {
  const samples = [];
  while (samples.length < count && !samples.includes(Infinity)) {
    await editor.page.evaluate(watch, watchesCursor);
    await editor.press(key);
    // Asking at once would take the processor from the key.
    await sleep(40 + Math.random() * 17);
    samples.push(await editor.page.evaluate(firstEffect));
    await sleep(editor.link?.roundTrip ?? pauseMs);
  }
  return samples;
}

async function heldDown(editor, key, count, watchesCursor) {
  await editor.page.evaluate(watch, watchesCursor);
  for (let left = count; left > 0; left--) await Promise.all([editor.press(key), sleep(REPEAT_MS)]);
  await rest(editor);
  return editor.page.evaluate(everyEffect);
}

/** Gives `count` times, after a few keys to warm up. With `isHeld`, none waits for the one before. */
export async function timeKey(editor, name, { isVim, count, isHeld = false, pauseMs = 0 }) {
  const [before, key, after] = KEYS[name][isVim ? 'vim' : 'plain'];
  const samples = [];
  const size = Math.min(count, BATCH);
  for (const keys of [size / 2, ...Array(count / size).fill(size)]) {
    await typeSlowly(editor, before);
    const press = isHeld ? heldDown : oneByOne;
    samples.push(await press(editor, key, keys, KEYS[name].watchesCursor, pauseMs));
    await typeSlowly(editor, after);
  }
  return samples.slice(1).flat();
}

/** From `start` until the document is `want` and a frame has been drawn. */
export async function timeUntilText(editor, want, start) {
  const listen = (vscode, text) => {
    const { document } = vscode.window.activeTextEditor;
    const size = () => document.offsetAt(new vscode.Position(document.lineCount, 0));
    globalThis.reached = new Promise((resolve) => {
      const listener = vscode.workspace.onDidChangeTextDocument(() => {
        if (size() === text.length && document.getText() === text) resolve(listener.dispose());
      });
    });
  };
  await editor.api(listen, want);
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
