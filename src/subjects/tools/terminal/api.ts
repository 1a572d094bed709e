// What a job may ask of the editor with an escape sequence; see `:help terminal-api`.
import { bufferForFile, changeDirectory } from '../../../core/buffers';
import { type Editor, runCallback } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { isDirectory } from '../../../core/system';
import { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { Dict, JsonReader, List, toText, type Value } from '../../../foundations/values';
import { parsePlusOptions } from '../../workspace/files';
import { editInSplit, enterWindow, splitWindow } from '../../workspace/windows';

function decoded(text: Bytes): Value[] {
  try {
    const message = new JsonReader(text).value();
    return message instanceof List ? message.items : [];
  } catch (error) {
    if (error instanceof VimError) return [];
    throw error;
  }
}

/** As the `++opt` arguments of `:edit`. */
function plusOptions(given: Value | undefined): Bytes[] {
  return (given instanceof Dict ? given.entries() : []).flatMap(([name, value]) => {
    if (/^(no)?bin(ary)?$/.test(name)) return name;
    return /^(ff|fileformat|enc|encoding|bad)$/.test(name) ? `${name}=${toText(value)}` : [];
  });
}

function drop(editor: Editor, name: Bytes, options: Value | undefined): void {
  const buffer = bufferForFile(editor, name);
  const [window] = buffer ? editor.layout.windowsShowing(buffer) : [];
  if (window) return enterWindow(editor, window);
  const format = parsePlusOptions(plusOptions(options));
  editInSplit(editor, () => splitWindow(editor), { name, format });
}

/** `url` is as in `file://host/path`. */
function followDirectory(editor: Editor, buffer: TextBuffer, url: Bytes): void {
  const path = /^file:\/\/[^/]*(\/.*)/s
    .exec(url)?.[1]
    .replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const isWanted = editor.options.get(opt.autoshelldir) && editor.layout.currentBuffer === buffer;
  if (isWanted && path && isDirectory(editor, path)) changeDirectory(editor, path, 'window');
}

/** Any program's output may hold such a sequence, so a function must have a name that allows it. */
export function obeyRequest(
  editor: Editor,
  buffer: TextBuffer,
  prefix: Bytes,
  { code, text }: { code: 7 | 51; text: Bytes },
): void {
  const { evaluator } = editor;
  evaluator.isolated(() => {
    if (code === 7) return followDirectory(editor, buffer, text);
    const [verb, name, argument] = decoded(text);
    if (typeof name !== 'string' || name === '') return;
    if (verb === 'drop') return drop(editor, name, argument);
    const isAllowed = prefix !== '' && name.startsWith(prefix) && /^[\w#]+$/.test(name);
    if (verb === 'call' && isAllowed && argument !== undefined)
      runCallback(editor, evaluator.callback(toText(name)), [buffer.number, argument]);
  });
}
