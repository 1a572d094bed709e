// Lines into and out of registers.
import { checkCursor, jumpToLine } from '../../editor/cursor';
import { rememberJump } from '../../editor/jumps';
import { upToBar } from '../../parse/grammar';
import { contentToPut, putAsLines } from '../../services/editing/put';
import { deleteLines } from '../../services/editing/remove';
import { yankLines } from '../../services/editing/yank';
import { printIfAsked } from '../../services/printLines';
import { trailingCharacters } from '../../base/errors/common';
import { defineCommand } from '../declare';

export const deleteCommand = defineCommand({
  name: 'd[elete]',
  range: 'lines',
  register: 'write',
  count: true,
  flags: true,
  changesText: true,
  allowedIn: ['cmdwin', 'textlock'],
  run({ lines, register, flags }, editor) {
    rememberJump(editor);
    jumpToLine(editor, lines.first);
    deleteLines(editor, lines, register);
    printIfAsked(editor, flags);
  },
});

export const yank = defineCommand({
  name: 'y[ank]',
  range: 'lines',
  register: 'write',
  count: true,
  allowedIn: ['cmdwin', 'textlock'],
  run: ({ lines, register }, editor) => yankLines(editor, lines, register),
});

export const putCommands = ['pu[t]', 'ip[ut]'].map((name) =>
  defineCommand({
    name,
    range: 'lines',
    allowsZero: true,
    bang: true,
    register: 'read',
    argument: upToBar,
    changesText: true,
    allowedIn: ['cmdwin', 'textlock'],
    run({ lines, bang, register, argument }, editor) {
      if (register !== '=' && argument !== '') throw trailingCharacters(argument);
      if (argument !== '') editor.registers.expression = argument;
      const window = editor.layout.currentWindow;
      window.cursor = { ...window.cursor, line: lines.last };
      checkCursor(editor);
      putAsLines(editor, lines.last, contentToPut(editor, register), {
        before: bang,
        fixesIndent: name === 'ip[ut]',
      });
    },
  }),
);
