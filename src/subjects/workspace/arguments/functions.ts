import {
  argumentIndex,
  type ArgumentList,
  argumentListOf,
  argumentName,
  globalArguments,
} from '../../../core/buffers';
import { findTabWindow, findWindow, type Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { arg, List, optional, types } from '../../../foundations/values';

const NUMBER = optional(arg.number);

/** -1 stands for the global list. */
function listOf(
  editor: Needs<'layout' | 'state'>,
  number: number | undefined,
): ArgumentList | undefined {
  if (number === -1) return editor.state.get(globalArguments).list;
  const window = findWindow(editor, number);
  return window && argumentListOf(editor, window);
}

export const argc = defineFunction({
  name: 'argc',
  params: [NUMBER],
  returns: types.number,
  methodArgument: false,
  run: ([window], editor) => listOf(editor, window)?.entries.length ?? -1,
});

export const argidx = defineFunction({
  name: 'argidx',
  params: [],
  returns: types.number,
  run: (_, { layout }) => argumentIndex(layout.currentWindow),
});

export const arglistid = defineFunction({
  name: 'arglistid',
  params: [NUMBER, NUMBER],
  returns: types.number,
  methodArgument: false,
  run([number, tab], editor) {
    const window = findTabWindow(editor, number, tab);
    return window ? argumentListOf(editor, window).id : -1;
  },
});

export const argv = defineFunction({
  name: 'argv',
  params: [NUMBER, NUMBER],
  returns: (given) => (given.length === 0 ? types.list(types.string) : types.any),
  methodArgument: false,
  run([index = -1, window], editor) {
    const names = listOf(editor, window)?.entries.map(argumentName) ?? [];
    return index === -1 ? new List(names) : (names[index] ?? '');
  },
});
