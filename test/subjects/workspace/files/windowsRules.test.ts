// The rules of Windows, through a Host whose drive C: is a folder here.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import type { Host } from '../../../../src/foundations/host/host';
import type { ProcessRequest } from '../../../../src/foundations/host/processes';
import { isRuntimes } from '../../../../src/link/engineSide/documents/provenance';
import { folderWith, startIn } from '../../../support/sandbox';

function onWindows(files: Record<string, string>, variables = {}) {
  const drive = folderWith({ 'Users/me/work/.keep': '', ...files });
  const real = (path: unknown) =>
    typeof path === 'string' && /^C:/i.test(path)
      ? drive + path.slice(2).replaceAll('\\', '/')
      : path;
  const requests: ProcessRequest[] = [];
  const changeHost = (host: Host): Partial<Host> => ({
    system: {
      ...host.system,
      platform: 'windows',
      homeDirectory: 'C:\\Users\\me',
      startDirectory: 'C:\\Users\\me\\work',
      environment: new Map([
        ['VIMRUNTIME', 'C:\\vim\\vim92'],
        ['ComSpec', 'C:\\Windows\\cmd.exe'],
        ['Path', 'C:\\tools'],
        ...Object.entries<string>(variables),
      ]),
    },
    files: new Proxy(host.files, {
      get:
        (target, name) =>
        (...args: unknown[]) =>
          name === 'realPath'
            ? String(args[0]).replace(/^C:.mapped/i, '\\\\server\\share')
            : name === 'canAccess' || Reflect.get(target, name)(...args.map(real)),
    }),
    processes: {
      ...host.processes,
      run: (request) => (requests.push(request), { status: 0, output: 'a\r\nb\r\n', errors: '' }),
      start: (request) => void requests.push(request),
    } as Host['processes'],
  });
  return { ...startIn(drive, { changeHost }), requests };
}

