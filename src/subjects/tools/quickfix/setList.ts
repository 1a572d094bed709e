// `setqflist()` and `setloclist()`.
import { addBuffer, bufferNotFound, windowCount } from '../../../core/buffers';
import { type Editor, findWindow, Lock, type Needs } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import { dictRequired, invalidArgumentText, stringRequired } from '../../../foundations/errors';
import { type Bytes, clamp } from '../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  optional,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { listChanged } from './changes';
import { invalidAction, recursiveAutocommand } from './errors';
import { chosenList, errorformatIn } from './getList';
import {
  ensureLocationStack,
  Entry,
  type ListStack,
  locationStacks,
  ParserState,
  type QuickfixList,
  quickfixStack,
} from './lists';
import { parseErrors } from './parser';
import { listWindow, showPosition } from './window';

const setting = new Lock();

function entryFrom(editor: Editor, item: Dict): Entry {
  const number = (key: string): number => toNumber(item.get(key) ?? 0);
  const text = (key: string): Bytes => toText(item.get(key) ?? '');
  let bufferNumber = number('bufnr');
  if (bufferNumber !== 0 && !editor.buffers.get(bufferNumber)) {
    editor.messages.report(bufferNotFound(bufferNumber));
    bufferNumber = 0;
  }
  if (bufferNumber === 0 && text('filename') !== '')
    bufferNumber = addBuffer(editor, text('filename')).number;
  const hasPlace = bufferNumber !== 0 && (number('lnum') !== 0 || text('pattern') !== '');
  return Object.assign(new Entry(), {
    bufferNumber,
    module: text('module'),
    line: number('lnum'),
    endLine: number('end_lnum'),
    col: number('col'),
    endCol: number('end_col'),
    isVirtual: number('vcol') !== 0,
    number: number('nr'),
    pattern: text('pattern'),
    text: text('text'),
    type: text('type').slice(0, 1),
    userData: item.get('user_data'),
    isValid: isTrue(item.get('valid') ?? hasPlace),
  });
}

/** The number of the entry that is nearest to where `old` was. */
function nearestIndex({ entries }: QuickfixList, old: Entry): number {
  const distance = ({ bufferNumber, line, col }: Entry): number =>
    bufferNumber !== old.bufferNumber
      ? Infinity
      : (old.line && Math.abs(line - old.line) * 1e6) + (old.col && Math.abs(col - old.col));
  return (
    entries.reduce(
      (best, entry, index) => (distance(entry) < distance(entries[best]) ? index : best),
      0,
    ) + Math.min(entries.length, 1)
  );
}

function setEntries(list: QuickfixList, action: Bytes, add: () => void): void {
  const old = list.current;
  if (action !== 'a') Object.assign(list, { entries: [], index: 0, parser: new ParserState() });
  add();
  if (action === 'u' && old) list.index = nearestIndex(list, old);
  list.index ||= Math.min(list.entries.length, 1);
}

/** Gives whether anything was set. */
function setProperties(editor: Editor, list: QuickfixList, action: Bytes, what: Dict): boolean {
  const [title, items, lines, index] = ['title', 'items', 'lines', 'idx'].map((key) =>
    what.get(key),
  );
  const format = errorformatIn(editor, what);
  const wanted = index === '$' ? Infinity : toNumber(index ?? 0);
  const steps: [boolean, () => void][] = [
    [typeof title === 'string', () => (list.title = title as Bytes)],
    [
      items instanceof List,
      () =>
        setEntries(list, action, () => {
          for (const item of (items as List).items)
            if (item instanceof Dict && !item.isNull) list.entries.push(entryFrom(editor, item));
        }),
    ],
    [
      lines instanceof List && format !== undefined,
      () =>
        setEntries(list, action, () => {
          parseErrors(
            editor,
            list,
            (lines as List).items.filter((line) => typeof line === 'string'),
            format ?? '',
          );
        }),
    ],
    [what.has('context'), () => (list.context = what.get('context'))],
    [wanted > 0, () => (list.index = clamp(wanted, 0, list.entries.length))],
    [
      what.has('quickfixtextfunc'),
      () =>
        (list.textFunction =
          what.get('quickfixtextfunc') === ''
            ? undefined
            : editor.evaluator.callback(what.get('quickfixtextfunc') ?? '')),
    ],
  ];
  return steps.filter(([applies]) => applies).map(([, step]) => step()).length > 0;
}

