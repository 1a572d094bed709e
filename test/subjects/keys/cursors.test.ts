import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { play, textOf } from '../../support/liveEngine';

/** Each `‸` is a cursor, and the first of them is the window's own. */
function atCursors(marked: string, keys: string, commands: string[] = []) {
  const lines = marked.split('\n');
  const [first, ...others] = lines.flatMap((text, index) =>
    [...text.matchAll(/‸/g)].map((mark, before) => ({ line: index + 1, col: mark.index - before })),
  );
  const engine = play(
    lines.map((text) => text.replaceAll('‸', '')),
    [keys],
    ({ layout, script }) => {
      script.execute(commands);
      Object.assign(layout.currentWindow, { cursor: first, otherCursors: others });
    },
  );
  const { cursor, otherCursors } = engine.layout.currentWindow;
  const result = textOf(engine);
  for (const { line, col } of [cursor, ...otherCursors].sort((a, b) => b.col - a.col)) {
    result[line - 1] = `${result[line - 1].slice(0, col)}‸${result[line - 1].slice(col)}`;
  }
  return result.join('\n');
}

describe('several cursors', () => {
  const cases: [string, string, string, string, string[]?][] = [
    ['each takes a motion', '‸a b\n‸cc d', 'w', 'a ‸b\ncc ‸d'],
    ['each takes an operator, in one line too', '‸aa x ‸bbb y', 'dw', '‸x ‸y'],
    ['each has its own yank', '‸aa\n‸b', 'yw$p', 'aaa‸a\nb‸b'],
    ['typed text goes to each', '‸aa ‸b\n‸c', 'ciwxy<BS>z<Esc>', 'x‸z x‸z\nx‸z'],
    ['each inserts its own register', '‸aa ‸b', 'ciw(<C-r>")<Esc>', '(aa‸) (b‸)'],
    [
      'each opens a line with its own indent',
      '‸a\n  ‸b',
      'ox<Esc>',
      'a\n‸x\n  b\n  ‸x',
      ['set ai'],
    ],
    ['each breaks its line', 'a‸b‸c', 'i<CR><Esc>', 'a\n‸b\n‸c'],
    ['each has a Visual area', '‸ab x\n‸cde y', 'veU', '‸AB x\n‸CDE y'],
    ['each repeats the change', '‸abc\n‸def', 'x.', '‸c\n‸f'],
    ['each repeats an insert', '‸a\n‸b', 'Ax<Esc>.', 'ax‸x\nbx‸x'],
    ['each takes a mapping once', '‸abc\n‸def', 'Q', '‸c\n‸f', ['nnoremap Q xx']],
    ['an Ex command runs once', '‸a\n‸b', ":$put ='z'<CR>", 'a\n‸b\n‸z'],
    ['those that meet become one', 'a‸b‸c', '0', '‸abc'],
    ['Escape leaves only the first', '‸a\n‸b', '<Esc>', '‸a\nb'],
  ];
  for (const [title, before, keys, after, commands] of cases) {
    it(title, () => assert.equal(atCursors(before, keys, commands), after));
  }

  it('a command is one undo step', () => {
    assert.equal(atCursors('‸ab\n‸cd', 'cwx<Esc>u').replaceAll('‸', ''), 'ab\ncd');
  });
});
