// Writes the key bindings into package.json. `npm run generate` runs it, and a test checks the result.
import fs from 'node:fs';
import { bindableKeys, SHIFTED } from '../src/link/protocol/bindableKeys';

interface Binding {
  key: string;
  mac?: string;
  command: string;
  when: string;
  args?: unknown;
}

const TYPING = 'editorTextFocus && vimbue.active';
const IN_LIST = 'vimbue.active && listFocus && !inputFocus';
const OUTSIDE = 'vimbue.active && !inputFocus && !terminalFocus';
const SUGGESTING = 'suggestWidgetVisible && suggestWidgetHasFocusedSuggestion';
/** A next-edit suggestion takes Tab in any mode. */
const TAB_EDITS =
  '!editorTabMovesFocus && ' +
  '!(inlineEditIsVisible && !suggestWidgetVisible && (tabShouldAcceptInlineEdit || tabShouldJumpToInlineEdit))';
const COMPLETING = "config.editor.tabCompletion == 'on' && !inSnippetMode && !suggestWidgetVisible";
/** VS Code cannot see that a webview's text box has the focus. Only in a webview has this key a value. */
const NO_WEBVIEW = 'webviewFindWidgetEnabled =~ /undefined/ && !notebookOutputFocused';
const NO_MENU = '!suggestWidgetVisible && !parameterHintsMultipleSignatures';

function send(key: string, name: string, when?: string, more: object = {}): Binding {
  const condition = when ? `${TYPING} && ${when}` : TYPING;
  return { key, command: 'vimbue.key', when: condition, args: { key: name, ...more } };
}

/** What these keys do in Insert mode when no mapping uses them. */
const NATIVE: Readonly<Record<string, string>> = {
  'ctrl+v': 'editor.action.clipboardPasteAction',
  'ctrl+shift+v': 'editor.action.clipboardPasteAction',
  'shift+insert': 'editor.action.clipboardPasteAction',
  'ctrl+c': 'editor.action.clipboardCopyAction',
  'ctrl+insert': 'editor.action.clipboardCopyAction',
  'ctrl+x': 'editor.action.clipboardCutAction',
  'ctrl+space': 'editor.action.triggerSuggest',
  'ctrl+backspace': 'deleteWordLeft',
  'ctrl+delete': 'deleteWordRight',
  'ctrl+left': 'cursorWordLeft',
  'ctrl+right': 'cursorWordEndRight',
};

// Left to VS Code, these would overtake letters that are on their way, or a `j` that waits to become `jk`.
const keysAmongLetters = (): Binding[] =>
  [
    ['ctrl+/', '<C-_>', '!isMac', 'editor.action.commentLine'],
    ['ctrl+backspace', '<C-BS>', '!isMac', NATIVE['ctrl+backspace']],
    ['ctrl+delete', '<C-Del>', '!isMac', NATIVE['ctrl+delete']],
    ['ctrl+left', '<C-Left>', '!isMac', NATIVE['ctrl+left']],
    ['ctrl+right', '<C-Right>', '!isMac', NATIVE['ctrl+right']],
    ['ctrl+space', '<C-Space>', '!suggestWidgetVisible', NATIVE['ctrl+space']],
    ['cmd+/', '<D-/>', 'isMac', 'editor.action.commentLine'],
    ['alt+backspace', '<M-BS>', 'isMac', NATIVE['ctrl+backspace']],
  ].map(([key, name, when, native]) =>
    send(key, name, `vimbue.mode == 'i' && ${when}`, { native }),
  );

function claimableKeys(): Binding[] {
  return bindableKeys().flatMap(({ name, chord, context, isByMode }) => {
    if (isByMode) return send(chord, name, `vimbue.keyMode in ${context}`);
    const isControl = /^ctrl\+[a-z[\]\\]$/.test(chord);
    const when = isControl ? `(${context} || vimbue.pending)` : context;
    const usual = send(chord, name, when, { native: NATIVE[chord] });
    // On macOS the clipboard belongs to the Command key, so these mean only what they do in Vim.
    return /^ctrl\+[cvx]$/.test(chord) ? [usual, send(chord, name, `isMac && ${when}`)] : usual;
  });
}

