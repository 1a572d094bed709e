// Cases recorded from Vim, typed key by key.
import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'mocha';
import { root } from '../../../scripts/setUp.mjs';
import { loadCases } from '../../support/cases.mjs';
import {
  active,
  configure,
  describeInEditor,
  editor,
  execute,
  open,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';

const SAMPLE_SIZE = 200;
/** With these on, VS Code adds to what is typed, as users want it to. */
const PLAIN_TYPING = {
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.autoSurround': 'never',
  'editor.autoIndent': 'none',
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'editor.detectIndentation': false,
  'editor.insertSpaces': false,
  'editor.tabSize': 8,
  'vimbue.vimKeys': [...'abcdefghijklnopqrtuvwxy[]^\\'].map((char) => `<C-${char}>`),
};

/** One document serves every case, which is much quicker than opening one for each. */
const START_OVER = [
  'set noautoindent',
  'function StartOver(lines)',
  '  setlocal undolevels=-1',
  '  silent %delete _',
  '  call setline(1, a:lines)',
  '  setlocal undolevels=1000',
  '  delmarks! | delmarks <> | clearjumps',
  `  for name in split('"-0123456789abq', '\\zs') | call setreg(name, []) | endfor`,
  "  call setcharsearch({'char': ''})",
  '  call cursor(1, 1)',
  'endfunction',
];

/** No command makes Vim forget its last change or insert, so these keys need a new start. */
const RECALLS_LAST_CHANGE = /\.|<C-a>/;

/** Ctrl+V pastes in Insert mode and Ctrl+C copies, by design; a vimrc or a script would need a start of its own. */
const isTypeable = ({ keys, vimrc }) =>
  vimrc?.length === 0 && !/<C-[csz@]>|<NL>|[iaAIoOcsSCR].*<C-v>/i.test(keys.at(-1));

describeInEditor('keys recorded from Vim', () => {
  it(`give Vim’s text and cursor in ${SAMPLE_SIZE} cases`, async function () {
    this.timeout(600_000);
    const all = loadCases(path.join(root, 'test', 'subjects', 'keys', 'keys.jsonl')).filter(
      isTypeable,
    );
    const sample = Array.from(
      { length: SAMPLE_SIZE },
      (_, index) => all[Math.floor((index * all.length) / SAMPLE_SIZE)],
    );
    assert.equal(new Set(sample).size, SAMPLE_SIZE);
    await configure(PLAIN_TYPING);
    await useVimrc(...START_OVER);
    await open('recorded', '');
    const wrong = [];
    for (const { id, text, keys, want } of sample) {
      if (RECALLS_LAST_CHANGE.test(keys.at(-1))) await editor.command('vimbue.restart');
      await execute(`call StartOver(${JSON.stringify(text)})`);
      await type(keys.join('<Esc>'));
      const got = await active();
      const [line, column] = want.cursor;
      const cursor = [
        line - 1,
        Buffer.from(want.text[line - 1])
          .subarray(0, column - 1)
          .toString().length,
      ];
      const isSame =
        got.text.replace(/\n$/, '') === want.text.join('\n') && `${got.cursor}` === `${cursor}`;
      if (!isSame) wrong.push({ id, keys, got: [got.text, got.cursor], want: [want.text, cursor] });
    }
    assert.deepEqual(wrong, []);
  });
});
