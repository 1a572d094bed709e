import { findWindow } from '../../../core/editor';
import { shiftedPosition } from '../../../core/model';
import { defineFunction, defineSetUp } from '../../../core/modes';
import { fullPath } from '../../../core/system';
import { listRequired } from '../../../foundations/errors';
import { clamp } from '../../../foundations/text';
import {
  arg,
  Dict,
  List,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { invalidStackAction, tagStackInUse } from './errors';
import { findTags, inTagfunc, tagFiles } from './lookup';
import { type TagJump, tagStackOf } from './stack';

export const tagfiles = defineFunction({
  name: 'tagfiles',
  params: [],
  returns: types.list(types.string),
  run: (_, editor) => new List(tagFiles(editor)),
});

export const taglist = defineFunction({
  name: 'taglist',
  params: [arg.string, optional(arg.string)],
  returns: types.list(types.dict(types.any)),
  run([text, file], editor) {
    if (text === '') return 0;
    const tags = findTags(editor, {
      text,
      isPattern: true,
      file: file ? fullPath(editor, file) : '',
    });
    return new List(
      tags.map(({ name, file: filename, command: cmd, fields }) => {
        const info = Dict.of({
          name,
          filename,
          cmd,
          kind: fields.get('kind') ?? '',
          static: Number(fields.has('file')),
        });
        for (const [key, value] of fields)
          if (key !== 'file' && !info.has(key)) info.set(key, value);
        return info;
      }),
    );
  },
});

export const gettagstack = defineFunction({
  name: 'gettagstack',
  params: [optional(arg.number)],
  returns: types.dict(types.any),
  run([number], editor) {
    const window = findWindow(editor, number);
    if (!window) return new Dict();
    const { entries, index } = tagStackOf(window);
    const items = entries.map(({ name, match, bufferNumber, userData, from }) => {
      const place = new List([
        from.bufferNumber,
        from.position.line,
        from.position.col + 1,
        from.position.offset ?? 0,
      ]);
      return Dict.of({
        tagname: name,
        matchnr: match + 1,
        bufnr: bufferNumber,
        user_data: userData,
        from: place,
      });
    });
    return Dict.of({ length: entries.length, curidx: index + 1, items: new List(items) });
  },
});

function jumpsIn(item: Value): TagJump[] {
  const from = item instanceof Dict ? item.get('from') : undefined;
  if (
    !(item instanceof Dict) ||
    !(from instanceof List) ||
    from.items.length < 3 ||
    !item.has('tagname')
  )
    return [];
  const [bufferNumber, line, col] = from.items.map(toNumber);
  const [name, userData] = ['tagname', 'user_data'].map((key) =>
    item.has(key) ? toText(item.get(key) ?? '') : undefined,
  );
  const [match, own] = [toNumber(item.get('matchnr') ?? 1) - 1, toNumber(item.get('bufnr') ?? 0)];
  return [
    {
      name: name ?? '',
      userData,
      match,
      bufferNumber: own,
      from: { bufferNumber, position: { line, col: Math.max(col - 1, 0) } },
    },
  ];
}

export const settagstack = defineFunction({
  name: 'settagstack',
  params: [arg.number, strict(arg.dict), optional(strict(arg.string))],
  returns: types.numberBool,
  methodArgument: 2,
  onError: -1,
  run([number, wanted, action = 'r'], editor) {
    const window = findWindow(editor, number);
    const [items, index] = [wanted.get('items'), wanted.get('curidx')];
    if (!window || wanted.isNull) return -1;
    if (!/^[art]$/.test(action)) throw invalidStackAction(action);
    if (inTagfunc.isHeld(editor)) throw tagStackInUse();
    if (items !== undefined && !(items instanceof List)) throw listRequired();
    const stack = tagStackOf(window);
    if (index !== undefined) stack.index = clamp(toNumber(index) - 1, 0, stack.entries.length);
    if (items && action !== 't') stack.index = action === 'r' ? 0 : stack.entries.length;
    if (items) stack.push(...items.items.flatMap(jumpsIn));
    else if (action === 't') stack.entries.length = stack.index;
    return 0;
  },
});

export const wiring = defineSetUp(({ layout, buffers }) => {
  layout.windowCopied.subscribe(({ from, to }) => {
    const { entries, index } = tagStackOf(from);
    Object.assign(tagStackOf(to), { entries: entries.map((entry) => ({ ...entry })), index });
  });
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => {
    const windows = layout.everyWindow;
    for (let at = 0; at < windows.length; at++) {
      const { entries } = tagStackOf(windows[at]);
      if (entries.length === 0) continue;
      for (const entry of entries) {
        if (entry.from.bufferNumber === buffer.number)
          entry.from = { ...entry.from, position: shiftedPosition(entry.from.position, shift) };
      }
    }
  });
  buffers.wipedOut.subscribe(({ number }) => {
    for (const stack of layout.allWindows().map(tagStackOf)) {
      const stays = (entry: TagJump): boolean => entry.from.bufferNumber !== number;
      stack.index = stack.entries.slice(0, stack.index).filter(stays).length;
      stack.entries = stack.entries.filter(stays);
    }
  });
});
