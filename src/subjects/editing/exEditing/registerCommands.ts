// Lines into and out of registers.
import { defineCommand } from '../../../core/modes';
import { checkCursor, jumpToLine, rememberJump } from '../../../core/places';
import { trailingCharacters } from '../../../foundations/errors';
import { upToBar } from '../../../script/parser';
import { contentToPut, deleteLines, putAsLines, yankLines } from '../regions';
import { printIfAsked } from './printLines';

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
