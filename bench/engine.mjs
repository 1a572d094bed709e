// The engine beside real Vim, beside Node itself, and beside itself on ten times the work.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../scripts/setUp.mjs';
import { median, printTable, ratio } from './figures.mjs';

const vimbue = path.join(root, 'bin', 'vimbue');
const workloads = path.join(root, 'bench', 'workloads');
const BATCH = [
  '-u',
  'NONE',
  '-N',
  '-i',
  'NONE',
  '-n',
  '-es',
  '-S',
  path.join(workloads, 'common.vim'),
];

function inFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-bench-'));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** What `Measure()` wrote. `result` is what `Work()` gave and left in the buffer. */
export function readMeasurement(out) {
  const [seconds, ...result] = fs.existsSync(out) ? fs.readFileSync(out, 'utf8').split('\n') : [];
  return { seconds: Number(seconds), result: result.join(' ').trim() };
}

/** Times `Work()` in a new process. */
function measure(program, args, env = {}) {
  return inFolder((folder) => {
    const out = path.join(folder, 'out');
    const options = {
      env: { ...process.env, HOME: folder, LANG: 'C.UTF-8', ...env },
      stdio: 'ignore',
      timeout: 300_000,
    };
    spawnSync(program, [...BATCH, ...args, '-c', `call Measure('${out}')`, '-c', 'qall!'], options);
    return readMeasurement(out);
  });
}

export function runtimeOf(vim) {
  const ask = ['-u', 'NONE', '-N', '-es', '-c', 'put =$VIMRUNTIME | print', '-c', 'qall!'];
  return spawnSync(vim, ask, { encoding: 'utf8' }).stdout.trim();
}

/** `set` is a folder of `bench`. The workloads on plugins need their checkouts in `$PLUGINS`. */
export function workloadsOf(set) {
  return fs
    .readdirSync(path.join(root, 'bench', set))
    .filter((name) => name !== 'common.vim' && (process.env.PLUGINS || !name.startsWith('plugin')))
    .map((name) => path.join(root, 'bench', set, name));
}

/** Runs `measureOurs` and Vim by turns, and gives their median seconds. */
export async function raceVim(vim, rounds, workload, measureOurs) {
  const env = { VIMRUNTIME: runtimeOf(vim) };
  const turns = [];
  while (turns.length < rounds)
    turns.push([await measureOurs(env), measure(vim, ['-S', workload], env)]);
  const name = path.basename(workload, '.vim');
  const wrong = turns.find(([ours, theirs]) => !theirs.result || ours.result !== theirs.result);
  if (wrong) {
    console.error(`WRONG: ${name} gave ${wrong[0].result}, and Vim ${wrong[1].result}`);
    process.exitCode = 1;
  }
  const [ours, theirs] = [0, 1].map((side) => median(turns.map((pair) => pair[side].seconds)));
  return { name: wrong ? `${name} (WRONG)` : name, ours, theirs };
}

export function printRaces(title, races) {
  const logs = races.map(({ ours, theirs }) => Math.log(theirs / ours));
  const mean = Math.exp(logs.reduce((sum, each) => sum + each) / logs.length);
  const rows = races.map(({ name, ours, theirs }) => [
    name,
    ours.toFixed(3),
    theirs.toFixed(3),
    ratio(theirs, ours),
  ]);
  printTable(
    [title, 'Vimbue, s', 'Vim, s', 'faster by'],
    [...rows, ['geometric mean', '', '', ratio(mean, 1)]],
  );
}

export async function compareWithVim(vim, rounds, set) {
  const races = [];
  for (const workload of workloadsOf(set)) {
    const measureOurs = (env) => measure(vimbue, ['-S', workload], env);
    races.push(await raceVim(vim, rounds, workload, measureOurs));
  }
  printRaces(`bench/${set}`, races);
}

