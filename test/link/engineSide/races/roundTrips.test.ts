// How long held keys wait in simulated time, which counts only the messages' way.
import assert from 'node:assert/strict';
import { World } from './world';

const [ROUND_TRIP, REPEAT, COUNT] = [100, 30, 20];

/** The longest time from a key until the window shows it. */
function longestWait(key, { before = '', local }) {
  const stored = `${'x'.repeat(40)}\n`.repeat(40);
  const delays = { network: ROUND_TRIP / 2, pipe: 0.1, local };
  const world = new World(() => 0.5, [{ name: 'a.txt', stored }], false, delays);
  const { window, timeline, keyboards } = world;
  const [pressed, waits] = [[], []];
  let shown;
  const now = () => `${window.editor.model.text.length} ${window.editor.cursors}`;
  function* user() {
    for (const text of `xu${before}`) {
      yield () => world.isAtRest;
      keyboards.press({ type: 'text', text });
    }
    yield () => world.isAtRest;
    shown = now();
    for (let left = COUNT; left > 0; left--) {
      pressed.push(timeline.now);
      keyboards.press({ type: 'text', text: key });
      yield REPEAT;
    }
    yield () => world.isAtRest;
  }
  world.run(user(), () => {
    if (shown === undefined || shown === now()) return;
    shown = now();
    waits.push(timeline.now - pressed[waits.length]);
  });
  assert.equal(waits.length, COUNT, 'Each key shows by itself');
  return Math.max(...waits);
}

describe('a held key over a slow link', () => {
  for (const [key, before, local, trips] of [
    ['j', '', 1, 0],
    ['l', '', 1, 0],
    ['z', 'i', 1, 0],
    ['+', '', 1, 1],
    ['x', '', 1, 1],
    ['j', '', undefined, 1],
    ['z', 'i', undefined, 1],
    ['+', '', undefined, 1],
  ]) {
    it(`${before}${key} waits for ${trips} round trips, ${local ? 'with' : 'without'} Vimbue Local`, () => {
      const wait = longestWait(key, { before, local });
      assert.ok(wait >= trips * ROUND_TRIP && wait < trips * ROUND_TRIP + 20, `${wait} ms`);
    });
  }
});
