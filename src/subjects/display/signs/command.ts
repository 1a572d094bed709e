// `:sign`
import { bufferForFile, invalidBufferName } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import {
  argumentRequired,
  invalidArgument,
  invalidArgumentText,
  trailingCharacters,
} from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { required, upToBar } from '../../../script/parser';
import * as errors from './errors';
import {
  ATTRIBUTE_KEYS,
  type Attributes,
  defineSign,
  jumpToSign,
  nameOf,
  placeSign,
  removeSigns,
  signsIn,
  type SignType,
  signTypes,
  typeNamed,
  unplaceSigns,
} from './store';

interface Arguments {
  id?: number | '*';
  line?: number;
  name?: Bytes;
  group?: Bytes;
  priority?: number;
  buffer?: TextBuffer;
}

function parseArguments(
  editor: Needs<'buffers' | 'host' | 'options' | 'state'>,
  text: Bytes,
  takesStar: boolean,
): Arguments {
  const [, head, rest] = /^(?:(\d+|\*)(?:[ \t]+|$))?([^]*)$/.exec(text) as RegExpExecArray;
  if (head === '*' && !takesStar) throw invalidArgument();
  const found: Arguments = { id: head === undefined || head === '*' ? head : Number(head) };
  for (const [word, key, value] of rest.matchAll(/(?:(file|buffer)=([^]*))|[^ \t]+/g)) {
    if (key) {
      const [, digits, extra] = /^(\d*)[ \t]*([^]*)$/.exec(value) as RegExpExecArray;
      if (key === 'buffer' && extra !== '') throw trailingCharacters(extra);
      found.buffer =
        key === 'file'
          ? value
            ? bufferForFile(editor, value)
            : undefined
          : editor.buffers.get(Number(digits));
      if (!found.buffer) throw invalidBufferName(value);
      continue;
    }
    const [, name, setting] = /^(line|name|group|priority)=(.*)$/.exec(word) ?? [];
    if (name === 'line' || name === 'priority') found[name] = parseInt(setting) || 0;
    else if (name === 'name' || name === 'group') found[name] = setting;
    else if (word === '*' && takesStar && found.id === undefined) found.id = '*';
    else throw invalidArgument();
  }
  if (found.group === '') throw invalidArgument();
  return found;
}

function listPlaced(
  editor: Needs<'buffers' | 'messages' | 'state'>,
  only: TextBuffer | undefined,
  group: Bytes,
): void {
  const { messages, buffers } = editor;
  messages.list('--- Signs ---');
  for (const buffer of only ? [only] : buffers.all()) {
    if (signsIn(buffer, { group: '*' }).length > 0)
      messages.list(`Signs for ${buffer.shortName ?? '[NULL]'}:`);
    for (const sign of signsIn(buffer, { group })) {
      const inGroup = sign.group ? `  group=${sign.group}` : '';
      messages.list(
        `    line=${sign.line}  id=${sign.id}${inGroup}  name=${nameOf(editor, sign)}  priority=${sign.priority}`,
      );
    }
  }
  messages.list('');
}

function listType({ messages }: Needs<'messages'>, { name, attributes }: SignType): void {
  const given = ATTRIBUTE_KEYS.filter((key) => attributes[key] !== undefined);
  const parts = given.map(
    (key) => ` ${key}=${attributes[key]}${key === 'icon' ? ' (not supported)' : ''}`,
  );
  messages.show(`sign ${name}${parts.join('')}`);
}

const SUBCOMMANDS: Readonly<Record<string, (editor: Editor, text: Bytes) => void>> = {
  define(editor, text) {
    const [name, ...settings] = text.match(/(?:\\.|[^ \t])+/g) ?? [];
    if (name === undefined) throw errors.signNameMissing();
    const attributes: Attributes = {};
    for (const setting of settings) {
      const key = ATTRIBUTE_KEYS.find((each) => setting.startsWith(`${each}=`));
      if (!key) throw invalidArgumentText(setting);
      attributes[key] = setting.slice(key.length + 1);
    }
    defineSign(editor, name, attributes);
  },
  undefine(editor, text) {
    if (text === '') throw errors.signNameMissing();
    signTypes(editor).delete(typeNamed(editor, text).name);
  },
  list(editor, text) {
    for (const type of text === '' ? signTypes(editor).values() : [typeNamed(editor, text)])
      listType(editor, type);
  },
  place(editor, text) {
    const { id, line, name, group = '', priority, buffer } = parseArguments(editor, text, false);
    if (!id && line === undefined && name === undefined) return listPlaced(editor, buffer, group);
    if (typeof id !== 'number' || !id || !name || (!buffer && line === undefined) || group === '*')
      throw invalidArgument();
    placeSign(editor, buffer ?? editor.layout.currentBuffer, { id, group, line, name, priority });
  },
  unplace(editor, text) {
    const { id, line, name, group = '', buffer } = parseArguments(editor, text, true);
    if (line !== undefined || name !== undefined) throw invalidArgument();
    if (id !== undefined)
      return void unplaceSigns(editor, buffer, { id: id === '*' ? undefined : id, group });
    const { currentBuffer, currentWindow } = editor.layout;
    const [sign] = signsIn(currentBuffer, { group, line: currentWindow.cursor.line });
    if (!sign) throw errors.signNumberMissing();
    removeSigns(currentBuffer, [sign]);
  },
  jump(editor, text) {
    if (text === '') throw argumentRequired();
    const {
      id,
      line,
      name,
      group = '',
      buffer = editor.layout.currentBuffer,
    } = parseArguments(editor, text, false);
    if (typeof id !== 'number' || line !== undefined || name !== undefined) throw invalidArgument();
    jumpToSign(editor, buffer, id, group);
  },
};

export const sign = defineCommand({
  name: 'sig[n]',
  range: 'other',
  argument: required(upToBar),
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'sign',
  run({ argument }, context) {
    const [, word, rest] = /^([^ \t]*)[ \t]*([^]*)$/.exec(argument) as RegExpExecArray;
    if (!Object.hasOwn(SUBCOMMANDS, word)) throw errors.unknownSignCommand(word);
    SUBCOMMANDS[word](context, rest);
  },
});
