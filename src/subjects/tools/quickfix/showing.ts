// The list's window, listings, and the stack of lists.
import { windowDetails } from '../../../core/buffers';
import { checkMayLeaveBuffer, type Editor } from '../../../core/editor';
import { shiftedLine } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { scrollToCursor } from '../../../core/screen';
import { invalidRange, trailingCharacters } from '../../../foundations/errors';
import { type Bytes, clamp } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { closeWindow } from '../../workspace/windows';
import { listChanged } from './changes';
import { entryName, oneLine, rangeText, tidyText, typeText } from './describe';
import { atBottomOfStack, atTopOfStack, noErrors } from './errors';
import {
  allStacks,
  type Entry,
  isListWindow,
  lastListId,
  type ListStack,
  locationStackOf,
  locationStacks,
  quickfixStack,
  requireStack,
  stackIfAny,
} from './lists';
import { twins } from './twins';
import { listWindow, openListWindow } from './window';

const COUNTED = { range: 'other', count: true } as const;
const TITLE_COLUMN = 34;

export const open = twins(['cope[n]', 'lop[en]'], COUNTED, ({ count }, editor, isLocation) =>
  openListWindow(editor, requireStack(editor, isLocation), count),
);

export const close = twins(['ccl[ose]', 'lcl[ose]'], COUNTED, (_, editor, isLocation) => {
  const stack = stackIfAny(editor, isLocation);
  const window = stack && listWindow(editor, stack);
  checkMayLeaveBuffer(editor);
  if (window) closeWindow(editor, window);
});

export const openIfAny = twins(
  ['cw[indow]', 'lw[indow]'],
  COUNTED,
  ({ count }, editor, isLocation) => {
    const stack = requireStack(editor, isLocation);
    const window = listWindow(editor, stack);
    if (stack.current?.hasValid && !window) openListWindow(editor, stack, count);
    else if (!stack.current?.hasValid && window) closeWindow(editor, window);
  },
);

export const bottom = twins(['cbo[ttom]', 'lbo[ttom]'], {}, (_, editor, isLocation) => {
  const window = listWindow(editor, requireStack(editor, isLocation));
  window?.moveTo({ line: window.buffer.lineCount, col: 0 });
  if (window) scrollToCursor(window);
});

function listedLine(editor: Editor, entry: Entry, number: number): Bytes | undefined {
  const name = entryName(editor, entry);
  if (
    [name, entry.pattern, entry.text].every(
      (text, index) => (text === '' && index < 2) || editor.messages.isFiltered(text),
    )
  )
    return undefined;
  const place = (entry.line === 0 ? '' : `:${rangeText(entry)}`) + typeText(entry);
  const text = name !== '' || entry.line !== 0 ? tidyText(entry.text) : oneLine(entry.text);
  return `${String(number).padStart(2)}${name && ` ${name}`}${place}:${entry.pattern && `${oneLine(entry.pattern)}:`} ${text || ' '}`;
}

export const listing = twins(
  ['cl[ist]', 'lli[st]'],
  { bang: true, argument: upToBar, allowedIn: ['cmdwin', 'textlock'] },
  ({ argument, bang }, editor, isLocation) => {
    const list = requireStack(editor, isLocation).current;
    if (!list?.entries.length) throw noErrors();
    const [all, plus, from, comma, to] = /^(\+?)(-?\d+)?[ \t]*(,?)[ \t]*(-?\d+)?/.exec(
      argument,
    ) as RegExpExecArray;
    if (all !== argument) throw trailingCharacters(argument.slice(all.length));
    const resolved = (text: Bytes): number =>
      Number(text) < 0 ? list.entries.length + 1 + Number(text) : Number(text);
    const [first, last] = plus
      ? [list.index, list.index + Number(from ?? 1)]
      : [resolved(from ?? '1'), resolved(to ?? (comma ? '-1' : (from ?? '-1')))];
    const showsAll = bang || !list.hasValid;
    for (const [index, entry] of list.entries.entries()) {
      const line =
        index + 1 >= first && index < last && (showsAll || entry.isValid)
          ? listedLine(editor, entry, index + 1)
          : undefined;
      if (line !== undefined) editor.messages.list(line);
    }
  },
);

