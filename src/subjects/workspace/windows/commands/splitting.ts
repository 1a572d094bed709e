import { bufferByPattern, noSuchBuffer } from '../../../../core/buffers';
import { checkMayLeaveBuffer, endCommandWindow } from '../../../../core/editor';
import { defineCommand } from '../../../../core/modes';
import { VimError } from '../../../../foundations/basics';
import { invalidArgumentText } from '../../../../foundations/errors';
import { oneFile, upToBar } from '../../../../script/parser';
import { editFile, parsePlusOptions, runPlusCommand } from '../../files';
import { closeKeepingChanges, closeOtherWindows, closeWindow, isOnlyWindow } from '../close';
import { enterWindow } from '../enter';
import { noWindowPosition, otherWindowChanged } from '../errors';
import { goToBuffer } from '../goToBuffer';
import { inPreviewWindow, previewed, previewWindow } from '../preview';
import { resizeWindow, textSize } from '../sizes';
import { windowAt } from './targets';

const twoNumbersRequired = (name: string): VimError =>
  new VimError(name === 'winpos' ? 466 : 465, `:${name} requires two number arguments`);

export const close = defineCommand({
  name: 'clo[se]',
  range: 'windows',
  count: true,
  bang: true,
  allowedIn: ['cmdwin'],
  run({ count, bang }, editor) {
    if (endCommandWindow(editor, 'cancel')) return;
    const window = windowAt(editor, count);
    checkMayLeaveBuffer(editor);
    editor.frontEnd.closingWindow?.(window, false);
    closeKeepingChanges(editor, window, bang);
  },
});

export const hide = defineCommand({
  name: 'hid[e]',
  range: 'windows',
  count: true,
  bang: true,
  run: ({ count }, editor) => closeWindow(editor, windowAt(editor, count)),
});

export const only = defineCommand({
  name: 'on[ly]',
  range: 'windows',
  count: true,
  bang: true,
  run({ count, bang }, editor) {
    enterWindow(editor, windowAt(editor, count));
    if (!isOnlyWindow(editor.layout.currentTab)) {
      if (!closeOtherWindows(editor, bang)) throw otherWindowChanged();
    } else if (!editor.autocommands.running) {
      editor.messages.show('Already only one window');
    }
  },
});

export const resize = defineCommand({
  name: 'res[ize]',
  range: 'other',
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, count }, editor) {
    const window = windowAt(editor, count);
    const axis = editor.command.modifiers.vertical ? 'row' : 'col';
    const number = argument === '' ? Infinity : parseInt(argument) || 0;
    resizeWindow(
      editor,
      window,
      axis,
      number + (/^[-+]/.test(argument) ? textSize(window, axis) : 0),
    );
  },
});

export const winsize = defineCommand({
  name: 'wi[nsize]',
  aliases: ['winp[os]'],
  argument: upToBar,
  partial: "Only Vim's imagined screen is resized, and VS Code's window neither moves nor changes",
  run({ argument, name }, { evaluator }) {
    const [, columns, lines] = /^(\d+)[ \t]+(\d+)$/.exec(argument) ?? [];
    if (name === 'winsize' && /^\D/.test(argument)) throw invalidArgumentText(argument);
    if (!columns)
      throw argument === '' && name === 'winpos' ? noWindowPosition() : twoNumbersRequired(name);
    if (name === 'winsize') evaluator.execute(`set columns=${columns} lines=${lines}`);
  },
});

export const pclose = defineCommand({
  name: 'pc[lose]',
  bang: true,
  run({ bang }, editor) {
    editor.state.get(previewed).emit(undefined);
    const window = previewWindow(editor);
    if (window) closeKeepingChanges(editor, window, bang);
  },
});

export const pedit = defineCommand({
  name: 'ped[it]',
  bang: true,
  argument: { ...oneFile, plusCommand: true, plusOptions: true },
  complete: 'file',
  run({ argument, bang, plusCommand, plusOptions }, editor) {
    const request = {
      name: argument || undefined,
      force: bang,
      command: plusCommand,
      format: parsePlusOptions(plusOptions),
    };
    inPreviewWindow(editor, () => editFile(editor, request));
  },
});

export const pbuffer = defineCommand({
  name: 'pb[uffer]',
  range: 'buffers',
  count: true,
  bang: true,
  argument: { ...upToBar, plusCommand: true },
  complete: 'buffer',
  run({ argument, count, bang, plusCommand }, editor) {
    const buffer = argument
      ? bufferByPattern(editor, argument)
      : editor.buffers.get(count ?? editor.layout.currentBuffer.number);
    if (!buffer) throw noSuchBuffer(count ?? 0);
    inPreviewWindow(editor, () => {
      if (goToBuffer(editor, buffer, bang)) runPlusCommand(editor, plusCommand);
    });
  },
});
