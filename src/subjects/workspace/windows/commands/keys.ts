// The CTRL-W commands, which `:wincmd` shares.
import { alternateBuffer, bufferForFile, bufferNotFound } from '../../../../core/buffers';
import { checkMayLeaveBuffer, type Needs } from '../../../../core/editor';
import type { Axis, Window } from '../../../../core/model';
import {
  type Context,
  defineCommand,
  defineNormalCommand,
  runTypedCommand,
} from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { invalidArgument, invalidRange, noAlternateFile } from '../../../../foundations/errors';
import { type Bytes, parseKeys } from '../../../../foundations/text';
import { resumeAt } from '../../files';
import { fileAtCursor } from '../../goToFile';
import { exchangeWindow, moveWindow, neighbourOf, rotateWindows } from '../arrange';
import { closeWindow, isOnlyWindow } from '../close';
import { editInSplit } from '../editInSplit';
import { checkMayLeaveWindow, enterWindow } from '../enter';
import { equalize } from '../equalize';
import { noPreviewWindow } from '../errors';
import { enterWindowShowing } from '../goToBuffer';
import { previewWindow } from '../preview';
import { resizeWindow, textSize } from '../sizes';
import { openTab, splitWindow } from '../split';
import { enterPreviousTab, switchTab } from '../tabs';
import { windowAt } from './targets';

/** `isCommand` is for `:wincmd`. */
type Action = (editor: Context, count: number | undefined, isCommand?: boolean) => boolean | void;

const goingTo =
  (find: (...given: Parameters<Action>) => Window | undefined): Action =>
  (editor, count, isCommand) => {
    checkMayLeaveWindow(editor);
    const window = find(editor, count, isCommand);
    if (window) enterWindow(editor, window);
    return window !== undefined;
  };

const towards = (direction: string): Action =>
  goingTo((editor, count, isCommand) => {
    const { frontEnd, layout, input } = editor;
    frontEnd.followLayout?.();
    const window = neighbourOf(editor, layout.currentWindow, direction, count);
    // Script moves this way to find out whether there is a window.
    if (window === layout.currentWindow && !isCommand && input.unattendedDepth === 0)
      frontEnd.leaveWindows?.(direction);
    return window;
  });

const cycling = (step: number): Action =>
  goingTo((editor, count) => {
    const { windows, currentWindow } = editor.layout.currentTab;
    if (windows.length === 1 && count !== 1) return undefined;
    return count
      ? windowAt(editor, count)
      : windows.at((windows.indexOf(currentWindow) + step) % windows.length);
  });

const running =
  (command: Bytes): Action =>
  ({ evaluator, command: { modifiers } }, count) =>
    evaluator.execute(
      `${modifiers.vertical ? 'vertical ' : ''}${modifiers.split ?? ''} ${command.endsWith('new') ? `:${count ?? ''}${command}` : `${command} ${count ?? ''}`}`,
    );

const splitting =
  (vertical: boolean): Action =>
  (editor, size) => {
    checkMayLeaveWindow(editor);
    if (editor.layout.currentBuffer.options.get(opt.buftype) === 'quickfix')
      return running(vertical ? 'vnew' : 'new')(editor, size);
    splitWindow(editor, { size, ...(vertical && { vertical }) });
  };

const growing =
  (axis: Axis, sign: number): Action =>
  (editor, count = 1) => {
    const window = editor.layout.currentWindow;
    resizeWindow(editor, window, axis, textSize(window, axis) + sign * count);
  };

const sizing =
  (axis: Axis): Action =>
  (editor, count) =>
    resizeWindow(editor, editor.layout.currentWindow, axis, count ?? Infinity);

const movingTo =
  (axis: Axis, isBefore: boolean): Action =>
  (editor, size) => {
    checkMayLeaveWindow(editor);
    moveWindow(editor, editor.layout.currentWindow, { axis, isBefore, size });
    return !isOnlyWindow(editor.layout.currentTab);
  };

const rearranging =
  (change: Action): Action =>
  (editor, count) => {
    checkMayLeaveWindow(editor);
    return change(editor, count);
  };

const openingFile =
  (inTab: boolean, usesLine: boolean): Action =>
  (editor, count) => {
    checkMayLeaveWindow(editor);
    checkMayLeaveBuffer(editor);
    const { name, line } = fileAtCursor(editor, count);
    const buffer = bufferForFile(editor, name);
    const open = (): void => void (inTab ? openTab(editor) : splitWindow(editor));
    const isOpen =
      (!inTab && buffer && enterWindowShowing(editor, buffer)) ||
      editInSplit(editor, open, { name });
    if (isOpen && usesLine && line !== undefined) resumeAt(editor, line);
  };

const splitAlternate: Action = (editor, count) => {
  checkMayLeaveWindow(editor);
  const buffer = count ? editor.buffers.get(count) : alternateBuffer(editor);
  if (!buffer) throw count ? bufferNotFound(count) : noAlternateFile();
  if (!enterWindowShowing(editor, buffer))
    editInSplit(editor, () => splitWindow(editor), { buffer });
};

