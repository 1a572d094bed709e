// Vimbue's own packages. With REAL_VIM set, each case runs in Vim too, so they are plain Vim script.
import { fileURLToPath } from 'node:url';
import { describe } from 'mocha';
import { likeVim } from '../support/likeVim.mjs';

const runtime = fileURLToPath(new URL('../../runtime', import.meta.url));

/** A case runs before `VimEnter`, which is when the packages take their keys. */
function withPackages(lines, cases) {
  const vimrc = [`set shiftwidth=2 expandtab packpath+=${runtime}`, ...lines, 'doautocmd VimEnter'];
  for (const [before, keys, after] of cases) {
    likeVim(`${keys} on ${JSON.stringify(before)}`, before, keys, after, vimrc);
  }
}

describe('the surround package', () => {
  withPackages(
    ['packadd surround'],
    [
      ['a w‸ord b', 'ysiw)', 'a ‸(word) b'],
      ['a w‸ord b', 'ysiw[', 'a ‸[ word ] b'],
      ['‸café b', 'ysw«', '‸«café« b'],
      ['‸a b c', 'ys2w"', '‸"a b" c'],
      ['‸a b c', '2yswB', '‸{a b} c'],
      ['‸one two', 'ysiw"W.', '"one" ‸"two"'],
      ['‸one two', 'ysiw"W.u', '"one" ‸two'],
      ['‸one\ntwo', ':%normal ysiw)l.<CR>', '((one))\n(‸(two))'],
      ['‸one\ntwo', 'qqysiw*jq0@q', '*one*\n‸*two*'],
      ['  a ‸b ', 'yssb', '  ‸(a b) '],
      ['  a ‸b', 'ySS{', '  ‸{\n    a b\n  }'],
      ['‸a\nb', 'ysj]', '‸[\n  a\n  b\n]'],
      ['‸a', 'ysiw<lt>p id="x">', '‸<p id="x">a</p>'],
      ['‸a b', 'ysiwtemm<BS><CR>$.', '<em>a</em> ‸<em>b</em>'],
      ['‸a', 'ysiwfprint<CR>', '‸print(a)'],
      ['‸a', 'ysiw )', '‸( a )'],
      ['‸a', 'ysiw<Esc>', '‸a'],
      ['‸', 'yss"', '‸""'],
      ['‸a b c', 'vllS"', '‸"a b" c'],
      ['‸a b', 'v$S"', '‸"a b"'],
      ['  ‸a\n  b', 'VjS}', '  ‸{\n    a\n    b\n  }'],
      ['a‸bc\ndef', '<C-V>jS"', 'a‸"b"c\nd"e"f'],
      ['a‸bc\ndefg', '<C-V>j$S"', 'a‸"bc"\nd"efg"'],
      ['x "a ‸b" y', `cs"'`, "x ‸'a b' y"],
      ['x ‸"a" y', 'ds"', 'x ‸a y'],
      ['x "‸" y', 'cs")', 'x ‸() y'],
      ['x "a\\"‸b" y', 'ds"', 'x ‸a\\"b y'],
      ['f( ‸a )', 'ds(', 'f‸a'],
      ['f( ‸a )', 'ds)', 'f‸ a '],
      ['f(‸ )x', 'ds(', 'f‸x'],
      ['f(‸)x', 'csb]', 'f‸[]x'],
      ['(a (‸b) c)', '2csb]', '‸[a (b) c]'],
      ['(‸a) (b)', 'cs)]$.', '[a] ‸[b]'],
      ['{\n  ‸a\n}', 'ds{', '‸  a'],
      ['if {\n  ‸a\n  }', 'cs{)', 'if ‸(\n  a\n  )'],
      ['f(‸a)', 'cS))', 'f‸(\n  a\n)'],
      ['<a href="x">‸b</a>', 'dst', '‸b'],
      ['<a href="x">‸b</a>', 'cstti>', '‸<i>b</i>'],
      ['<a href="x">‸b</a>', 'cstti<CR>', '‸<i href="x">b</i>'],
      ['<a\n  id="x">\n‸b\n</a>', 'cstti<CR>', '‸<i\n  id="x">\nb\n</i>'],
      ['a *b‸* c', 'cs*_', 'a ‸_b_ c'],
      ['a w‸ord', 'csw"', 'a ‸"word"'],
      ['a ‸b', 'ds(x', 'a‸ '],
      ['a ‸b', 'cs"\'x', 'a‸ '],
      ['‸x (a)', 'ylfads)p', 'x a‸x'],
      ['‸x\n(a)', 'V<Esc>jds)gvd', '‸a'],
    ],
  );
  withPackages(['packadd surround', 'let g:loaded_surround = 1'], [['‸a b', 'vS"<Esc>', '‸"']]);
});

