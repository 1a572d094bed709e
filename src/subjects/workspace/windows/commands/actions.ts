// The builtins that do something to a window.
import { abortedByAutocommands, withWindow } from '../../../../core/buffers';
import { findWindow } from '../../../../core/editor';
import { defineFunction } from '../../../../core/modes';
import { checkCursor } from '../../../../core/places';
import { defineError } from '../../../../foundations/basics';
import { invalidWindowNumber } from '../../../../foundations/errors';
import {
  arg,
  Dict,
  isTrue,
  needsNonNullDict,
  optional,
  strict,
  toNumber,
  types,
  type Value,
} from '../../../../foundations/values';
import { moveWindow } from '../arrange';
import { checkMayLeaveWindow, enterWindow } from '../enter';
import { dragBorder } from '../sizes';
import { checkMaySplit, placementFor } from '../split';

const cannotEnterPopup = defineError(366, () => 'Not allowed to enter a popup window');
const inOtherTab = defineError(1308, () => 'Cannot resize a window in another tab page');

export const winGotoid = defineFunction({
  name: 'win_gotoid',
  params: [arg.number],
  returns: types.numberBool,
  run([id], editor) {
    const window = editor.layout.windowWithId(id);
    if (window === editor.layout.currentWindow) return 1;
    checkMayLeaveWindow(editor);
    if (window && editor.layout.popups.includes(window)) throw cannotEnterPopup();
    if (window) enterWindow(editor, window);
    return Number(!!window);
  },
});

export const winExecute = defineFunction({
  name: 'win_execute',
  params: [arg.number, arg.oneOf('string', 'list<string>'), optional(arg.string)],
  returns: types.string,
  methodArgument: 2,
  run([id, commands, silent], editor) {
    const window = editor.layout.windowWithId(id);
    if (!window) return '';
    const before = editor.layout.currentWindow;
    const run = (): Value => {
      checkCursor(editor);
      return editor.evaluator.call(
        'execute',
        silent === undefined ? [commands] : [commands, silent],
      );
    };
    try {
      return withWindow(editor, window, run);
    } finally {
      // Even in the current window, commands that go elsewhere do not take the user along.
      if (editor.layout.currentWindow !== before) editor.layout.makeCurrent(before);
    }
  },
});

export const dragging = Object.entries({
  win_move_separator: 'row',
  win_move_statusline: 'col',
} as const).map(([name, axis]) =>
  defineFunction({
    name,
    params: [arg.number, arg.number],
    returns: types.numberBool,
    run([number, offset], editor) {
      const window = findWindow(editor, number);
      if (!window || editor.layout.popups.includes(window)) return 0;
      if (editor.layout.tabOf(window) !== editor.layout.currentTab) throw inOtherTab();
      dragBorder(editor, window, axis, offset);
      return 1;
    },
  }),
);

export const winSplitmove = defineFunction({
  name: 'win_splitmove',
  params: [arg.number, arg.number, optional(strict(arg.dict))],
  returns: types.numberBool,
  onError: -1,
  run([number, targetNumber, options = new Dict()], editor) {
    const [window, target] = [number, targetNumber].map((each) =>
      findWindow(editor, each, editor.layout.currentTab),
    );
    const isPopup = [window, target].some((each) => each && editor.layout.popups.includes(each));
    if (!window || !target || window === target || isPopup) throw invalidWindowNumber();
    if (options.isNull) throw needsNonNullDict(3);
    checkMayLeaveWindow(editor);
    const below = options.get('rightbelow');
    const split = below === undefined ? undefined : isTrue(below) ? 'belowright' : 'aboveleft';
    const request = {
      split,
      vertical: isTrue(options.get('vertical') ?? 0),
      size: toNumber(options.get('size') ?? 0),
    } as const;
    checkMaySplit(editor, window);
    const before = editor.layout.currentWindow;
    enterWindow(editor, target);
    try {
      if (editor.layout.currentWindow !== target || !window.isValid) throw abortedByAutocommands();
      moveWindow(editor, window, placementFor(editor, request, target));
    } finally {
      if (before.isValid) enterWindow(editor, before);
    }
  },
});
