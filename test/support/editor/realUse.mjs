// Takes the random user's actions in the real VS Code, by its keyboard and mouse, and checks the rules.
import assert from 'node:assert/strict';
import path from 'node:path';
import { ENGINE_STATE, STILL_LINES, theirInsertion, usersPart } from '../randomUser.mjs';
import { writeTree } from './editor.mjs';
import { timeOf } from './encodedFiles.mjs';
import { configure, editor, fence, onDisk, open, settle, suggestionsShown } from './vimbue.mjs';
import { eventually, until } from './waiting.mjs';

/** Runs in the extension host. An edit that loses a race with the keys is made anew. */
async function editAsTheirs(vscode, { edits, insertion, stillLines }) {
  const { window, workspace } = vscode;
  const plan = (0, eval)(`(${insertion})`);
  const planned = (edit) => {
    const document = workspace.textDocuments.find(({ fileName }) => fileName === edit.file);
    const at = document.getText().indexOf(edit.char);
    const { start, end, text } = edit.char
      ? { start: at, end: at + 1, text: '' }
      : plan(document.getText(), edit, stillLines);
    const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
    return [document.uri, range, text];
  };
  const shown = () =>
    edits.length === 1 &&
    window.visibleTextEditors.find(({ document }) => document.fileName === edits[0].file);
  const attempt = async () => {
    if (shown()) return shown().edit((builder) => builder.replace(...planned(edits[0]).slice(1)));
    // VS Code may make a workspace edit at stale places, if another edit comes at the same moment.
    await vscode.commands.executeCommand('vimbue.evaluate', '0');
    const change = new vscode.WorkspaceEdit();
    for (const edit of edits) change.replace(...planned(edit));
    return workspace.applyEdit(change);
  };
  const finish = async () => {
    while (!(await attempt().catch(() => false)));
  };
  // The user does not wait for an edit in sight, but the next edit does.
  globalThis.theirEdits = (globalThis.theirEdits ?? Promise.resolve()).then(finish);
  if (!shown()) await globalThis.theirEdits;
}

/** Runs in the extension host. Gives both sides' state, once neither has anything on its way. */
async function readAtRest(vscode, { files, expression, fence }) {
  const { window, workspace, commands } = vscode;
  const nameOf = (uri) => uri?.path.split('/').pop();
  const hasDot = (uri) =>
    window.tabGroups.all.some(({ tabs }) =>
      tabs.some(({ isDirty, input }) => isDirty && input.uri.path === uri.path),
    );
  const read = () => ({
    documents: Object.fromEntries(
      workspace.textDocuments
        .filter(({ fileName }) => files.includes(fileName))
        .map((each) => [
          nameOf(each.uri),
          { text: each.getText().replaceAll('\r', ''), isDirty: hasDot(each.uri) },
        ]),
    ),
    groups: window.tabGroups.all
      .toSorted((a, b) => a.viewColumn - b.viewColumn)
      .map(({ activeTab }) => nameOf(activeTab?.input.uri)),
    active: window.activeTextEditor?.viewColumn - 1,
    cursors: window.activeTextEditor?.selections.map(({ active }) => [
      active.line,
      active.character,
    ]),
  });
  await globalThis.theirEdits;
  await commands.executeCommand(fence);
  for (;;) {
    const engine = await commands.executeCommand('vimbue.evaluate', expression);
    const before = JSON.stringify(read());
    await commands.executeCommand('noop');
    if (JSON.stringify(read()) === before) return { window: read(), engine };
  }
}

/** Runs in the extension host. `@` brings up one suggestion, and nothing else brings up any. */
function offerSuggestion(vscode) {
  const provideCompletionItems = (_document, at, _token, { triggerCharacter }) => {
    if (!triggerCharacter) return [];
    return [{ label: '@done', range: new vscode.Range(at.translate(0, -1), at) }];
  };
  const { registerCompletionItemProvider } = vscode.languages;
  globalThis.suggester = registerCompletionItemProvider('*', { provideCompletionItems }, '@');
}

/** Runs in the page. Gives a point at the very start of a line. */
function startOfLine([group, line]) {
  const groups = [...document.querySelectorAll('.editor-group-container')];
  groups.sort((a, b) => a.getBoundingClientRect().left - b.getBoundingClientRect().left);
  const lines = [...(groups[group]?.querySelectorAll('.view-line') ?? [])];
  const box = lines.sort((a, b) => a.offsetTop - b.offsetTop)[line]?.getBoundingClientRect();
  return box && [box.left + 1, box.top + box.height / 2];
}

/** Runs in the page. */
function hasCursorAt([x, y]) {
  return [...document.querySelectorAll('.cursors-layer .cursor')]
    .map((cursor) => cursor.getBoundingClientRect())
    .some(({ left, top, bottom }) => Math.abs(left - x) < 3 && top <= y && y <= bottom);
}

/** Runs in the page. Gives whether that file's editor in that group has the keyboard. */
function hasKeyboard([group, name]) {
  const groups = [...document.querySelectorAll('.editor-group-container')];
  groups.sort((a, b) => a.getBoundingClientRect().left - b.getBoundingClientRect().left);
  const focused = groups[group]?.querySelector('.monaco-editor.focused');
  return focused?.dataset.uri?.endsWith(`/${name}`);
}