function describeList({ lists }: ListStack, index: number, lead = ''): Bytes {
  const { entries, title } = lists[index];
  const start = `${lead}error list ${index + 1} of ${lists.length}; ${entries.length} errors `;
  return title === '' ? start : start.padEnd(TITLE_COLUMN) + title;
}

function turnTo(editor: Editor, stack: ListStack, position: number): void {
  stack.position = clamp(position, 0, stack.lists.length - 1);
  if (stack.current) editor.messages.show(describeList(stack, stack.position));
  listChanged(editor, stack);
}

export const aging = (
  [
    ['col[der]', 'lol[der]'],
    ['cnew[er]', 'lnew[er]'],
  ] as const
).flatMap((pair, isNewer) =>
  twins(pair, { range: 'unsigned', count: true }, ({ count = 1 }, editor, isLocation) => {
    const stack = requireStack(editor, isLocation);
    const wanted = stack.position + (isNewer ? count : -count);
    turnTo(editor, stack, wanted);
    if (stack.position !== wanted) throw isNewer ? atTopOfStack() : atBottomOfStack();
  }),
);

export const history = twins(
  ['chi[story]', 'lhi[story]'],
  { range: 'unsigned', count: true },
  ({ count }, editor, isLocation) => {
    const stack =
      count === undefined ? stackIfAny(editor, isLocation) : requireStack(editor, isLocation);
    if (stack && count !== undefined) {
      if (count < 1 || count > stack.lists.length) throw invalidRange();
      return turnTo(editor, stack, count - 1);
    }
    if (!stack?.lists.length) return editor.messages.show('No entries');
    for (const index of stack.lists.keys())
      editor.messages.show(describeList(stack, index, index === stack.position ? '> ' : '  '));
  },
);

export const wiring = defineSetUp((editor) => {
  const { layout, buffers, state } = editor;
  layout.windowCopied.subscribe(({ from, to }) => {
    const stack = locationStackOf(from);
    if (stack)
      to.state.set(locationStacks, {
        own: stack.copy(editor),
        shows: isListWindow(from) ? stack : undefined,
      });
  });
  layout.windowClosed.subscribe((window) => {
    if (isListWindow(window) && layout.windowsShowing(window.buffer).length === 0)
      window.buffer.options.set(opt.buflisted, false);
    for (const stack of Object.values(window.state.peek(locationStacks) ?? {})) {
      const buffer = stack && !allStacks(editor).includes(stack) ? stack.buffer : undefined;
      if (buffer?.isValid && layout.windowsShowing(buffer).length === 0) buffers.remove(buffer);
    }
  });
  buffers.surroundings.shifted.subscribe(({ buffer, shift }) => {
    if (state.get(lastListId).value === 0) return;
    for (const { entries } of allStacks(editor).flatMap(({ lists }) => lists)) {
      for (const entry of entries) {
        if (entry.bufferNumber !== buffer.number || entry.line < shift.first) continue;
        const line = shiftedLine(entry.line, shift);
        if (line === undefined) entry.isCleared = true;
        else entry.line = line;
      }
    }
  });
  state
    .get(windowDetails)
    .subscribe(({ window, info }) =>
      info.set('loclist', Number(isListWindow(window) && !!window.state.get(locationStacks).shows)),
    );
  const resize = (stack: ListStack | undefined, capacity: number): void => {
    stack?.resize(capacity);
    if (stack?.buffer) listChanged(editor, stack);
  };
  onOptionSet(editor, opt.chistory, ({ value }) => resize(state.get(quickfixStack), value));
  onOptionSet(editor, opt.lhistory, ({ value, window, reach }) => {
    const stack = reach === 'global' ? undefined : locationStackOf(window);
    resize(stack, value);
    for (const other of layout.allWindows())
      if (stack && locationStackOf(other) === stack) other.options.set(opt.lhistory, value);
  });
});
