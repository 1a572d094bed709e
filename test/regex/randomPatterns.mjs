// Random patterns and text to match them in. `random` gives a number from 0 up to 1.
const CHARS = ['a', 'a', 'b', 'b', 'c', 'A', 'x', '1', ' ', '_', '-', ','];
const WIDE_CHARS = ['é', 'É', 'e\u0301', '日', '\t'];
const CLASSES =
  '. . \\w \\W \\s \\S \\d \\a \\l \\u \\k \\h \\i [ab] [^a] [a-c1] [^ ,] [[:upper:]] [[:alpha:]_]'.split(
    / (?!,)/,
  );
const ANCHORS = [
  '^',
  '$',
  '\\<',
  '\\>',
  '\\zs',
  '\\ze',
  '\\%[ab]',
  '\\%2c',
  '\\%>2c',
  '\\%<4v',
  '\\%$',
];
const LINE_BREAKS = ['\\n', '\\_s', '\\_.', '\\_[ab]', '\\_^', '\\_$'];
const MULTIS = '* * \\+ \\+ \\= \\? \\{2} \\{,2} \\{1,2} \\{2,} \\{-} \\{-1,} \\{-,2}'.split(' ');
const LOOKS = ['\\@=', '\\@!', '\\@<=', '\\@<!', '\\@>', '\\@1<='];

const pick = (random, items) => items[Math.floor(random() * items.length)];
const several = (random, most, make) =>
  Array.from({ length: 1 + Math.floor(random() * most) }, make);

export function randomText(random, { wide = true, length = 10 } = {}) {
  const char = () => pick(random, wide && random() < 0.06 ? WIDE_CHARS : CHARS);
  return several(random, length, char).slice(1).join('');
}

export function randomPattern(random, { lineBreaks = false } = {}) {
  let opened = 0;
  const closed = [];
  const group = (depth) => {
    const number = opened < 9 && random() < 0.6 ? ++opened : 0;
    const body = alternatives(depth + 1);
    if (number) closed.push(number);
    return `${number ? '\\(' : '\\%('}${body}\\)`;
  };
  const atom = (depth) => {
    const roll = random();
    if (roll < 0.18 && depth < 2) return group(depth);
    if (roll < 0.22 && closed.length > 0) return `\\${pick(random, closed)}`;
    if (roll < 0.32 && lineBreaks) return pick(random, LINE_BREAKS);
    if (roll < 0.6) return pick(random, CLASSES);
    return pick(random, random() < 0.05 ? WIDE_CHARS : CHARS);
  };
  const piece = (depth) => {
    const roll = random();
    if (roll < 0.1) return pick(random, ANCHORS);
    return (
      atom(depth) + (roll < 0.42 ? pick(random, MULTIS) : roll < 0.48 ? pick(random, LOOKS) : '')
    );
  };
  const branch = (depth) => several(random, 3, () => piece(depth)).join('');
  const alternatives = (depth) =>
    random() < 0.25
      ? branch(depth) + (random() < 0.1 ? '\\&' : '\\|') + branch(depth)
      : branch(depth);
  return (random() < 0.1 ? '\\c' : '') + alternatives(0);
}
