// getregion() and getregionpos().
import type { Needs } from '../../../core/editor';
import { type TextBuffer, type VisualKind, Window } from '../../../core/model';
import { defineFunction, type Region, spanInLine } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { isVirtual, listedPosition } from '../../../core/places';
import {
  bufferNotLoaded,
  invalidColumn,
  invalidLineNumber,
  invalidValueFor,
} from '../../../foundations/errors';
import { MAX_COL, type Position } from '../../../foundations/text';
import {
  arg,
  type Dict,
  isTrue,
  List,
  optional,
  strict,
  toText,
  types,
} from '../../../foundations/values';
import { blockRuler, cutBlock, regionBetween, regionContent, virtualBounds } from '../regions';

const PARAMS = [strict(arg.list), strict(arg.list), optional(strict(arg.dict))] as const;

function checked(buffer: TextBuffer, { line, col, offset }: Position): Position {
  if (line < 1 || line > buffer.lineCount) throw invalidLineNumber(line);
  const { length } = buffer.line(line);
  if (col >= MAX_COL - 1) return { line, col: length, offset };
  if (col < 0 || col > length) throw invalidColumn(col + 1);
  return { line, col, offset };
}

function regionOf(
  editor: Needs<'buffers' | 'layout' | 'mode' | 'options'>,
  lists: readonly List[],
  settings: Dict | undefined,
): [Window, Region] | undefined {
  const { currentWindow, currentBuffer } = editor.layout;
  const [one, other] = lists.map((list) => listedPosition(editor, list, { hasBuffer: true }));
  const [number, otherNumber] = [one, other].map(
    (corner) => corner?.bufferNumber || currentBuffer.number,
  );
  if (!one || !other || number !== otherNumber) return undefined;
  const type = toText(settings?.get('type') ?? 'v');
  if (!/^(v|V|\x16([1-9]\d*)?)$/.test(type)) throw invalidValueFor('type', type);
  const buffer = editor.buffers.get(number);
  if (!buffer?.isLoaded) throw bufferNotLoaded();
  const window =
    buffer === currentBuffer ? currentWindow : new Window(0, buffer, currentWindow.options);
  const isExclusive = isTrue(
    settings?.get('exclusive') ?? editor.options.get(opt.selection) === 'exclusive',
  );
  const manner = { isExclusive, isVirtual: isVirtual(editor), reachesLineEnds: false };
  const region = regionBetween(
    window,
    type[0] as VisualKind,
    [checked(buffer, one), checked(buffer, other)],
    manner,
  );
  // An exclusive end in the first column leaves out the line break, which is no virtual space.
  if (region.end.line < Math.max(one.line, other.line))
    return [window, { ...region, isInclusive: false }];
  return [
    window,
    type.length > 1 ? { ...region, right: region.left + Number(type.slice(1)) - 1 } : region,
  ];
}

export const getregion = defineFunction({
  name: 'getregion',
  params: PARAMS,
  returns: types.list(types.string),
  run([one, other, settings], context) {
    const found = regionOf(context, [one, other], settings);
    return new List(found ? [...regionContent(...found).lines] : []);
  },
});

type End = [col: number, offset: number];

/** The columns, from 1, and offsets of the first and last place of a region in one line. */
function endsInLine(window: Window, region: Region, line: number): [End, End] {
  const text = window.buffer.line(line);
  if (region.kind === 'linewise' || (region.kind === 'charwise' && !region.isVirtual)) {
    const [from, to] = spanInLine(window.buffer, region, line);
    const reachesEnd =
      region.kind === 'linewise' || line < region.end.line || region.end.col >= text.length;
    return [
      [from + 1, 0],
      [reachesEnd ? text.length + 1 : to, 0],
    ];
  }
  let { left, right } = region;
  if (region.kind === 'charwise') {
    const [from, to] = virtualBounds(window, region);
    [left, right] = [
      line === region.start.line ? from : 0,
      line === region.end.line ? to - 1 : blockRuler(window).advance(text),
    ];
  }
  const cut = cutBlock(window, line, left, right);
  const first: End = [cut.from + 1, left - cut.fromColumn];
  const isPastEnd = cut.toColumn <= right;
  if (isPastEnd && region.kind === 'charwise' && line < region.end.line)
    return [first, [text.length + 1, 0]];
  if (isPastEnd && !region.isVirtual && cut.to > cut.from) return [first, [text.length, 0]];
  if (isPastEnd) return [first, [text.length + 1, right + 1 - cut.toColumn]];
  const startsInLast =
    region.kind === 'blockwise' && cut.outsideLeft > 0 && cut.innerFrom === cut.to;
  if (cut.outsideRight === 0 && !startsInLast) return [first, [cut.to, 0]];
  const lastStart = cut.innerTo === cut.to ? cut.from : cut.innerTo;
  return [first, [lastStart + 1, right + 1 - blockRuler(window).advance(text, lastStart)]];
}

export const getregionpos = defineFunction({
  name: 'getregionpos',
  params: PARAMS,
  returns: types.list(types.list(types.list(types.number))),
  run([one, other, settings], context) {
    const found = regionOf(context, [one, other], settings);
    const pairs = new List();
    if (!found) return pairs;
    const [window, region] = found;
    const passesEnd = isTrue(settings?.get('eol') ?? false);
    for (let { line } = region.start; line <= region.end.line; line++) {
      const { length } = window.buffer.line(line);
      let [first, last] = endsInLine(window, region, line);
      if (!passesEnd && first[0] > length) first = [0, 0];
      if (!passesEnd && last[0] > length) last = [first[0] === 0 ? 0 : length, 0];
      pairs.items.push(
        new List([first, last].map((end) => new List([window.buffer.number, line, ...end]))),
      );
    }
    return pairs;
  },
});
