// What `prop_add()` does, which popups do too.
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import {
  invalidColumn,
  invalidLineNumber,
  invalidValueFor,
  valueTooLarge,
} from '../../../foundations/errors';
import type { Bytes, Position } from '../../../foundations/text';
import { type Dict, numberIn, toNumber, toText, type Value } from '../../../foundations/values';
import * as errors from './errors';
import type { Piece, VirtualText } from './pieces';
import { storeOf } from './store';
import { propertyType } from './types';

const LARGEST_ID = 0x7fffffff;

export function checkedId(value: Value): number {
  const id = toNumber(value);
  if (Math.abs(id) > LARGEST_ID) throw valueTooLarge(toText(value));
  return id;
}

/** `end` is just past the text. */
export function addProperty(
  buffer: TextBuffer,
  start: Position,
  end: Position,
  what: Pick<Piece, 'type' | 'id' | 'virtual'>,
): void {
  if (!buffer.isLoaded) throw errors.propertyInUnloadedBuffer();
  if (start.line < 1 || start.line > buffer.lineCount) throw invalidLineNumber(start.line);
  if (end.line < start.line || end.line > buffer.lineCount) throw invalidLineNumber(end.line);
  if (start.col > buffer.line(start.line).length) throw invalidColumn(start.col + 1);
  for (let line = start.line; line <= end.line; line++) {
    const [isStart, isEnd] = [line === start.line, line === end.line];
    const col = isStart ? start.col : 0;
    const limit = buffer.line(line).length + 1;
    const length = Math.max((isEnd ? Math.min(end.col, limit) : limit) - col, 0);
    storeOf(buffer).add(line, { ...what, col, length, isStart, isEnd });
  }
}

function choice<T extends string>(props: Dict, key: Bytes, choices: readonly T[]): T | undefined {
  const value = props.has(key) ? toText(props.get(key) as Value) : undefined;
  if (value !== undefined && !choices.includes(value as T)) throw invalidValueFor(key, value);
  return value as T | undefined;
}

function virtualText(props: Dict, column: number): VirtualText | undefined {
  if (!props.has('text')) return undefined;
  if (['length', 'end_col', 'end_lnum'].some((key) => props.has(key)))
    throw errors.textWithLength();
  const align = choice(props, 'text_align', ['after', 'right', 'below', 'above'] as const);
  const padding = numberIn(props, 'text_padding_left') ?? 0;
  if (align && column !== 0) throw errors.alignNeedsColumnZero();
  if (padding < 0) throw invalidValueFor('text_padding_left', String(padding));
  if (padding > 0 && column !== 0) throw errors.paddingNeedsColumnZero();
  const text = toText(props.get('text') as Value).replace(/[\0-\x1f]/g, ' ');
  const wraps = choice(props, 'text_wrap', ['wrap', 'truncate']) === 'wrap';
  return { text, align: column === 0 ? (align ?? 'after') : undefined, padding, wraps };
}

function endOf(start: Position, props: Dict): Position {
  const [line = start.line, length, column] = ['end_lnum', 'length', 'end_col'].map((key) =>
    numberIn(props, key),
  );
  if (line < start.line) throw invalidValueFor('end_lnum');
  if (length !== undefined && (length < 0 || line > start.line)) throw invalidValueFor('length');
  if (length !== undefined) return { line, col: start.col + length };
  if (column !== undefined && column <= 0) throw invalidValueFor('end_col');
  return { line, col: column === undefined ? (line === start.line ? start.col : 0) : column - 1 };
}

/** `column` counts from 1. Gives the property's id. */
export function addPropertyFrom(
  editor: Needs<'state'>,
  buffer: TextBuffer,
  line: number,
  column: number,
  props: Dict,
): number {
  if (!props.has('type')) throw errors.propertyTypeMissing();
  const start = { line, col: Math.max(column - 1, 0) };
  const virtual = virtualText(props, column);
  const end = endOf(start, props);
  if (column < (virtual ? 0 : 1)) throw invalidColumn(column);
  const type = propertyType(editor, buffer, toText(props.get('type') as Value));
  const store = storeOf(buffer);
  const given = checkedId(props.get('id') ?? 0);
  if (given < 0 && !virtual && store.lastTextId < 0) throw errors.negativePropertyId();
  const id = virtual ? store.lastTextId - 1 : given;
  addProperty(buffer, start, end, { type, id, virtual });
  if (virtual) store.lastTextId = id;
  return id;
}
