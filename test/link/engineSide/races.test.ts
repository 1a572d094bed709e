// Keys, other extensions' edits, saves, reloads and closes, in any order and with any delay.
// RACE_RUNS and RACE_SEED choose other runs than the usual ones.
import assert from 'node:assert/strict';
import { SimulatedEditor } from './simulatedEditor';

const RUNS = Number(process.env.RACE_RUNS ?? 2000);
const FIRST_SEED = Number(process.env.RACE_SEED ?? 1);
// Every character is unique, so the final text shows whether one was lost, doubled or misplaced.
const ANCHORS = 'ABCDEFGHIJKL';
const THEIRS = /[\u4e00-\u9fff]/g;

function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

class Scenario {
  /** What the user's keys alone would make of the text, without its line breaks. */
  expected = ANCHORS;
  theirs = new Set();
  #serial = 0;

  constructor(seed) {
    this.random = seeded(seed);
    const text = [...ANCHORS].map((char) => (this.random() < 0.4 ? `${char}\n` : char)).join('');
    // An empty document gets its final newline while the first letters are still coming in.
    this.toType = this.random() < 0.2 ? `i${text}\x1b` : '';
    this.editor = new SimulatedEditor(this.toType ? '' : text, this.random);
  }

  #below(count) {
    return Math.floor(this.random() * count);
  }

  #fresh(first) {
    return String.fromCodePoint(first + this.#serial++);
  }

  #interfere() {
    const { editor } = this;
    const { text } = editor;
    const at = this.#below(text.length + 1);
    const choice = this.#below(6);
    const own = [...text.matchAll(THEIRS)];
    if (choice === 0 && own.length > 0) {
      const { index, 0: char } = own[this.#below(own.length)];
      this.theirs.delete(char);
      editor.edit(index, index + 1, '');
    } else if (choice === 1) {
      editor.save();
    } else {
      const char = this.#fresh(0x4e00);
      const added = choice === 2 ? `${char}\n` : char;
      const wasClean = !editor.isDirty;
      this.theirs.add(char);
      // A formatter, or a reload from the disk, replaces everything.
      editor.edit(at, at, added, choice === 3);
      if (choice === 3 && wasClean) editor.save();
    }
    editor.reportCaret();
  }

  *#type(keys) {
    for (const text of keys) {
      this.editor.send({ type: 'text', text });
      while (this.random() < 0.5) yield;
      if (this.random() < 0.2) this.#interfere();
    }
  }

  *#rest() {
    do yield;
    while (!this.editor.isQuiet);
  }

  *#command() {
    const anchors = [...this.expected].filter((char) => ANCHORS.includes(char));
    const anchor = anchors[this.#below(anchors.length)];
    const run = Array.from({ length: 1 + this.#below(4) }, () => this.#fresh(0x400)).join('');
    const typed = this.random() < 0.3 ? `${run}\n` : run;
    const choice = this.#below(anchors.length > 3 ? 5 : 4);
    const [keys, becomes] = [
      [`a${typed}\x1b`, anchor + run],
      [`i${typed}\x1b`, run + anchor],
      [`:s/${anchor}/&${run}\n`, anchor + run],
      [':w\n', anchor],
      ['x', ''],
    ][choice];
    this.expected = this.expected.replace(anchor, becomes);
    yield* this.#type(`/${anchor}\n${keys}`);
  }

  *user() {
    const { editor } = this;
    yield* this.#type(this.toType);
    for (let left = 1 + this.#below(8); left > 0; left--) {
      yield* this.#command();
      if (this.random() > 0.1) continue;
      yield* this.#rest();
      editor.save();
      editor.setOpen(false);
      yield* this.#rest();
      editor.setOpen(true);
    }
    yield* this.#rest();
    this.buffer = editor.call('evaluate', { expression: `join(getline(1, '$'), "\\n")` });
    yield* this.#rest();
  }
}

function check(seed) {
  const scenario = new Scenario(seed);
  const { editor } = scenario;
  editor.run(scenario.user());
  assert.deepEqual(editor.faults, []);
  assert.ok(
    [scenario.buffer.value, `${scenario.buffer.value}\n`].includes(editor.text),
    'The mirror differs',
  );
  assert.equal(editor.text.replace(THEIRS, '').replaceAll('\n', ''), scenario.expected);
  assert.deepEqual((editor.text.match(THEIRS) ?? []).sort(), [...scenario.theirs].sort());
}

describe('the mirror of a document', () => {
  it(`ends equal to it, with each character once and in its place, in ${RUNS} races`, () => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      try {
        check(seed);
      } catch (error) {
        throw new Error(`Seed ${seed}: ${error.stack ?? JSON.stringify(error)}`, { cause: error });
      }
    }
  }).timeout(0);
});
