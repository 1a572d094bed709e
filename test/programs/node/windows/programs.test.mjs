import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'mocha';
import {
  describeOnWindows,
  folderWith,
  inEngineProcess,
  inVim,
} from '../../../support/machine.mjs';

const { raw } = String;
const ARGUMENTS = 'console.log(JSON.stringify(process.argv.slice(2)))';
const UPPER =
  'process.stdout.write(fs.readFileSync(0, "latin1").replace(/[a-z]/g, (c) => c.toUpperCase()), "latin1")';
const TOOLS = {
  'arguments.cjs': ARGUMENTS,
  'upper.cjs': `const fs = require('fs'); ${UPPER}`,
  'tools/lint.cmd': '@node "%~dp0..\\arguments.cjs" %*\r\n',
};
const waitFor = (condition) => `while !(${condition}) | sleep 10m | endwhile`;
const outputOfJob = (command) => [
  'let [g:out, g:closed] = [[], 0]',
  `let job = job_start(${command}, #{out_cb: {_, line -> add(g:out, line)}, close_cb: {_ -> execute('let g:closed = 1')}})`,
  waitFor("g:closed || job_status(job) == 'fail'"),
  'g:out',
];

describeOnWindows('cmd.exe as the shell', () => {
  it('takes pipes, redirections and several commands', () => {
    const probe = [
      "system('echo hi')",
      "system('echo one| node upper.cjs')",
      "system('echo a& echo b>&2& echo c')",
      "[system('echo x>file'), readfile('file')]",
      "[system('exit 3'), v:shell_error]",
    ];
    const got = inVim(folderWith(TOOLS), [`[${probe}]`]);
    assert.deepEqual(got, ['hi\n', 'ONE\n', 'a\nb\nc\n', ['', ['x']], ['', 3]]);
  });

  it('hands a program what shellescape() guards', () => {
    const words = ['a b', 'x&y|z', '(é)', '<^>'];
    const line = `'node arguments.cjs ' . ${JSON.stringify(words)}->map('shellescape(v:val)')->join()`;
    assert.deepEqual(inVim(folderWith(TOOLS), [`json_decode(system(${line}))`]), words);
  });

  it("filters lines in the file's own encoding, with 'shellslash' too", () => {
    const home = folderWith({ ...TOOLS, 'a.txt': Buffer.from('caf\xe9\r\nb\r\n', 'latin1') });
    const lines = ['set shellslash', 'edit a.txt', '%!node upper.cjs', "getline(1, '$')"];
    assert.deepEqual(inVim(home, lines), ['CAFé', 'B']);
  });

  it("has its output read in the console's code page, beside lines of UTF-8", async () => {
    const home = folderWith({ 'utf8.txt': 'été\r\n', binary: Buffer.from([0x81, 0]) });
    const probe = [
      "systemlist('echo ü& type utf8.txt')",
      "[execute('read !echo café'), getline(2), execute('undo')][1]",
      "[execute('set makeprg=echo\\ ñ | silent make!'), trim(getqflist()[0].text)][1]",
      'system(\'node -e "process.stdout.write(fs.readFileSync(process.argv[1]))" binary\')->len()',
    ];
    assert.deepEqual(await inEngineProcess(home, home, `[${probe}]`), [
      ['ü', 'été'],
      'café',
      'ñ',
      2,
    ]);
  });

  it('fills the quickfix list from names with a drive', () => {
    const home = folderWith({ 'src/a.c': '1\n2\n' });
    fs.writeFileSync(path.join(home, 'log'), `${home.toLowerCase()}\\src\\a.c:2:1: bad\r\n`);
    const lines = [
      raw`set makeprg=type\ log`,
      'silent make',
      "[bufname(), line('.'), getqflist()[0].text]",
    ];
    assert.deepEqual(inVim(home, lines), [raw`src\a.c`, 2, ' bad']);
  });

  it('does not wait for :!start', () => {
    const apart = `const fs = require('fs');
      const timer = setInterval(() => fs.existsSync(__dirname + '/go') && end(), 10);
      const end = () => (clearInterval(timer), fs.writeFileSync(__dirname + '/done', ''));
      process.chdir('/');`;
    const lines = [
      'silent !start /b node apart.cjs',
      "call writefile([], 'go')",
      waitFor("filereadable('done')"),
      '1',
    ];
    assert.equal(inVim(folderWith({ 'apart.cjs': apart }), lines), 1);
  });
});

