// A window for each argument or buffer: `:all`, `:ball` and `:drop`.
import {
  type Argument,
  argumentListOf,
  argumentName,
  isChanged,
  isEditing,
  isListed,
  staysHidden,
  windowArguments,
} from '../../../core/buffers';
import { closing, type Editor, reporting } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { rememberJump } from '../../../core/places';
import { manyFiles, required } from '../../../script/parser';
import { editFile, isSafeToDrop, parsePlusOptions, runPlusCommand, showBuffer } from '../files';
import {
  closeWindow,
  enterWindow,
  equalize,
  isLastWindow,
  isOnlyWindow,
  moveWindow,
  splitWindow,
} from '../windows';
import { argumentsLock, checkArgumentsUnlocked, replaceArguments } from './changes';
import { editArgument } from './navigate';

interface Spreading {
  readonly entries: readonly Argument[];
  readonly force: boolean;
  /** Windows that show none of the entries stay. */
  readonly keepsOthers?: boolean;
  /** It ends in the last tab page that it opened, not at the first entry. */
  readonly endsInLastTab?: boolean;
  /** Shows an entry in the current window. */
  show(entry: Argument): void;
}

/** Closes the windows that are not wanted. Gives one that could not go, and may show something else. */
function clearWindows(editor: Editor, windows: Window[], force: boolean): Window | undefined {
  let spare: Window | undefined;
  for (const window of windows.filter(({ isValid }) => isValid)) {
    const { buffer } = window;
    if (!staysHidden(editor, buffer) && !isSafeToDrop(editor, buffer, { force, autowrites: true }))
      continue;
    const { layout, command } = editor;
    const isOnly =
      command.modifiers.tab === undefined ? isOnlyWindow(layout.currentTab) : isLastWindow(editor);
    if (isOnly) spare = window;
    else
      closeWindow(
        editor,
        window,
        staysHidden(editor, buffer) || isChanged(buffer) ? 'hide' : 'unload',
      );
  }
  return spare;
}

function spread(
  editor: Editor,
  { entries, force, keepsOthers, endsInLastTab, show }: Spreading,
): (Window | undefined)[] {
  const { layout, options, autocommands } = editor;
  const inTabs = editor.command.modifiers.tab !== undefined;
  const axis = editor.command.modifiers.vertical ? 'row' : 'col';
  const present = inTabs
    ? [...layout.currentTab.windows, ...layout.allWindows()]
    : layout.currentTab.windows;
  const windows = entries.map((entry) =>
    present.find((window) => window.buffer.isLoaded && isEditing(window, entry)),
  );
  const { fullName, isEmpty, isLoaded } = layout.currentBuffer;
  const unwanted = [...new Set(present)].filter((window) => !windows.includes(window));
  rememberJump(editor);
  const isBlank =
    (!isLoaded || (isEmpty && !fullName && !isChanged(layout.currentBuffer))) &&
    layout.currentTab.windows.length === 1;
  const blank =
    isBlank && unwanted.includes(layout.currentWindow) ? layout.currentWindow : undefined;
  const original = layout.currentWindow;
  let spare = keepsOthers ? blank : clearWindows(editor, unwanted.reverse(), force);
  autocommands.without(['WinEnter', 'WinLeave', 'BufEnter', 'BufLeave'], () => {
    for (const [index, entry] of entries.entries()) {
      const existing = windows[index];
      if (closing.isHeld(entry.buffer)) continue;
      if (existing?.isValid) {
        if (!inTabs) moveWindow(editor, existing, { axis, isBefore: false });
        continue;
      }
      const tab =
        inTabs && layout.tabs.length < options.get(opt.tabpagemax)
          ? keepsOthers
            ? layout.tabNumber()
            : layout.tabs.length
          : undefined;
      if (spare?.isValid) enterWindow(editor, spare);
      else if (
        !reporting(editor, () => splitWindow(editor, { tab, split: 'botright', isRoomy: true }))
      )
        break;
      spare = undefined;
      show(entry);
      windows[index] = layout.currentWindow;
      if (!entry.buffer.isValid && entry.name === '' && !isLastWindow(editor))
        closeWindow(editor, layout.currentWindow);
    }
  });
  if (inTabs && endsInLastTab) return windows;
  autocommands.without(['WinLeave', 'BufLeave'], () => {
    for (const window of [original, windows[0]]) if (window?.isValid) enterWindow(editor, window);
  });
  if (!inTabs && options.get(opt.equalalways))
    equalize(editor, [axis], { favoured: layout.currentWindow });
  return windows;
}

