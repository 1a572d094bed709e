// One VS Code with the VSIX installed, shared by all the editor tests, and what they ask of it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, beforeEach, describe } from 'mocha';
import { localVsix, vsix } from '../../../scripts/package.mjs';
import { root } from '../../../scripts/setUp.mjs';
import { BASE_SETTINGS, Editor, writeTree } from './editor.mjs';
import { eventually, until } from './waiting.mjs';

const ID = 'vimbue.vimbue';
/** The editors that have been started, by whether they have Vimbue Local. */
const started = new Map();
let hasLocal = false;
/** The test file that the workspace was last emptied for. */
let emptiedFor;

/** The running editor, once a suite's hooks have run. */
export let editor;

after(async function () {
  this.timeout(60_000);
  for (const each of started.values()) await (await each).stop();
});

export const evaluate = (expression) => editor.command('vimbue.evaluate', expression);
export const execute = (command) => editor.command('vimbue.runExCommand', command);

/** A command that answers once all the keys pressed so far have reached Vimbue. */
export const fence = () => (hasLocal ? 'vimbueLocal.ping' : 'noop');

/** Waits until the engine has dealt with all that came before, and the window shows the result. */
export async function settle() {
  await editor.command(fence());
  await evaluate('0');
  await editor.command('noop');
}

export async function type(keys) {
  await editor.press(keys);
  await settle();
}

export async function open(name, text) {
  await editor.open(name, text);
  await eventually(() => evaluate('expand("%:t")'), path.basename(name));
  await settle();
}

export function active() {
  return editor.api((vscode) => {
    const { document, selection, selections, options, viewColumn } =
      vscode.window.activeTextEditor ?? {};
    if (!document) return {};
    const { line, character } = selection.active;
    const selected = selections.map((range) => document.getText(range));
    const { uri, isDirty, languageId } = document;
    const name = uri.path.split('/').pop();
    const view = { cursor: [line, character], selected, options, viewColumn };
    return { name, scheme: uri.scheme, text: document.getText(), isDirty, languageId, ...view };
  });
}

/** Passes once the active editor has these fields of `active()`. It is a file, unless they say otherwise. */
export function shows(want) {
  const fields = { scheme: 'file', ...(typeof want === 'string' ? { text: want } : want) };
  const pick = (all) => Object.fromEntries(Object.keys(fields).map((key) => [key, all[key]]));
  return eventually(async () => pick(await active()), fields);
}

/** Each group's tabs. The visible one is in brackets, and a dirty one has a star. */
export function tabs() {
  return editor.api((vscode) =>
    vscode.window.tabGroups.all
      .toSorted((a, b) => a.viewColumn - b.viewColumn)
      .map((group) =>
        group.tabs
          .map(
            ({ label, isActive, isDirty }) =>
              (isActive ? `[${label}]` : label) + (isDirty ? '*' : ''),
          )
          .join(' '),
      ),
  );
}

export const statusBar = () => editor.shown('.statusbar-item[id^="vimbue"]');
export const onDisk = (name, encoding = 'utf8') =>
  fs.readFileSync(path.join(editor.work, name), encoding);

const changedSettings = new Set();

export function configure(settings) {
  for (const name of Object.keys(settings)) changedSettings.add(name);
  return editor.api(async (vscode, entries) => {
    for (const [name, value] of entries) {
      await vscode.workspace.getConfiguration().update(name, value ?? undefined, true);
    }
  }, Object.entries(settings));
}

export async function activated() {
  const isActive = (vscode, id) => vscode.extensions.getExtension(id)?.isActive;
  await until('Vimbue to activate', () => editor.api(isActive, ID), 60_000);
  if (hasLocal) await editor.command('vimbue.localStarted');
  // Until every extension host has heard of `type`, the window holds letters back.
  await editor.command('runCommands', { commands: [{ command: 'type', args: { text: '' } }] });
}

/** Replaces the user's Vim files, and starts the engine afresh on them. */
export async function useHome(files) {
  for (const name of ['.vimrc', '.vim', 'bin']) {
    fs.rmSync(path.join(editor.home, name), { recursive: true, force: true });
  }
  writeTree(editor.home, files);
  await editor.command('vimbue.restart');
}

export async function useVimrc(...lines) {
  await useHome({ '.vimrc': `set viminfo=\n${lines.join('\n')}\n` });
  await settle();
}

function faults() {
  const logs = fs.readdirSync(path.join(editor.data, 'logs'), { recursive: true });
  return logs
    .filter((name) => name.endsWith('Vimbue.log'))
    .map((name) => path.join(editor.data, 'logs', name))
    .map((file) => {
      const text = fs.readFileSync(file, 'utf8').replaceAll('\0', '');
      fs.truncateSync(file);
      return text;
    })
    .join('');
}

