// Terminal buffers, as script sees them.
import { describe } from 'mocha';
import { likeVimScript } from '../../../support/likeVim.mjs';

const UNTIL = [
  'function Until(condition)',
  '  for _ in range(2000)',
  '    if eval(a:condition) | return | endif',
  '    sleep 5m',
  '  endfor',
  "  throw 'Never: ' .. a:condition",
  'endfunction',
];
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
const until = (condition) => `call Until(${quoted(condition)})`;
const start = (command, options = '') =>
  `let b = term_start(['sh', '-c', ${quoted(command)}], #{${options}})`;
const FINISHED = [until("term_getstatus(g:b) == 'finished'"), 'call term_wait(b)'];
const shows = (row, text) => until(`term_getline(g:b, ${row}) == ${quoted(text)}`);
const attempt = (command) =>
  `try | exe ${quoted(command)} | catch | call add(got, matchstr(v:exception, 'E\\d\\+')) | endtry`;
const check = (title, script, probes) =>
  likeVimScript(title, [...UNTIL, 'let got = []', ...script.flat()], probes);

describe('a terminal buffer', () => {
  check(
    'keeps what its job drew',
    [start(String.raw`printf 'one\ntwo\033[1;2HX\033[3;1H\303\251\344\270\255!'`), FINISHED],
    {
      "getline(1, '$')": "['oXe', 'two', 'é中!']",
      '[&buftype, &modifiable, &modified, bufname(), mode(1)]': "['terminal', 0, 0, '!sh', 'n']",
      'term_scrape(b, 3)->map({_, cell -> cell.width})': '[1, 2, 1]',
    },
  );
  check('loses none of the output that comes just before the end', [start('seq 9000'), FINISHED], {
    "getline(1, '$') == range(1, 9000)->map('string(v:val)')": '1',
  });
  check(
    'follows output that scrolls in steps',
    [
      start('for n in 1 2 3; do seq ${n}00 ${n}49; sleep 0.15; done', 'term_rows: 5'),
      FINISHED,
      'let want = (range(100, 149) + range(200, 249) + range(300, 349))->map("string(v:val)")',
    ],
    { "getline(1, '$') == want": '1' },
  );
  check(
    "drops old lines past 'termwinscroll'",
    [
      'set termwinscroll=100',
      start('seq 90; sleep 0.15; seq 91 150; sleep 0.15; seq 151 170', 'term_rows: 5'),
      FINISHED,
    ],
    {
      "line('$') <= 105": '1',
      "getline(1, '$') == range(171 - line('$'), 170)->map('string(v:val)')": '1',
    },
  );
  check(
    'tells of colours, the cursor and the title',
    [
      start(
        String.raw`printf '\033]2;top\007\033[38;5;196mR\033[0;1m\033[4 q\033[?25l.'; cat`,
        "term_kill: 'kill'",
      ),
      shows(1, 'R.'),
      'let [cell, cursor] = [term_scrape(b, 1)[0], term_getcursor(b)]',
    ],
    {
      'cell.fg': "'#ff0000'",
      '[cursor[0], cursor[1], cursor[2].visible, cursor[2].shape]': '[1, 3, 0, 2]',
      'term_gettitle(b)': "'top'",
    },
  );
  check(
    'gives its job the size of the window, and follows term_setsize()',
    [
      start('stty size; read _; stty size', 'term_rows: 7'),
      shows(1, '7 80'),
      'call term_setsize(b, 9, 0)',
      'redraw',
      'call term_sendkeys(b, "\\r")',
      FINISHED,
    ],
    { "getline('$')": "'9 80'" },
  );
  check(
    'takes a range as its input',
    ["call setline(1, ['c', 'b', 'a'])", '2,3terminal sort', 'let b = bufnr()', FINISHED],
    { "getline(1, '$')": "['a', 'b']" },
  );
  check(
    'fires its events, and calls back',
    [
      "autocmd TerminalOpen,TerminalWinOpen * call add(got, expand('<abuf>') == bufnr())",
      start('exit 3', "hidden: 1, exit_cb: {_, status -> add(g:got, 'exit ' .. status)}"),
      until('len(g:got) == 2'),
      start('true'),
    ],
    { got: "[0, 'exit 3', 1, 1]", "winnr('$')": '2' },
  );
  check(
    'closes or opens its window at the end, if asked to',
    [
      'terminal ++close true',
      until("winnr('$') == 1"),
      'call add(got, term_list())',
      'terminal ++hidden ++open echo late',
      until("winnr('$') == 2"),
    ],
    { got: '[[]]', 'getline(1)': "'late'" },
  );
  check(
    'is not left while its job runs, except by force',
    [
      'terminal cat',
      'let job = term_getjob(bufnr())',
      ['quit', 'bdelete', 'enew', 'set modifiable'].map(attempt),
      "call add(got, assert_fails('qall', 'E947:'))",
      'quit!',
      until("job_status(g:job) == 'dead'"),
    ],
    { got: "['E948', 'E948', 'E948', 'E946', 0]", 'term_list()': '[]' },
  );
  check(
    'refuses unknown options',
    [
      [
        'terminal ++nope',
        "call term_start('cat', #{term_rows: -1})",
        'call term_setsize(1, 5, 5)',
      ].map(attempt),
    ],
    {
      got: "['E181', 'E475', 'E955']",
    },
  );
  check(
    'lets its job call only functions with the prefix',
    [
      ['Tapi_Yes', 'No']
        .map((name) => [`function ${name}(buffer, what)`, 'call add(g:got, a:what)', 'endfunction'])
        .flat(),
      start(String.raw`printf '\033]51;["call","No",1]\007\033]51;["call","Tapi_Yes",[2]]\007'`),
      FINISHED,
    ],
    { got: '[[2]]' },
  );
  check('is listed, and stored in a session', ['terminal ++kill=kill cat', 'mksession! s.vim'], {
    "execute('ls R')->split()[1:3]": `['%aR', '"!cat', '[running]"']`,
    "readfile('s.vim')->match('terminal ++curwin .* cat *$') >= 0": '1',
  });
});

