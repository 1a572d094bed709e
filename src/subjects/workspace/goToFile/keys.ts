// `gf`, `gx`, and the special names for what is under the cursor.
import { checkMayLeaveBuffer, type Needs } from '../../../core/editor';
import { defineNormalCommand, defineSetUp } from '../../../core/modes';
import { wordAtCursor } from '../../../core/places';
import { expandEnvironment, fullPath } from '../../../core/system';
import { noStringUnderCursor, notAvailable } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { checkMaySwitch, editFile, specialNames } from '../files';
import { fileAtCursor, nameAtCursor } from './nameAtCursor';

export const goToFile = defineNormalCommand({
  keys: ['gf', 'gF', ']f', '[f'],
  inVisual: true,
  run({ keys, count }, editor) {
    checkMayLeaveBuffer(editor);
    checkMaySwitch(editor);
    const { name, line } = fileAtCursor(editor, count);
    return editFile(editor, { name, autowrites: true, line: keys === 'gF' ? line : undefined });
  },
});

export const openExternally = defineNormalCommand({
  keys: ['gx'],
  inVisual: true,
  run(_, editor) {
    const { buffer, cursor } = editor.layout.currentWindow;
    const links = [
      ...buffer.line(cursor.line).matchAll(/\w+:\/\/[^\s<>"'`)\]]*[^\s<>"'`)\].,;:]/g),
    ];
    const link = links.find(
      ({ 0: text, index }) => index <= cursor.col && cursor.col < index + text.length,
    );
    const target =
      link?.[0] ?? fullPath(editor, expandEnvironment(editor, nameAtCursor(editor).name));
    if (!editor.frontEnd.openExternal?.(target)) throw notAvailable('gx');
  },
});

/** The text around the cursor that matches `pattern`, or else the next that does. */
function textAtCursor({ layout }: Needs<'layout'>, pattern: RegExp): Bytes {
  const { buffer, cursor } = layout.currentWindow;
  const found = [...buffer.line(cursor.line).matchAll(pattern)].find(
    ({ 0: text, index }) => index + text.length > cursor.col,
  );
  if (!found) throw noStringUnderCursor();
  return found[0];
}

function wordOf(editor: Needs<'layout'>): { text: Bytes; col: number } {
  const word = wordAtCursor(editor.layout.currentWindow, true);
  if (!word) throw noStringUnderCursor();
  return word;
}

function expressionAtCursor(editor: Needs<'layout'>): Bytes {
  const { buffer, cursor } = editor.layout.currentWindow;
  const line = buffer.line(cursor.line);
  // On a closing bracket, it is the whole subscripted name.
  if (line[cursor.col] === ']') {
    const [found] = /(?:[\w.]|->|\[[^\]]*\])+$/.exec(line.slice(0, cursor.col + 1)) ?? [];
    if (found) return found;
  }
  const { text, col } = wordOf(editor);
  const before = /(?:\w+(?:\[[^\]]*\])*(?:\.|->))*$/.exec(line.slice(0, col))?.[0] ?? '';
  return before + text;
}

export const cursorNames = defineSetUp((editor) => {
  editor.state
    .get(specialNames)
    .set('<cword>', () => wordOf(editor).text)
    .set('<cWORD>', () => textAtCursor(editor, /[^ \t]+/g))
    .set('<cexpr>', () => expressionAtCursor(editor))
    .set('<cfile>', () => nameAtCursor(editor).name);
});