// Where a bracket needs AltGr or is missing, terminals and Vim have CTRL-[ and CTRL-] on the two keys after
// P. These come first, so that a layout's own character wins. On Dvorak the two are `/` and `=`.
const bracketKeys = (): Binding[] => [
  ...Object.entries({ Left: '<C-[>', Right: '<C-]>' }).map(([side, name]) =>
    send(`ctrl+[Bracket${side}]`, name, `(vimbue.key.ctrl_bracket${side} || vimbue.pending)`),
  ),
  {
    key: 'ctrl+/',
    command: 'editor.action.commentLine',
    when: `${TYPING} && !isMac && !editorReadonly && !suggestWidgetVisible`,
  },
  { key: 'ctrl+=', command: 'workbench.action.zoomIn', when: `${TYPING} && isLinux && !isWeb` },
];

// Unbound, these would act at once and overtake the keys before them. Of two that apply, the later wins.
const editingKeys = (): Binding[] => [
  send('backspace', '<BS>', undefined, { native: 'deleteLeft' }),
  send('shift+backspace', '<BS>', undefined, { native: 'deleteLeft' }),
  send('delete', '<Del>', undefined, { native: 'deleteRight' }),
  send('insert', '<Insert>'),
  send('left', '<Left>', undefined, { native: 'cursorLeft' }),
  send('right', '<Right>', undefined, { native: 'cursorRight' }),
  send('home', '<Home>', undefined, { native: 'cursorHome' }),
  send('end', '<End>', undefined, { native: 'cursorEnd' }),
  send('up', '<Up>', `${NO_MENU} && !isCompositeNotebook`, { native: 'cursorUp' }),
  send('down', '<Down>', `${NO_MENU} && !isCompositeNotebook`, { native: 'cursorDown' }),
  send('pageup', '<PageUp>', NO_MENU, { native: 'cursorPageUp' }),
  send('pagedown', '<PageDown>', NO_MENU, { native: 'cursorPageDown' }),
  send('tab', '<Tab>', TAB_EDITS, { native: 'tab' }),
  ...Object.entries({
    'config.emmet.triggerExpansionOnTab': 'editor.emmet.action.expandAbbreviation',
    hasSnippetCompletions: 'insertSnippet',
    [`${COMPLETING} && atEndOfWord`]: 'insertBestCompletion',
    [`${COMPLETING} && hasOtherSuggestions`]: 'insertNextSuggestion',
  }).map(([when, native]) => send('tab', '<Tab>', `${TAB_EDITS} && ${when}`, { native })),
  send('shift+tab', '<S-Tab>', '!editorTabMovesFocus', { native: 'outdent' }),
  send('shift+tab', '<S-Tab>', `${COMPLETING} && hasOtherSuggestions`, {
    native: 'insertPrevSuggestion',
  }),
];

// VS Code would paste into the document behind the command line, and copy lines without their last break.
const clipboardKeys = (): Binding[] => [
  send('shift+insert', '<S-Insert>', undefined, { native: NATIVE['ctrl+v'] }),
  send('ctrl+shift+v', '<C-S-v>', "vimbue.mode == 'c'", { native: NATIVE['ctrl+v'] }),
  send('ctrl+insert', '<C-Insert>', "vimbue.mode == 'V'", { native: NATIVE['ctrl+c'] }),
  send('cmd+c', '<D-c>', "isMac && vimbue.mode == 'V'", { native: NATIVE['ctrl+c'] }),
];

// What these select is a Visual area. Run by VS Code alone, it would look like a Find match.
const selectingKeys = (): Binding[] =>
  Object.entries({ Right: 'expand', Left: 'shrink' }).flatMap(([arrow, verb]) => {
    const native = `editor.action.smartSelect.${verb}`;
    const key = arrow.toLowerCase();
    return [
      send(`shift+alt+${key}`, `<M-S-${arrow}>`, '!isMac', { native }),
      send(`ctrl+shift+${key}`, `<C-S-${arrow}>`, 'isMac', { native }),
    ];
  });

