// Whatever a modeline puts in whichever option, using the file runs nothing of it.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { ALL_OPTIONS } from '../../../src/core/optionTable/lookup';
import { folderWith, startIn } from '../../support/sandbox';

const PAYLOADS = [
  '`mark`',
  '`=Mark()`',
  'k`mark`',
  's`mark`',
  '`mark;',
  'FMark',
  'F{->Mark()}',
  'Mark',
  'Mark()',
  '%{Mark()}',
  '%!Mark()',
  'expr\\:Mark()',
  'x\\|call\\ Mark()',
  'x\ncall\\ Mark()',
];

const typing = (keys: string) => `call feedkeys("${keys}\\<Esc>", 'tx')`;
const USES = [
  ...['\\<C-n>', ...[...'ktfidl]uo'].map((key) => `\\<C-x>\\<C-${key}>`)].map((keys) =>
    typing(`Gowo${keys}`),
  ),
  ...['gf', '[i', '[d', '\\<C-]>', '==', 'gqq', 'z='].map((keys) => typing(`2G${keys}`)),
  'setlocal foldmethod=expr | call foldlevel(2) | setlocal foldmethod=manual',
  '2,3fold | call foldtextresult(2)',
  'find word',
  'checkpath',
  "call getcompletion('`', 'file_in_path')",
  "call globpath(&path, '`')",
  'mkview! view | source view',
  'mkvimrc! rc | source rc',
];

function open() {
  const started: string[] = [];
  const vim = startIn(folderWith({ 'file.txt': 'x\nword\n#include "word"\n' }), {
    files: ['file.txt'],
    compatible: false,
    changeHost: ({ processes }) => ({
      processes: Object.assign(Object.create(processes), {
        run: ({ argv }) => (started.push(argv.join(' ')), { status: 0, output: '', errors: '' }),
      }),
    }),
  });
  const attempt = (command: string) => vim.engine.evaluator.isolated(() => vim.run(command));
  vim.engine.evaluator.run("function Mark(...)\ncall system('mark')\nendfunction", {});
  vim.run('set modeline modelineexpr', 'autocmd User Read eval 0');
  const obey = (settings: string) => {
    vim.engine.layout.currentBuffer.load([`vim: set ${settings} :`, 'word', '#include "word"']);
    attempt('doautocmd User Read');
  };
  return { ...vim, started, attempt, obey };
}

describe('modelines', () => {
  const texts = ALL_OPTIONS.filter(({ type, name }) => type === 'string' && !name.startsWith('t_'));

  for (const payload of PAYLOADS) {
    it(`run nothing of ${JSON.stringify(payload)} in any option`, () => {
      const { engine, started, attempt, obey } = open();
      let accepted = 0;
      for (const option of texts.filter(({ noEffect }) => !noEffect)) {
        const { currentBuffer, currentWindow } = engine.layout;
        const stores = [engine.options, currentBuffer.options, currentWindow.options];
        const before = stores.map((store) => store.own(option));
        obey(`${option.name}=${payload}`);
        if (stores.every((store, index) => store.own(option) === before[index])) continue;
        accepted++;
        USES.forEach(attempt);
        assert.deepEqual(started, [], `'${option.name}'`);
        stores.forEach((store, index) =>
          before[index] === undefined ? store.unset(option) : store.set(option, before[index]),
        );
      }
      assert.ok(accepted > 10);
    });
  }

  it("leave the user's own functions and backticks working", () => {
    const { started, attempt, obey, value } = open();
    attempt('set complete=FMark');
    obey('complete+=k');
    assert.equal(value('&complete'), "'FMark,k'");
    attempt(USES[0]);
    assert.notDeepEqual(started.splice(0), []);
    for (const command of ['args! `mark`', "call glob('`mark`')", "call expand('`mark`')"]) {
      attempt(command);
      assert.equal(started.splice(0).length, 1, command);
    }
  });
});
