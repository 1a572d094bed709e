// The `prop_` functions that add, find and remove text properties.
import { requireBuffer } from '../../../core/buffers';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import {
  invalidArgument,
  invalidRange,
  listRequired,
  stringRequired,
} from '../../../foundations/errors';
import {
  arg,
  Dict,
  List,
  needsNonNullDict,
  needsNonNullList,
  numberIn,
  optional,
  strict,
  toNumber,
  toText,
  types,
  type Value,
} from '../../../foundations/values';
import { addProperty, addPropertyFrom, checkedId } from './adding';
import * as errors from './errors';
import type { Piece } from './pieces';
import { properties } from './store';
import { type PropertyType, propertyType } from './types';

const props = strict(arg.dict);

function bufferIn(context: Editor, dict: Dict | undefined): TextBuffer {
  const which = dict?.get('bufnr');
  return requireBuffer(context, which === 0 ? undefined : which);
}

const piecesIn = (buffer: TextBuffer, line: number): readonly Piece[] =>
  buffer.state
    .peek(properties)
    ?.inLine(line)
    .filter(({ type }) => !type.isDeleted) ?? [];

function listIn(dict: Dict | undefined, key: string): readonly Value[] | undefined {
  const list = dict?.get(key);
  if (list !== undefined && !(list instanceof List)) throw listRequired();
  return list?.items;
}

function describePiece(
  { col, length, id, isStart, isEnd, type, virtual }: Piece,
  lnum?: number,
): Dict {
  return Dict.of({
    lnum,
    col: virtual?.align ? 0 : col + 1,
    length: virtual ? undefined : length,
    id: virtual ? undefined : id,
    start: Number(isStart),
    end: Number(isEnd),
    type: type.name,
    type_bufnr: type.bufferNumber,
    text: virtual?.text,
    text_align: virtual?.align === 'after' ? undefined : virtual?.align,
    text_wrap: virtual?.wraps ? 'wrap' : undefined,
    text_padding_left: virtual?.padding || undefined,
  });
}

export const propAdd = defineFunction({
  name: 'prop_add',
  params: [arg.number, arg.number, props],
  returns: types.number,
  run: ([line, column, dict], context) =>
    addPropertyFrom(context, bufferIn(context, dict), line, column, dict),
});

export const propAddList = defineFunction({
  name: 'prop_add_list',
  params: [props, strict(arg.list)],
  returns: types.void,
  run([dict, places], context) {
    if (!dict.has('type')) throw errors.propertyTypeMissing();
    if (places.isNull) throw needsNonNullList(2);
    const buffer = bufferIn(context, dict);
    const type = propertyType(context, buffer, toText(dict.get('type') as Value));
    for (const place of places.items) {
      if (!(place instanceof List) || place.isNull) throw listRequired();
      const [line, column, endLine, endColumn] = place.items.slice(0, 4).map(toNumber);
      if (![line, column, endLine, endColumn].every((number) => number > 0))
        throw invalidArgument();
      const id = checkedId(place.items[4] ?? dict.get('id') ?? 0);
      addProperty(
        buffer,
        { line, col: column - 1 },
        { line: endLine, col: endColumn - 1 },
        { type, id },
      );
    }
  },
});

export const propClear = defineFunction({
  name: 'prop_clear',
  params: [arg.number, optional(arg.number), optional(arg.dict)],
  returns: types.void,
  run([first, last = first, dict], context) {
    const buffer = bufferIn(context, dict);
    if (first < 1 || last < 1) throw invalidRange();
    const store = buffer.state.peek(properties);
    for (let line = first; store && line <= Math.min(last, buffer.lineCount); line++)
      store.setLine(line, []);
  },
});

export const propList = defineFunction({
  name: 'prop_list',
  params: [arg.number, optional(props)],
  returns: types.list(types.dict(types.any)),
  run([first, dict], context) {
    const buffer = bufferIn(context, dict);
    if (typeof (dict?.get('end_lnum') ?? 0) !== 'number') throw errors.numberRequired();
    const given = numberIn(dict, 'end_lnum');
    const last =
      given === undefined
        ? first
        : given < 0
          ? buffer.lineCount + given + 1
          : Math.min(given, buffer.lineCount);
    const wanted = listIn(dict, 'types')?.map((name) => {
      if (typeof name !== 'string') throw stringRequired();
      return propertyType(context, buffer, name);
    });
    const ids = listIn(dict, 'ids')?.map(toNumber);
    if (first < 1 || first > buffer.lineCount || last < first) throw invalidRange();
    const isWanted = ({ type, id }: Piece): boolean =>
      (!wanted?.length || wanted.includes(type)) && (!ids?.length || ids.includes(id));
    const found: Value[] = [];
    for (let line = first; line <= last; line++) {
      for (const piece of piecesIn(buffer, line).filter(isWanted))
        found.push(describePiece(piece, given === undefined ? undefined : line));
    }
    return new List(found);
  },
});

