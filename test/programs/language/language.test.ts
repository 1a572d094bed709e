import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import type { LanguageAnswers, OutlineItem, Question } from '../../../src/link/protocol/language';
import { collectDeclarations } from '../../../src/programs/engine/declarations';
import { Language } from '../../../src/programs/language/language';

const FILES: Record<string, string> = {
  '/plug/autoload/old/util.vim': '" Says hello.\nfunction old#util#Hello(name)\nendfunction',
  '/plug/autoload/new.vim':
    'vim9script\nvar hidden = 1\nexport def Run()\nenddef\nexport class Job\n  var id: number\nendclass',
  '/vim/doc/tags': 'len()\tbuiltin.txt\t/*len()*\n',
  '/vim/doc/builtin.txt': 'len({x})\t*len()*\n\tIts length.\n\nline({x})\t*line()*\n\tOther.',
};

const language = new Language(collectDeclarations(), (name) => FILES[path.posix.normalize(name)]);

/** `‸` marks the place that is asked about. */
function ask<Key extends Question>(question: Key, marked: string): LanguageAnswers[Key] {
  const before = marked.split('‸')[0].split('\n');
  const at = { line: before.length - 1, character: before[before.length - 1].length };
  return language.answer(
    question,
    { path: '/plug/plugin/main.vim', text: marked.replace('‸', ''), roots: ['/vim'] },
    at,
  );
}

const CLASSES = `vim9script
import autoload 'new.vim'
class Base
  var size = 1
endclass
class Box extends Base
  def Grow(by: number)
    var total = by
  enddef
endclass
enum Side
  Left, Right
endenum
var box = Box.new()
`;

