// Random commands for Normal, Visual and Insert mode, in key notation.

const count = (random) => random.maybe(0.25, '2 2 3 4 7');
const register = (random) => random.maybe(0.15, '"a "A "b "0 "1 "_ "-');
const character = (random) => random.pick(['a', 'e', 't', 'o', ' ', ',', '(', '"', '1', 'é']);

const MOTIONS = [
  ...'h j k l w W b B e E ge gE $ ^ g_ gg G ( ) { } + - _ | ; , n N * # g* [( ]) [{ ]} ]] [[ ][ []'.split(
    ' ',
  ),
  ..."H M L gj gk g0 g$ gM `a 'a `` `[ `] `< `> `. <BS> <Space> <CR>".split(' '),
  (random) => random.pick('f F t T') + character(random),
  (random) => random.pick('f F t T') + character(random),
  (random) => `${random.pick('/ ?')}${random.pick(['e', 'it', 'o.', '\\d', '^', '$', 'a b'])}<CR>`,
  (random) => `/${random.pick('e o t a. [,;]')}/${random.pick('e e+1 e-1 s-1 b+1 +1 -1')}<CR>`,
  ..."gm g^ g# ]) '' '[ '. ]` ?^$<CR> /\\<lt>\\a<CR> gn gN".split(' '),
];

const motion = (random) =>
  random.chance(0.06) ? random.pick('0 % % 50%') : count(random) + random.pick(MOTIONS);
const object = (random) =>
  random.maybe(0.15, '2 3') + random.pick('i a') + random.pick('w w W s p ( b { B [ <lt> " \' t');

const INSERT_KEYS = [
  ...['it<C-n>', 't<C-p>', '<C-r>=6*7<CR>'],
  ...['x', 'foo', 'it ', ' ', 'a b', 'é', '{', '}', '# ', 'some longer words here', '12', '.'],
  ...'<CR> <CR> <Tab> <BS> <BS> <Del> <C-w> <C-u> <C-t> <C-d> <C-e> <C-y> <C-a> <C-r>" <C-r>a <C-r><C-o>"'.split(
    ' ',
  ),
  ...'<Left> <Right> <Up> <Down> <Home> <End> <C-g>u <C-v>065 <C-k>a: <C-o>$ <C-o>x <C-o>b <C-n> <C-p>'.split(
    ' ',
  ),
];

const typed = (random) => `${random.several(0, 4, () => random.pick(INSERT_KEYS)).join('')}<Esc>`;

function operation(random) {
  const operator = random.pick('d d d c c y y > <lt> g~ gu gU g? gq gw =');
  const forced = random.maybe(0.08, 'v V <C-v>');
  const target = random.chance(0.12) ? operator : forced + random.pick([motion, motion, object]);
  return (
    register(random) + count(random) + operator + target + (operator === 'c' ? typed(random) : '')
  );
}

function selection(random) {
  const shaping = random.several(1, 3, () =>
    random.pick([motion, motion, motion, object, 'o', 'O', '$', 'j']),
  );
  const action = random.pick([
    ...'d d x y y Y D X J gJ ~ u U > <lt> 2> p P "ap gq <C-a> g<C-a> <C-x> <Esc> rx ré'.split(' '),
    ...['c', 'c', 's', 'C', 'S', 'I', 'I', 'A', 'A'].map((key) => () => key + typed(random)),
  ]);
  return random.pick('v v V <C-v> <C-v> gv') + shaping.join('') + action;
}

const insertion = (random) =>
  random.maybe(0.15, '2 3') + random.pick('i a I A o O s S C R gR gi gI') + typed(random);

const simple = (random) =>
  random.pick([
    () => register(random) + count(random) + random.pick('x X D Y p P p P gp gP ]p [p zp'),
    () => count(random) + random.pick('J gJ ~ <C-a> <C-x> . . . rx r<CR> grx'),
    () => random.pick('u u <C-r> U ma <C-o> <C-i> g; g, . dgn g- 2g- g+ =='),
  ]);

const change = (random) =>
  random.pick([operation, operation, selection, selection, insertion, simple, simple]);

/** Each item is typed by itself, so that one that fails does not swallow the next, unless joined here. */
export function randomKeys(random) {
  const command = () => (random.chance(0.2) ? motion(random) : change(random));
  // Vim takes Escape and `]` for the start of a terminal's reply, and swallows what follows.
  const commands = random.several(1, 4, command).map((keys) => keys.replace(/^\]/, '1]'));
  const joined = `${commands.join('')}<Esc>`;
  if (random.chance(0.08)) return [`qq${joined}q`, random.pick('@q @q 2@q @q@@')];
  return random.chance(0.3) ? [joined] : commands;
}

/** Keys that move the view, in a buffer that is first made long. */
export function randomScrolling(random) {
  const filler = random.pick(['', '', 'y'.repeat(90)]);
  const grow = `:call append('$', map(range(${random.between(5, 120)}), 'v:val % 7 ? v:val : "${filler}"'))<CR>`;
  const settings = `:set so=${random.pick('0 0 0 3 5 99')}<CR>`;
  const keys = '<C-e> <C-y> <C-d> <C-u> <C-f> <C-b> zt zz zb z<CR> z. z- z+ z^ H M L G j k }';
  return [
    grow,
    settings,
    ...random.several(1, 5, () => random.maybe(0.4, '2 3 9 14 30 60') + random.pick(keys)),
  ];
}