/** By id or by type, or with `both`, by the two together. */
function matcher(
  context: Needs<'state'>,
  buffer: TextBuffer,
  dict: Dict,
): (piece: Piece) => boolean {
  if (dict.has('type') && dict.has('types')) throw errors.typeAndTypes();
  const names = listIn(dict, 'types') ?? (dict.has('type') ? [dict.get('type') as Value] : []);
  const wanted: PropertyType[] = names.map((name) => propertyType(context, buffer, toText(name)));
  const id = numberIn(dict, 'id');
  if (id === undefined && wanted.length === 0) throw errors.idOrTypeRequired();
  if (!numberIn(dict, 'both')) return (piece) => piece.id === id || wanted.includes(piece.type);
  if (id === undefined || wanted.length === 0) throw errors.idAndTypeRequired();
  return (piece) => piece.id === id && wanted.includes(piece.type);
}

export const propRemove = defineFunction({
  name: 'prop_remove',
  params: [props, optional(arg.number), optional(arg.number)],
  returns: types.number,
  run([dict, from, to = from], context) {
    if ((from ?? 1) < 1 || (to ?? 1) < 1) throw invalidRange();
    const buffer = bufferIn(context, dict);
    const matches = matcher(context, buffer, dict);
    const store = buffer.state.peek(properties);
    const takesAll = Boolean(numberIn(dict, 'all'));
    let [count, hadLastText] = [0, false];
    for (
      let line = from ?? 1;
      store && line <= Math.min(to ?? Infinity, buffer.lineCount);
      line++
    ) {
      const pieces = store.inLine(line);
      const doomed = pieces.filter(matches).slice(0, takesAll ? undefined : 1);
      if (doomed.length > 0)
        store.setLine(
          line,
          pieces.filter((piece) => !doomed.includes(piece)),
        );
      count += doomed.length;
      hadLastText ||= doomed.some(({ id, virtual }) => virtual && id === store.lastTextId);
    }
    if (hadLastText) store?.releaseTextIds();
    return count;
  },
});

/** The first piece of a property, and its line. */
function startOf(buffer: TextBuffer, piece: Piece, line: number): [Piece, number] {
  const isIt = ({ type, id, isEnd }: Piece): boolean =>
    type === piece.type && id === piece.id && !isEnd;
  const above = piece.isStart ? undefined : piecesIn(buffer, line - 1).findLast(isIt);
  return above ? startOf(buffer, above, line - 1) : [piece, line];
}

export const propFind = defineFunction({
  name: 'prop_find',
  params: [props, optional(arg.string)],
  returns: types.dict(types.any),
  run([dict, direction = 'f'], context) {
    if (dict.isNull) throw needsNonNullDict(1);
    const buffer = bufferIn(context, dict);
    if (direction[0] !== 'f' && direction[0] !== 'b') throw invalidArgument();
    const { cursor } = context.layout.currentWindow;
    const first = numberIn(dict, 'lnum') ?? cursor.line;
    const col = (numberIn(dict, 'col') ?? (dict.has('lnum') ? 1 : cursor.col + 1)) - 1;
    if (first < 1 || first > buffer.lineCount) throw invalidRange();
    const matches = matcher(context, buffer, dict);
    const step = direction[0] === 'b' ? -1 : 1;
    const skipsStart = Boolean(numberIn(dict, 'skipstart'));
    const lastCol = (piece: Piece): number => piece.col + Math.max(piece.length - 1, 0);
    const isAhead = (piece: Piece): boolean =>
      piece.col <= col && col <= lastCol(piece) ? !skipsStart : (piece.col - col) * step > 0;
    const skipped = piecesIn(buffer, first)
      .filter((piece) => !isAhead(piece))
      .map((piece) => startOf(buffer, piece, first)[0]);
    for (let line = first; line >= 1 && line <= buffer.lineCount; line += step) {
      const pieces = piecesIn(buffer, line).filter(
        (piece) => matches(piece) && (line !== first || isAhead(piece)),
      );
      for (const piece of step < 0 ? pieces.reverse() : pieces) {
        const [start, startLine] = startOf(buffer, piece, line);
        if (!skipped.includes(start)) return describePiece(start, startLine);
      }
    }
    return new Dict();
  },
});
