// VS Code from Vim script.
import { toUtf16 } from '../../base/bytes';
import { noEditor } from '../../base/errors/editorLink';
import type { Needs } from '../../editor/editor';
import { required, upToBar } from '../../parse/grammar';
import { arg, rest } from '../../value/params';
import { types } from '../../value/type';
import { defineCommand, defineFunction } from '../declare';
import { type EditorLink, editorLink } from './link';
import { fromPlain, toPlain } from './plainData';

function linkOf(context: Needs<'state'>): EditorLink {
  const { link } = context.state.get(editorLink);
  if (!link) throw noEditor();
  return link;
}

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