const widget = (key: string, name: string, when: string, command: string): Binding =>
  send(key, name, when, { widget: command });

const widgetKeys = (): Binding[] => [
  widget('tab', '<Tab>', `${TAB_EDITS} && inSnippetMode`, 'jumpToNextSnippetPlaceholder'),
  send('shift+tab', '<S-Tab>', 'inSnippetMode', {
    widget: 'jumpToPrevSnippetPlaceholder',
    native: 'outdent',
  }),
  widget(
    'tab',
    '<Tab>',
    `${TAB_EDITS} && inlineSuggestionVisible && inlineSuggestionHasIndentationLessThanTabSize && !suggestWidgetVisible`,
    'editor.action.inlineSuggest.commit',
  ),
  widget(
    'shift+tab',
    '<S-Tab>',
    'inlineEditIsVisible && inlineSuggestionAlternativeActionVisible',
    'editor.action.inlineSuggest.commitAlternativeAction',
  ),
  widget(
    'ctrl+right',
    '<C-Right>',
    "!isMac && vimbue.mode == 'i' && inlineSuggestionVisible && cursorBeforeGhostText =~ /true|undefined/",
    'editor.action.inlineSuggest.acceptNextWord',
  ),
  widget('shift+tab', '<S-Tab>', SUGGESTING, 'acceptAlternativeSelectedSuggestion'),
  widget('tab', '<Tab>', SUGGESTING, 'acceptSelectedSuggestion'),
  widget(
    'enter',
    '<CR>',
    `${SUGGESTING} && acceptSuggestionOnEnter && suggestionMakesTextEdit`,
    'acceptSelectedSuggestion',
  ),
  widget('ctrl+y', '<C-y>', SUGGESTING, 'acceptSelectedSuggestion'),
  ...Object.entries({ 'ctrl+n': 'Next', 'ctrl+p': 'Prev' }).map(([key, way]) => ({
    key,
    command: `select${way}Suggestion`,
    when: `${TYPING} && suggestWidgetVisible`,
  })),
];

const CHAT_IS_IDLE = 'inlineChatVisible && !chatEdits.hasEditorModifications';

/**
 * What Escape closes beside being Vim's, with the last that applies. A `leave` waits for Normal mode,
 * because it moves the focus or would get ahead of a key. `also` runs at once; see `KeyArguments`.
 */
