// `:write` and `:read`, and their kin.
import {
  bufferForFile,
  followBufferDirectory,
  isChanged,
  setAlternateBuffer,
  setAlternateFile,
  setBufferName,
  setListed,
  statusOf,
} from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { argumentRequired, noFileName } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { oneFile } from '../../../script/parser';
import { parsePlusOptions } from './io/plusOptions';
import { readFileAt } from './io/read';
import { throughShell } from './io/throughShell';
import { adoptName, detectFiletype, writeBuffer } from './io/write';
import { checkWritingEnabled, clearOtherFile, writeAll, writeChecked } from './io/writeCommand';
import { expandFileArgument } from './names/fileArgument';
import { requestOf, TARGET, WHOLE_FILE } from './writeArguments';

export const write = defineCommand({
  name: 'w[rite]',
  ...WHOLE_FILE,
  argument: TARGET,
  allowedIn: ['cmdwin', 'textlock'],
  run(invocation, editor) {
    if (invocation.argument[0] === '!')
      editor.state.get(throughShell).write(invocation.lines, invocation.argument.slice(1));
    else writeChecked(editor, requestOf(editor, invocation));
  },
});

export const update = defineCommand({
  name: 'up[date]',
  ...WHOLE_FILE,
  argument: TARGET,
  run(invocation, editor) {
    if (isChanged(editor.layout.currentBuffer)) writeChecked(editor, requestOf(editor, invocation));
  },
});

export const wall = defineCommand({
  name: 'wa[ll]',
  bang: true,
  argument: { ends: 'bar', plusOptions: true },
  allowedIn: ['cmdwin', 'textlock'],
  run: ({ bang }, editor) => void writeAll(editor, bang),
});

/** The buffer takes the name, and a new one keeps the old name as the alternate file. */
function takeName(editor: Editor, name: Bytes): boolean {
  const { autocommands, layout } = editor;
  const buffer = layout.currentBuffer;
  const other = setAlternateFile(editor, name);
  for (const each of [buffer, other]) autocommands.fire('BufFilePre', { buffer: each });
  if (buffer !== layout.currentBuffer) return false;
  const oldName = buffer.shortName;
  setBufferName(editor, other, oldName);
  setBufferName(editor, buffer, name);
  statusOf(buffer).stored = undefined;
  for (const each of [buffer, other]) autocommands.fire('BufFilePost', { buffer: each });
  setListed(editor, other, true);
  if (!editor.command.modifiers.keepalt) setAlternateBuffer(layout.currentWindow, other);
  if (buffer === layout.currentBuffer) detectFiletype(editor);
  return buffer === layout.currentBuffer;
}

export const saveas = defineCommand({
  name: 'sav[eas]',
  bang: true,
  argument: { ...oneFile, plusOptions: true },
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'file',
  run({ argument: name, bang, plusOptions }, editor) {
    const buffer = editor.layout.currentBuffer;
    const request = { force: bang, format: parsePlusOptions(plusOptions) };
    if (name === '') throw argumentRequired();
    checkWritingEnabled(editor);
    if (bufferForFile(editor, name) === buffer) return void writeChecked(editor, request);
    const force = clearOtherFile(editor, name, request);
    if (force === undefined || !takeName(editor, name)) return;
    if (writeBuffer(editor, buffer, { ...request, force })) buffer.options.set(opt.readonly, false);
    followBufferDirectory(editor);
  },
});

export const read = defineCommand({
  name: 'r[ead]',
  range: 'lines',
  allowsZero: true,
  bang: true,
  argument: TARGET,
  changesText: true,
  allowedIn: ['cmdwin'],
  complete: 'file',
  run({ argument, bang, lines, plusOptions }, editor) {
    const buffer = editor.layout.currentBuffer;
    const format = parsePlusOptions(plusOptions);
    if (bang || argument[0] === '!')
      return editor.state
        .get(throughShell)
        .read(lines.last, bang ? argument : argument.slice(1), format);
    const name = expandFileArgument(editor, argument, 'one') || buffer.shortName;
    if (!name) throw noFileName();
    const flags = editor.options.get(opt.cpoptions);
    if (argument !== '' && flags.includes('a')) setAlternateFile(editor, name, 1);
    if (!buffer.fullName && flags.includes('f')) adoptName(editor, name);
    // For Ex, an empty buffer has no line at all.
    const hadNoLine = buffer.isEmpty && editor.commandLine.isInExMode;
    readFileAt(editor, name, lines.last, format);
    if (hadNoLine && buffer.lineCount > 1)
      editor.evaluator.execute(lines.last > 0 ? '1delete _' : '$delete _');
  },
});
