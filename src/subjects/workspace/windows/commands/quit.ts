import { isChanged } from '../../../../core/buffers';
import { checkMayLeaveBuffer, checkTextUnlocked, endCommandWindow } from '../../../../core/editor';
import { defineCommand, defineNormalCommand } from '../../../../core/modes';
import { exitVim } from '../../../../core/system';
import { requestOf, TARGET, WHOLE_FILE, writeAll, writeChecked } from '../../files';
import { announceQuit, finishQuit, quitAll, quitWindow } from '../quit';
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

export const writeAndQuit = defineCommand({
  name: 'wq',
  aliases: ['x[it]', 'exi[t]'],
  ...WHOLE_FILE,
  argument: TARGET,
  allowedIn: ['cmdwin'],
  run(invocation, editor) {
    const { currentWindow: window } = editor.layout;
    if (endCommandWindow(editor, 'cancel')) return;
    checkMayLeaveBuffer(editor);
    const writes = invocation.name === 'wq' || isChanged(window.buffer);
    if (writes && !writeChecked(editor, requestOf(editor, invocation))) return;
    if (announceQuit(editor, editor.layout.currentWindow, false, invocation.bang)) {
      finishQuit(editor, editor.layout.currentWindow, invocation.bang);
    }
  },
});

export const quitKeys = defineNormalCommand({
  keys: ['ZZ', 'ZQ'],
  run: ({ keys }, { evaluator }) => evaluator.execute(keys === 'ZZ' ? 'xit' : 'quit!'),
});
