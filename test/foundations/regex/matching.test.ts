// What recorded cases cannot show: that the two matchers agree, and that no pattern takes long.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { randomPattern } from '../../../scripts/fuzz/patterns.mjs';
import { Random } from '../../../scripts/fuzz/random.mjs';
import { VimError } from '../../../src/foundations/basics/error';
import { Interrupted } from '../../../src/foundations/basics/interrupt';
import { Machine } from '../../../src/foundations/regex/machine';
import { NativeMatcher } from '../../../src/foundations/regex/native';
import { parsePattern } from '../../../src/foundations/regex/parser';
import { Pattern } from '../../../src/foundations/regex/pattern';
import { toBytes } from '../../../src/foundations/text/bytes';
import { CharClasses } from '../../../src/foundations/text/charClasses';

const classes = CharClasses.of({
  keyword: '@,48-57,_,192-255',
  ident: '@',
  fileName: '@',
  print: '@',
});

/** The matcher polls for CTRL-C once in a fixed amount of work, so polls measure work without a clock. */
function contextAllowing(polls = Infinity) {
  let left = polls;
  const check = () => {
    if (left-- <= 0) throw new Interrupted();
  };
  const cursor = () => ({ line: 1, col: 0 });
  const places = { cursor, mark: cursor, isInVisualArea: () => true, cellsBefore: (_, col) => col };
  return { interrupt: { check }, classes: () => classes, ...places };
}

const compile = (source, polls?) =>
  new Pattern(source, { magic: true, ignoreCase: false }, contextAllowing(polls));
const summary = (match) =>
  match && [match.start, match.end, ...[0, 1, 2, 3].map((group) => match.group(group))];

describe('patterns', () => {
  const REPERTOIRES = [
    ['ASCII', 0x80, 'eeaotnT1 ,(\n'],
    ['Latin-1', 0x100, 'eeaotnT1 ,(\néééÉ×\u00a0'],
  ];
  for (const [name, size, characters] of REPERTOIRES) {
    it(`match ${name} text the same in V8 as in our own machine`, () => {
      let translated = 0;
      for (let seed = 0; seed < 1500; seed++) {
        const random = new Random(seed);
        const branches = random.several(1, 2, () =>
          randomPattern(random).replaceAll('\\(', seed % 2 ? '\\(' : '\\%('),
        );
        const source = toBytes(seed % 2 ? branches[0] : branches.join('\\|').replace(/\\\d/g, 'e'));
        const tree = parsePattern(source, { magic: true });
        const target = { tree, classes, isString: true, ignoreCase: tree.ignoreCase ?? false };
        const native = NativeMatcher.of(target, size);
        if (!native) continue;
        translated++;
        const machine = new Machine(target, contextAllowing());
        for (const text of random.several(4, 4, () =>
          toBytes(random.several(0, 12, () => random.pick([...characters])).join('')),
        )) {
          const [ours, theirs] = [machine.search(text, 0, undefined, 1), native.search(text, 0, 1)];
          assert.deepEqual(summary(theirs), summary(ours), `${source} in ${JSON.stringify(text)}`);
        }
      }
      assert.ok(translated > 500);
    });
  }

  it('give a match or an error of Vim for any source, in any bytes', () => {
    const pieces = [
      ..."\\\\\\\\%[]()|&*+={}@<>!^$.~_zsevVMnd19,-a:'",
      '\xc3',
      '\xcc\x81',
      '\\%[',
      '\\(',
      '\\)',
    ];
    for (let seed = 0; seed < 5000; seed++) {
      const random = new Random(seed);
      const [source, text] = random.several(2, 2, () =>
        random.several(0, 9, () => random.pick(pieces)).join(''),
      );
      try {
        const pattern = compile(source, 1000);
        const lines = { lineCount: 2, line: (number) => (number <= 2 ? text : '') };
        for (const match of [pattern.match(text), pattern.matchLine(lines, 1)]) {
          assert.ok(!match || (match.start >= 0 && match.end <= text.length), source);
        }
      } catch (error) {
        if (!(error instanceof VimError)) throw error;
      }
    }
  });

  const HOSTILE = [
    ['\\s\\+$', `${' '.repeat(200_000)}x`],
    ['x\\=\\s*\\s*$\\n', `${' '.repeat(50_000)}x`],
    ['^\\(a*\\)*[bc]', 'a'.repeat(5000)],
    ['\\(a\\|aa\\)\\+[bc]', 'a'.repeat(5000)],
    ['\\(\\w\\+\\s\\=\\)\\+$', `${'word '.repeat(2000)}!`],
    ['\\(\\(a*\\)*[bc]\\)\\@=', 'a'.repeat(2000)],
    ['.*.*.*.*.*[yz]', 'a'.repeat(5000)],
    [toBytes('\\(é\\+\\)\\+[bc]'), toBytes('é'.repeat(50))],
  ];
  for (const [source, text] of HOSTILE) {
    it(`do linear work for ${source}`, () => {
      const pattern = compile(source, text.length / 10);
      for (let use = 0; use < 10; use++) pattern.test(text.slice(0, 2));
      assert.equal(pattern.match(text), undefined);
    });
  }

  it('can be interrupted', () => {
    assert.throws(
      () => compile('\\(a*\\)\\(a*\\)\\(a*\\)\\1\\2\\3[bc]', 5).match('a'.repeat(300)),
      Interrupted,
    );
  });
});
