// `getqflist()` and `getloclist()`.
import { type Editor, findWindow, type Needs } from '../../../core/editor';
import type { Window } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import {
  arg,
  Dict,
  List,
  optional,
  type Type,
  types,
  type Value,
} from '../../../foundations/values';
import {
  type Entry,
  isListWindow,
  type ListStack,
  locationStackOf,
  QuickfixList,
  quickfixStack,
} from './lists';
import { parseErrors } from './parser';
import { listWindow, ownerOf } from './window';

function describeEntry(editor: Needs<'buffers'>, entry: Entry): Dict {
  const { module, pattern, text, type } = entry;
  return Dict.of({
    bufnr: editor.buffers.get(entry.bufferNumber)?.number ?? 0,
    lnum: entry.line,
    end_lnum: entry.endLine,
    col: entry.col,
    end_col: entry.endCol,
    vcol: Number(entry.isVirtual),
    nr: entry.number,
    module,
    pattern,
    text,
    type,
    user_data: entry.userData,
    valid: Number(entry.isValid),
  });
}

const itemsOf = (editor: Needs<'buffers'>, entries: readonly Entry[] = []): List =>
  new List(entries.map((entry) => describeEntry(editor, entry)));

/** The list that the `nr` or `id` of a request names. */
export function chosenList(stack: ListStack | undefined, what: Dict): QuickfixList | undefined {
  const [number = 0, id = 0] = [what.get('nr'), what.get('id')];
  if (id !== 0) return stack?.lists.find((list) => list.id === id);
  if (number === 0) return stack?.current;
  return number === '$'
    ? stack?.lists.at(-1)
    : typeof number === 'number'
      ? stack?.lists[number - 1]
      : undefined;
}

/** The `efm` of a request, or `undefined` if it is no String. */
export function errorformatIn(editor: Needs<'options'>, what: Dict): Bytes | undefined {
  const format = what.get('efm') ?? editor.options.get(opt.errorformat);
  return typeof format === 'string' ? format : undefined;
}

function parsedLines(editor: Editor, what: Dict): Dict {
  const [lines, format] = [what.get('lines'), errorformatIn(editor, what)];
  if (!(lines instanceof List) || format === undefined) return new Dict();
  const list = new QuickfixList(0, '');
  parseErrors(
    editor,
    list,
    lines.items.filter((line) => typeof line === 'string'),
    format,
  );
  return Dict.of({ items: itemsOf(editor, list.entries) });
}

function properties(
  editor: Editor,
  stack: ListStack | undefined,
  what: Dict,
  window?: Window,
): Dict {
  if (what.has('lines')) return parsedLines(editor, what);
  const list = chosenList(stack, what);
  const index = what.get('idx') ?? 0;
  if (typeof index !== 'number') return new Dict();
  const values: Record<string, () => Value | undefined> = {
    title: () => list?.title ?? '',
    items: () =>
      itemsOf(
        editor,
        index > 0 ? list?.entries.slice(index - 1, index) : index < 0 ? [] : list?.entries,
      ),
    nr: () => (list && stack ? stack.lists.indexOf(list) + 1 : 0),
    winid: () => (stack && listWindow(editor, stack)?.id) ?? 0,
    context: () => (list?.context === undefined ? '' : list.context),
    id: () => list?.id ?? 0,
    idx: () => (list?.entries.length ? index || list.index : 0),
    size: () => list?.entries.length ?? 0,
    changedtick: () => list?.tick ?? 0,
    filewinid: () =>
      window && (list && stack && isListWindow(window) ? (ownerOf(editor, stack)?.id ?? 0) : 0),
    qfbufnr: () => (stack?.buffer?.isValid ? stack.buffer.number : 0),
    quickfixtextfunc: () => list?.textFunction ?? '',
  };
  const wanted = Object.keys(values).filter((key) => what.has('all') || what.has(key));
  return Dict.of(Object.fromEntries(wanted.map((key) => [key, values[key]()])));
}

const resultType =
  (count: number) =>
  (given: readonly Type[]): Type =>
    given.length > count ? types.dict(types.any) : types.list(types.dict(types.any));

export const getqflist = defineFunction({
  name: 'getqflist',
  params: [optional(arg.dict)],
  returns: resultType(0),
  methodArgument: false,
  onError: () => new Dict(),
  run([what], editor) {
    const stack = editor.state.get(quickfixStack);
    return what ? properties(editor, stack, what) : itemsOf(editor, stack.current?.entries);
  },
});

export const getloclist = defineFunction({
  name: 'getloclist',
  params: [arg.number, optional(arg.dict)],
  returns: resultType(1),
  methodArgument: false,
  onError: () => new Dict(),
  run([number, what], editor) {
    const window = findWindow(editor, number);
    const stack = window && locationStackOf(window);
    if (!what) return itemsOf(editor, stack?.current?.entries);
    return window ? properties(editor, stack, what, window) : new Dict();
  },
});
