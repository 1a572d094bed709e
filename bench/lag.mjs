// The lag of a key in each set-up, and the goals that it is held to.
import { setTimeout as sleep } from 'node:timers/promises';
import { localVsix, vsix } from '../scripts/package.mjs';
import { writeTree } from '../test/support/editor/editor.mjs';
import { inEditor, largeConfiguration } from './editor.mjs';
import { median, printTable, quantile } from './figures.mjs';
import { lines, openFresh, timeKey } from './keyLatency.mjs';

const ROUND_TRIP = 100;
const EVERYDAY = ['j', 'l', 'x', 'typing'];
const USUAL = ['j', 'x', 'typing'];
const IN_ONE_LINE = ['l', 'x', 'typing'];
const COLUMNS = [...EVERYDAY, '+'];
const TEXT = lines(5000);

const execute = (editor, command) => editor.command('vimbue.runExCommand', command);

/** Runs in the extension host. */
async function openTabs(vscode, files) {
  for (const file of files) {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, file);
    await vscode.commands.executeCommand('vscode.open', uri, { preview: false, background: true });
  }
}

const TABS = Array.from({ length: 200 }, (_, index) => `tab${index}.txt`);

/** Each is what is done in a fresh file before its keys are timed, and what undoes that. */
const BURDENS = {
  'after 20,000 edits': {
    apply: (editor) =>
      execute(
        editor,
        'for i in range(20000) | let &ul = &ul | call setline(100 + i % 4000, i) | endfor',
      ),
  },
  'with `clipboard=unnamedplus`': {
    apply: (editor) => execute(editor, 'set clipboard=unnamedplus'),
    lift: (editor) => execute(editor, 'set clipboard='),
  },
  'with ten plugins': {
    apply(editor) {
      writeTree(editor.home, largeConfiguration());
      return execute(editor, 'source ~/.vimrc | runtime! pack/p/start/*/plugin/*.vim');
    },
    lift: (editor) => execute(editor, 'mapclear | autocmd! BufRead *.e*'),
  },
  'with 200 tabs': {
    async apply(editor) {
      writeTree(editor.work, Object.fromEntries(TABS.map((name) => [name, 'text\n'])));
      await editor.api(openTabs, TABS, 120_000);
      // VS Code goes on laying out the tabs, and storing them.
      await sleep(5000);
    },
  },
};

/** One set-up's editor, and the figures that it adds to `results` by set-up and case. */
class Trial {
  constructor(results, setUp, editor) {
    Object.assign(this, { results, setUp, editor });
  }

  async time(title, { text = TEXT, keys = EVERYDAY, count = 40, isHeld, prepare } = {}) {
    const { editor, setUp } = this;
    const row = `${setUp}${title && `, ${title}`}`;
    await openFresh(editor, `${row.replace(/\W/g, '')}.txt`, text);
    await prepare?.(editor);
    const figures = (this.results[row] = {});
    for (const name of keys)
      figures[name] = await timeKey(editor, name, { isVim: setUp !== PLAIN, count, isHeld });
    await editor.command('workbench.action.revertAndCloseActiveEditor');
    console.error(`${Math.round(process.uptime())} s: ${row}`);
  }

  async timeLargeTexts() {
    await this.time(MANY_LINES, { text: lines(500_000), keys: USUAL });
    const text = lines(135_000).replaceAll('\n', ' ');
    await this.time(LONG_LINE, { text, keys: IN_ONE_LINE, count: 8 });
  }
}

const [PLAIN, PEER, ALONE, BOTH] = ['plain VS Code', 'VSCodeVim', 'Vimbue', 'Vimbue and Local'];
const [MANY_LINES, LONG_LINE] = ['in 500,000 lines', 'in a line of 5 MB'];
const [FAR, FAR_HELD] = [`over ${ROUND_TRIP} ms`, `over ${ROUND_TRIP} ms, key held`];

