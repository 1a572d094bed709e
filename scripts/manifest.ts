// Writes the key bindings into package.json. `npm run generate` runs it, and a test checks the result.
import fs from 'node:fs';
import { bindableKeys } from '../src/link/protocol/bindableKeys';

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
const TAB_EDITS = '!editorTabMovesFocus && !inlineEditIsVisible';
const NO_MENU = '!suggestWidgetVisible && !parameterHintsMultipleSignatures';

function send(key: string, name: string, when?: string, more: object = {}): Binding {
  const condition = when ? `${TYPING} && ${when}` : TYPING;
  return { key, command: 'vimbue.key', when: condition, args: { key: name, ...more } };
}

/** What these keys do in Insert mode when no mapping uses them. */
const NATIVE: Readonly<Record<string, string>> = {
  'ctrl+v': 'editor.action.clipboardPasteAction',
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
  return bindableKeys().map(({ name, chord, context }) => {
    const isControl = /^ctrl\+[a-z[\]\\]$/.test(chord);
    const when = isControl ? `(${context} || vimbue.pending)` : context;
    return send(chord, name, when, { native: NATIVE[chord] });
  });
}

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
  send('up', '<Up>', NO_MENU, { native: 'cursorUp' }),
  send('down', '<Down>', NO_MENU, { native: 'cursorDown' }),
  send('pageup', '<PageUp>', NO_MENU, { native: 'cursorPageUp' }),
  send('pagedown', '<PageDown>', NO_MENU, { native: 'cursorPageDown' }),
  send('tab', '<Tab>', TAB_EDITS, { native: 'tab' }),
  ...Object.entries({
    'config.emmet.triggerExpansionOnTab': 'editor.emmet.action.expandAbbreviation',
    "config.editor.tabCompletion == 'on' && atEndOfWord": 'insertBestCompletion',
    hasSnippetCompletions: 'insertSnippet',
  }).map(([when, native]) => send('tab', '<Tab>', `${TAB_EDITS} && ${when}`, { native })),
  send('shift+tab', '<S-Tab>', '!editorTabMovesFocus', { native: 'outdent' }),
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
  widget('tab', '<Tab>', 'inSnippetMode', 'jumpToNextSnippetPlaceholder'),
  send('shift+tab', '<S-Tab>', 'inSnippetMode', {
    widget: 'jumpToPrevSnippetPlaceholder',
    native: 'outdent',
  }),
  widget('tab', '<Tab>', 'inlineSuggestionVisible', 'editor.action.inlineSuggest.commit'),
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

const escapeKeys = (): Binding[] => [
  send('escape', '<Esc>'),
  ...Object.entries({
    notebookEditorFocused: 'notebook.cell.quitEdit',
    '(referenceSearchVisible || inReferenceSearchEditor)': 'closeReferenceSearch',
  }).map(([when, leave]) => send('escape', '<Esc>', when, { leave })),
  ...Object.entries({
    findWidgetVisible: 'closeFindWidget',
    markersNavigationVisible: 'closeMarkersNavigation',
    dirtyDiffVisible: 'closeQuickDiff',
    editorHoverVisible: 'editor.action.hideHover',
  }).map(([when, also]) => send('escape', '<Esc>', when, { also })),
];

// On macOS these belong to the Command key, and Ctrl is left to Vim.
const macKeys = (): Binding[] => [
  send('cmd+s', '<D-s>', 'isMac'),
  send('cmd+z', '<D-z>', 'isMac'),
  send('cmd+shift+z', '<D-Z>', 'isMac'),
  send('cmd+v', '<D-v>', 'isMac', { native: NATIVE['ctrl+v'] }),
  send('ctrl+shift+z', '<D-Z>', '!isMac'),
];

const notebookKeys = (): Binding[] =>
  [
    ['j', 'Next', 'bottom'],
    ['k', 'Previous', 'top'],
  ].map(([key, way, edge]) => ({
    key,
    command: `notebook.focus${way}Editor`,
    when:
      `${TYPING} && notebookEditorFocused && vimbue.mode == 'n' && !vimbue.pending && ` +
      `notebookEditorCursorAtBoundary =~ /${edge}|both/`,
  }));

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
      when: `${OUTSIDE} && (sideBarFocus || panelFocus || auxiliaryBarFocus)`,
    })),
  ),
  {
    key: 'shift+;',
    command: 'vimbue.runExCommand',
    when: `${OUTSIDE} && !editorTextFocus`,
  },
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
    keysAmongLetters,
    claimableKeys,
    editingKeys,
    selectingKeys,
    widgetKeys,
    escapeKeys,
    macKeys,
    notebookKeys,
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
