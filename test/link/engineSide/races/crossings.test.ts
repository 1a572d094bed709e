// Single races, each with its order fixed.
import assert from 'node:assert/strict';
import { World } from './world';

const DELAYS = { network: 1, pipe: 0.1 };

function play(files, user) {
  const stored = Object.entries(files).map(([name, text]) => ({ name, stored: text }));
  const world = new World(() => 0.5, stored, false, DELAYS);
  function* type(keys) {
    for (const text of keys) world.keyboards.press({ type: 'text', text });
    yield () => world.isAtRest;
  }
  world.run(user(world.window, type), () => {});
  return world.window.models.map(({ text }) => text);
}

describe('a change that crosses the user', () => {
  it('leaves the cursor on its character in a tab that has only just been shown', () => {
    const [text] = play({ 'a.txt': 'one two\n', 'b.txt': 'b\n' }, function* (window, type) {
      const [a, b] = window.models;
      yield* type('w');
      window.show(b);
      yield* type('0');
      window.show(a);
      window.edit([[a, [{ start: 0, end: 7, text: '// one two;' }]]]);
      yield* type('');
      yield* type('x');
    });
    assert.equal(text, '// one wo;\n');
  });
});
