// `f`, `t` and their repeats.
import type { Needs } from '../../../core/editor';
import { defineFunction, defineMotion, type MotionRequest, type Move } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isVirtual } from '../../../core/places';
import { cellSpan } from '../../../core/screen';
import { defineEngineState } from '../../../foundations/basics';
import {
  type Bytes,
  charLength,
  isBefore,
  isSpecialKey,
  previousChar,
  splitChars,
} from '../../../foundations/text';
import { arg, Dict, isTrue, strict, toText, types } from '../../../foundations/values';

interface CharSearch {
  char: Bytes;
  isForward: boolean;
  stopsBefore: boolean;
}

const lastSearch = defineEngineState<CharSearch>(() => ({
  char: '',
  isForward: true,
  stopsBefore: false,
}));

/** With `skipsNext`, a match right beside the cursor does not count. */
function findChar(
  { window, count, operator, visual }: MotionRequest,
  context: Needs<'layout' | 'mode'>,
  search: CharSearch,
  skipsNext: boolean,
): Move | undefined {
  const { char, isForward, stopsBefore } = search;
  const { line } = window.cursor;
  const text = window.buffer.line(line);
  let { col } = window.cursor;
  if (visual?.isPastTarget && visual.kind === 'v' && isBefore(visual.anchor, window.cursor))
    col = previousChar(text, col);
  for (let left = count, isFirst = true; left > 0; isFirst = false) {
    if (isForward ? col + charLength(text, col) >= text.length : col === 0) return undefined;
    col = isForward ? col + charLength(text, col) : previousChar(text, col);
    if (text.startsWith(char, col) && !(isFirst && skipsNext)) left--;
  }
  if (stopsBefore) col = isForward ? previousChar(text, col) : col + charLength(text, col);
  const kind = isForward ? 'inclusive' : 'exclusive';
  if (text[col] !== '\t' || !isForward || !(stopsBefore || operator) || !isVirtual(context))
    return { to: { line, col }, kind };
  const { start, end } = cellSpan(window, { line, col });
  return { to: { line, col, offset: end - start }, kind };
}

export const toChar = defineMotion({
  keys: ['f', 'F', 't', 'T'],
  argument: 'character',
  kind: 'inclusive',
  selectsTarget: true,
  opensFolds: 'hor',
  target(request, context) {
    const { keys, argument: char } = request;
    if (isSpecialKey(char)) return undefined;
    const search = {
      char,
      isForward: keys === 'f' || keys === 't',
      stopsBefore: keys === 't' || keys === 'T',
    };
    if (!context.input.wasStuffed) context.state.set(lastSearch, search);
    return findChar(request, context, search, false);
  },
});

export const toCharAgain = defineMotion({
  keys: [';', ','],
  kind: 'inclusive',
  selectsTarget: true,
  opensFolds: 'hor',
  target(request, context) {
    const last = context.state.get(lastSearch);
    if (last.char === '') return undefined;
    const skipsNext =
      last.stopsBefore && request.count === 1 && !context.options.get(opt.cpoptions).includes(';');
    return findChar(
      request,
      context,
      { ...last, isForward: last.isForward === (request.keys === ';') },
      skipsNext,
    );
  },
});

export const getcharsearch = defineFunction({
  name: 'getcharsearch',
  params: [],
  returns: types.dict(types.any),
  run(_, { state }) {
    const { char, isForward, stopsBefore } = state.get(lastSearch);
    return Dict.of({ char, forward: Number(isForward), until: Number(stopsBefore) });
  },
});

export const setcharsearch = defineFunction({
  name: 'setcharsearch',
  params: [strict(arg.dict)],
  returns: types.void,
  run([given], { state }) {
    const last = state.get(lastSearch);
    const [char, forward, until] = ['char', 'forward', 'until'].map((key) => given.get(key));
    if (char !== undefined) last.char = splitChars(toText(char))[0] ?? '';
    if (forward !== undefined) last.isForward = isTrue(forward);
    if (until !== undefined) last.stopsBefore = isTrue(until);
  },
});
