// An extension's key binding beats all of VS Code's own. Each of those that ours hide must be a
// decision: either our binding for the key runs the command too, or it is listed here.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { it } from 'mocha';
import { describeInEditor, editor } from '../../../support/editor/vimbue.mjs';

const { contributes } = JSON.parse(
  fs.readFileSync(new URL('../../../../package.json', import.meta.url)),
);

const OVERRULED = {
  'The key is Vim’s, and `vimbue.vimKeys` can give it back': [
    'ctrl+6: workbench.action.focusSixthEditorGroup',
    'ctrl+[: editor.action.outdentLines',
    'ctrl+]: editor.action.indentLines',
    'ctrl+a: editor.action.selectAll',
    'ctrl+b: workbench.action.toggleSidebarVisibility',
    'ctrl+d: editor.action.addSelectionToNextFindMatch',
    'ctrl+d: notebook.addFindMatchToSelection',
    'ctrl+e: workbench.action.quickOpen',
    'ctrl+f: actions.find',
    'ctrl+g: workbench.action.gotoLine',
    'ctrl+h: editor.action.startFindReplaceAction',
    'ctrl+i: editor.action.triggerSuggest',
    'ctrl+i: focusSuggestion',
    'ctrl+i: inlineChat.askInChat',
    'ctrl+i: inlineChat.start',
    'ctrl+i: toggleSuggestionDetails',
    'ctrl+n: workbench.action.files.newUntitledFile',
    'ctrl+o: workbench.action.files.openFile',
    'ctrl+o: workbench.action.files.openFileFolder',
    'ctrl+o: workbench.action.files.openFolderViaWorkspace',
    'ctrl+r: workbench.action.openRecent',
    'ctrl+r: workbench.action.reloadWindow',
    'ctrl+t: workbench.action.showAllSymbols',
    'ctrl+u: cursorUndo',
    'ctrl+w: workbench.action.closeActiveEditor',
    'ctrl+y: redo',
  ],
  'Vim does the same in its own way': [
    'ctrl+s: workbench.action.files.save',
    'ctrl+shift+z: redo',
    'ctrl+z: undo',
    'escape: cancelLinkedEditingInput',
    'escape: cancelSelection',
    'escape: removeSecondaryCursors',
    'insert: editor.action.toggleOvertypeInsertMode',
    'pagedown: notebook.cell.cursorPageDown',
    'pageup: notebook.cell.cursorPageUp',
  ],
  'Scrolling or completing must not keep or discard an agent’s edit': [
    'ctrl+n: chatEditor.action.undoHunk',
    'ctrl+y: chatEditor.action.acceptHunk',
  ],
  'Escape is pressed out of habit, and must not leave the place of work': [
    'escape escape: workbench.action.exitZenMode',
    'escape: agentSession.exitAgentSessionProjection',
    'escape: search.action.focusQueryEditorWidget',
  ],
  'Only while the suggestion list shows': [
    'ctrl+/: toggleExplainMode',
    'ctrl+p: workbench.action.quickOpen',
    'enter: interactive.execute',
    'enter: repl.execute',
  ],
  'Only in the command line': ['ctrl+shift+v: markdown.showPreview'],
  'Vim has one buffer at a time, and no terminal while an editor has the focus': [
    'backspace: noteMultiCursor.deleteLeft',
    'delete: noteMultiCursor.deleteRight',
    'escape: workbench.action.terminal.stopVoice',
  ],
};

/** Conditions that say that the focus is somewhere else than in an editor's text. */
const ELSEWHERE = new RegExp(
  [
    /^!(editorFocus|editorTextFocus|inputFocus|textInputFocus)$/,
    /^(?!!|editorFocus|editorTextFocus|inputFocus|textInputFocus|notebook(Cell)?EditorFocused|commentEditorFocused|suggestWidgetHasFocused)\w*Focus/,
    /^(focusedView ==|inQuick|inChat|inSettings|inKeybindings|inModels|inDebugRepl|inWelcome|inBreakpointWidget|inInlineEditsPreview)/,
    /^(scmRepository|breadcrumbsActive|renameInputVisible|codeActionMenuVisible|accessib\w+IsShown|chatAttachmentResource|activeEditorGroupEmpty|auxiliaryBarMaximized)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** VS Code lists each condition as alternatives, of terms that must all hold. */
const alternatives = ({ when = '' }) => when.split(' || ').map((each) => each.split(' && '));
const opposite = (term) => (term.startsWith('!') ? term.slice(1) : `!${term}`);
const agree = (terms, others) => !terms.some((term) => others.includes(opposite(term)));

describeInEditor('VS Code’s default key bindings', () => {
  it('are hidden only by decision', async function () {
    if (process.platform !== 'linux') this.skip();
    const listing = await editor.api(async (vscode) => {
      const uri = vscode.Uri.parse('vscode://defaultsettings/keybindings.json');
      return (await vscode.workspace.openTextDocument(uri)).getText();
    });
    const all = JSON.parse(listing.replace(/^\/\/.*$/gm, ''));
    const vimKeys = [contributes.configuration]
      .flat()
      .map(({ properties }) => properties['vimbue.vimKeys'])
      .find(Boolean).default;
    const isClaimed = ({ args }) => [...vimKeys, '<C-s>', '<C-z>'].includes(args.key);
    const ours = all.filter(({ when = '' }) => when.includes('vimbue.active'));
    const applies = (binding, terms) =>
      terms.includes('editorTextFocus') &&
      !terms.includes('vimbue.pending') &&
      !terms.includes('isMac') &&
      !terms.some((term) => ELSEWHERE.test(term)) &&
      (isClaimed({ args: {}, ...binding }) ||
        !terms.some((term) => /(?<!!)vimbue\.key\./.test(term)));
    const hidden = all.filter((binding) => {
      if (/vimbue/.test(binding.command + binding.when)) return false;
      const rivals = ours.filter(({ key }) => key === binding.key.split(' ')[0]);
      const isCarried = rivals.some(({ command, args = {} }) =>
        [command, ...Object.values(args)].includes(binding.command),
      );
      const mine = rivals.flatMap((rival) =>
        alternatives(rival).filter((terms) => applies(rival, terms)),
      );
      const inText = alternatives(binding).filter(
        (terms) => !terms.some((term) => ELSEWHERE.test(term)),
      );
      return !isCarried && inText.some((terms) => mine.some((others) => agree(terms, others)));
    });
    const names = new Set(hidden.map(({ key, command }) => `${key}: ${command}`));
    assert.deepEqual([...names].sort(), Object.values(OVERRULED).flat().sort());
  });
});
