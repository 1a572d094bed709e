// Works out what a range stands for; see `:help cmdline-ranges`.
import type { Editor, Needs } from '../../core/editor';
import { foldEnd, foldStart } from '../../core/model';
import { checkCursor, fileMarksOf, isMarkName, markPosition } from '../../core/places';
import { defineEngineState, definePlug } from '../../foundations/basics';
import {
  badPatternReference,
  invalidRange,
  markNotSet,
  unknownMark,
} from '../../foundations/errors';
import { type Bytes, clamp, type LineRange } from '../../foundations/text';
import {
  type Address,
  type AddressKind,
  type AddressTerm,
  parseAddress,
  type RangeSyntax,
} from '../parser';
import * as errors from './errors';

/** What `.`, `$` and `%` stand for among the things that a range counts. */
export interface AddressSpace {
  readonly current: number;
  readonly first?: number;
  readonly last: number;
}

/** The argument list and the quickfix list put theirs here, in a set-up. */
export const addressSpaces = defineEngineState(
  () => new Map<AddressKind, (command: string | undefined) => AddressSpace>(),
);

/** Finds the line of an address such as `/foo/` or `\?`, starting from `line`. */
export interface SearchAddresses {
  byPattern(pattern: Bytes, isBackward: boolean, line: number): number;
  byLastPattern(which: '/' | '?' | '&', line: number): number;
}

export const searchAddresses = definePlug<SearchAddresses>('search addresses');

export interface ResolvedRange extends LineRange {
  readonly addressCount: number;
}

const MAX_LINE = 2 ** 63;

export function addressSpace(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  kind: AddressKind,
): AddressSpace {
  const { layout, buffers } = editor;
  const window = layout.currentWindow;
  switch (kind) {
    case 'lines':
    case 'other':
      return {
        current: Math.min(window.cursor.line, window.buffer.lineCount),
        last: window.buffer.lineCount,
      };
    case 'windows':
      return {
        current: layout.currentTab.windows.indexOf(window) + 1,
        last: layout.currentTab.windows.length,
      };
    case 'tabs':
      return { current: layout.tabs.indexOf(layout.currentTab) + 1, last: layout.tabs.length };
    case 'buffers':
    case 'loadedBuffers': {
      const all = buffers.all().filter((buffer) => kind === 'buffers' || buffer.isLoaded);
      return {
        current: window.buffer.number,
        first: all[0]?.number,
        last: all.at(-1)?.number ?? 1,
      };
    }
    default:
      return (
        editor.state.get(addressSpaces).get(kind)?.(editor.evaluator.runningCommand) ?? {
          current: 1,
          last: 1,
        }
      );
  }
}

function markLine(editor: Needs<'buffers' | 'layout' | 'state'>, name: Bytes): number {
  if (!isMarkName(name)) throw unknownMark();
  const owner = fileMarksOf(editor).get(name);
  const isElsewhere = owner && owner.bufferNumber !== editor.layout.currentBuffer.number;
  const line = isElsewhere ? undefined : markPosition(editor, name)?.line;
  if (!line) throw markNotSet();
  return line;
}

/** Buffer numbers have gaps, so an offset counts buffers. */
function stepBuffers(
  editor: Needs<'buffers'>,
  kind: AddressKind,
  from: number,
  offset: number,
): number {
  const all = editor.buffers.all().filter((buffer) => kind === 'buffers' || buffer.isLoaded);
  const numbers = all.map(({ number }) => number);
  const ahead =
    offset < 0 ? numbers.filter((n) => n < from).reverse() : numbers.filter((n) => n > from);
  return ahead[Math.min(Math.abs(offset), ahead.length) - 1] ?? from;
}

function searchFrom(
  editor: Needs<'layout' | 'state'>,
  term: AddressTerm,
  from: number | undefined,
): number {
  const window = editor.layout.currentWindow;
  const line = Math.min(from ?? window.cursor.line, window.buffer.lineCount);
  const isBackward =
    term.kind === 'search' ? term.isBackward : 'which' in term && term.which === '?';
  const start = line < 1 ? line : (isBackward ? foldStart : foldEnd)(window, line);
  const addresses = editor.state.get(searchAddresses);
  if (term.kind === 'search') return addresses.byPattern(term.pattern, isBackward, start);
  if (term.kind !== 'lastPattern' || !/^[/?&]$/.test(term.which)) throw badPatternReference();
  return addresses.byLastPattern(term.which as '/' | '?' | '&', start);
}

