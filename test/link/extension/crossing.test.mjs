// What the user does, what the engine sends and what other extensions edit, crossing on the way.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, before, it } from 'mocha';
import { writeTree } from '../../support/editor/editor.mjs';
import {
  activated,
  describeInEditor,
  editor,
  evaluate,
  onDisk,
  open,
  settle,
  shows,
  tabs,
  type,
  useVimrc,
} from '../../support/editor/vimbue.mjs';
import { eventually } from '../../support/editor/waiting.mjs';

/** One edit of another extension's. Each part is a file, the four numbers of a range, and a text. */
function replace(...parts) {
  const apply = (vscode, all) => {
    const edit = new vscode.WorkspaceEdit();
    for (const [file, range, text] of all)
      edit.replace(vscode.Uri.file(file), new vscode.Range(...range), text);
    return vscode.workspace.applyEdit(edit);
  };
  const all = parts.map(([name, ...rest]) => [path.join(editor.work, name), ...rest]);
  return editor.api(apply, all).then(settle);
}

function textsOf(...names) {
  const read = (vscode, files) =>
    Promise.all(
      files.map(async (file) => (await vscode.workspace.openTextDocument(file)).getText()),
    );
  return editor.api(
    read,
    names.map((name) => path.join(editor.work, name)),
  );
}

describeInEditor('crossing', () => {
  before(() => useVimrc());
  afterEach(() => (editor.link.roundTrip = 0));

  it('keeps keys out of a tab that a click reaches first, though the engine has not read it', async () => {
    await open('unread.txt', 'unread\n');
    await open('typed.txt', 'one\n');
    await useVimrc();
    await type('A');
    const tab = await editor.page.locator('.tab[aria-label^="unread.txt"]').boundingBox();
    editor.link.roundTrip = 400;
    await editor.press('xy<BS>z');
    await editor.page.mouse.click(tab.x + 20, tab.y + 10);
    await eventually(() => evaluate('@%'), 'unread.txt');
    await eventually(() => textsOf('typed.txt', 'unread.txt'), ['onexz\n', 'unread\n']);
    await eventually(tabs, ['[unread.txt] typed.txt*']);
  });

  it('gives keys to the files that they were typed into, though :wq brings a later screen', async () => {
    const names = ['late1.txt', 'late2.txt', 'late3.txt'];
    for (const name of [...names, 'late0.txt']) await open(name, 'one\ntwo\n');
    await editor.press('x:sleep 4 | wq<CR>');
    for (const [index, keys] of ['ddZZ', 'x', 'xx:wa<CR>'].entries()) {
      await editor.page.locator(`.tab[aria-label^="${names[index]}"]`).click();
      await sleep(300);
      await editor.press(keys);
    }
    await eventually(
      () => ['late0.txt', ...names].map((name) => onDisk(name)),
      ['ne\ntwo\n', 'two\n', 'ne\ntwo\n', 'e\ntwo\n'],
    );
    await eventually(tabs, ['late2.txt [late3.txt]']);
  });

  it('undoes and redoes a rename in both files, from under later edits too', async () => {
    writeTree(editor.work, { 'far.txt': 'name\n' });
    await open('near.txt', 'name here\n');
    await replace(['near.txt', [0, 0, 0, 4], 'id'], ['far.txt', [0, 0, 0, 4], 'id']);
    const both = () => textsOf('near.txt', 'far.txt');
    for (const [keys, texts] of [
      ['u', ['name here\n', 'name\n']],
      ['<C-r>', ['id here\n', 'id\n']],
      ['A and more<Esc>', ['id here and more\n', 'id\n']],
      ['u', ['id here\n', 'id\n']],
      ['u', ['name here\n', 'name\n']],
      ['<C-r><C-r>', ['id here and more\n', 'id\n']],
    ]) {
      await type(keys);
      await eventually(both, texts);
    }
  });

  it('keeps a mark on its character when a formatter splits its line', async () => {
    await open('split.txt', 'call(one,two);\nend\n');
    await type('ftmaj');
    await replace(['split.txt', [0, 0, 0, 14], 'call(\n  one,\n  two,\n);']);
    await type('`a');
    await shows({ cursor: [2, 2] });
  });

  it('keeps the cursor of a new file through Save All', async () => {
    await open('old.txt', 'old\n');
    await type(':e brandNew.txt<CR>');
    await type('ione<CR>two<Esc>');
    await editor.command('workbench.action.files.saveAll');
    await shows({ name: 'brandNew.txt', isDirty: false });
    await settle();
    await type('x');
    await shows('one\ntw\n');
  });

  it('writes a file under our own scheme after the browser’s own reload', async () => {
    await open('first.txt', 'first\n');
    writeTree(editor.work, { 'reloaded.lat': 'one\n' });
    await type(':edit ++enc=latin1 reloaded.lat<CR>x');
    await shows({ scheme: 'vimbue', text: 'ne\n', isDirty: true });
    // VS Code takes its backups a second after the last change.
    await sleep(3000);
    await editor.reloadWindow();
    await activated();
    await editor.page.locator('.tab.dirty', { hasText: 'reloaded.lat' }).click();
    await eventually(() => evaluate('[@%, getline(1)]'), ['reloaded.lat', 'ne']);
    await type(':w<CR>');
    await eventually(() => onDisk('reloaded.lat'), 'ne\n');
  });
});
