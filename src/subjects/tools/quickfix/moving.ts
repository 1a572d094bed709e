// Going from entry to entry.
import { type Editor, keyClaims, type Needs } from '../../../core/editor';
import { type Command, defineNormalCommand, defineSetUp } from '../../../core/modes';
import { invalidRange } from '../../../foundations/errors';
import { clamp } from '../../../foundations/text';
import { type AddressKind, required, restOfLine } from '../../../script/parser';
import { addressSpaces } from '../../../script/runtime';
import { checkMaySwitch, mayAbandon, touring } from '../../workspace/files';
import { leaveFixedWindow } from '../../workspace/windows';
import { noErrors, noMoreItems } from './errors';
import { jumpToEntry } from './jump';
import {
  allStacks,
  type Entry,
  isListWindow,
  locationStacks,
  type QuickfixList,
  quickfixStack,
  requireStack,
  stackIfAny,
} from './lists';
import { twins } from './twins';

/** Gives the number of the entry to go to. */
type Target = (list: QuickfixList, count: number | undefined, editor: Editor) => number;

const stepping =
  (step: 1 | -1, byFile: boolean): Target =>
  (list, count = 1) => {
    const { entries, hasValid } = list;
    let index = list.index - 1;
    for (let left = count; left > 0; left--) {
      const from = entries[index].bufferNumber;
      let next = index + step;
      while (
        entries[next] &&
        ((hasValid && !entries[next].isValid) || (byFile && entries[next].bufferNumber === from))
      )
        next += step;
      if (!entries[next] && left === count) throw noMoreItems();
      if (!entries[next]) break;
      index = next;
    }
    return index + 1;
  };

const numbered =
  (fallback: (list: QuickfixList) => number): Target =>
  (list, count) =>
    clamp(count ?? fallback(list), 1, list.entries.length);

/** From the cursor, in this buffer: by lines, or by positions. */
const fromCursor =
  (step: 1 | -1, byLine: boolean): Target =>
  (list, count = 1, { layout }) => {
    const { buffer, cursor } = layout.currentWindow;
    if (count < 1) throw invalidRange();
    const here = list.entries.filter(
      (entry) => entry.bufferNumber === buffer.number && entry.isValid,
    );
    if (here.length === 0) throw noErrors();
    const stops = byLine
      ? here.filter((entry, index) => entry.line !== here[index - 1]?.line)
      : here;
    const side = ({ line, col }: Entry): number =>
      Math.sign(line - cursor.line || (byLine ? 0 : col - cursor.col - 1));
    const ahead = (step > 0 ? stops : stops.toReversed()).filter((entry) => side(entry) === step);
    if (ahead.length === 0) throw noMoreItems();
    return list.entries.indexOf(ahead[Math.min(count, ahead.length) - 1]) + 1;
  };

/** Whether any window's location lists point into the current buffer. */
function hasLocations(editor: Needs<'layout' | 'state'>): boolean {
  const { number } = editor.layout.currentBuffer;
  return allStacks(editor).some(
    ({ isLocation, lists }) =>
      isLocation &&
      lists.some(({ entries }) => entries.some(({ bufferNumber }) => bufferNumber === number)),
  );
}

function moves(
  names: readonly [string, string],
  target: Target,
  range: AddressKind = 'unsigned',
): Command[] {
  return twins(
    names,
    { range, count: true, bang: true, allowsZero: range === 'quickfix' },
    ({ count, bang: force, name, source }, editor, isLocation) => {
      if (count === 0 && range === 'quickfix') throw invalidRange();
      const isNearCursor = /^l(ab|be|af)/.test(name);
      const needsList = isNearCursor ? hasLocations(editor) : name !== 'll' || source.includes('$');
      const stack = (needsList ? requireStack : stackIfAny)(editor, isLocation);
      if (!stack?.current?.entries.length) throw noErrors();
      jumpToEntry(editor, stack, target(stack.current, count, editor), { force });
    },
  );
}

