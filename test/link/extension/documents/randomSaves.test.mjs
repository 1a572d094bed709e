// Random keys, tab switches, restarts and saves. After every step, the disk has changed only by a
// save, a save has written exactly the buffer, and no buffer is unmodified that differs from its file.
// SEED and STEPS choose another run; SEED may list several, with commas between.
import assert from 'node:assert/strict';
import { before, it } from 'mocha';
import { writeTree } from '../../../support/editor/editor.mjs';
import {
  bytesOf,
  encoded,
  openFromExplorer,
  timeOf,
} from '../../../support/editor/encodedFiles.mjs';
import {
  describeInEditor,
  editor,
  evaluate,
  execute,
  settle,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const SEEDS = (process.env.SEED ?? '1,2,3,4,5').split(',').map(Number);
const STEPS = Number(process.env.STEPS ?? 50);

// Each sample is invalid in the encodings that come before its own in 'fileencodings'.
const VIMRC = 'set fileencodings=ucs-bom,utf-8,euc-jp,latin1';
const ENCODINGS = [
  { encoding: 'utf8', word: 'naïve 日本' },
  { encoding: 'utf8', word: 'naïve 日本', mark: '\ufeff' },
  { encoding: 'utf16le', word: 'naïve 日本', mark: '\ufeff' },
  { encoding: 'latin1', word: 'café ÿ' },
  { encoding: 'eucjp', word: '日本 語' },
];
const LINE_ENDS = {
  lf: ['\n', '\n', '\n', '\n'],
  crlf: ['\r\n', '\r\n', '\r\n', '\r\n'],
  mixed: ['\r\n', '\n', '\r\n', '\r\n'],
  lonecr: ['\n', '\r', '\n', '\n'],
  noeol: ['\n', '\n', '\n', ''],
};
// None touches the first line, so a file never becomes plain ASCII, which has no encoding to keep.
const EDITS = ['Gx', 'Gxu', 'Goab<Esc>', 'GAc <Esc>', 'ggyyGp', ':2,$sort<CR>', 'u', '<C-r>'];
const RARE_EDITS = [':call append("$", "y\\rz")<CR>', ':e!<CR>', ':2,$s/\\r//ge<CR>'];
const SAVES = [':w<CR>', '<C-s>', ':update<CR>', ':wa<CR>'];

function randomFrom(seed) {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 2246822507) >>> 0) / 2 ** 32) * count);
  };
}

/** Five files. Five seeds in a row give each encoding each kind of line end. */
function makeFiles(seed) {
  const kinds = Object.keys(LINE_ENDS);
  return ENCODINGS.map(({ encoding, word, mark = '' }, index) => {
    const kind = kinds[(seed + index) % kinds.length];
    const ends = LINE_ENDS[kind];
    const text = ends.map((end, line) => `${9 - line} ${word} text${end}`).join('');
    const name = `r${seed}-${index}-${kind}.txt`;
    writeTree(editor.work, { [name]: encoded(mark + text, encoding) });
    const file = { name, encoding, word, mark, kind, end: ends[0], last: ends.at(-1) };
    return Object.assign(file, { bytes: bytesOf(name), time: timeOf(name) });
  });
}

const loadedBuffers = () =>
  evaluate(
    `getbufinfo({'bufloaded': 1})->map({_, b -> {
    'name': fnamemodify(b.name, ':t'), 'isModified': b.changed, 'isCurrent': b.bufnr == bufnr(),
    'lines': getbufline(b.bufnr, 1, '$')}})`.replaceAll('\n', ''),
  );

/** Vim and VS Code disagree on mixed line ends, so there either kind will do. */
function comparable({ kind, encoding }, bytes) {
  const [crLf, lf] = ['\r\n', '\n'].map((end) => encoded(end, encoding).toString('latin1'));
  const text = bytes.toString('latin1');
  return kind === 'mixed' ? text.replaceAll(crLf, lf) : text;
}

function assertStored(file, lines) {
  const { mark, end, last, encoding } = file;
  const wanted = encoded(mark + lines.join(end) + last, encoding);
  assert.equal(comparable(file, bytesOf(file.name)), comparable(file, wanted), file.name);
}

async function check(files, keys) {
  for (const buffer of await loadedBuffers()) {
    const file = files.find(({ name }) => name === buffer.name);
    if (!file) continue;
    assert.ok(buffer.lines[0].startsWith(`9 ${file.word} text`), `${file.name} is misread`);
    assert.doesNotMatch(buffer.lines.join(), /[\u240d\ufffd]/, file.name);
    const isSaved = SAVES.includes(keys) && (buffer.isCurrent || keys === ':wa<CR>');
    if (isSaved) assert.equal(buffer.isModified, 0, `${file.name} was not saved`);
    if (isSaved) Object.assign(file, { bytes: bytesOf(file.name), time: timeOf(file.name) });
    if (!buffer.isModified) assertStored(file, buffer.lines);
  }
  for (const { name, bytes, time } of files)
    assert.deepEqual([bytesOf(name), timeOf(name)], [bytes, time], `${name} changed unasked`);
}

/** Gives the keys, or a description of the step, and a function that takes it. */
function chooseStep(random, files) {
  const pick = (items) => items[random(items.length)];
  const typed = (keys) => [keys, () => type(keys)];
  const { name } = pick(files);
  const roll = random(100);
  if (roll < 42) return typed(pick(EDITS));
  if (roll < 52) return typed(pick(RARE_EDITS));
  if (roll < 72) return typed(pick(SAVES));
  if (roll < 80) return [`Explorer ${name}`, () => openFromExplorer(name)];
  if (roll < 95) return typed(pick([`:e ${name}<CR>`, `:e ${name}<CR>`, 'gt']));
  return ['restart', () => editor.command('vimbue.restart').then(settle)];
}

describeInEditor('random editing and saving', () => {
  before(() => useVimrc(VIMRC));

  for (const seed of SEEDS) {
    it(`keeps every byte, with seed ${seed}`, async function () {
      this.timeout(60_000 + STEPS * 5000);
      const [random, files, taken] = [randomFrom(seed), makeFiles(seed), []];
      await openFromExplorer(files[0].name);
      for (let step = 0; step < STEPS; step++) {
        const [keys, take] = chooseStep(random, files);
        taken.push(keys);
        try {
          await take();
          await eventually(() => evaluate('mode()'), 'n');
          await check(files, keys);
        } catch (error) {
          const messages = (await execute('messages')).split('\n').slice(-3).join('\n');
          throw new Error(`${error.message}\nafter ${taken.join('  ')}\n${messages}`, {
            cause: error,
          });
        }
      }
    });
  }
});