/** `undefined` for an address that was left out. */
function resolveAddress(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  address: Address,
  kind: AddressKind = 'lines',
  isSecond = false,
): number | undefined {
  let line: number | undefined;
  for (const term of address) {
    if (term.kind === 'number') line = term.value;
    else if (term.kind === 'offset') line = moved(editor, kind, line, term.value, isSecond);
    else if (term.kind === 'current' || term.kind === 'last') {
      if (kind === 'unsigned' || kind === 'relativeTabs') throw invalidRange();
      line = addressSpace(editor, kind)[term.kind];
    } else if (kind !== 'lines') throw invalidRange();
    else line = term.kind === 'mark' ? markLine(editor, term.name) : searchFrom(editor, term, line);
  }
  return line;
}

function moved(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  kind: AddressKind,
  from: number | undefined,
  offset: number,
  isSecond: boolean,
): number {
  if (kind === 'relativeTabs') throw invalidRange();
  const base = from ?? (kind === 'unsigned' ? 0 : addressSpace(editor, kind).current);
  if (kind === 'buffers' || kind === 'loadedBuffers')
    return stepBuffers(editor, kind, base, offset);
  if (Math.abs(offset) >= MAX_LINE || base + offset >= MAX_LINE) throw errors.lineOutOfRange();
  return (
    (kind === 'lines' && isSecond ? foldEnd(editor.layout.currentWindow, base) : base) + offset
  );
}

/** The address at the start of an argument, as that of `:move`. */
export function readAddress(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  text: Bytes,
): { line: number | undefined; end: number } {
  const { address, end } = parseAddress(text);
  return { line: resolveAddress(editor, address), end };
}

function wholeRange(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  kind: AddressKind,
  symbol: '%' | '*',
): [number, number] {
  if (symbol === '*') {
    if (kind !== 'lines') throw invalidRange();
    return [markLine(editor, '<'), markLine(editor, '>')];
  }
  if (['relativeTabs', 'unsigned', 'quickfix'].includes(kind)) throw invalidRange();
  const { first = 1, last } = addressSpace(editor, kind);
  return [Math.min(first, last), last];
}

/** Checks nothing about the numbers that come out. A semicolon moves the cursor. */
export function resolveRange(
  editor: Editor,
  range: RangeSyntax,
  kind: AddressKind = 'lines',
): ResolvedRange {
  const window = editor.layout.currentWindow;
  let [first, last, addressCount] = [0, 0, 0];
  let isGiven = true;
  try {
    for (const { address, movesCursor } of range) {
      if (typeof address === 'string') {
        [first, last] = wholeRange(editor, kind, address);
        addressCount++;
        isGiven = true;
      } else {
        const line = resolveAddress(editor, address, kind, addressCount > 0);
        [first, last] = [last, line ?? addressSpace(editor, kind).current];
        isGiven = line !== undefined;
      }
      addressCount++;
      if (movesCursor)
        window.cursor = { ...window.cursor, line: clamp(last, 0, window.buffer.lineCount) };
    }
  } finally {
    if (range.some(({ movesCursor }) => movesCursor)) checkCursor(editor);
  }
  if (addressCount === 1) return { first: last, last, addressCount: isGiven ? 1 : 0 };
  return { first, last, addressCount: Math.min(addressCount, 2) };
}

/** Throws E16 for a range that names what is not there. */
export function checkRange(
  editor: Needs<'buffers' | 'evaluator' | 'layout' | 'state'>,
  { first, last }: LineRange,
  kind: AddressKind,
): void {
  if (first < 0 || last < 0) throw invalidRange();
  if (kind === 'other' || kind === 'unsigned' || kind === 'relativeTabs' || kind === 'quickfix')
    return;
  const space = addressSpace(editor, kind);
  const isOfBuffers = kind === 'buffers' || kind === 'loadedBuffers';
  const highest = kind === 'buffers' ? editor.buffers.lastNumber : Math.max(space.last, 1);
  const lowest = kind === 'loadedBuffers' ? (space.first ?? 1) : isOfBuffers ? 1 : 0;
  if (first < lowest || last > highest) throw invalidRange();
}
