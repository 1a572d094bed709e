// Compares Vimbue with real Vim on seeded random keys, Ex commands and patterns.
//   node scripts/fuzz/main.mjs --vim REAL_VIM [--count N] [--seed N] [--kinds keys,ex,patterns] [--show N] [--shrink]
import { randomExKeys } from './ex.mjs';
import { randomPatternKeys } from './patterns.mjs';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { randomKeys, randomScrolling } from './keys.mjs';
import { Random } from './random.mjs';
import { shrink, sizeOf } from './shrink.mjs';
import { randomOptions, randomText } from './texts.mjs';

const CASES_PER_PROCESS = 500;
const TIME_LIMIT_MS = 30_000;
const GENERATORS = {
  keys: randomKeys,
  scrolling: randomScrolling,
  ex: randomExKeys,
  patterns: randomPatternKeys,
};

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const { values } = parseArgs({
  options: {
    vim: { type: 'string' },
    count: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    kinds: { type: 'string', default: Object.keys(GENERATORS).join() },
    show: { type: 'string', default: '10' },
    shrink: { type: 'boolean' },
  },
});

function makeCase(seed) {
  const random = new Random(seed);
  const text = randomText(random);
  const line = random.between(1, text.length);
  const cursor = [line, random.between(1, Buffer.byteLength(text[line - 1]) || 1)];
  const generate = GENERATORS[random.pick(values.kinds.split(','))];
  return { seed, text, cursor, options: randomOptions(random), keys: generate(random) };
}

const asVimString = (keys) => `"${keys.replace(/["\\]|<[\w-]+>/g, '\\$&')}"`;

/** The outcomes of as many cases as the program got through. */
function runBatch(program, cases) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-fuzz-'));
  const [command, ...prefix] = program;
  try {
    const prepared = cases.map((each) => ({ ...each, keys: each.keys.map(asVimString) }));
    fs.writeFileSync(path.join(home, 'cases.json'), JSON.stringify(prepared));
    fs.writeFileSync(path.join(home, 'outcomes.json'), '');
    const args = [
      ...prefix,
      '-u',
      'NONE',
      '-N',
      '-i',
      'NONE',
      '-n',
      '--not-a-term',
      '-S',
      beside('driver.vim'),
    ];
    const env = {
      HOME: home,
      LANG: 'C.UTF-8',
      TERM: 'ansi',
      VIMRUNTIME: home,
      PATH: process.env.PATH,
    };
    spawnSync(command, args, {
      cwd: home,
      env,
      stdio: 'ignore',
      timeout: TIME_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    return fs
      .readFileSync(path.join(home, 'outcomes.json'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}

/** A case that the program does not survive has the outcome `{ crashed: true }`. */
function runAll(program, cases) {
  const outcomes = [];
  while (outcomes.length < cases.length) {
    const batch = cases.slice(outcomes.length, outcomes.length + CASES_PER_PROCESS);
    const finished = runBatch(program, batch);
    outcomes.push(...finished, ...(finished.length < batch.length ? [{ crashed: true }] : []));
  }
  return outcomes;
}

function explain({ seed, text, cursor, options, keys }, want, got) {
  const show = JSON.stringify;
  console.log(`seed ${seed}: ${keys.join('  ')}   ${options.map((each) => `[${each}]`).join('')}`);
  console.log(
    `  at ${cursor} of ${text.length} lines: ${show(text.length <= 6 ? text : text.slice(Math.max(0, cursor[0] - 2), cursor[0] + 1))}`,
  );
  if (got.crashed) return console.log('  crashed');
  for (const field of Object.keys(want).filter(
    (name) => !isDeepStrictEqual(want[name], got[name]),
  )) {
    const differing = (own, other) =>
      field === 'text' || field === 'registers'
        ? Object.fromEntries(
            [...own.entries()]
              .filter(([at, item]) => !isDeepStrictEqual(item, other[at]))
              .slice(0, 3),
          )
        : own;
    console.log(
      `  ${field}: want ${show(differing(want[field], got[field]))} got ${show(differing(got[field], want[field]))}`,
    );
  }
}

/** Cases that real Vim does not survive are not judged. */
function compare(cases) {
  const wanted = runAll([values.vim], cases);
  const ours = runAll([process.execPath, beside('../../bin/vimbue')], cases);
  const judged = cases
    .map((each, index) => [each, wanted[index], ours[index]])
    .filter(([, want]) => !want.crashed);
  return { judged, differing: judged.filter(([, want, got]) => !isDeepStrictEqual(want, got)) };
}

if (!values.vim)
  throw new Error(
    'usage: main.mjs --vim REAL_VIM [--count N] [--seed N] [--kinds LIST] [--show N] [--shrink]',
  );
const cases = Array.from({ length: Number(values.count) }, (_, index) =>
  makeCase(Number(values.seed) + index),
);
const { judged, differing } = compare(cases);
const shown = differing.toSorted(([a], [b]) => sizeOf(a) - sizeOf(b)).slice(0, Number(values.show));
for (const each of values.shrink ? shrink(new Random(0), shown, compare) : shown) explain(...each);
const agreeing = judged.length - differing.length;
console.log(
  `${agreeing} of ${judged.length} cases agree (${((100 * agreeing) / judged.length).toFixed(2)}%)`,
);
process.exitCode = differing.length > 0 ? 1 : 0;
