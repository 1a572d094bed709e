import {
  addBuffer,
  bufferDetails,
  bufferForFile,
  findBuffer,
  hasFileName,
  isChanged,
  isListed,
  lastCursor,
  requireBuffer,
  statusOf,
  windowCount,
} from '../../../core/buffers';
import { commandWindow, type Editor, type Needs } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import { isUrl } from '../../../core/system';
import { arg, Dict, isTrue, List, optional, types, type Value } from '../../../foundations/values';
import { bufferScope } from '../../../script/runtime';
import { loadBuffer } from '../files';

/** By its number or its exact name; no pattern. */
function exactBuffer(editor: Editor, value: Value): TextBuffer | undefined {
  if (typeof value !== 'string')
    return typeof value === 'number' ? findBuffer(editor, value) : undefined;
  const isNamed = (buffer: TextBuffer): boolean =>
    buffer.shortName === value && (isUrl(value) || !hasFileName(buffer));
  return value === ''
    ? undefined
    : (bufferForFile(editor, value) ?? editor.buffers.all().find(isNamed));
}

const TESTS = [
  ['bufexists', () => true, ['buffer_exists']],
  ['buflisted', isListed, []],
  ['bufloaded', (buffer: TextBuffer) => buffer.isLoaded, []],
] as const;

export const tests = TESTS.map(([name, test, aliases]) =>
  defineFunction({
    name,
    aliases,
    params: [arg.buffer],
    returns: types.numberBool,
    run([value], editor) {
      const buffer = exactBuffer(editor, value);
      return Number(!!buffer && test(buffer));
    },
  }),
);

export const bufname = defineFunction({
  name: 'bufname',
  aliases: ['buffer_name'],
  params: [optional(arg.buffer)],
  returns: types.string,
  run: ([value], editor) => findBuffer(editor, value)?.shortName ?? '',
});

export const bufnr = defineFunction({
  name: 'bufnr',
  aliases: ['buffer_number'],
  params: [optional(arg.buffer), optional(arg.bool)],
  returns: types.number,
  onError: -1,
  run([value, creates], editor) {
    const buffer = findBuffer(editor, value);
    return (
      (
        buffer ??
        (creates && typeof value === 'string' ? addBuffer(editor, value, { line: 1 }) : undefined)
      )?.number ?? -1
    );
  },
});

export const lastBufferNr = defineFunction({
  name: 'last_buffer_nr',
  params: [],
  returns: types.number,
  run: (_, { buffers }) => buffers.all().at(-1)?.number,
});

export const bufadd = defineFunction({
  name: 'bufadd',
  params: [arg.string],
  returns: types.number,
  run: ([name], editor) => addBuffer(editor, name || undefined, { line: 0 }).number,
});

export const bufload = defineFunction({
  name: 'bufload',
  params: [arg.buffer],
  returns: types.void,
  run: ([value], editor) => loadBuffer(editor, requireBuffer(editor, value)),
});

export const windowOfBuffer = ['bufwinid', 'bufwinnr'].map((name) =>
  defineFunction({
    name,
    params: [arg.buffer],
    returns: types.number,
    onError: -1,
    run([value], editor) {
      const { windows } = editor.layout.currentTab;
      const buffer = findBuffer(editor, value);
      const index = windows.findIndex((window) => window.buffer === buffer);
      return index < 0 ? -1 : name === 'bufwinid' ? windows[index].id : index + 1;
    },
  }),
);

function describe(editor: Needs<'layout' | 'state'>, buffer: TextBuffer): Dict {
  const { layout } = editor;
  const cursor =
    buffer === layout.currentBuffer
      ? layout.currentWindow.cursor
      : lastCursor(buffer, layout.currentWindow);
  const idsShowing = (windows: readonly Window[]): List =>
    new List(windows.filter((window) => window.buffer === buffer).map(({ id }) => id));
  const info = Dict.of({
    bufnr: buffer.number,
    name: buffer.fullName ?? '',
    lnum: cursor.line,
    linecount: buffer.isLoaded ? buffer.lineCount : 0,
    loaded: Number(buffer.isLoaded),
    listed: Number(isListed(buffer)),
    changed: Number(isChanged(buffer)),
    changedtick: buffer.changedTick,
    hidden: Number(buffer.isLoaded && windowCount(editor, buffer) === 0),
    command: Number(buffer === editor.state.get(commandWindow).open?.window?.buffer),
    variables: bufferScope(buffer),
    windows: idsShowing(layout.allWindows()),
    popups: idsShowing(layout.popups),
    lastused: statusOf(buffer).lastUsed,
  });
  editor.state.get(bufferDetails).emit({ buffer, info });
  return info;
}

export const getbufinfo = defineFunction({
  name: 'getbufinfo',
  params: [optional(arg.oneOf('string', 'number', 'dict'))],
  returns: types.list(types.dict(types.any)),
  run([which = new Dict()], editor) {
    const wants = (key: string): boolean => which instanceof Dict && isTrue(which.get(key) ?? 0);
    const buffers =
      which instanceof Dict ? editor.buffers.all() : [findBuffer(editor, which) ?? []].flat();
    const isWanted = (buffer: TextBuffer): boolean =>
      (!wants('buflisted') || isListed(buffer)) &&
      (!wants('bufloaded') || buffer.isLoaded) &&
      (!wants('bufmodified') || buffer.isModified);
    return new List(buffers.filter(isWanted).map((buffer) => describe(editor, buffer)));
  },
});