describe('keys in a terminal', () => {
  const RAW = [start('stty raw -echo; printf ">"; cat -v', "term_kill: 'kill'"), shows(1, '>')];
  const feed = (keys) => `call feedkeys("${keys.replaceAll('<', '\\<')}", 'tx')`;

  check(
    'go to the job, through its mappings',
    [
      RAW,
      'tnoremap jk JK',
      feed('ajk<Up><F5><C-W>.<C-W><C-\\><C-Left>.'),
      shows(1, '>aJK^[[A^[[15~^W^\\^[[1;5D.'),
    ],
    { 'mode(1)': "'t'" },
  );
  check(
    'reach Terminal-Normal mode, and come back',
    [
      RAW,
      feed('one two'),
      shows(1, '>one two'),
      feed('<C-\\><C-N>0wyiw'),
      'call add(got, [mode(1), @0])',
      feed('i<C-W>\\"0'),
      shows(1, '>one twoone'),
    ],
    { got: "[['nt', 'one']]", 'term_getstatus(b)': "'running'" },
  );
  check(
    "run window commands after CTRL-W, or after 'termwinkey'",
    [
      RAW,
      feed('<C-W>:call add(got, 1)<CR>'),
      'setlocal termwinkey=<C-L>',
      feed('<C-W><C-L><C-L><C-L>j'),
      shows(1, '>^W^L'),
    ],
    { got: '[1]', '[winnr(), mode()]': "[2, 'n']" },
  );
  check('end the job with CTRL-W CTRL-C', [RAW, feed('<C-W><C-C>'), FINISHED], {
    'job_info(term_getjob(b)).termsig': "'kill'",
  });
  check(
    'go to a terminal in a popup, whose end gives the window back',
    [
      'split | resize 5',
      'let before = [win_getid(), winrestcmd()]',
      start('read line; echo "$line" >out', "hidden: 1, term_finish: 'close'"),
      'let popup = popup_create(b, #{minheight: 8})',
      'call add(got, [win_getid() == popup, win_gettype()])',
      feed('hi<CR>'),
      until('empty(popup_list())'),
      'sleep 10m',
    ],
    {
      got: "[[1, 'popup']]",
      "readfile('out')": "['hi']",
      'before == [win_getid(), winrestcmd()]': '1',
    },
  );
});

describe('a job with `pty`', () => {
  check(
    'has a terminal, except where its stream goes to a file',
    [
      `let job = job_start(['sh', '-c', 'test -t 0 && echo in; test -t 2 || echo err'], #{pty: 1, err_io: 'file', err_name: 'e', out_cb: {_, line -> add(g:got, trim(line))}})`,
      until('len(g:got) == 2'),
    ],
    { got: "['in', 'err']", "job_info(job).tty_out =~ '^/dev/'": '1' },
  );
});