describeOnWindows('programs on Windows', () => {
  it('are found on Path, which $PATH names', () => {
    const lines = [
      "let before = executable('lint')",
      raw`let $PATH .= ';"' . $HOME . '\tools"'`,
      "[before, executable('lint'), executable('node')]",
    ];
    assert.deepEqual(inVim(folderWith(TOOLS), lines), [0, 1, 1]);
  });

  it('are not taken from the current directory', () => {
    const home = folderWith();
    fs.copyFileSync(process.env.ComSpec, path.join(home, 'planted.exe'));
    const probe = [
      "executable('planted')",
      "job_status(job_start('planted /c exit'))",
      "system('echo %NoDefaultCurrentDirectoryInExePath%')",
    ];
    assert.deepEqual(inVim(home, ["let $PATH .= ';'", `[${probe}]`]), [0, 'fail', '1\n']);
  });

  it("get a job's String whole", () => {
    const lines = outputOfJob(raw`'cmd /s/c "node arguments.cjs "a  b" c:\d"'`);
    assert.deepEqual(JSON.parse(inVim(folderWith(TOOLS), lines)), ['a  b', raw`c:\d`]);
  });

  it("get each item of a job's List", () => {
    const lines = outputOfJob(raw`['node', 'arguments.cjs', 'a "b"', 'c\', 'é']`);
    assert.deepEqual(JSON.parse(inVim(folderWith(TOOLS), lines)), ['a "b"', 'c\\', 'é']);
  });

  it('may be a .cmd file, as npm installs them', () => {
    const lines = [
      raw`set shellslash | let $PATH .= ';' . $HOME . '\tools'`,
      ...outputOfJob("['lint', 'a b', 'c']"),
    ];
    assert.deepEqual(JSON.parse(inVim(folderWith(TOOLS), lines)), ['a b', 'c']);
  });

  it('talk over a channel, and end with their status', () => {
    const home = folderWith({
      'echo.cjs': 'process.stdin.pipe(process.stdout); process.exitCode = 4',
    });
    const lines = [
      "let job = job_start('node echo.cjs', #{timeout: 60000})",
      raw`let answer = ch_evalraw(job, "hi\n")`,
      'call ch_close_in(job)',
      waitFor("job_status(job) == 'dead'"),
      '[answer, job_info(job).exitval]',
    ];
    assert.deepEqual(inVim(home, lines), ['hi', 4]);
  });

  it('are ended by job_stop()', () => {
    const home = folderWith({ 'stay.cjs': "console.log('up'); setTimeout(() => {}, 200_000)" });
    const lines = [
      "let job = job_start('node stay.cjs', #{timeout: 60000})",
      'call ch_read(job)',
      'call job_stop(job)',
      waitFor("job_status(job) == 'dead'"),
      '1',
    ];
    assert.equal(inVim(home, lines), 1);
  });
});

describeOnWindows("Git's bash as the shell", () => {
  const bash = process.env.GIT_BASH ?? raw`${process.env.ProgramFiles}\Git\bin\bash.exe`;
  // Under Wine it starts with a warning of its own.
  const quiet = 'set shellredir=>';

  it('is taken from $SHELL, with the defaults of :help dos-shell', () => {
    const lines = [
      'let defaults = [&shellcmdflag, &shellxquote, &shellredir]',
      quiet,
      raw`[defaults, system('echo ' . shellescape('it''s "a" c:\b $x') . '; exit 3'), v:shell_error]`,
    ];
    assert.deepEqual(inVim(folderWith(), lines, { variables: { SHELL: bash } }), [
      ['-c', '"', '>%s 2>&1'],
      `it's "a" c:\\b $x\n`,
      3,
    ]);
  });

  it("filters, with the 'shellquote' that many set for it", () => {
    const home = folderWith({
      _vimrc: `let &shell = '"${bash}"'\r\nset shellslash shellquote=\\" shellxquote=\r\n${quiet}\r\n`,
      'a.txt': 'é b\n',
    });
    const lines = ['edit a.txt', '%!read a b; echo "$b $a"', "getline(1, '$')"];
    assert.deepEqual(inVim(home, lines), ['b é']);
  });
});
