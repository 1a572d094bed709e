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

const PACKAGES = ['packadd surround', 'packadd textobjects', 'doautocmd VimEnter'];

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
    ['each has its own named register', '‸aa\n‸b', '"ayw$"ap', 'aaa‸a\nb‸b'],
    ['each appends to its own register', '‸a x\n‸b y', '"aylw"Ayl"ap', 'a xa‸x\nb yb‸y'],
    ['each has its own clipboard', '‸aa x\n‸b y', 'dw$p', 'xaa‸ \nyb‸ ', ['set cb=unnamedplus']],
    ['each names the clipboard', '‸aa\n‸b', '"+yw$"+p', 'aaa‸a\nb‸b'],
    [
      'the clipboard holds the text of all',
      '‸a x\n‸b y',
      'x<Esc>P',
      '‸a\nb x\n y',
      ['set cb=unnamed'],
    ],
    ['each has its own numbered registers', '‸a\nb\nx\n‸c\nd\ny', 'dddd"2P', '‸a\nx\n‸c\ny'],
    ['a put over an area does not feed the next', '‸a\n‸b', 'vpp', 'z‸a\nz‸b', ['let @" = "z"']],
    [
      'nor through the clipboard',
      '‸a\n‸b',
      'vpp',
      'z‸a\nz‸b',
      ['set cb=unnamedplus', 'let @+ = "z"'],
    ],
    ['a register that script sets is for all', '‸a\n‸b', `"ayl:let @a='z'<CR>"ap`, 'a‸z\nb‸z'],
    ['registers stay with cursors that are left', '‸a‸b\n‸c', 'yl0P', '‸aab\n‸cc'],
    ['CTRL-U stops where each began', '‸a\n‸b c', 'Axy<C-u>z<Esc>', 'a‸z\nb c‸z'],
    ['CTRL-W stops where each began, in one line', '‸a ‸b ‸c', 'axy<C-w>z<Esc>', 'a‸z b‸z c‸z'],
    ['and below lines that others added', '‸a\n‸b', 'A<CR><BS>x<C-u>z<Esc>', 'a‸z\nb‸z'],
    ['each expands an abbreviation', '‸a\n‸b', 'A teh.<Esc>', 'a the‸.\nb the‸.', ['iab teh the']],
    ['also on Escape, in one line', '‸. ‸.', 'iteh<Esc>', 'th‸e. th‸e.', ['iab teh the']],
    [
      'each expands its own',
      '‸a\n‸b\n‸c',
      'ciw<C-r>"x.<Esc>',
      '1‸.\n2‸.\ncx‸.',
      ['iab ax 1', 'iab bx 2'],
    ],
    [
      'an abbreviation may take its key',
      '‸\n‸',
      'if x<Esc>',
      'f(‸x)\nf(‸x)',
      ['iab f f()<Left><C-R>=getchar(0)[:-9]<CR>'],
    ],
    ['each restores what it replaced', '‸abc ‸def', 'Rxy<BS><Esc>', '‸xbc ‸xef'],
    ['each has the marks of its change', '‸a\n‸b', 'Ax<CR>yz<Esc>`[', 'a‸x\nyz\nb‸x\nyz'],
    ['also in one line', '‸a ‸b', 'axyz<Esc>`[', 'a‸xyz b‸xyz'],
    ['each has its own `gi`', '‸a\n‸b', 'Ax<Esc>0giy<Esc>', 'ax‸y\nbx‸y'],
    ['each has its own `gv`', '‸ab x\n‸cd y', 've<Esc>$gvU', '‸AB x\n‸CD y'],
    ['each sets its own mark', 'a‸b\nc‸d', 'mzox<Esc>`z', 'a‸b\nx\nc‸d\nx'],
    ['each jumps back', '‸(a)\n‸(bb)', '%``', '‸(a)\n‸(bb)'],
    ['each searches for its own word', '‸a a a\n‸b b b', '*n', 'a a ‸a\nb b ‸b'],
    ['each repeats its own text', '‸a\n‸b', '"qylA<C-r>q<Esc>.', 'aa‸a\nbb‸b'],
    ['each inserts its last text', '‸a\n‸b', '"qylA<C-r>q<Esc>A<C-a><Esc>', 'aa‸a\nbb‸b'],
    ['the one that is left repeats its own', '‸a\n‸b\nc', 'A;<Esc><Esc>G.', 'a;\nb;\nc‸;'],
    ['each adds a pair', '‸a\n‸bb', 'ysiw)', '‸(a)\n‸(bb)', PACKAGES],
    ['each changes and deletes its pair', '(‸a)\n(b‸b)', 'cs)]ds]', '‸a\n‸bb', PACKAGES],
    ['each has its own argument', 'f(‸a, b)\ng(c‸c)', 'ciax<Esc>', 'f(‸x, b)\ng(‸x)', PACKAGES],
    [
      'each reads a tag, and repeats it',
      '‸a\n‸b\n‸c',
      'ysiwtx>fx.',
      '<‸<x>x</x>>a</x>\n<‸<x>x</x>>b</x>\n<‸<x>x</x>>c</x>',
      PACKAGES,
    ],
    ['each takes a count', '‸a\n‸b', '3ax<Esc>', 'axx‸x\nbxx‸x'],
    ['each takes CTRL-O', '‸a\n‸b', 'Ax<C-o>0y<Esc>', '‸yax\n‸ybx'],
    ['each takes a completion', 'word\n‸\n‸', 'iw<C-n>.<Esc>', 'word\nword‸.\nword‸.'],
    ['a line is deleted once', '‸a ‸b\nc\nd', 'dd', '‸c\nd'],
    ['they follow the lines that an Ex command adds', '‸a\n‸b', ":0put ='z'<CR>", '‸z\na\n‸b'],
    ['Escape leaves only the first', '‸a\n‸b', '<Esc>', '‸a\nb'],
  ];
  for (const [title, before, keys, after, commands] of cases) {
    it(title, () => assert.equal(atCursors(before, keys, commands), after));
  }

  it('a command is one undo step', () => {
    assert.equal(atCursors('‸ab\n‸cd', 'cwx<Esc>u').replaceAll('‸', ''), 'ab\ncd');
  });
});