export function compareStartUp(vim, rounds) {
  const time = (program, args, more) => {
    // Reading extra certificates would add the same long time to both sides.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...more };
    const start = performance.now();
    const { status } = spawnSync(program, args, { stdio: 'ignore', env });
    if (status !== 0) throw new Error(`${program} ended with ${status}`);
    return performance.now() - start;
  };
  const args = ['-u', path.join(root, 'examples', 'vimrc'), '-i', 'NONE', '-es', '-c', 'qall!'];
  const runtimes = {
    "Vimbue's own runtime": path.join(root, 'runtime'),
    ...(vim && { "Vim's runtime": runtimeOf(vim) }),
  };
  const rows = Object.entries(runtimes).map(([name, VIMRUNTIME]) =>
    inFolder((HOME) => {
      const turns = Array.from({ length: rounds * 5 }, () => [
        time(vimbue, args, { HOME, VIMRUNTIME }),
        time('node', ['-e', '0']),
      ]);
      const [ours, bare] = [0, 1].map((side) => median(turns.map((pair) => pair[side])));
      return [name, ours.toFixed(0), bare.toFixed(0), ratio(ours, bare)];
    }),
  );
  printTable(['start to exit, with', 'Vimbue, ms', '`node -e 0`, ms', 'ratio'], rows);
}

/** Each makes `g:n` of something and works through them; the number is the usual size. */
const GROWING = {
  lines: [50_000, 'call setline(1, Corpus(g:n)) | global/foo/move 0'],
  matches: [50_000, "call setline(1, repeat('ab ', g:n)) | substitute/a/x/g"],
  'spaces before `\\s\\+$`': [
    100_000,
    "call setline(1, repeat(' ', g:n) . 'x') | substitute/\\s\\+$//e",
  ],
  buffers: [
    500,
    "for i in range(g:n) | execute 'badd f' . i | endfor | for i in range(g:n) | call bufnr('^f' . i . '$') | endfor",
  ],
  mappings: [
    1000,
    "for i in range(g:n) | execute 'nnoremap ,' . i . '; 0' | endfor | for i in range(g:n) | execute 'normal ,' . i . ';' | endfor",
  ],
  autocommands: [
    1000,
    "for i in range(g:n) | execute 'autocmd User e' . i 'let x = 1' | endfor | for i in range(g:n) | execute 'doautocmd User e' . i | endfor",
  ],
};
const PEAK_KB = fs.existsSync('/proc/self/status')
  ? "str2nr(matchstr(join(readfile('/proc/self/status')), 'VmHWM:\\s*\\zs\\d\\+'))"
  : '0';

/** The time that Ex commands take, and the most memory that the process has held by then, in kB. */
function measureCommands(commands, size = 0) {
  return inFolder((folder) => {
    const script = path.join(folder, 'work.vim');
    const body = `execute '${commands.replaceAll("'", "''")}'\nreturn ${PEAK_KB}`;
    fs.writeFileSync(script, `let g:n = ${size}\nfunction Work()\n${body}\nendfunction\n`);
    const { seconds, result } = measure(vimbue, ['-S', script]);
    const [peak, , ...error] = result.split(' ');
    if (result === '' || error.length > 0)
      throw new Error(`${commands} failed: ${error.join(' ')}`);
    return { seconds, peak: Number(peak) };
  });
}

export function measureLargeFile() {
  const rows = [20, 80].map((width) =>
    inFolder((folder) => {
      const file = path.join(folder, 'large.txt');
      const lineCount = 40_000_000 / width;
      const lines = Array.from({ length: lineCount }, (_, index) =>
        `${index} café`.padEnd(width - 2, ' x'),
      );
      fs.writeFileSync(file, `${lines.join('\n')}\n`);
      const { seconds, peak } = measureCommands(`edit ${file} | $ | normal! x`);
      return [lineCount, seconds.toFixed(2), (peak / 1000).toFixed(0)];
    }),
  );
  printTable(['lines in a 40 MB file', 'to open, s', 'peak memory, MB'], rows);
}

export function compareSizes(rounds) {
  const rows = Object.entries(GROWING).map(([name, [size, commands]]) => {
    const turns = Array.from({ length: rounds }, () =>
      [size, 10 * size].map((count) => measureCommands(commands, count)),
    );
    const middle = (side, figure) => median(turns.map((pair) => pair[side][figure]));
    const growth = (figure) => ratio(middle(1, figure), middle(0, figure));
    return [name, size, middle(0, 'seconds').toFixed(3), growth('seconds'), growth('peak')];
  });
  printTable(['ten times the', 'from', 'which takes, s', 'time', 'peak memory'], rows);
}
