// Seeded random script. Whatever it holds, it may give errors but never stop the engine, and compiled
// code must give what the tree gave.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { runCase } from '../../support/cases.mjs';

const SEED = 9;
const RUNS_UNTIL_COMPILED = 80;

const TOKENS =
  `( ) [ ] { } #{ , : ; . .. -> ? ?? && || ! - + * / % << >> == =~# is isnot ' " $" $' \\ | @ & $
  0 1 08 1.5 1e 0z 0z01 a l d s: g: a: v: <SID> len( get( map( sort( ... = += .= =<< END
  if else elseif endif for in endfor try catch finally endtry break continue return throw let const unlet
  lockvar call defer echo execute function endfunction F silent! vertical 1,2 'a /x/ command`.split(
    /\s+/,
  );

const line = fc
  .array(fc.tuple(fc.constantFrom(...TOKENS), fc.constantFrom('', ' ')), { maxLength: 9 })
  .map((parts) => parts.flat().join(''));

const ATOMS = `0 1 -7 3 9007199254740991 v:numbermax 1.5 '' 'ab' '12' 'AB' v:true v:null 0z01
  n s l d d.k d.s s.s n.n l[0] l[1:] nope (1,2) a:x g:y`.split(/\s+/);
const OPERATORS = '+ - * / % . .. << == != ==? <# >= =~ is isnot && || ??'.split(' ');

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const shape = (format, ...parts) => fc.tuple(...parts).map((values) => format(...values));
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...ATOMS),
      shape(
        (a, operator, b) => `${a} ${operator} ${b}`,
        inner,
        fc.constantFrom(...OPERATORS),
        inner,
      ),
      shape(
        (prefix, a) => `${prefix}(${a})`,
        fc.constantFrom('', '!', '-', 'len', 'string'),
        inner,
      ),
      shape((a, b, c) => `(${a} ? ${b} : ${c})`, inner, inner, inner),
      shape((a, b) => `[${a}, ${b}][1]`, inner, inner),
      shape((a, b) => `(${a})[${b}]`, inner, inner),
      shape((a) => `{x -> ${a}}(1)->string()`, inner),
    ),
  };
});

const outcomesOf = (text, index) => [
  `function Case${index}(x)`,
  `  let [n, s, l, d, seen] = [3, 'q', [4, 'w'], {'k': 5, 's': 'e'}, {}]`,
  `  for i in range(${RUNS_UNTIL_COMPILED})`,
  `    let [v:errmsg, r] = ['', 'failed']`,
  `    let r = ${text}`,
  `    let seen[string(r) . matchstr(v:errmsg, 'E\\d*')] = 1`,
  `  endfor`,
  `  return len(seen) == 1 ? [] : [${index}] + keys(seen)`,
  `endfunction`,
  `silent! let g:different += Case${index}(2)`,
];

describe('random script', () => {
  it('gives errors, and nothing worse', () => {
    const scripts = fc.sample(fc.array(line, { minLength: 1, maxLength: 4 }), {
      seed: SEED,
      numRuns: 4000,
    });
    const outcome = runCase({
      files: { 'scripts.json': JSON.stringify(scripts) },
      script: [
        `set shell=no-such-shell`,
        `let [a, l, d] = [1, [1], {'a': 1}]`,
        `for s:lines in json_decode(readfile('scripts.json')[0])`,
        `  try | silent! call execute(s:lines, 'silent!') | catch | endtry`,
        `endfor`,
        `let g:done = 1`,
      ],
      probe: ['g:done'],
    });
    assert.deepEqual(outcome.crashed ?? outcome.probe, ['1']);
  });

  it('gives the same before and after it is compiled', () => {
    const texts = fc.sample(expression, { seed: SEED, numRuns: 300 });
    const script = ['let [g:y, g:different] = [6, []]', ...texts.flatMap(outcomesOf)];
    const outcome = runCase({ script, probe: ['g:different'] });
    assert.deepEqual(outcome.crashed ?? outcome.probe, ['[]']);
  });
});