export class RealUse {
  /** For each file, when it was written as of the last rest, and the saves asked for since. */
  #disk = new Map();
  #isAutoSaving = false;
  #lastClick = undefined;

  constructor(user, delay) {
    Object.assign(this, { user, delay });
  }

  async start() {
    editor.link.roundTrip = 0;
    await configure({
      'editor.wordBasedSuggestions': 'off',
      // So that the first lines, and their starts, stay on the screen.
      'editor.fontSize': 7,
      'editor.stickyScroll.enabled': false,
      'files.autoSave': 'off',
      'files.autoSaveDelay': 100,
    });
    await editor.api(offerSuggestion);
    for (const { name, stored } of this.user.files.toReversed()) {
      writeTree(editor.work, { [name]: stored });
      this.#disk.set(name, { time: timeOf(name) });
      await open(name);
    }
    for (const file of this.user.files) file.isRead = true;
    editor.link.roundTrip = this.delay;
  }

  async stop() {
    editor.link.roundTrip = 0;
    await editor.api(() => globalThis.suggester.dispose());
  }

  take(action) {
    return this.#actions[action.do](action);
  }

  #actions = {
    rest: () => this.#rest(),
    key: ({ key }) => editor.press(key),
    click: (action) => this.#click(action),
    clickTab: ({ name }) => this.#clickTab(name),
    split: async () => {
      await editor.page.locator('.editor-actions .codicon-split-horizontal').click();
      await this.#awaitKeyboard();
    },
    acceptSuggestion: async () => {
      await until('the suggestion', suggestionsShown);
      await editor.press('<Tab>');
    },
    insert: (edit) => this.#edit([edit]),
    remove: (edit) => this.#edit([edit]),
    rename: ({ edits }) => this.#edit(edits.map((edit) => ({ ...edit, at: 0 }))),
    expectWrite: ({ name, text }) => Object.assign(this.#disk.get(name), { written: text }),
    saveAll: async () => {
      this.#allowSaves();
      await editor.api((vscode) => {
        const saving = vscode.commands.executeCommand('workbench.action.files.saveAll');
        globalThis.theirEdits = Promise.all([globalThis.theirEdits, saving]);
      });
    },
    autoSave: async ({ isOn }) => {
      this.#allowSaves();
      this.#isAutoSaving = isOn;
      await configure({ 'files.autoSave': isOn ? 'afterDelay' : 'off' });
      // It waits for an auto-save that is under way.
      if (!isOn) await this.#actions.saveAll();
    },
  };

  #allowSaves() {
    for (const file of this.#disk.values()) file.maySave = true;
  }

  #edit(edits) {
    return editor.api(editAsTheirs, {
      edits: edits.map((edit) => ({ ...edit, file: path.join(editor.work, edit.name) })),
      insertion: `${theirInsertion}`,
      stillLines: STILL_LINES,
    });
  }

  async #awaitKeyboard() {
    const { active, file } = this.user;
    await editor.page.waitForFunction(hasKeyboard, [active, file.name]);
  }

  async #click({ group, line, adds }) {
    const { page } = editor;
    const point = await until('the line', () => page.evaluate(startOfLine, [group, line]));
    // VS Code tells nobody of a click on the cursor, even one that keys are about to move.
    if (await page.evaluate(hasCursorAt, point)) await settle();
    // VS Code would take it for a double click.
    if (`${point}` === this.#lastClick?.point)
      await until('a pause', () => Date.now() > this.#lastClick.time + 500);
    if (adds) await page.keyboard.down('Alt');
    await page.mouse.click(...point);
    if (adds) await page.keyboard.up('Alt');
    this.#lastClick = { point: `${point}`, time: Date.now() };
  }

  /** A group that was split off has only one tab, so the other file is opened as the Explorer would. */
  async #clickTab(name) {
    const tab = editor.page.locator(`.editor-group-container.active .tab[aria-label^="${name}"]`);
    const box = (await tab.count()) > 0 && (await tab.boundingBox());
    if (box) await editor.page.mouse.click(box.x + 20, box.y + box.height / 2);
    else await editor.open(name);
    await this.#awaitKeyboard();
  }

  async #rest() {
    const { files } = this.user;
    const request = {
      files: files.map(({ name }) => path.join(editor.work, name)),
      expression: ENGINE_STATE,
      fence: fence(),
    };
    const check = async () => {
      const state = await editor.api(readAtRest, request);
      const disk = Object.fromEntries(files.map(({ name }) => [name, onDisk(name)]));
      this.user.check({ ...state, disk });
    };
    // Auto-save may be half-way through a write, which no API shows.
    const failure = () => check().catch(({ message }) => message.split('\n', 20).join('\n'));
    if ([...this.#disk.values()].some(({ maySave }) => maySave))
      await eventually(failure, undefined);
    else await check();
    for (const [name, { time, written, maySave }] of this.#disk) {
      if (!maySave && written !== undefined)
        assert.equal(usersPart(onDisk(name)), usersPart(written), `${name} was not written`);
      else if (!maySave) assert.equal(timeOf(name), time, `${name} was written unasked`);
      this.#disk.set(name, { time: timeOf(name), maySave: this.#isAutoSaving });
    }
  }
}