describe('the textobjects package', () => {
  withPackages(
    ['packadd textobjects'],
    [
      ['f(a, b‸b, c)', 'ciax<Esc>', 'f(a, ‸x, c)'],
      ['f(a, b‸b, c)', 'daa', 'f(a, ‸c)'],
      ['f(a, ‸b)', 'daa', 'f(a‸)'],
      ['f(‸é)', 'daa', 'f(‸)'],
      ['f‸(a, b)', 'dia', 'f(‸, b)'],
      ['f(‸a, b, c)', 'daa.', 'f(‸c)'],
      ['f(‸g(1, 2), b)', 'dia', 'f(‸, b)'],
      ['f("a, ‸b)", c)', 'dia', 'f(‸, c)'],
      ['f({ a, ‸b }, c)', 'dia', 'f(‸, c)'],
      ['f(\n  ‸a,\n  b,\n)', 'daa', 'f(\n  ‸b,\n)'],
      ['f(\n  a,\n  ‸b,\n)', 'daa', 'f(\n  a‸,\n)'],
      ['f(a, ‸bc)', 'viaU', 'f(a, ‸BC)'],
      ['a, ‸b, c', 'ciax', 'a, ‸, c'],
      ['if a:\n  ‸b\n\n    c\nd', 'dii', 'if a:\n‸d'],
      ['if a:\n  ‸b\nd', 'dai', '‸d'],
      ['x\nif {\n  ‸b\n}\ny', 'daI', 'x\n‸y'],
      ['a\n  b\n    ‸c\n  d\ne', 'd2ii', 'a\n‸e'],
      ['a\n\n‸b\n  c\n\nd', 'viid', 'a\n\n‸\nd'],
      ['\na\n‸b\n', 'dae', '‸'],
      ['\na\n‸b\n', 'ciex<Esc>', '\n‸x\n'],
    ],
  );
  withPackages(
    ['packadd textobjects', 'packadd surround', 'onoremap ie iw'],
    [
      ['f(a, ‸b c)', 'ysia"', 'f(a, ‸"b c")'],
      ['a ‸b c', 'die', 'a ‸ c'],
    ],
  );
});

describe('the sneak package', () => {
  withPackages(
    ['packadd sneak'],
    [
      ['‸ab\nAb ab ab', 'sab', 'ab\nAb ‸ab ab'],
      ['‸x ab ab ab', 'sab;;,', 'x ab ‸ab ab'],
      ['‸x ab ab ab', '2sab', 'x ab ‸ab ab'],
      ['‸aaaa', 'saa;', 'aa‸aa'],
      ['ab ab\n‸x', 'Sab;', '‸ab ab\nx'],
      ['‸x .* \\é', 's.*s\\é', 'x .* ‸\\é'],
      ['‸x ab c c ab', 'sabfc;', 'x ab c ‸c ab'],
      ['‸x ab y ab', 'dzab.', '‸ab'],
      ['‸x ab y', 'vsabd', '‸b y'],
      ['‸xy', 'czabx', '‸y'],
      ['‸x a', 'sa<CR>', 'x ‸a'],
    ],
  );
  withPackages(
    [
      'set ignorecase smartcase',
      'let [g:vimbue_sneak_ignorecase, g:vimbue_sneak_replaces_f] = [1, 1]',
      'packadd sneak',
    ],
    [
      ['‸x AB ab Ab', 'sabsAb', 'x AB ab ‸Ab'],
      ['‸x\ny, z', 'df,', '‸ z'],
    ],
  );
});