/** `filesBefore` are those that the test began with, as its second try must too. */
async function cleanUp(test, filesBefore) {
  if (editor.link) editor.link.roundTrip = 0;
  const hasFailed = test.state !== 'passed' && !test.pending;
  if (hasFailed) {
    const name = test.title.replace(/\W+/g, '-').slice(0, 60);
    await editor.page.screenshot({ path: path.join(root, '.editor', 'failures', `${name}.png`) });
    await editor.press('<Esc><Esc>');
  }
  await editor.closeAll();
  if (hasFailed) await removeFiles((name) => !filesBefore.includes(name));
  await configure(
    Object.fromEntries([...changedSettings].map((name) => [name, BASE_SETTINGS[name] ?? null])),
  );
  changedSettings.clear();
  const logged = faults().match(/\[error\] \w*Error.*(\n.*){0,6}/)?.[0];
  assert.equal(logged, undefined, 'The engine had a fault');
}

async function removeFiles(isUnwanted) {
  for (const name of fs.readdirSync(editor.work).filter(isUnwanted))
    fs.rmSync(path.join(editor.work, name), { recursive: true, force: true });
  await editor.command('workbench.files.action.refreshFilesExplorer');
  await editor.command('workbench.action.focusActiveEditorGroup');
}

/** The files of earlier tests would take names, and push rows out of the Explorer's view. */
async function emptyWorkspace(testFile) {
  if (testFile !== emptiedFor) await removeFiles(() => true);
  emptiedFor = testFile;
}

/** A suite that needs VS Code, and is skipped where there is none. */
export function describeIfEditor(title, define) {
  const canRun = process.env.VSCODE || (process.env.CODE_SERVER && process.env.CHROMIUM);
  (canRun ? describe : describe.skip)(title, function () {
    this.timeout(180_000);
    define();
  });
}

/** A suite that runs in a shared VS Code. With WITH_LOCAL=1, all run in the one that has Vimbue Local. */
export function describeInEditor(title, define, { withLocal = !!process.env.WITH_LOCAL } = {}) {
  describeIfEditor(title, () => {
    before(async function () {
      const setUp = {
        vsix: withLocal ? [vsix, localVsix] : vsix,
        roundTrip: 0,
        // The bundled runtime keeps the tests the same whether or not the machine has a Vim.
        settings: { 'vimbue.runtime': 'bundled' },
      };
      if (!started.has(withLocal)) started.set(withLocal, Editor.start(setUp));
      [editor, hasLocal] = [await started.get(withLocal), withLocal];
      await activated();
      await emptyWorkspace(this.test.parent.file);
    });
    let filesBefore;
    beforeEach(() => (filesBefore = fs.readdirSync(editor.work)));
    afterEach(function () {
      return cleanUp(this.currentTest, filesBefore);
    });
    define();
  });
}

/** An edit as another extension would make it. */
export function editFromOutside(name, line, character, text) {
  const edit = async (vscode, [file, at, inserted]) => {
    const change = new vscode.WorkspaceEdit();
    change.insert(vscode.Uri.file(file), new vscode.Position(...at), inserted);
    return vscode.workspace.applyEdit(change);
  };
  return editor.api(edit, [path.join(editor.work, name), [line, character], text]);
}

export function problems() {
  return editor.api((vscode) =>
    vscode.languages
      .getDiagnostics()
      .flatMap(([uri, all]) =>
        all.map(
          ({ range, message }) => `${uri.path.split('/').pop()}:${range.start.line + 1} ${message}`,
        ),
      ),
  );
}

/** The middle of a character on the screen. Lines and characters count from 0. */
export async function screenPoint(line, character) {
  return editor.page.evaluate(
    ([row, column]) => {
      const lines = [...document.querySelectorAll('.editor-group-container.active .view-line')];
      const shown = lines.sort((a, b) => a.offsetTop - b.offsetTop)[row].firstElementChild;
      const { left, top, width, height } = shown.getBoundingClientRect();
      return [left + ((column + 0.2) * width) / shown.textContent.length, top + height / 2];
    },
    [line, character],
  );
}

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');
export const suggestionsShown = () =>
  editor.page.locator('.suggest-widget.visible .focused').count();

/** Letters typed while VS Code still gathers words would be offered as a word themselves. */
export async function typeIntoSuggestions([first, ...rest]) {
  await type(first);
  await until('suggestions', suggestionsShown);
  await type(rest.join(''));
}
