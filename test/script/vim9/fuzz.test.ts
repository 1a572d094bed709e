// Whatever a script holds, it ends in an error of Vim's and never in an exception of JavaScript's.
import fc from 'fast-check';
import { after, before, describe, it } from 'mocha';
import { Bench } from './engine';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? 9);

const PRELUDE = `
interface Sized
  var size: number
  def Grow(by: number): any
endinterface
class Box implements Sized
  var size: number = 1
  public var held: any
  public static var made: list<any>
  def Grow(by: number): any
    return this.size + by
  enddef
endclass
enum Side
  Left, Right
endenum
type Names = list<string>
def Same<T>(x: T): T
  return x
enddef
def Opaque(x: any, y = 0, ...z: list<any>): any
  return x
enddef
def Nothing()
enddef`.split('\n');

const VARIABLES = `
var n = 3
var f = 1.5
var s = 'añb'
var b = true
var l = [1, 2]
var d = {k: 1}
var t = (1, 'a')
var z = 0z0102
var o = Box.new()
var i: Sized
var a: any
var F = (x) => x`.split('\n');

const pick = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(/\s+/));

/** Fills each `§` with the next part. */
const form = (template: string, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc
    .tuple(...parts)
    .map((values) =>
      template.split('§').reduce((text, piece, index) => text + values[index - 1] + piece),
    );

const variable = pick('n f s b l d t z o i a F g:x');
const atom = fc.oneof(
  variable,
  pick(`0 1 -1 7 9223372036854775807 2.0 'k' "" true null v:none [] {} () 0z Box Side Side.Left Names Nothing Nothing()
    Opaque null_list null_dict null_string null_blob null_tuple null_function null_partial null_object null_class null_job &ts @a $X`),
);
const type = pick(
  'any number float string bool blob func list<any> list<number> dict<any> tuple<any> Box Sized Side Names object<any>',
);
const member = pick('k size held made Grow new name values');
const builtin = pick(
  'len add get string typename copy reverse sort map filter extend insert remove empty has_key index join max items call function instanceof abs',
);

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const e = tie('expression');
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      { arbitrary: atom, weight: 8 },
      { arbitrary: form('Opaque(§)', e), weight: 4 },
      {
        arbitrary: form('§ § §', e, pick('+ - * / % .. << == != < =~ ==? is isnot && || ??'), e),
        weight: 4,
      },
      form('(§ ? § : §)', e, e, e),
      form('(§§)', pick('! - +'), e),
      form('(<§>§)', type, e),
      form('[§, §]', e, e),
      form('(§, §)', e, e),
      form('({[§]: §})', e, e),
      form('$"{§}"', variable),
      form('§[§]', e, e),
      form('§[§ : §]', e, e, e),
      form('§.§', e, member),
      form('§.§(§)', e, member, e),
      form('F(§)', e),
      form('§(§)', builtin, e),
      form('§(§, §)', builtin, e, e),
      form('Same<§>(§)', type, e),
      form('((x, y) => §)', e),
    ),
  };
});

const target = fc.oneof(
  variable,
  form('§[§]', variable, expression),
  form('§[§ : §]', variable, atom, atom),
  form('§.§', variable, member),
);

const statement = fc.oneof(
  form('echo §', expression),
  form('var V: § = §\necho V', type, expression),
  form('const V = §', expression),
  form('§ § §', target, pick('= = += -= *= /= %= ..='), expression),
  form('[§, §] = §', target, target, expression),
  form('§ §', pick('unlet lockvar unlockvar'), target),
  form('§ §', pick('throw return eval echomsg'), expression),
  form('defer F(§)', expression),
  form('if §\necho 1\nendif', expression),
  form('for § in §\nbreak\nendfor', pick('v [v] _'), expression),
  form('silent! var V: § = §\necho V', type, expression),
);

/** Each statement gets its chance, in the script and in a function, whatever the others do. */
function scriptOf(statements: string[]): string[] {
  const attempts = statements.flatMap((text, index) => {
    const lines = [...VARIABLES, ...text.split('\n')];
    return [
      `def Run${index}(): any`,
      ...lines,
      'return 0',
      'enddef',
      'try',
      `Run${index}()`,
      'catch',
      'endtry',
      'try',
      ...lines,
      'catch',
      'endtry',
    ];
  });
  return [...PRELUDE, ...attempts];
}

const damage = fc.tuple(
  fc.nat(),
  fc.nat(4),
  fc.constantFrom('', ...' \n()[]{}<>,.:|#=\'"\\$&@?!-\xff'),
);

function damaged(lines: string[], edits: [number, number, string][]): string[] {
  const edit = (text: string, [place, length, inserted]: [number, number, string]): string =>
    text.slice(0, place % text.length) + inserted + text.slice((place % text.length) + length);
  return edits.reduce(edit, lines.join('\n')).split('\n');
}

describe('random Vim9 scripts', function () {
  this.timeout(RUNS * 600);
  let bench: Bench;
  before(() => (bench = new Bench(2000)));
  after(() => bench.close());

  it('run without an exception', () => {
    const run = (statements: string[]): void => void bench.source(scriptOf(statements));
    fc.assert(fc.property(fc.array(statement, { minLength: 1, maxLength: 40, size: 'max' }), run), {
      seed: SEED,
      numRuns: RUNS,
    });
  });

  it('run without an exception when they are damaged', () => {
    const run = (text: string, edits: [number, number, string][], hitsPrelude: boolean): void => {
      const hurt = damaged(hitsPrelude ? PRELUDE : [text], edits);
      bench.source(hitsPrelude ? [...hurt, 'defcompile'] : scriptOf([hurt.join('\n')]));
    };
    fc.assert(
      fc.property(statement, fc.array(damage, { minLength: 1, maxLength: 3 }), fc.boolean(), run),
      { seed: SEED, numRuns: RUNS * 3 },
    );
  });
});