describe('problems in Vim script', () => {
  const finds = (title: string, text: string, ...expected: string[]): void =>
    void it(title, () =>
      assert.deepEqual(
        ask('problems', text).map(({ range, code }) => `${range.start.line + 1} E${code}`),
        expected,
      ),
    );

  finds('a broken expression', 'let x = 1\nlet y = (1 +\necho [1', '2 E15', '3 E696');
  finds('an unknown command', 'set number\nsett number', '2 E492');
  finds('a block that is not closed', 'if 1\n  echo 1\n', '2 E171');
  finds(
    'a mistake in a function, after a continued line',
    'function F()\n  let a = [\n  \\ 1]\n  endwhile\nendfunction',
    '4 E588',
  );
  finds(
    'a mistake in a :def of a legacy script',
    'let a = 1\ndef F()\n  let b = 1\nenddef',
    '3 E1126',
  );
  finds(
    'mistakes in Vim9 script',
    'vim9script\nvar a=1\ndef F()\n  if true\nenddef',
    '2 E1004',
    '4 E171',
  );
  finds(
    'a mistake in a method',
    'vim9script\nclass A\n  def F()\n    echo [1,2]\n  enddef\nendclass',
    '4 E1069',
  );
  finds(
    'a mistake in a legacy function of a Vim9 script',
    'vim9script\nfunction F()\n  echo (\nendfunction',
    '3 E15',
  );
  finds('none for user commands', "Plug 'a/b', {'on': 'c|d'}\nif 1 | Mine | endif");
  finds('none for the commands of another Vim', "if has('nvim')\n  rshada\nendif\nsilent! wshada");
  finds(
    'none in text that is not script',
    'let a =<< END\n((\nEND\npython3 << EOF\nx = (\nEOF\nfinish\n((',
  );
  finds(
    'none for a variable that is declared after its use',
    'vim9script\ndef F()\n  edit = 2\nenddef\nvar edit = 1',
  );
  finds(
    'none before a late :vim9script',
    "if !has('vim9script')\n  finish\nendif\nvim9script\nvar a = {b: 1}",
  );

  it('none in the scripts that come with Vimbue', () => {
    const names = fs
      .readdirSync('runtime', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.vim'));
    for (const name of names)
      assert.deepEqual(ask('problems', fs.readFileSync(`runtime/${name}`, 'utf8')), [], name);
  });
});

describe('the outline of Vim script', () => {
  const sketch = (items: readonly OutlineItem[]): string =>
    items
      .map(
        ({ kind, name, children }) =>
          `${kind} ${name}${children.length > 0 ? ` (${sketch(children)})` : ''}`,
      )
      .join(', ');

  it('lists what a legacy script defines', () => {
    const text =
      'let g:a = 1\nlet g:a = 2\naugroup Mine\naugroup END\nfunction s:F(x)\n  let y = 1\nendfunction\ncommand -bar Go echo';
    assert.equal(
      sketch(ask('outline', text)),
      'variable g:a, group Mine, function s:F, command Go',
    );
  });

  it('nests the members of classes', () => {
    const expected =
      'import new, class Base (field size), class Box (method Grow), enum Side (enumValue Left, enumValue Right), variable box';
    assert.equal(sketch(ask('outline', CLASSES)), expected);
  });
});

describe('suggestions in Vim script', () => {
  const offers = (title: string, text: string, wanted: string, unwanted: string): void =>
    void it(title, () => {
      const names = ask('suggestions', text)?.items.map(({ name }) => name) ?? [];
      assert.deepEqual(
        [...wanted.split(' '), ...unwanted.split(' ')]
          .filter((name) => names.includes(name))
          .join(' '),
        wanted,
      );
    });

  offers(
    'commands at the start of one',
    'command Mine echo\nif 1 | silent! e‸',
    'echo Mine',
    'len',
  );
  offers(
    'functions and variables in an expression',
    'function F(x)\n  let y = 1\n  echo ‸\nendfunction',
    'len a:x y F v:count',
    'echo',
  );
  offers(
    'no variables of another function',
    'function F(x)\n  let y = 1\nendfunction\necho ‸',
    'F',
    'a:x y',
  );
  offers('options after :set', 'setlocal ts=2 no‸', 'tabstop nolist', 'notabstop len');
  offers('the values of an option', 'set background=‸', 'dark', 'tabstop');
  offers('options after an ampersand', 'echo &l:‸', '&l:tabstop', 'len');
  offers('events', 'autocmd Mine BufRead,‸', 'BufEnter', 'len');
  offers('types', `${CLASSES}var x: list<‸`, 'number Box', 'len');
  offers('the members of an object', `${CLASSES}echo box.‸`, 'Grow size', 'Left len');
  offers('the exports of an import', `${CLASSES}new.‸`, 'Run Job', 'hidden');
  offers('the subcommands of :syntax', 'syntax o‸', 'on off', 'v:option_new len');
  offers('the words of :filetype', 'filetype plugin ‸', 'indent on', 'len');
  offers('commands in a mapping', 'nnoremap <silent> k :<C-U>se‸', 'setlocal', 'setline');
  offers('operands in an <expr> mapping', 'inoremap <expr> k p‸', 'pumvisible', 'print');
  offers('commands in an autocommand', 'au Mine BufRead *.c ++once se‸', 'setlocal', 'setline');
  offers('options in an autocommand', 'au FileType c setlocal t‸', 'tabstop', 'tolower');
  offers('commands in a user command', 'command! -bar Mine ca‸', 'call', 'len');
  offers('commands after :global', 'g/a b/d‸', 'delete', 'len');
  offers('functions after :call', 'let x = 1\ncall l‸', 'len', 'x');
  offers('operands in a continued line', 'let x = [\n  \\ 1,\n  \\ l‸', 'len', 'let');
  offers('operands in an assignment', 'vim9script\nvar x = 1\nx = l‸', 'len', 'let');
  offers(
    'the locals of an open :def',
    'vim9script\ndef F(a: any)\nvar b = 0\nfor c in a\nb += ‸',
    'a b c',
    'let',
  );
  offers(
    'the locals of an open function',
    'function F(a)\nlet b = 0\nif b\necho ‸',
    'a:a b',
    'let',
  );
  for (const text of [
    'nnoremap k gk‸',
    'nnoremap <leader>w‸',
    'nnoremap k :echo 1<CR>g‸',
    'nnoremap k :echo 1<C‸',
    'iabbrev teh th‸',
    'colorscheme de‸',
    'source ~/ex‸',
    'normal! gg‸',
    'highlight Comment ct‸',
    'autocmd FileType py‸',
    's/le‸',
    'g/le‸',
    'echo $HO‸',
    'echo "le‸',
    'let x = 1‸',
    'for it‸',
    'for item i‸',
    'function! Le‸',
    'command! Le‸',
    'Plug le‸',
    'set number " ta‸',
    'let x =<< trim END\n  le‸',
    'vim9script\nvar le‸',
    'vim9script\ndef F(le‸',
    'vim9script\n# le‸',
  ])
    it(`nothing in ${JSON.stringify(text)}`, () =>
      assert.deepEqual(ask('suggestions', text)?.items.slice(0, 3), []));
  offers('nothing in a comment', 'echo 1 " le‸', '', 'len');
});

describe('definitions in Vim script', () => {
  const leads = (title: string, text: string, expected: string): void =>
    void it(title, () => {
      const found = ask('definition', text);
      assert.equal(
        `${found?.path ?? ''}:${found?.range.start.line}:${found?.range.start.character}`,
        expected,
      );
    });

  leads(
    'a script function, from a mapping',
    'function s:Go()\nendfunction\nnmap x :call <SID>G‸o()<CR>',
    ':0:9',
  );
  leads('an argument', 'function F(one, two)\n  echo a:t‸wo\nendfunction', ':0:16');
  leads('a user command', 'command Go echo\nfunction Go()\nendfunction\nG‸o', ':0:8');
  leads('an autoload function', 'call old#util#He‸llo(1)', '/plug/autoload/old/util.vim:1:9');
  leads('an export by its autoload name', 'call new#R‸un()', '/plug/autoload/new.vim:2:11');
  leads(
    'a member of an imported class',
    `${CLASSES}var job: new.Job\necho job.i‸d`,
    '/plug/autoload/new.vim:5:6',
  );
  leads('an inherited member', `${CLASSES}echo box.s‸ize`, ':3:6');
  leads('a name after wide characters', "echo '😀' | let x = 1\necho '😀' ‸x", ':0:16');
});

describe('explanations in Vim script', () => {
  it('give the types of a builtin, and its help', () => {
    const found = ask('explanation', 'echo l‸en([])');
    assert.match(found?.code ?? '', /^len\(.+\): number$/);
    assert.equal(found?.help, 'len({x})\n\tIts length.');
  });

  it('give the default of an option', () =>
    assert.equal(ask('explanation', 'set t‸s=2')?.code, 'set tabstop=8'));
  it('spell out a command', () => assert.equal(ask('explanation', 'nn‸o a b')?.code, ':nnoremap'));

  it('give the header of a function, and the comment above it', () => {
    const found = ask('explanation', 'call old#util#He‸llo(1)');
    assert.deepEqual(
      [found?.code, found?.notes],
      ['function old#util#Hello(name)', ['Says hello.']],
    );
  });
});

it('answers every question about a script that is half typed', () => {
  const whole = `function F(a)\n  if a:a | echo {x -> x} | endif\nendfunction\ndef G()\nenddef\n${CLASSES}echo box.size`;
  const questions: Question[] = ['problems', 'outline', 'suggestions', 'explanation', 'definition'];
  const cut = (start: number, length: number): void => {
    for (const question of questions)
      ask(question, `${whole.slice(0, start)}‸${whole.slice(start + length)}`);
  };
  fc.assert(fc.property(fc.nat(whole.length), fc.nat(whole.length), cut), {
    seed: 9,
    numRuns: 1000,
  });
});