const ESCAPES: readonly (readonly [when: string, how: 'leave' | 'also', command: string])[] = [
  ['notificationToastsVisible', 'leave', 'notifications.hideToasts'],
  ['notificationCenterVisible', 'leave', 'notifications.hideList'],
  ['editorPartModal', 'leave', 'workbench.action.closeModalEditor'],
  ['notebookEditorFocused', 'leave', 'notebook.cell.quitEdit'],
  ['notebookEditorFocused && isNotebookMultiSelect', 'leave', 'noteMultiCursor.exit'],
  ['commentEditorFocused', 'leave', 'workbench.action.hideComment'],
  ['comparingMovedCode', 'leave', 'diffEditor.exitCompareMove'],
  ['selectionAnchorSet', 'leave', 'editor.action.cancelSelectionAnchor'],
  ['hasSymbols', 'leave', 'editor.gotoNextSymbolFromResult.cancel'],
  ['(referenceSearchVisible || inReferenceSearchEditor)', 'leave', 'closeReferenceSearch'],
  ['(testing.isPeekVisible || testing.isInPeek)', 'leave', 'editor.closeTestPeek'],
  ['callHierarchyVisible', 'leave', 'editor.closeCallHierarchy'],
  ['typeHierarchyVisible', 'leave', 'editor.closeTypeHierarchy'],
  ['breakpointWidgetVisible', 'leave', 'closeBreakpointWidget'],
  ['exceptionWidgetVisible', 'leave', 'editor.debug.action.closeExceptionWidget'],
  [CHAT_IS_IDLE, 'leave', 'inlineChat2.close'],
  [`${CHAT_IS_IDLE} && config.inlineChat.renderMode == 'hover'`, 'leave', 'inlineChat2.undo'],
  ['inlineChatVisible && chatEdits.isRequestInProgress', 'leave', 'inlineChat2.cancel'],
  // The inline chat that VS Code 1.100 has.
  [
    "inlineChatVisible && inlineChatHasProvider && inlineChatResponseType == 'none'",
    'leave',
    'inlineChat.close',
  ],
  ['inSnippetMode', 'leave', 'leaveSnippet'],
  ['parameterHintsVisible', 'leave', 'closeParameterHints'],
  ['suggestWidgetVisible', 'leave', 'hideSuggestWidget'],
  ['(inlineEditIsVisible || inlineSuggestionVisible)', 'leave', 'editor.action.inlineSuggest.hide'],
  ['inlineChatAffordanceVisible', 'also', 'inlineChat.dismissEditorAffordance'],
  ['cancellableOperation', 'leave', 'editor.cancelOperation'],
  ['standaloneColorPickerVisible', 'also', 'editor.action.hideColorPicker'],
  ['isReadingLineWithInlayHints', 'also', 'inlayHints.stopReadingLineWithHint'],
  ['dropWidgetVisible', 'also', 'editor.hideDropWidget'],
  ['pasteWidgetVisible', 'also', 'editor.hidePasteWidget'],
  ['findWidgetVisible && notebookEditorFocused', 'also', 'notebook.hideFind'],
  ['findWidgetVisible && !notebookEditorFocused', 'also', 'closeFindWidget'],
  ['messageVisible', 'also', 'leaveEditorMessage'],
  ['markersNavigationVisible', 'also', 'closeMarkersNavigation'],
  ['dirtyDiffVisible', 'also', 'closeQuickDiff'],
  ['editorHoverVisible', 'also', 'editor.action.hideHover'],
  ['editorDictation.inProgress', 'also', 'workbench.action.editorDictation.stop'],
];

const escapeKeys = (): Binding[] => [
  send('escape', '<Esc>'),
  ...ESCAPES.map(([when, how, command]) => send('escape', '<Esc>', when, { [how]: command })),
];

// On macOS these belong to the Command key, and Ctrl is left to Vim.
const macKeys = (): Binding[] => [
  send('cmd+s', '<D-s>', 'isMac'),
  send('cmd+z', '<D-z>', 'isMac'),
  send('cmd+shift+z', '<D-Z>', 'isMac'),
  send('cmd+v', '<D-v>', 'isMac', { native: NATIVE['ctrl+v'] }),
  send('ctrl+shift+z', '<D-Z>', '!isMac && !vimbue.key.ctrl_shift_z'),
];

const notebookKeys = (): Binding[] =>
  [
    ['j', 'Next', 'bottom'],
    ['k', 'Previous', 'top'],
    ['down', 'Next', 'bottom'],
    ['up', 'Previous', 'top'],
  ].map(([key, way, edge]) => ({
    key,
    command: `notebook.focus${way}Editor`,
    when:
      `${TYPING} && notebookEditorFocused && vimbue.mode == 'n' && !vimbue.pending && ` +
      `${NO_MENU} && notebookEditorCursorAtBoundary =~ /${edge}|both/`,
  }));

// The output pane tells the browser that it is read-only, so no key there becomes text by itself.
const outputKeys = (): Binding[] =>
  [
    ...[...'abcdefghijklmnopqrstuvwxyz'].map((letter) => [letter, letter, letter.toUpperCase()]),
    ...[...SHIFTED[0]].map((char, index) => [char, char, SHIFTED[1][index]]),
    ['space', ' '],
    ['enter', '\n'],
  ].flatMap(([key, ...texts]) =>
    texts.map((text, isShifted) => ({
      key: isShifted ? `shift+${key}` : key,
      command: 'type',
      when: `${TYPING} && focusedView == 'workbench.panel.output'`,
      args: { text },
    })),
  );