async function measure(peer, webPeer) {
  const results = {};
  const inSetUp = (name, options, work) =>
    inEditor(options, (editor) => work(new Trial(results, name, editor))).catch((error) =>
      console.error(`${name}: ${error.message}`),
    );
  // A key waits for the next frame, so the median of 40 is still a millisecond or two off.
  const usual = (trial) => trial.time('', { count: 120 });
  const withLarge = (trial) => usual(trial).then(() => trial.timeLargeTexts());
  const slowDown = ({ link }) => (link.roundTrip = ROUND_TRIP);
  const held = (trial, keys) => trial.time(FAR_HELD, { prepare: slowDown, keys, isHeld: true });
  // No key of plain VS Code's passes the link, so one start serves for near and far.
  await inSetUp(PLAIN, { roundTrip: 0 }, (trial) =>
    withLarge(trial).then(() => held(trial, USUAL)),
  );
  if (peer) await inSetUp(PEER, { vsix: peer }, usual);
  if (webPeer) await inSetUp(`${PEER} in the web worker host`, { vsix: webPeer }, usual);
  await inSetUp(ALONE, { vsix }, async (trial) => {
    await usual(trial);
    for (const [title, { apply, lift }] of Object.entries(BURDENS)) {
      await trial.time(title, { prepare: apply, keys: USUAL });
      await lift?.(trial.editor);
    }
  });
  await inSetUp(BOTH, { vsix: [vsix, localVsix] }, withLarge);
  await inSetUp(BOTH, { vsix: [vsix, localVsix], roundTrip: 0 }, async (trial) => {
    await held(trial, [...USUAL, '+']);
    await trial.time(FAR, { keys: ['x'] });
  });
  return results;
}

function goalsOf(results) {
  const at = (row, key, share = 0.5) => quantile(results[row]?.[key] ?? [NaN], share);
  const goal = (what, keys, figure, limit) =>
    keys.map((key) => [what, key, figure(key), limit(key)]);
  const over = (row, base) => (key) => at(row, key) - at(base, key);
  const [far, plainFar] = [`${BOTH}, ${FAR_HELD}`, `${PLAIN}, ${FAR_HELD}`];
  return [
    goal(
      `${BOTH} adds half of what ${PEER} adds`,
      ['j', 'l', 'typing'],
      over(BOTH, PLAIN),
      (key) => over(PEER, PLAIN)(key) / 2,
    ),
    ...[0.5, 0.95].map((share) =>
      goal(
        `${ALONE} is no slower than ${PEER}, at p${100 * share}`,
        EVERYDAY,
        (key) => at(ALONE, key, share),
        (key) => at(PEER, key, share),
      ),
    ),
    goal(`${FAR_HELD}, it adds 5 ms`, ['j', 'typing'], over(far, plainFar), () => 5),
    goal(
      `${FAR}, a round trip and 20 ms`,
      ['x'],
      (key) => at(`${BOTH}, ${FAR}`, key),
      () => ROUND_TRIP + 20,
    ),
    goal(
      `${FAR_HELD}, the same`,
      ['+', 'x'],
      (key) => at(far, key),
      () => ROUND_TRIP + 20,
    ),
    ...Object.keys(BURDENS).map((title) =>
      goal(
        `${title}, 20% more`,
        USUAL,
        (key) => at(`${ALONE}, ${title}`, key),
        (key) => 1.2 * at(ALONE, key),
      ),
    ),
    ...Object.entries({ [MANY_LINES]: USUAL, [LONG_LINE]: IN_ONE_LINE }).map(([title, keys]) =>
      goal(
        `${title}, 10 ms and 20% more than ${PLAIN}`,
        keys,
        (key) => at(`${BOTH}, ${title}`, key),
        (key) => 10 + 1.2 * at(`${PLAIN}, ${title}`, key),
      ),
    ),
  ].flat();
}

export async function compareLag(peer, webPeer) {
  const results = await measure(peer, webPeer);
  const spread = (samples) =>
    samples ? `${median(samples).toFixed(1)} / ${quantile(samples, 0.95).toFixed(1)}` : '';
  printTable(
    ['key to screen, median / p95 in ms', ...COLUMNS],
    Object.entries(results).map(([row, keys]) => [row, ...COLUMNS.map((key) => spread(keys[key]))]),
  );
  printTable(
    ['goal', 'key', 'ms', 'at most', ''],
    goalsOf(results).map(([what, key, figure, limit]) => {
      const verdict =
        Number.isNaN(figure) || !Number.isFinite(limit)
          ? 'not measured'
          : figure <= limit
            ? 'met'
            : 'missed';
      return [what, key, figure.toFixed(1), limit.toFixed(1), verdict];
    }),
  );
}
