// The buffers and options that cases start from.

const SAMPLES = [
  [
    'int count(char *s, int n) {',
    '\tint k = 0x1f;  // start here',
    "\tif (s[0] == '(' && n > -3) {",
    '\t\tputs("a \\"b\\" (c)");',
    '\t}',
    '',
    '\t/* first',
    '\t * second one',
    '\t */',
    '\treturn k + 007;',
    '}',
  ],
  [
    'One thing. Another thing!  And (a third) one? It goes',
    'on to the next line, and on.',
    '',
    '  An indented part, with "quoted text" and \'more\'.',
    '  - item 1',
    '  - item 2, of 10',
    '   ',
    '',
    'The end',
  ],
  ['<div id="a">', '  <p>Some <b>bold</b> text</p>', '  <p>', '    more<br/>', '  </p>', '</div>'],
  ['naïve café 日本語 text', '\tüber\tΑΒΓ δ', 'e\u0301e\u0301 😀 x', '', '漢字 (かな) [9]'],
  ['a,b,c', '10,pear,-5  ', '', 'x', '    deep_word-two', '\t\t', '# note: one two', '> quoted'],
];

const PIECES = [
  ...'foo bar Baz a I it 12 -7 0x0f 009 x_y é 日本 ( ) [ ] { } " \' . , ; ! // # * <a> </a>'.split(
    ' ',
  ),
  ...[' ', ' ', ' ', ' ', ' ', ' ', ' ', ' ', '  ', '\t', '. '],
];

function randomLine(random) {
  if (random.chance(0.15)) return '';
  const indent = random.maybe(0.35, ['  ', '    ', '\t', '\t ']);
  return indent + random.several(1, 12, () => random.pick(PIECES)).join('');
}

export function randomText(random) {
  return random.chance(0.6) ? random.pick(SAMPLES) : random.several(1, 8, randomLine);
}

const OPTIONS = [
  'sw=2 et',
  'sw=4',
  'ts=4 sw=0',
  'sts=4',
  'sw=3 sr',
  'sw=4 sta',
  'ai',
  'ai sw=2',
  'si sw=2',
  'ai ci pi',
  'tw=20',
  'tw=30 ai',
  'tw=24 fo+=ro',
  'fo+=j',
  'tw=20 fo+=n2 ai',
  'nojs',
  'nosol',
  'sel=exclusive',
  'sel=old',
  've=all',
  've=block',
  've=onemore',
  'ww=b,s,h,l,<,>,[,],~',
  'bs=',
  'bs=indent,eol',
  'isk+=-',
  'top',
  'nf=alpha,hex',
  'nf=bin,hex',
  'ic',
  'ic scs',
  'nows',
  'cin sw=4',
  'ai et sw=4 sts=4',
  'tw=24 fo+=j ai',
  'tw=30',
  'ww=h,l,b,s',
];

export function randomOptions(random) {
  return random.several(0, 2, () => random.maybe(0.6, OPTIONS)).filter(Boolean);
}
