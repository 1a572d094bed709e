// `search()` and `searchpos()`.
import type { Editor, Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { compileSaved, typedOrLastPattern } from '../../../core/patterns';
import { moveCursor, rememberJump } from '../../../core/places';
import type { Match, Pattern } from '../../../foundations/regex';
import { type Bytes, type Position, samePosition } from '../../../foundations/text';
import { arg, type ArgumentsOf, List, optional, types } from '../../../foundations/values';
import { findMatch, type FindOptions, type Found } from './find';
import { findOptions, firstGroup, type SkipTest, skipTest } from './searchArguments';

const params = [
  arg.string,
  optional(arg.string),
  optional(arg.number),
  optional(arg.number),
  optional(arg.oneOf('string', 'func')),
] as const;

function findUnskipped(
  editor: Needs<'layout'>,
  pattern: Pattern,
  options: FindOptions,
  isSkipped?: SkipTest,
): Found | undefined {
  const { layout } = editor;
  let found = findMatch(layout.currentBuffer, pattern, layout.currentWindow.cursor, options);
  const first: Position | undefined = found?.position;
  while (found && first && isSkipped?.(found.position)) {
    found = findMatch(layout.currentBuffer, pattern, found.position, {
      ...options,
      acceptsStart: false,
    });
    if ((found && samePosition(found.position, first)) || options.isOutOfTime?.()) return undefined;
  }
  return found;
}

function search(
  [source, flags = '', stopLine = 0, timeout = 0, skip]: ArgumentsOf<typeof params>,
  editor: Editor,
): Found | undefined {
  const options = findOptions(editor, flags, /[mr]/, stopLine, timeout);
  if (stopLine < 0 || timeout < 0) return undefined;
  const pattern = compileSaved(editor, typedOrLastPattern(editor, source));
  const found = findUnskipped(editor, pattern, options, skipTest(editor, skip));
  if (!found || flags.includes('n')) return found;
  if (flags.includes('s')) rememberJump(editor);
  moveCursor(editor, found.position);
  return found;
}

const wantsGroup = (flags: Bytes | undefined): boolean => flags?.includes('p') === true;
const groupResult = (match: Match): number => firstGroup(match) + 1;

export const searchLine = defineFunction({
  name: 'search',
  params,
  returns: types.number,
  run(args, editor) {
    const found = search(args, editor);
    if (!found) return 0;
    return wantsGroup(args[1]) ? groupResult(found.match) : found.position.line;
  },
});

export const searchpos = defineFunction({
  name: 'searchpos',
  params,
  returns: types.list(types.number),
  onError: () => new List([0, 0]),
  run(args, editor) {
    const found = search(args, editor);
    const place = found ? [found.position.line, found.position.col + 1] : [0, 0];
    return new List(wantsGroup(args[1]) ? [...place, found ? groupResult(found.match) : 0] : place);
  },
});