function spreadArguments(
  editor: Editor,
  count: number | undefined,
  force: boolean,
  keepsOthers = false,
): void {
  const entries = argumentListOf(editor).entries.slice(0, count);
  checkArgumentsUnlocked(editor);
  if (entries.length === 0) return;
  const show = (entry: Argument): void => {
    const old = editor.layout.currentBuffer;
    editFile(editor, {
      name: argumentName(entry),
      hides: isChanged(old) || undefined,
      keepsCurrent: true,
      force,
    });
  };
  const windows = argumentsLock.during(editor, () =>
    spread(editor, { entries, force, keepsOthers, show }),
  );
  for (const [index, window] of windows.entries())
    if (window) window.state.get(windowArguments).index = index;
}

export const all = defineCommand({
  name: 'al[l]',
  aliases: ['sal[l]'],
  range: 'other',
  count: true,
  bang: true,
  run: ({ count, bang }, editor) => spreadArguments(editor, count, bang),
});

export const ball = defineCommand({
  name: 'ba[ll]',
  aliases: ['sba[ll]', 'unh[ide]', 'sun[hide]'],
  range: 'other',
  count: true,
  run({ count, name }, editor) {
    const buffers = editor.buffers
      .all()
      .filter((buffer) => isListed(buffer) && (name.endsWith('ball') || buffer.isLoaded));
    const entries = buffers.slice(0, count).map((buffer) => ({ name: '', buffer }));
    const { layout } = editor;
    const repeats = (window: Window): boolean => layout.windowsShowing(window.buffer)[0] !== window;
    clearWindows(editor, layout.currentTab.windows.filter(repeats), false);
    spread(editor, {
      entries,
      force: false,
      keepsOthers: true,
      endsInLastTab: true,
      show: ({ buffer }) => void (buffer.isValid && showBuffer(editor, buffer)),
    });
    if (editor.command.modifiers.tab === undefined)
      enterWindow(editor, layout.currentTab.windows[0]);
    for (const window of layout.currentTab.windows.toReversed()) {
      if (layout.currentTab.windows.length > (count ?? Infinity))
        clearWindows(editor, [window], false);
    }
  },
});

export const drop = defineCommand({
  name: 'dr[op]',
  bang: true,
  argument: { ...required(manyFiles), plusCommand: true, plusOptions: true },
  complete: 'file',
  run({ argument, plusCommand, plusOptions, bang }, editor) {
    const { layout } = editor;
    replaceArguments(editor, argument);
    const [window] = layout
      .windowsShowing(argumentListOf(editor).entries[0].buffer)
      .filter(({ buffer }) => buffer.isLoaded);
    if (editor.command.modifiers.tab !== undefined) {
      spreadArguments(editor, undefined, bang, true);
      if (!isChanged(layout.currentBuffer)) editArgument(editor, 0, { force: bang });
    } else if (window) {
      enterWindow(editor, window);
      window.state.get(windowArguments).index = 0;
    } else {
      const old = layout.currentBuffer;
      const splits = !staysHidden(editor, old) && !isSafeToDrop(editor, old, { autowrites: true });
      editArgument(editor, 0, { force: bang, format: parsePlusOptions(plusOptions) }, splits);
    }
    runPlusCommand(editor, plusCommand);
  },
});
