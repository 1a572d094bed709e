// `gd`, `gD` and searchdecl().
import { charClassesOf } from '../../../core/display';
import type { Editor } from '../../../core/editor';
import { isBlank, type TextBuffer } from '../../../core/model';
import { defineFunction, defineMotion } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { compilePattern, NO_OFFSET, rememberPattern, searchMemory } from '../../../core/patterns';
import { findSection, wordAtCursor } from '../../../core/places';
import { type Bytes, isBefore, type Position } from '../../../foundations/text';
import { arg, optional, types } from '../../../foundations/values';
import { findLeader } from '../../editing/comments';
import { findMatch } from '../../editing/search';
import { findUnmatched } from './matchingBrackets';

/** Not in a string or behind the start of a comment. */
function isInCode(text: Bytes, col: number): boolean {
  const code = text.slice(0, col).replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])'|\/\*.*?\*\//g, '');
  return !/"|\/[/*]/.test(code) && !(/'\\?$/.test(code) && text[col + 1] === "'");
}

function isInEndedBlock(buffer: TextBuffer, position: Position, cursor: Position): boolean {
  const end = findUnmatched(buffer, position, { open: '{', close: '}', direction: 1 });
  return end !== undefined && end.line < cursor.line;
}

/** The first use of `word` above the cursor; if `isLocal`, in the function, where a parameter wins. */
function findDeclaration(
  editor: Editor,
  word: Bytes,
  isLocal: boolean,
  skipsEndedBlocks: boolean,
): Position | undefined {
  const window = editor.layout.currentWindow;
  const { buffer, cursor } = window;
  const escaped = word.replaceAll('\\', '\\\\');
  const source = charClassesOf(buffer).isKeywordAt(word, 0)
    ? `\\V\\<${escaped}\\>`
    : `\\V${escaped}`;
  const pattern = compilePattern(editor, source, editor.options.get(opt.ignorecase));
  const body = isLocal ? (findSection(window, -1, 1, '{', false)?.position.line ?? 1) : 1;
  let line = body;
  while (line > 1 && !isBlank(buffer.line(line))) line--;
  let found: Position | undefined;
  let next = findMatch(buffer, pattern, { line, col: 0 }, { acceptsStart: true, wraps: false });
  for (
    ;
    next && next.position.line < cursor.line;
    next = findMatch(buffer, pattern, next.position, { wraps: false })
  ) {
    const { position } = next;
    const text = buffer.line(position.line);
    if (findLeader(buffer, text) || !isInCode(text, position.col)) continue;
    if (skipsEndedBlocks && isInEndedBlock(buffer, position, cursor)) continue;
    if (found && !isBefore(position, { line: body, col: 0 })) break;
    found = position;
    if (position.line >= body) break;
  }
  if (!found) return undefined;
  rememberPattern(editor, 'search', { source, magic: true, smartCase: false });
  Object.assign(searchMemory(editor), { isBackward: false, offset: NO_OFFSET });
  return found;
}

export const toDeclaration = defineMotion({
  keys: ['gd', 'gD'],
  kind: 'exclusive',
  isJump: true,
  opensFolds: 'search',
  target({ window, keys, hasCount }, context) {
    const word = wordAtCursor(window, false);
    return word && findDeclaration(context, word.text, keys === 'gd', hasCount);
  },
});

export const searchdecl = defineFunction({
  name: 'searchdecl',
  params: [arg.string, optional(arg.bool), optional(arg.bool)],
  returns: types.numberBool,
  onError: 1,
  run([name, isGlobal, skipsEndedBlocks = false], context) {
    const memory = searchMemory(context).snapshot();
    const found = findDeclaration(context, name, !isGlobal, skipsEndedBlocks);
    searchMemory(context).restore(memory);
    if (found) context.layout.currentWindow.moveTo(found);
    return found ? 0 : 1;
  },
});
