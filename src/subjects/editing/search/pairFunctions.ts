// `searchpair()` and `searchpairpos()`.
import type { Editor } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { rememberJump } from '../../../core/places';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Position } from '../../../foundations/text';
import { arg, type ArgumentsOf, List, optional, types } from '../../../foundations/values';
import { findPairs } from './pairs';
import { findOptions, skipTest } from './searchArguments';

const params = [
  arg.string,
  arg.string,
  arg.string,
  optional(arg.string),
  optional(arg.any),
  optional(arg.number),
  optional(arg.number),
] as const;

function searchPairs(
  [start, middle, end, flags = '', skip, stopLine = 0, timeout = 0]: ArgumentsOf<typeof params>,
  editor: Editor,
): Position[] {
  const common = findOptions(editor, flags, /[ep]/, stopLine, timeout);
  if (stopLine < 0 || timeout < 0)
    throw invalidArgumentText(String(stopLine < 0 ? stopLine : timeout));
  const repeats = flags.includes('r');
  const options = {
    matching: repeats ? { ...common, wraps: false } : common,
    repeats,
    isSkipped: skipTest(editor, skip),
  };
  const window = editor.layout.currentWindow;
  const positions = findPairs(editor, { start, middle, end }, window.cursor, options);
  for (const position of flags.includes('n') ? [] : positions) {
    if (flags.includes('s')) rememberJump(editor);
    window.cursor = position;
  }
  return positions;
}

export const searchpair = defineFunction({
  name: 'searchpair',
  params,
  returns: types.number,
  methodArgument: false,
  run(args, editor) {
    const positions = searchPairs(args, editor);
    return args[3]?.includes('m') ? positions.length : (positions.at(-1)?.line ?? 0);
  },
});

export const searchpairpos = defineFunction({
  name: 'searchpairpos',
  params,
  returns: types.list(types.number),
  methodArgument: false,
  onError: () => new List([0, 0]),
  run(args, editor) {
    const position = searchPairs(args, editor).at(-1);
    return new List(position ? [position.line, position.col + 1] : [0, 0]);
  },
});
