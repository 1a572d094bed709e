import { endCommandWindow } from '../../editor/commandWindow';
import { exitVim } from '../../editor/exit';
import { writeAll } from '../../editor/io/writeCommand';
import { checkTextUnlocked } from '../../editor/locks';
import { announceQuit, quitAll, quitWindow } from '../../editor/windows/quit';
import { defineCommand } from '../declare';
import { windowAt } from './targets';

export const quit = defineCommand({
  name: 'q[uit]',
  range: 'windows',
  count: true,
  bang: true,
  allowedIn: ['cmdwin'],
  run({ count, bang }, editor) {
    if (!endCommandWindow(editor, 'cancel'))
      quitWindow(editor, windowAt(editor, count), bang, count !== undefined);
  },
});

export const qall = defineCommand({
  name: 'qa[ll]',
  aliases: ['quita[ll]'],
  bang: true,
  allowedIn: ['cmdwin'],
  run({ bang }, editor) {
    if (endCommandWindow(editor, 'cancel', bang ? 'qa!' : 'qa')) return;
    checkTextUnlocked(editor);
    if (announceQuit(editor, editor.layout.currentWindow, true, bang)) quitAll(editor, bang);
  },
});

export const wqall = defineCommand({
  name: 'wqa[ll]',
  aliases: ['xa[ll]'],
  bang: true,
  argument: { ends: 'bar', plusOptions: true },
  run({ bang }, editor) {
    if (announceQuit(editor, editor.layout.currentWindow, true, bang) && writeAll(editor, bang)) {
      quitAll(editor, false);
    }
  },
});

export const cquit = defineCommand({
  name: 'cq[uit]',
  range: 'other',
  count: true,
  allowsZero: true,
  bang: true,
  run({ count }, editor) {
    if (!editor.frontEnd.quit?.('all', true)) exitVim(editor, count ?? 1);
  },
});