function targetList(
  editor: Needs<'state'>,
  stack: ListStack,
  action: Bytes,
  what: Dict,
  title: Bytes,
): QuickfixList | undefined {
  const isNew = action === ' ' || stack.lists.length === 0;
  const isPastEnd = what.get('nr') === stack.lists.length + 1 && (action === ' ' || action === 'a');
  const chosen = isPastEnd
    ? stack.lists.at(-1)
    : chosenList(stack, isNew ? Dict.of({ nr: what.get('nr') }) : what);
  if (!isNew && !isPastEnd) return chosen;
  if (
    !chosen &&
    !isPastEnd &&
    (what.get('nr') ?? 0) !== 0 &&
    (what.get('nr') !== '$' || stack.lists.length > 0)
  )
    return undefined;
  if (chosen) stack.position = stack.lists.indexOf(chosen);
  return stack.push(editor, title);
}

function setList(
  editor: Editor,
  stack: ListStack,
  items: List,
  action: Value = ' ',
  given?: Value,
): number {
  if (typeof action !== 'string') throw stringRequired();
  if (!/^[aruf ]$/.test(action)) throw invalidAction(action);
  if (given !== undefined && (!(given instanceof Dict) || given.isNull)) throw dictRequired();
  if (setting.isHeld(editor)) throw recursiveAutocommand();
  if (given && items.items.length > 0 && action !== 'f')
    throw invalidArgumentText('cannot have both a list and a "what" argument');
  const title = stack.isLocation ? ':setloclist()' : ':setqflist()';
  return setting.during(editor, () => {
    if (action === 'f')
      return (Object.assign(stack, { lists: [], position: 0 }), listChanged(editor, stack), 0);
    const what = given ?? Dict.of({ items, title: action === 'r' ? title : undefined });
    const list = targetList(editor, stack, action, what, title);
    const kept = action === 'a' ? (list?.entries.length ?? 0) : 0;
    if (!list) return -1;
    const isSet = setProperties(editor, list, action, what);
    if (isSet || list.tick === 0) list.tick++;
    if (list === stack.current)
      listChanged(
        editor,
        stack,
        what.has('items') || what.has('lines') || what.has('quickfixtextfunc')
          ? kept
          : list.entries.length,
      );
    if (list === stack.current && what.has('idx')) showPosition(editor, stack);
    return isSet ? 0 : -1;
  });
}

const ARGUMENTS = [arg.list, optional(arg.oneOf('string')), optional(arg.oneOf('dict'))] as const;

export const setqflist = defineFunction({
  name: 'setqflist',
  params: ARGUMENTS,
  returns: types.numberBool,
  onError: -1,
  run: ([items, action, what], editor) =>
    setList(editor, editor.state.get(quickfixStack), items, action, what),
});

export const setloclist = defineFunction({
  name: 'setloclist',
  params: [arg.number, ...ARGUMENTS],
  returns: types.numberBool,
  methodArgument: 2,
  onError: -1,
  run([number, items, action, what], editor) {
    const window = findWindow(editor, number);
    if (!window) return -1;
    const stack = ensureLocationStack(window);
    const result = setList(editor, stack, items, action, what);
    if (action === 'f' && !listWindow(editor, stack)) {
      window.state.delete(locationStacks);
      if (stack.buffer?.isValid && windowCount(editor, stack.buffer) === 0)
        editor.buffers.remove(stack.buffer);
    }
    return result;
  },
});
