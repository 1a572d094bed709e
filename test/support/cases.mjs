// Runs a behaviour case, in this process or in real Vim. docs/testing.md describes the format.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import { loadCli, root as project } from '../../bin/loadCli.cjs';

const TIME_LIMIT_MS = process.platform === 'win32' ? 60_000 : 10_000;
const isWindows = process.platform === 'win32';
const SYSTEM_VARIABLES = isWindows
  ? Object.fromEntries(
      ['ComSpec', 'PATHEXT', 'SystemRoot', 'TEMP'].map((name) => [name, process.env[name]]),
    )
  : { SHELL: '/bin/sh' };
/** The cases were recorded on Unix. These settings take back what Vim does otherwise on Windows. */
const LIKE_UNIX = [
  'set shellslash nofileignorecase fileformats=unix,dos fileformat=unix',
  'set isfname=@,48-57,/,.,-,_,+,,,#,$,%,~,=',
  "let &rtp = substitute(&rtp, '\\\\', '/', 'g')->substitute('home/\\zsvimfiles', '.vim', 'g') | let &pp = &rtp",
];
const NAMED_KEYS =
  'Esc|CR|NL|Tab|BS|Del|Insert|Space|Bar|Bslash|lt|Up|Down|Left|Right|Home|End|PageUp|PageDown|F\\d\\d?';
const KEY_OR_CHAR = new RegExp(
  `<(?:(?:[CSMAD]-)*(?:${NAMED_KEYS})|(?:[CSMAD]-)+.)>|["\\\\\\n]`,
  'gi',
);

const literal = (text) => `'${text.replaceAll("'", "''")}'`;
const asFile = (lines) => lines.map((line) => `${line}\n`).join('');
const keysLiteral = (keys) =>
  `"${keys.replace(KEY_OR_CHAR, (found) => (found === '\n' ? '\\n' : `\\${found}`))}"`;

function driver(spec, root) {
  const result = (name) => literal(path.join(root, name));
  return asFile([
    `if line('.') == 0 | call cursor(1, 1) | endif`,
    ...(spec.cursor ? [`call cursor(${spec.cursor})`] : []),
    ...(spec.script ? [`source ${path.join(root, 'case.vim')}`] : []),
    ...[spec.keys ?? []].flat().map((keys) => `call feedkeys(${keysLiteral(keys)}, 'tx')`),
    `let s:state = [line('.'), col('.'), matchstr(v:errmsg, 'E\\d\\+')]`,
    `call writefile(getline(1, '$'), ${result('text')})`,
    ...(spec.probe ?? []).flatMap((expr, index) => [
      'try',
      `  let s:value = string(eval(${literal(expr)}))`,
      'catch',
      `  let s:value = 'throws ' . matchstr(v:exception, 'E\\d\\+')`,
      'endtry',
      `call writefile([s:value], ${result(`probe${index}`)})`,
    ]),
    `call writefile([join(s:state, ' ')], ${result('state')})`,
    'noautocmd qall!',
  ]);
}

function encode(bytes) {
  const text = bytes.toString('utf8');
  return Buffer.from(text).equals(bytes) ? text : { base64: bytes.toString('base64') };
}

function decode(body) {
  if (Array.isArray(body)) return asFile(body);
  return typeof body === 'string' ? body : Buffer.from(body.base64, 'base64');
}

function layFiles(spec, root, home) {
  const files = {
    '.vimrc': spec.vimrc ?? [],
    ...(spec.text && { 'a.txt': spec.text }),
    ...spec.files,
  };
  for (const [name, body] of Object.entries(files)) {
    const file = path.join(home, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, decode(body), { mode: name.startsWith('bin/') ? 0o755 : 0o644 });
  }
  fs.mkdirSync(path.join(root, 'empty'));
  if (spec.script) fs.writeFileSync(path.join(root, 'case.vim'), asFile(spec.script));
  fs.writeFileSync(path.join(root, 'driver.vim'), driver(spec, root));
}

function observe(spec, root, home) {
  const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file) : null);
  const result = (name) =>
    read(path.join(root, name))
      ?.toString()
      .replaceAll(home.replaceAll('\\', '/'), '$HOME')
      .slice(0, -1);
  const state = result('state');
  if (state === undefined) return { crashed: true };
  const [line, column, error] = state.split(' ');
  const probe = spec.probe?.map(
    (_, index) => result(`probe${index}`)?.replaceAll('\0', '\n') ?? null,
  );
  const files = spec.read?.map((name) => read(path.join(home, name)));
  return {
    text: result('text').split('\n'),
    cursor: [Number(line), Number(column)],
    ...(error && { error }),
    ...(probe && { probe }),
    ...(files && { read: files.map((bytes) => bytes && encode(bytes)) }),
  };
}

let cli;
const timed = new vm.Script('work()');
const timedContext = vm.createContext({});

/** The engine is synchronous, so only V8 itself can end a run that hangs. Gives what was printed. */
export function runInProcess(args, directory, environment, input = '', timeout = TIME_LIMIT_MS) {
  cli ??= loadCli();
  let printed = '';
  const print = (text) => (printed += text);
  timedContext.work = () => cli.run(project, args, { directory, environment, input, print });
  const status = timed.runInContext(timedContext, { timeout });
  return { status, printed: Buffer.from(printed, 'latin1').toString() };
}

function runtimeFor(spec, root) {
  if (spec.runtime === 'own') return path.join(project, 'runtime');
  return spec.runtime ? process.env.VIMRUNTIME : path.join(root, 'empty');
}

/** Gives the case's outcome, in the shape of `want`. With `vim`, that program runs it. */
export function runCase(spec, vim) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimbue-case-')));
  const home = path.join(root, 'home');
  const env = {
    PATH: `${path.join(home, 'bin')}${path.delimiter}${process.env.PATH}`,
    HOME: home,
    ...SYSTEM_VARIABLES,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    TERM: 'dumb',
    PLUGINS: process.env.PLUGINS ?? '',
    VIMRUNTIME: runtimeFor(spec, root),
  };
  const args = ['-u', '.vimrc', '-N', '-i', 'NONE', '-n', '--not-a-term', '--cmd', 'set nomore'];
  if (isWindows) args.push(...LIKE_UNIX.flatMap((command) => ['--cmd', command]));
  args.push('-S', path.join(root, 'driver.vim'), ...(spec.open ?? (spec.text ? ['a.txt'] : [])));
  try {
    layFiles(spec, root, home);
    if (vim) {
      const limit = { timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' };
      spawnSync(vim, args, { cwd: home, env, stdio: 'ignore', ...limit });
      return observe(spec, root, home);
    }
    const { printed } = runInProcess(args, home, env);
    const outcome = observe(spec, root, home);
    return outcome.crashed ? { crashed: printed.slice(-600) || true } : outcome;
  } catch (error) {
    return { crashed: error.stack?.split('\n').slice(0, 6).join('\n') ?? error.message };
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/** What a case does, one field a line, since an id such as `keys/search-1-1` does not say. */
export function describeCase(spec) {
  const shown = (field, value) =>
    field === 'script' || field === 'vimrc'
      ? value.map((line) => `\n    ${line}`).join('')
      : ` ${JSON.stringify(value)}`;
  return Object.entries(spec)
    .filter(([field]) => field !== 'id' && field !== 'want')
    .map(([field, value]) => `  ${field}:${shown(field, value)}`)
    .join('\n');
}

export function loadCases(file) {
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
