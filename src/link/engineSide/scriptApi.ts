// VS Code from Vim script.
import { defineCommand, defineFunction } from '../../core/modes';
import { toUtf16 } from '../../foundations/text';
import { arg, rest, types } from '../../foundations/values';
import { required, upToBar } from '../../script/parser';
import { encodeSplice } from '../../subjects/keys/insert';
import { editorLink, linkOf } from './link';
import { fromPlain, toPlain } from './plainData';

export const vscodeCommand = defineCommand({
  name: 'VSCode',
  range: 'lines',
  argument: required(upToBar),
  run({ argument, range }, context) {
    const link = linkOf(context);
    // The command sees a range as the selection.
    if (range)
      context.modes.select('V', { line: range.first, col: 0 }, { line: range.last, col: 0 });
    link.runCommand(toUtf16(argument));
    if (range) context.modes.toNormal();
  },
});

export const command = defineFunction({
  name: 'vscode#command',
  params: [arg.string, rest()],
  returns: types.any,
  isUnsafe: true,
  run([id, args], context) {
    const plain = args.map((value) => toPlain(value));
    return fromPlain(linkOf(context).runCommand(toUtf16(id), plain));
  },
});

export const setting = defineFunction({
  name: 'vscode#setting',
  params: [arg.string],
  returns: types.any,
  isUnsafe: true,
  run: ([name], context) =>
    fromPlain(linkOf(context).channel.request('readSetting', { name: toUtf16(name) })),
});

export const handleKey = defineFunction({
  name: 'vscode#handle_key',
  params: [arg.string, arg.bool],
  returns: types.void,
  isUnsafe: true,
  run([key, isVims], context) {
    // Outside VS Code nobody else wants the key, and a vimrc that says this can still be checked.
    const { configuration } = context.state.get(editorLink).link ?? {};
    if (configuration)
      configuration.handledKeys = new Map(configuration.handledKeys).set(toUtf16(key), isVims);
    return 0;
  },
});

/** A recorded macro calls it after CTRL-R =, to repeat what VS Code made of a key. */
export const edit = defineFunction({
  name: 'vscode#edit',
  params: [arg.number, arg.number, arg.string, arg.string, arg.bool],
  returns: types.string,
  isUnsafe: true,
  run([back, forth, textBefore, textAfter, isIndented], { input, mode }) {
    const [erasedBefore, erasedAfter] = [back, forth].map((count) => Math.max(Number(count), 0));
    const splice = { erasedBefore, erasedAfter, textBefore, textAfter, isIndented };
    if (mode.insert) input.stuffFirst(encodeSplice(splice));
    return '';
  },
});
