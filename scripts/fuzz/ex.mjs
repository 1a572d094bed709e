// Random Ex commands that edit.
import { typed } from './patterns.mjs';

const PATTERNS =
  'e e o \\a\\+ \\d\\+ ^ $ ^$ \\s\\+$ ^\\s* , \\<t \\(\\w\\)\\(\\w\\) x* \\n \\n\\n ,\\_s* .$';
const REPLACEMENTS =
  'X && \\U& \\u\\1 \\2\\1 \\r a\\rb \\t \\n ~x \\& \\=line(".") \\=[1,2] \\=submatch(0).1 \\L&\\E! \\0\\0 ~~';

const pattern = (random) => random.pick(PATTERNS);
const address = (random) =>
  random.pick([
    '.',
    '$',
    '1',
    '2',
    '3',
    '0',
    '+',
    '-',
    '.+2',
    '$-1',
    '/e/',
    '?t?',
    '9',
    "'a",
    "'<",
  ]);
const range = (random) =>
  random.pick([
    '',
    '',
    '%',
    '%',
    address,
    () => `${address(random)}${random.pick(', , ;')}${address(random)}`,
  ]);

function substitute(random) {
  const flags =
    random.maybe(0.6, 'g') +
    random.maybe(0.3, 'e i I n & |& |%&& |%s//Y/') +
    random.maybe(0.08, [' 2']);
  return `s/${pattern(random)}/${random.maybe(0.9, REPLACEMENTS)}/${flags}`;
}

const lineCommand = (random) =>
  random.pick([
    () =>
      `${random.pick('d y')}${random.maybe(0.3, [' a', ' A', ' _'])}${random.maybe(0.2, [' 2'])}`,
    () => `${random.pick('m t co')} ${address(random)}`,
    () => `j${random.maybe(0.3, '!')}${random.maybe(0.3, [' 3', ' 1'])}`,
    () => `${random.pick('> < >> <<')}${random.maybe(0.2, [' 2'])}`,
    () => `put${random.maybe(0.3, '!')}${random.maybe(0.7, [' a', ' =1+2', " =['p','q']"])}`,
    () => `${random.pick('le ri ce')}${random.maybe(0.7, [' 3', ' 40'])}`,
    () => `normal! ${random.pick('x Ax dw J yyp $ wD I#')}`,
    () => random.pick(['k a', "call setline('.', line('.'))", 'g/a/d']),
    substitute,
    substitute,
  ]);

const command = (random) =>
  random.pick([
    lineCommand,
    lineCommand,
    substitute,
    () =>
      `${random.pick('g g v g!')}/${pattern(random)}/${random.maybe(0.2, '+ - .,+1')}${lineCommand(random)}`,
    () =>
      `sort${random.maybe(0.3, '!')} ${random.maybe(0.7, 'n i u x f r iu')}${random.maybe(0.3, [() => ` /${pattern(random)}/`])}`,
    () =>
      `uniq${random.maybe(0.2, '!')} ${random.maybe(0.5, 'i u r')}${random.maybe(0.5, [() => ` /${pattern(random)}/`])}`,
    () => `retab${random.maybe(0.5, '!')}${random.maybe(0.6, [' 2', ' 4'])}`,
    () => random.pick(['&', '&&', '~', 'p', 'z', '']),
  ]);

/** `:silent` swaps a backwards range without asking. */
export function randomExKeys(random) {
  const commands = random.several(
    1,
    2,
    () => `:silent ${typed(range(random) + command(random))}<CR>`,
  );
  return [...commands, random.maybe(0.4, 'u u `[ `] `` `. `a & g&') || '<Ignore>'];
}