export const commands = [
  ...moves(
    ['cc', 'll'],
    numbered(({ index }) => index),
    'quickfix',
  ),
  ...moves(
    ['cr[ewind] cfir[st]', 'lr[ewind] lfir[st]'],
    numbered(() => 1),
  ),
  ...moves(
    ['cla[st]', 'lla[st]'],
    numbered(() => Infinity),
  ),
  ...moves(['cn[ext]', 'lne[xt]'], stepping(1, false)),
  ...moves(['cp[revious] cN[ext]', 'lp[revious] lN[ext]'], stepping(-1, false)),
  ...moves(['cnf[ile]', 'lnf[ile]'], stepping(1, true)),
  ...moves(['cpf[ile] cNf[ile]', 'lpf[ile] lNf[ile]'], stepping(-1, true)),
  ...moves(['cabo[ve]', 'lab[ove]'], fromCursor(-1, true)),
  ...moves(['cbel[ow]', 'lbel[ow]'], fromCursor(1, true)),
  ...moves(['cbe[fore]', 'lbe[fore]'], fromCursor(-1, false)),
  ...moves(['caf[ter]', 'laf[ter]'], fromCursor(1, false)),
];

/** The valid entries, or the first in each run of them that is in one file. */
function stopsIn(list: QuickfixList | undefined, byFile: boolean): Entry[] {
  const valid = list?.entries.filter(({ isValid }) => isValid) ?? [];
  return byFile
    ? valid.filter(
        ({ bufferNumber }, index) =>
          bufferNumber > 0 && bufferNumber !== valid[index - 1]?.bufferNumber,
      )
    : valid;
}

export const repeating = (
  [
    ['cdo', 'ld[o]'],
    ['cfd[o]', 'lfd[o]'],
  ] as const
).flatMap((pair, byFile) =>
  twins(
    pair,
    { range: 'validQuickfix', bang: true, argument: required(restOfLine), complete: 'command' },
    ({ range, argument, bang: force, nextLine }, editor, isLocation) => {
      const stack = stackIfAny(editor, isLocation);
      if (isLocation) checkMaySwitch(editor, force);
      leaveFixedWindow(editor);
      const list = stack?.current;
      const stops = stopsIn(list, byFile > 0);

      if (
        !stack ||
        !list ||
        !mayAbandon(editor, editor.layout.currentBuffer, { force, autowrites: true })
      )
        return;
      const visitAll = (): void => {
        for (const entry of stops.slice((range?.first ?? 1) - 1, range?.last)) {
          if (stack.current !== list || !list.entries.includes(entry)) return;
          jumpToEntry(editor, stack, list.entries.indexOf(entry) + 1, { force });
          editor.evaluator.run(argument, { nextLine });
        }
      };
      if (byFile > 0) touring(editor, argument, visitAll);
      else visitAll();
    },
  ),
);

export const ranges = defineSetUp((editor) => {
  const listFor = (name?: string): QuickfixList | undefined =>
    stackIfAny(editor, name?.[0] === 'l')?.current;
  editor.state.get(addressSpaces).set('quickfix', (name?: string) => ({
    current: isListWindow(editor.layout.currentWindow)
      ? editor.layout.currentWindow.cursor.line
      : (listFor(name)?.index ?? 0),
    last: listFor(name)?.entries.length || 1,
  }));
  editor.state.get(addressSpaces).set('validQuickfix', (name?: string) => {
    const list = listFor(name);
    const stops = stopsIn(list, name?.[1] === 'f');
    return {
      current:
        stops.filter((entry) => (list?.entries.indexOf(entry) ?? 0) < (list?.index ?? 0)).length ||
        1,
      last: stops.length || 1,
    };
  });
});

/** Goes to the entry under the cursor of a list's window. Gives false in any other window. */
function chooseEntry(editor: Editor, splits: boolean): boolean {
  const window = editor.layout.currentWindow;
  if (!isListWindow(window)) return false;
  jumpToEntry(
    editor,
    window.state.get(locationStacks).shows ?? editor.state.get(quickfixStack),
    window.cursor.line,
    { splits },
  );
  return true;
}

export const chooseInSplit = defineNormalCommand({
  keys: ['<C-W><CR>', '<C-W><kEnter>'],
  run: (_, editor) => void chooseEntry(editor, true),
});

export const chooseHere = defineSetUp((editor) => {
  editor.state.get(keyClaims).set('\r', () => chooseEntry(editor, false));
});