const listKeys = (): Binding[] =>
  Object.entries({
    j: 'list.focusDown',
    k: 'list.focusUp',
    h: 'list.collapse',
    l: 'list.select',
    o: 'list.toggleExpand',
    'g g': 'list.focusFirst',
    'shift+g': 'list.focusLast',
    'ctrl+d': 'list.focusPageDown',
    'ctrl+u': 'list.focusPageUp',
    '/': 'list.find',
  }).map(([key, command]) => ({ key, command, when: IN_LIST }));

const paneKeys = (): Binding[] => [
  ...Object.entries({ h: 'Left', j: 'Down', k: 'Up', l: 'Right' }).flatMap(([key, way]) =>
    [key, `ctrl+${key}`].map((second) => ({
      key: `ctrl+w ${second}`,
      command: `workbench.action.navigate${way}`,
      when: `${OUTSIDE} && vimbue.key.ctrl_w`,
    })),
  ),
  // Many map these keys to CTRL-W's moves, and would have a way out of the editor but none back.
  ...[
    ['l', 'Right', 'sideBarFocus'],
    ['h', 'Left', 'auxiliaryBarFocus'],
    ['k', 'Up', 'panelFocus'],
  ].map(([key, way, place]) => ({
    key: `ctrl+${key}`,
    command: `workbench.action.navigate${way}`,
    when: `${OUTSIDE} && ${place} && vimbue.key.ctrl_${key}`,
  })),
  // A preview, an image or any other page is a window too.
  ...Object.entries({
    w: 'focusNextGroup',
    'ctrl+w': 'focusNextGroup',
    'shift+w': 'focusPreviousGroup',
    p: 'openPreviousRecentlyUsedEditor',
    q: 'closeActiveEditor',
    c: 'closeActiveEditor',
  }).map(([second, verb]) => ({
    key: `ctrl+w ${second}`,
    command: `workbench.action.${verb}`,
    when: `${OUTSIDE} && vimbue.key.ctrl_w && !sideBarFocus && !panelFocus && !auxiliaryBarFocus`,
  })),
  // Elsewhere `shift+;` is whichever key types a colon. Most layouts of Europe have it above the period.
  ...Object.entries({ 'shift+;': '', 'shift+.': ' && isWindows' }).map(([key, where]) => ({
    key,
    command: 'vimbue.runExCommand',
    when: `${OUTSIDE} && !editorTextFocus && ${NO_WEBVIEW}${where}`,
  })),
];

const paletteKeys = (): Binding[] =>
  Object.entries({ tab: 1, 'shift+tab': -1 }).map(([key, args]) => ({
    key,
    command: 'vimbue.completeExCommand',
    when: 'inQuickOpen && vimbue.asksForCommand',
    args,
  }));

// VS Code keeps some of these from a terminal: Ctrl+W closes it, Ctrl+K starts a chord. A binding to a
// command that it does not spare lets the terminal have the key. Ctrl+C and Ctrl+V copy and paste on Windows.
const terminalKeys = (): Binding[] =>
  bindableKeys()
    .filter(({ chord }) => /^(ctrl\+[abd-uw-z[\]\\]|f\d+)$/.test(chord))
    .map(({ name, chord, context }) => ({
      key: chord,
      command: 'vimbue.key',
      when: `terminalFocus && vimbue.ownsTerminal${chord[0] === 'f' ? ` && ${context}` : ''}`,
      args: { key: name },
    }));

export function keyBindings(): Binding[] {
  const inEditors = [
    bracketKeys,
    keysAmongLetters,
    claimableKeys,
    editingKeys,
    clipboardKeys,
    selectingKeys,
    widgetKeys,
    escapeKeys,
    macKeys,
    notebookKeys,
    outputKeys,
  ];
  const bindings = [...inEditors, listKeys, paneKeys, paletteKeys, terminalKeys].flatMap((group) =>
    group(),
  );
  return JSON.parse(JSON.stringify(bindings));
}

export function writeManifest(file: URL): void {
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  manifest.contributes.keybindings = keyBindings();
  fs.writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}
