import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { modeName } from '../../../src/core/editor/modeState';
import type { Engine } from '../../../src/programs/engine/engine';
import { play, textOf } from '../../support/liveEngine';

const running =
  (...commands: string[]) =>
  (engine: Engine) =>
    void engine.script.execute(commands);

/** A front end that closes each parenthesis, and leaves other keys to the engine. */
function closesPairs(engine: Engine) {
  engine.frontEnd.typeKey = (key, starting) => {
    if (key !== '(') return false;
    starting();
    const window = engine.layout.currentWindow;
    const { line, col } = window.cursor;
    const text = window.buffer.line(line);
    window.buffer.setLine(line, `${text.slice(0, col)}()${text.slice(col)}`);
    window.cursor = { line, col: col + 1 };
    return true;
  };
}

describe('keys typed live', () => {
  it('CursorHold waits for the first key, and the keys that it feeds run at once', () => {
    const feeding = running('set updatetime=100', "autocmd CursorHold * ++once call feedkeys('x')");
    assert.deepEqual(textOf(play(['abc'], [500], feeding)), ['abc']);
    assert.deepEqual(textOf(play(['abc'], ['l', 500], feeding)), ['ac']);
  });

  it("a mapping calls its script's function in Ex mode too", () => {
    const script = [
      'function s:Mark()',
      "call setline(1, 'ran')",
      'endfunction',
      'nnoremap M :call <SID>Mark()<CR>',
    ];
    assert.deepEqual(textOf(play(script, [':source<CR>', 'Qnormal M<CR>']))[0], 'ran');
  });

  it('a mapping waits for its next key', () => {
    assert.deepEqual(textOf(play([''], ['ij', 500, 'k', 'ax'], running('inoremap jk y<Esc>'))), [
      'yx',
    ]);
  });

  it('a mapping times out', () => {
    assert.deepEqual(textOf(play([''], ['ij', 1500, 'k'], running('inoremap jk <Esc>'))), ['jk']);
  });

  it('CursorHold fires once until the next key', () => {
    const engine = play(
      ['ab'],
      ['0', 9000, 'l', 5000],
      running('let n = 0', 'autocmd CursorHold * let n += 1'),
    );
    assert.equal(engine.globalVariables.get('n'), 2);
  });

  it('cursor and text events fire in the order of the keys', () => {
    const events = ['CursorMoved', 'TextChanged', 'InsertEnter', 'TextChangedI', 'InsertLeave'];
    const logs = events.map((event) => `autocmd ${event} * let log .= ' ${event}'`);
    const engine = play(['ab'], ['x', 'i', 'c', '<Esc>', 'l'], running("let log = ''", ...logs));
    assert.equal(
      engine.globalVariables.get('log'),
      ' CursorMoved CursorMoved TextChanged InsertEnter TextChangedI InsertLeave CursorMoved CursorMoved',
    );
  });

  it("CursorMoved fires for a change of the cursor's line, and of no other", () => {
    const counting = running('let n = 0', 'autocmd CursorMoved * let n += 1');
    const moves = (...keys: string[]) =>
      play(['abc', 'd'], ['l', ...keys], counting).globalVariables.get('n');
    assert.equal(moves('x', 'rq'), moves() + 2);
    assert.equal(moves(":call setline(2, 'e')<CR>"), moves());
  });

  it('an action runs in the middle of a command without ending it', () => {
    let mode = '';
    const engine = play(['a b'], ['d', (live) => (mode = modeName(live)), 'w']);
    assert.deepEqual([mode, textOf(engine)], ['no', ['b']]);
  });

  it('a selection from outside is Visual mode', () => {
    const select = ({ modes }: Engine) =>
      modes.select('v', { line: 1, col: 1 }, { line: 1, col: 2 });
    assert.deepEqual(textOf(play(['abcd'], [select, 'd'])), ['ad']);
  });

  it('"." and macros repeat what the front end made of a key', () => {
    const engine = play(['a', 'b', 'c'], ['qqAf(x<Esc>q', 'j.', 'j@q'], closesPairs);
    assert.deepEqual(textOf(engine), ['af(x)', 'bf(x)', 'cf(x)']);
  });

  it('a macro that the front end had a part in can be put, edited and yanked back', () => {
    const breaksLine = ({ modes, layout }: Engine) => {
      const at = { line: 1, col: 1 };
      modes.insert.editedFromOutside(at, at, ['"', '\t\\']);
      layout.currentBuffer.setLine(1, 'a"');
      layout.currentBuffer.insertLines(1, ['\t\\']);
      layout.currentWindow.cursor = { line: 2, col: 2 };
    };
    const keys = ['qqA', breaksLine, 'f(x<Esc>q', 'G"qp0ab<Esc>0"qD@q'];
    assert.deepEqual(textOf(play(['a', ''], keys, closesPairs)), [
      'a"',
      '\t\\f(x)',
      'b"',
      '\t\\f(x)',
    ]);
  });

  it('TextChanged fires for an insert that "." repeats', () => {
    const counting = running('let n = 0', 'autocmd TextChanged * let n += 1');
    assert.equal(play(['a'], ['A', '!', '<Esc>', '.'], counting).globalVariables.get('n'), 1);
  });

  it('"." repeats an accepted suggestion', () => {
    const accept = ({ modes, layout }: Engine) => {
      modes.insert.editedFromOutside({ line: 1, col: 0 }, { line: 1, col: 2 }, ['Print']);
      layout.currentBuffer.setLine(1, 'Print');
      layout.currentWindow.cursor = { line: 1, col: 5 };
    };
    assert.deepEqual(textOf(play(['', ''], ['ipr', accept, '!<Esc>j.'])), ['Print!', 'Print!']);
  });
});
