// Random patterns, and the commands that show what they match.

const CHARS = [...'eeaotns,(1 ', 'T', 'é', '日'];
const CLASSES =
  '. . \\w \\W \\s \\S \\d \\a \\l \\u \\k \\h [ae] [^a] [a-f1] [[:upper:]] [[:punct:]] \\D \\f \\i \\p \\x \\%d101';
const ANCHORS = '^ $ \\< \\> \\%[ne] \\%3c \\%>2c \\%<9v \\%2l \\%>1l \\%$ \\%^ \\%>.l \\zs \\ze';
const LINE_BREAKS = '\\n \\_s \\_. \\_[ae] \\_^ \\_$';
const MULTIS = '* * \\+ \\+ \\= \\? \\{2} \\{,2} \\{1,2} \\{2,} \\{-} \\{-1,}';
const LOOKS = '\\@= \\@! \\@<= \\@<! \\@1<= \\@>';
const MOST_GROUPS = 9;

export function randomPattern(random) {
  let opened = 0;
  const closed = [];
  const group = (depth) => {
    const number = opened < MOST_GROUPS && random.chance(0.6) ? ++opened : 0;
    const body = alternatives(depth + 1);
    if (number) closed.push(number);
    return `${number ? '\\(' : '\\%('}${body}\\)`;
  };
  const atom = (depth) => {
    if (depth < 2 && random.chance(0.15)) return group(depth);
    if (closed.length > 0 && random.chance(0.05)) return `\\${random.pick(closed)}`;
    if (random.chance(0.08)) return random.pick(LINE_BREAKS);
    return random.pick(random.chance(0.5) ? CLASSES : CHARS);
  };
  const piece = (depth) => {
    if (random.chance(0.08)) return random.pick(ANCHORS);
    return atom(depth) + (random.maybe(0.3, MULTIS) || random.maybe(0.06, LOOKS));
  };
  const branch = (depth) => random.several(1, 3, () => piece(depth)).join('');
  const alternatives = (depth) =>
    branch(depth) + random.maybe(0.25, [() => random.pick('\\| \\| \\| \\&') + branch(depth)]);
  const bounded = () => `${branch(0)}${random.pick('\\zs \\ze')}${branch(0)}`;
  return (
    random.maybe(0.15, '\\c \\c \\C \\M') + (random.chance(0.15) ? bounded() : alternatives(0))
  );
}

export const typed = (text) => text.replaceAll('<', '<lt>');

export function randomPatternKeys(random) {
  const pattern = typed(randomPattern(random));
  const offset = random.maybe(0.4, 'e e+1 e-1 s+2 b-1 +1 -');
  return random.pick([
    () => [`:%s/${pattern}/[&\\1]/${random.pick('g g e')}<CR>`],
    () => [`${random.maybe(0.2, '2 3')}/${pattern}/${offset}<CR>`, random.pick('n N 2n <Ignore>')],
    () => [`?${pattern.replaceAll('\\?', '\\=')}?${offset}<CR>`, random.pick('n N <Ignore>')],
    () => [
      `:let @a = string(searchpos('${pattern}', '${random.pick('w b c e bc be ce W z p')}'))<CR>`,
    ],
    () => [`:let @a = string(matchlist(join(getline(1, 2), "\\n"), '${pattern}'))<CR>`],
  ]);
}
