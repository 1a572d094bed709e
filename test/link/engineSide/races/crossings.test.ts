// Single races, each with its order fixed.
import assert from 'node:assert/strict';
import { World } from './world';

const DELAYS = { network: 10, pipe: 0.1 };

/** Gives each text that the first file's document has had. */
function play(files, user) {
  const stored = Object.entries(files).map(([name, text]) => ({ name, stored: text }));
  const world = new World(() => 0.5, stored, false, DELAYS);
  function* type(keys, meanwhile = () => {}) {
    for (const text of keys)
      world.keyboards.press(text === '\b' ? { type: 'key', key: '<BS>' } : { type: 'text', text });
    meanwhile();
    yield () => world.isAtRest;
  }
  const [texts, [model]] = [[], world.window.models];
  world.run(user(world.window, type), () => model.text !== texts.at(-1) && texts.push(model.text));
  return texts;
}

describe('a change that crosses the user', () => {
  it('leaves the cursor on its character in a tab that has only just been shown', () => {
    const texts = play({ 'a.txt': 'one two\n', 'b.txt': 'b\n' }, function* (window, type) {
      const [a, b] = window.models;
      yield* type('w');
      window.show(b);
      yield* type('0');
      window.show(a);
      window.edit([[a, [{ start: 0, end: 7, text: '// one two;' }]]]);
      yield* type('');
      yield* type('x');
    });
    assert.equal(texts.at(-1), '// one wo;\n');
  });

  it('keeps a click on its character when Backspace and a letter land there', () => {
    const texts = play({ 'a.txt': 'one\ntwo\n' }, function* (window, type) {
      yield* type('A!!');
      yield* type('\b');
      yield* type('\b?', () => window.select(window.editor, [[7, 7]], 'mouse'));
      yield* type('-');
    });
    assert.equal(texts.at(-1), 'one?\ntw-o\n');
  });

  it('types the key behind a closer once, though the dedent leaves the cursor in its column', () => {
    const texts = play({ 'a.txt': '\t\n' }, function* (_, type) {
      yield* type('A');
      yield* type('} else');
    });
    assert.equal(texts.at(-1), '} else\n');
  });

  it('takes back no more than the stray key, though auto-save has written that', () => {
    const texts = play({ 'a.txt': 'a\nb\n' }, function* (window, type) {
      window.isAutoSaving = true;
      yield* type('Aone');
      yield* type('!', () => {
        window.select(window.editor, [[5, 5]], 'mouse');
        window.timeline.after(2, () => window.save(window.editor.model, 'afterDelay', 'user'));
      });
    });
    assert.deepEqual(texts.slice(-4), ['aone\nb\n', 'aone\n!b\n', 'aone\nb\n', 'aone!\nb\n']);
  });
});