describe('on Windows', () => {
  it('reads _vimrc and vimfiles', () => {
    const vim = onWindows({
      'Users/me/_vimrc': 'let g:a = 1\r\n',
      'Users/me/vimfiles/plugin/p.vim': 'let g:b = 2\r\n',
    });
    assert.equal(vim.value('[g:a, g:b, $MYVIMRC]'), String.raw`[1, 2, 'C:\Users\me\_vimrc']`);
  });

  it('takes a backslash in a name for a separator', () => {
    const vim = onWindows({ 'Users/me/work/src/a b.c': 'text\r\n' });
    vim.run(String.raw`edit src\a\ b.c`);
    assert.equal(
      vim.value("[getline(1), &ff, expand('%:p'), expand('%:~'), expand('%:h'), expand('%:t:r')]"),
      String.raw`['text', 'dos', 'C:\Users\me\work\src\a b.c', '~\work\src\a b.c', 'src', 'a b']`,
    );
  });

  it('finds one buffer under either separator and any case', () => {
    const vim = onWindows({});
    vim.run('edit sub/File.txt', String.raw`edit c:\users\ME\work\sub\file.TXT`);
    assert.equal(vim.value("bufnr('$')"), '1');
  });

  it('stays on a mapped drive with :cd', () => {
    const vim = onWindows({ 'mapped/a.txt': '' });
    vim.run('edit C:/mapped/a.txt', 'cd c:/Users/../mapped/');
    assert.equal(vim.value('[getcwd(), bufname()]'), String.raw`['C:\mapped', 'a.txt']`);
  });

  it("knows the runtime's files from the user's, whatever the case of the drive", () => {
    const vim = onWindows({ 'vim/a.vim': '', 'vimfiles/b.vim': '' }, { VIMRUNTIME: 'c:/vim' });
    vim.run('source C:/vim/a.vim', 'source C:/vimfiles/b.vim');
    const isOwn = (name: string) => {
      const scriptId = Number(vim.value(`getscriptinfo(#{name: '${name}.vim$'})[0].sid`));
      return isRuntimes(vim.engine, { scriptId, line: 1, isVim9: false });
    };
    assert.deepEqual(['a', 'b'].map(isOwn), [true, false]);
  });

  it("gives <sfile> with slashes under 'shellslash'", () => {
    const vim = onWindows({ 'Users/me/_vimrc': "set shellslash | let g:a = expand('<sfile>')" });
    assert.equal(vim.value('g:a'), "'C:/Users/me/_vimrc'");
  });

  it('stops at the root of the drive', () => {
    const vim = onWindows({});
    assert.equal(
      vim.value(
        String.raw`[fnamemodify('C:\a', ':h:h'), simplify('C:\a\..\..\b'), isabsolutepath('C:a')]`,
      ),
      String.raw`['C:\', 'C:\b', 0]`,
    );
  });

  it('expands wildcards, and matches autocommand patterns written with slashes', () => {
    const vim = onWindows({ 'Users/me/work/src/a.c': '', 'Users/me/work/src/B.C': '' });
    vim.run('autocmd BufRead */src/*.c let g:seen = 1', 'edit src/a.c');
    assert.equal(
      vim.value(String.raw`[glob('src\*.c', 0, 1), g:seen]`),
      String.raw`[['src\a.c', 'src\B.C'], 1]`,
    );
  });

  it('keeps the backslashes of a path in :set', () => {
    const vim = onWindows({});
    vim.run(String.raw`set path=C:\inc,.\lib`);
    assert.equal(vim.value('&path'), String.raw`'C:\inc,.\lib'`);
  });

  it('writes new files with CRLF', () => {
    const vim = onWindows({});
    vim.run('edit new.txt', "call setline(1, 'x')", 'write');
    assert.equal(vim.read('Users/me/work/new.txt'), 'x\r\n');
  });

  it('quotes for cmd.exe', () => {
    const vim = onWindows({});
    assert.equal(vim.value(`systemlist('echo ' . shellescape('a"&b'))`), "['a', 'b']");
    assert.equal(vim.requests[0].argv.at(-1), '"C:\\Windows\\cmd.exe /c (echo ^"a^"^"^&b^") 2>&1"');
    assert.ok(vim.requests[0].isVerbatim);
  });

  it('takes $PATH for Path, and hands on one of them', () => {
    const vim = onWindows({ 'more/tool.EXE': '' });
    vim.run(
      String.raw`let $PATH .= ';C:\more'`,
      "call job_start(['tool'], #{env: #{comspec: 'x'}})",
    );
    const { argv, environment } = vim.requests[0];
    assert.deepEqual(argv, [String.raw`C:\more\tool.EXE`]);
    assert.deepEqual(
      [...environment].filter(([name]) => /^(path|comspec)$/i.test(name)),
      [
        ['ComSpec', 'x'],
        ['Path', String.raw`C:\tools;C:\more`],
      ],
    );
  });

  it('finds the home folder as :help $HOME-windows says, and does not export it', () => {
    const vim = onWindows(
      { 'home/_vimrc': 'let g:a = 1' },
      { HOMEDRIVE: 'C:', HOMEPATH: '\\home' },
    );
    assert.equal(vim.value('[$HOME, g:a]'), String.raw`['C:\home', 1]`);
    vim.run("call system('set')", "let $HOME = 'C:/x'", "call system('set')");
    assert.deepEqual(
      vim.requests.map(({ environment }) => environment.get('HOME')),
      [undefined, 'C:/x'],
    );
  });

  it('reads .vim beside the .vimrc of Git for Windows', () => {
    const vim = onWindows({
      'Users/me/.vimrc': 'call plug#begin()\n',
      'Users/me/.vim/autoload/plug.vim': 'function plug#begin()\nlet g:a = 1\nendfunction\n',
      'Users/me/vimfiles/.keep': '',
    });
    assert.equal(vim.value('g:a'), '1');
  });

  it('gives a job its String whole, and a batch file to cmd.exe', () => {
    const vim = onWindows({ 'tools/lint.CMD': '' });
    vim.run(
      String.raw`call job_start('cmd /s/c "a  \\b" ^& c')`,
      `call job_start('lint "a b"')`,
      String.raw`call job_start(['lint', 'a" & %x%\'])`,
    );
    assert.deepEqual(
      vim.requests.map(({ argv, isVerbatim }) => [argv[0], argv.at(-1), isVerbatim]),
      [
        [String.raw`C:\Windows\System32\cmd`, String.raw`/s/c "a  \\b" ^& c`, true],
        [String.raw`C:\Windows\cmd.exe`, String.raw`""C:\tools\lint.CMD" "a b""`, true],
        [
          String.raw`C:\Windows\cmd.exe`,
          String.raw`""C:\tools\lint.CMD" "a"" & %%cd:~,%x%%cd:~,%\\""`,
          true,
        ],
      ],
    );
  });

  it('does not wait for :!start', () => {
    const vim = onWindows({});
    vim.run('!start "a b.txt"');
    assert.deepEqual(
      vim.requests.map(({ argv, hasNoInput }) => [argv.at(-1), hasNoInput]),
      [['"start "" "a b.txt""', true]],
    );
  });

  for (const [shell, flag, redirection] of [
    ['pwsh', '-c', '>%s 2>&1'],
    ['powershell', '-Command', '2>&1 | Out-File -Encoding default'],
  ]) {
    it(`gives ${shell} the defaults of :help dos-powershell, and the command as one argument`, () => {
      const vim = onWindows({
        'Users/me/_vimrc': `set shell=${shell} shellquote=\\"`,
        [`tools/${shell}.EXE`]: '',
      });
      assert.equal(
        vim.value(`[&shcf, &srr, &sxq, shellescape("it's")]`),
        `['${flag}', '${redirection}', '"', '''it''''s''']`,
      );
      vim.run('read !echo "a b"');
      assert.deepEqual(vim.requests[0].argv, [`C:\\tools\\${shell}.EXE`, flag, 'echo "a b"']);
    });
  }
});
