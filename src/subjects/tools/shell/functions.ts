import { noSuchBuffer } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { pathSyntax, programPath, runShell, shellEscape } from '../../../core/system';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  List,
  needsNonEmptyString,
  optional,
  toText,
  types,
  type Value,
} from '../../../foundations/values';

const stored = (line: Bytes): Bytes => line.replaceAll('\n', '\0');

function inputOf(editor: Needs<'buffers'>, input: Value | undefined): Bytes | undefined {
  if (input instanceof List) return input.items.map((item) => stored(toText(item))).join('\n');
  if (typeof input !== 'number') return input === undefined ? undefined : toText(input);
  const buffer = editor.buffers.get(input);
  if (!buffer) throw noSuchBuffer(input);
  return buffer
    .lines()
    .map((line) => `${stored(line)}\n`)
    .join('');
}

function outputOf(editor: Editor, command: Bytes, input: Value | undefined): Bytes {
  const { output } = runShell(editor, command, {
    input: inputOf(editor, input),
    mergesErrors: true,
  });
  return pathSyntax(editor).isWindows ? output.replaceAll('\r\n', '\n') : output;
}

const INPUT = optional(arg.oneOf('string', 'number', 'list'));

export const system = defineFunction({
  name: 'system',
  params: [arg.string, INPUT],
  returns: types.string,
  run: ([command, input], editor) => outputOf(editor, command, input).replaceAll('\0', '\x01'),
});

export const systemlist = defineFunction({
  name: 'systemlist',
  params: [arg.string, INPUT],
  returns: types.list(types.string),
  run([command, input], editor) {
    const lines = outputOf(editor, command, input).split('\n');
    if (lines.at(-1) === '') lines.pop();
    return new List(lines.map((line) => line.replaceAll('\0', '\n')));
  },
});

export const shellescape = defineFunction({
  name: 'shellescape',
  params: [arg.string, optional(arg.oneOf('bool'))],
  returns: types.string,
  run: ([text, special], editor) => shellEscape(editor, text, !!special),
});

export const executable = defineFunction({
  name: 'executable',
  params: [arg.string],
  returns: types.number,
  run: ([name], editor) => Number(programPath(editor, name) !== undefined),
});

export const exepath = defineFunction({
  name: 'exepath',
  params: [arg.string],
  returns: types.string,
  run([name], editor) {
    if (name === '' && editor.evaluator.origin.isVim9) throw needsNonEmptyString(1);
    return programPath(editor, name) ?? '';
  },
});
