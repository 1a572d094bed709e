// Saves that come while the user types, and one undo history whoever asks.
import { it } from 'mocha';
import {
  configure,
  describeInEditor,
  editFromOutside,
  editor,
  onDisk,
  open,
  settle,
  shows,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually } from '../../../support/editor/waiting.mjs';

const TRIMMING = { 'files.trimTrailingWhitespace': true };

async function saves(name, keys, text) {
  await type(keys);
  await eventually(() => onDisk(name), text);
  await shows({ text, isDirty: false });
  await settle();
}

async function command(id, text) {
  await editor.command(id);
  await settle();
  await shows(text);
}

describeInEditor('saves and undo', () => {
  it('keeps the space just typed when script writes', async () => {
    await useVimrc('autocmd TextChangedI * silent update');
    await configure(TRIMMING);
    await open('saves-update.txt', 'a\n');
    await saves('saves-update.txt', 'A ', 'a \n');
    await saves('saves-update.txt', 'b', 'a b\n');
    await type('<Esc>');
  });

  for (const [index, [by, vimrc, settings]] of [
    ['auto-save', '', { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 100 }],
    ['an autocommand', 'autocmd TextChanged * silent update', {}],
  ].entries()) {
    it(`undoes and redoes past what ${by} trims`, async () => {
      const name = `saves-trimmed${index}.txt`;
      await useVimrc(vimrc);
      await configure({ ...TRIMMING, ...settings });
      await open(name, 'a\n');
      await saves(
        name,
        ":call setline(1, 'b ') | let &ul = &ul | call setline(1, 'c ')<CR>",
        'c\n',
      );
      await saves(name, 'u', 'b\n');
      await saves(name, '<C-r>', 'c\n');
      await saves(name, 'u', 'b\n');
      await saves(name, 'u', 'a\n');
    });
  }

  it('goes on typing in place after a save that runs :s', async () => {
    await useVimrc(String.raw`autocmd BufWritePre * %s/\s\+$//e`);
    await open('saves-place.txt', 'a\nb \n');
    await type('A1<C-s>2');
    await shows('a12\nb\n');
    await editFromOutside('saves-place.txt', 1, 1, ' ');
    await command('workbench.action.files.save', 'a12\nb\n');
    await type('3<Esc>');
    await shows('a123\nb\n');
  });

  it('takes one of Vim’s steps for VS Code’s Undo command', async () => {
    await useVimrc();
    await open('saves-menu.txt', 'x\n');
    await type('Aa<Esc>Ab<Esc>Ac<Esc>');
    await command('undo', 'xab\n');
    await command('undo', 'xa\n');
    await type('u');
    await shows({ text: 'x\n', isDirty: false });
    await command('undo', 'x\n');
    await type('<C-r><C-r>');
    await shows('xab\n');
  });

  it('redoes by VS Code’s command what its Undo took back', async () => {
    await open('saves-redo.txt', 'abc\n');
    await type('x');
    await command('undo', 'abc\n');
    await command('redo', 'bc\n');
    await type('u');
    await shows('abc\n');
  });
});
