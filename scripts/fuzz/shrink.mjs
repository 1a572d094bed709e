// Makes differing cases smaller, so that what goes wrong is plain to see.

const ROUNDS = 6;
const TRIES_PER_ROUND = 16;
const KEY = /<[\w-]+>|[^]/gu;

export const sizeOf = ({ keys, options, text }) =>
  keys.join('').length + 3 * options.length + text.join('\n').length / 4;

function withoutSome(random, items) {
  const count = random.between(1, Math.ceil(items.length / 2));
  return items.toSpliced(random.between(0, items.length - count), count);
}

function withFewerLines(random, { text, cursor: [line, column] }) {
  const kept = withoutSome(random, [...text.keys()]);
  const index = kept.indexOf(line - 1);
  return index < 0 ? {} : { text: kept.map((at) => text[at]), cursor: [index + 1, column] };
}

function smaller(random, each) {
  const { keys, options, text } = each;
  const cutOne = (items, split) => {
    const at = random.between(0, items.length - 1);
    return items.with(at, withoutSome(random, split(items[at])).join(''));
  };
  const fewerKeys = () => ({ keys: cutOne(keys, (run) => run.match(KEY) ?? []) });
  const change = random.pick([
    fewerKeys,
    fewerKeys,
    () => ({ keys: keys.length > 1 ? withoutSome(random, keys) : keys }),
    () => ({ options: withoutSome(random, options) }),
    () => withFewerLines(random, each),
    () => ({ text: cutOne(text, (line) => [...line]) }),
  ]);
  return { ...each, ...change };
}

/** `differing` holds `[case, want, got]` for each, and `compare` finds more such among cases. */
export function shrink(random, differing, compare) {
  const best = new Map(differing.map((found) => [found[0].seed, found]));
  for (let round = 0; round < ROUNDS; round++) {
    const tries = [...best.values()].flatMap(([each]) =>
      Array.from({ length: TRIES_PER_ROUND }, () => smaller(random, smaller(random, each))),
    );
    for (const found of compare(tries).differing) {
      const [{ seed }] = found;
      if (sizeOf(found[0]) < sizeOf(best.get(seed)[0])) best.set(seed, found);
    }
  }
  return [...best.values()];
}
