import assert from 'node:assert/strict';
import { after, before, describe, it } from 'mocha';
import { Bench } from './engine';

const ENDLESS: Record<string, string[]> = {
  'an empty while loop': ['while true', 'endwhile'],
  'a loop that only continues': ['while 1', 'continue', 'endwhile'],
  'nested loops over ranges': [
    'for a in range(99999)',
    'for b in range(99999)',
    'for c in range(99999)',
    'endfor',
    'endfor',
    'endfor',
  ],
  'a loop whose list keeps growing': [
    'var l = [1, 2]',
    'for n in l',
    'l->add(n)',
    'for _ in range(999)',
    'endfor',
    'endfor',
  ],
  'a loop of method calls': ['var c = Counter.new()', 'while c.Next() > 0', 'endwhile'],
  'a loop inside a lambda': ['[1]->map((_, n) => {', 'while true', 'endwhile', 'return n', '})'],
  'recursion without a loop': ['Branch(90)'],
  'a loop that catches errors': [
    'while true',
    'try',
    'throw "x"',
    'catch /^x$/',
    'endtry',
    'endwhile',
  ],
  'a loop that silences errors': ['while true', 'silent! eval [][0]', 'endwhile'],
};

const PRELUDE = `
class Counter
  var count = 0
  def Next(): number
    this.count += 1
    return this.count
  enddef
endclass
def Branch(depth: number): number
  return depth == 0 ? 1 : Branch(depth - 1) + Branch(depth - 1)
enddef`.split('\n');

describe('CTRL-C in Vim9 script', () => {
  let bench: Bench;
  before(() => (bench = new Bench(150)));
  after(() => bench.close());

  const assertStops = (lines: string[]): void =>
    assert.match(bench.source([...PRELUDE, ...lines]).join('\n'), /Interrupted/);

  for (const [title, lines] of Object.entries(ENDLESS)) {
    it(`stops ${title} in a script`, () => assertStops(lines));
    it(`stops ${title} in a function`, () =>
      assertStops(['def Run()', ...lines, 'enddef', 'Run()']));
  }
});