const moveToTab: Action = (editor, count) => {
  const { layout, messages } = editor;
  const window = layout.currentWindow;
  if (isOnlyWindow(layout.currentTab)) return messages.show('Already only one window');
  const moved = openTab(editor, count === undefined ? undefined : count - 1);
  enterWindow(editor, window);
  closeWindow(editor, window);
  enterWindow(editor, moved);
};

const makeEqual: Action = (editor) => {
  const { vertical, horizontal } = editor.command.modifiers;
  equalize(editor, vertical ? ['col'] : horizontal ? ['row'] : ['row', 'col'], {
    favoured: editor.layout.currentWindow,
  });
};

function requirePreview(editor: Needs<'layout'>): Window {
  const window = previewWindow(editor);
  if (!window) throw noPreviewWindow();
  return window;
}

/** By the keys that follow CTRL-W, with spaces between the ways to type one. */
const ACTIONS: Readonly<Record<string, Action>> = {
  's S <C-S>': splitting(false),
  'v <C-V>': splitting(true),
  'n <C-N>': running('new'),
  '^ <C-^>': splitAlternate,
  'q <C-Q>': running('quit'),
  c: running('close'),
  'o <C-O>': running('only'),
  'z <C-Z>': ({ evaluator }) => evaluator.execute('pclose'),
  'h <C-H> <Left> <BS>': towards('h'),
  'j <C-J> <Down>': towards('j'),
  'k <C-K> <Up>': towards('k'),
  'l <C-L> <Right>': towards('l'),
  'w <C-W>': cycling(1),
  W: cycling(-1),
  't <C-T>': goingTo(({ layout }) => layout.currentTab.windows[0]),
  'b <C-B>': goingTo(({ layout }) => layout.currentTab.windows.at(-1)),
  'p <C-P>': goingTo(({ layout }) => layout.currentTab.previousWindow),
  P: goingTo(requirePreview),
  'r <C-R>': rearranging((editor, count = 1) => rotateWindows(editor, count)),
  R: rearranging((editor, count = 1) => rotateWindows(editor, -count)),
  'x <C-X>': rearranging(exchangeWindow),
  H: movingTo('row', true),
  J: movingTo('col', false),
  K: movingTo('col', true),
  L: movingTo('row', false),
  T: rearranging(moveToTab),
  '=': makeEqual,
  '+': growing('col', 1),
  '-': growing('col', -1),
  '>': growing('row', 1),
  '<lt>': growing('row', -1),
  '_ <C-_>': sizing('col'),
  '|': sizing('row'),
  'f <C-F>': openingFile(false, false),
  F: openingFile(false, true),
  gf: openingFile(true, false),
  gF: openingFile(true, true),
  gt: (editor, count) => switchTab(editor, count ? { to: count } : { by: 1 }),
  gT: (editor, count = 1) => switchTab(editor, { by: -count }),
  'g<Tab>': enterPreviousTab,
  ':': (context) => void runTypedCommand(context),
  '<Esc> <C-C>': () => true,
};

export const windowKeys = Object.entries(ACTIONS).map(([keys, action]) =>
  defineNormalCommand({
    keys: keys.split(' ').map((key) => `<C-W>${key}`),
    inVisual: true,
    run: ({ count }, context) => action(context, count),
  }),
);

export const tabKeys = Object.entries({
  'gt <C-PageDown>': 'gt',
  'gT <C-PageUp>': 'gT',
  'g<Tab> <C-Tab>': 'g<Tab>',
}).map(([keys, name]) =>
  defineNormalCommand({
    keys: keys.split(' '),
    inVisual: true,
    run: ({ count }, context) => ACTIONS[name](context, count),
  }),
);

const ARGUMENT = /(?:\d+[ \t]*)?(?:[g\x07][^]?|[^]?)[ \t]*(?:"[^\n]*|[^|\n]*)/y;

const ACTIONS_BY_KEY = new Map(
  Object.entries(ACTIONS).flatMap(([keys, action]) =>
    keys.split(' ').map((key) => [parseKeys(key), action] as const),
  ),
);

export const wincmd = defineCommand({
  name: 'winc[md]',
  range: 'other',
  allowsZero: true,
  argument: {
    isRequired: true,
    isLiteral: true,
    ends(line, start) {
      ARGUMENT.lastIndex = start;
      return start + (ARGUMENT.exec(line)?.[0].length ?? 0);
    },
  },
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, count: given, source }, context) {
    const count = /^[ \t:]*\$/.test(source) ? context.layout.currentTab.windows.length : given;
    const [, digits, typed] =
      /^(\d*)[ \t]*([g\x07][^]|[^g\x07])[ \t]*(?:["#].*)?$/.exec(argument) ?? [];
    if (typed === undefined) throw invalidArgument();
    const number = (digits ? Number(digits) : count) || undefined;
    const most = /[\^\x1e]/.test(typed)
      ? context.buffers.lastNumber
      : /[qcowWx]/.test(typed)
        ? context.layout.currentTab.windows.length
        : Infinity;
    if (count !== undefined && (count > most || (count === 0 && /[\^\x1e]/.test(typed))))
      throw invalidRange();
    const action = ACTIONS_BY_KEY.get(typed);
    // Tags and quickfix declare CTRL-W commands of their own.
    if (!action) context.modes.runKeys(`${number ?? ''}\x17${typed}`, { remap: false });
    else if (action(context, number, true) === false) context.input.beep();
  },
});
