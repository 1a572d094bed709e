// getjumplist(), getchangelist() and getmarklist().
import { bufferByPattern, findBuffer } from '../../../core/buffers';
import { findTabWindow } from '../../../core/editor';
import { defineFunction } from '../../../core/modes';
import {
  changeIndexOf,
  FILE_MARKS,
  fileMarkBuffer,
  fileMarksOf,
  LOWERCASE,
  markPosition,
  tidyJumps,
} from '../../../core/places';
import { withTilde } from '../../../core/system';
import { type Bytes, MAX_COL, type Position } from '../../../foundations/text';
import { arg, Dict, List, optional, types } from '../../../foundations/values';

const entryOf = ({ line, col, offset = 0 }: Position, bufnr?: number): Dict =>
  Dict.of({ lnum: line, col, coladd: offset, bufnr });

export const getjumplist = defineFunction({
  name: 'getjumplist',
  params: [optional(arg.number), optional(arg.number)],
  returns: types.list(types.any),
  run([number, tab], context) {
    const window = findTabWindow(context, number, tab);
    if (!window) return new List();
    const { list, index } = tidyJumps(context, window);
    return new List([
      new List(list.map(({ position, bufferNumber }) => entryOf(position, bufferNumber))),
      index,
    ]);
  },
});

export const getchangelist = defineFunction({
  name: 'getchangelist',
  params: [optional(arg.buffer)],
  returns: types.list(types.any),
  run([name], context) {
    const buffer = findBuffer(context, name);
    if (!buffer) return new List();
    return new List([
      new List(buffer.marks.changes.map((position) => entryOf(position))),
      changeIndexOf(context, buffer),
    ]);
  },
});

function markEntry(
  name: Bytes,
  bufferNumber: number,
  { line, col, offset = 0 }: Position,
  file?: Bytes,
): Dict {
  return Dict.of({
    mark: `'${name}`,
    pos: new List([bufferNumber, line, col === MAX_COL ? col : col + 1, offset]),
    file,
  });
}

export const getmarklist = defineFunction({
  name: 'getmarklist',
  params: [optional(arg.buffer)],
  returns: types.list(types.dict(types.any)),
  run([given], context) {
    if (given instanceof Dict || given instanceof List) return new List();
    let buffer = given === undefined ? undefined : findBuffer(context, given);
    // Looking by pattern gives the error for a name that is unknown.
    if (typeof given === 'string') buffer ??= bufferByPattern(context, given);
    const entries = [...(given === undefined ? FILE_MARKS : `${LOWERCASE}'"[]^.<>`)].flatMap(
      (name) => {
        const global = fileMarksOf(context).get(name);
        const owner = global && fileMarkBuffer(context, global);
        const file = owner ? (owner.fullName ?? '') : global?.fileName;
        if (global)
          return file === undefined
            ? []
            : markEntry(name, owner?.number ?? 0, global.position, withTilde(context, file));
        const position =
          buffer &&
          ('<>'.includes(name) ? buffer.marks.get(name) : markPosition(context, name, buffer));
        return buffer && position ? markEntry(name, buffer.number, position) : [];
      },
    );
    return new List(entries);
  },
});
