// Setting, deleting and listing marks, jumps and changes.
import { skipWhite } from '../../base/ascii';
import type { Bytes } from '../../base/bytes';
import {
  argumentRequired,
  invalidArgument,
  invalidArgumentText,
  trailingCharacters,
} from '../../base/errors/common';
import { invalidMarkName, noMarksMatching } from '../../base/errors/keys';
import { MAX_COL, type Position } from '../../base/position';
import { splitChars } from '../../base/utf8';
import { textCells } from '../../base/width';
import { bufferByPattern, findBuffer } from '../../editor/buffers/find';
import type { Editor } from '../../editor/editor';
import { withTilde } from '../../editor/files/paths';
import { jumpsOf, tidyJumps } from '../../editor/jumps';
import { fileMarkBuffer, fileMarksOf, isFileMark, markPosition, setMark } from '../../editor/marks';
import { printable } from '../../editor/printable';
import { findTabWindow } from '../../editor/windows/find';
import type { TextBuffer } from '../../model/buffer';
import { firstNonBlank } from '../../model/indent';
import * as opt from '../../options/all';
import { upToBar } from '../../parse/grammar';
import { arg, optional } from '../../value/params';
import { types } from '../../value/type';
import { Dict, List } from '../../value/value';
import { defineCommand, defineFunction } from '../declare';

const LOWERCASE = 'abcdefghijklmnopqrstuvwxyz';
const FILE_MARKS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const ANYWHERE = ['sandbox', 'cmdwin', 'textlock'] as const;

export const mark = defineCommand({
  name: 'ma[rk]',
  aliases: ['k'],
  range: 'lines',
  argument: { ends: 'bar' },
  allowedIn: ANYWHERE,
  run({ argument, lines }, context) {
    if (argument === '') throw argumentRequired();
    if (argument.length > 1) throw trailingCharacters(argument);
    if (!setMark(context, argument, firstNonBlank(context.layout.currentBuffer, lines.last)))
      throw invalidMarkName();
  },
});

function namesIn(argument: Bytes): Bytes[] {
  return [...argument.matchAll(/(\w)-([^]?)|[^ ]/g)].flatMap(
    ({ 0: whole, 1: from, 2: to, index }) => {
      const family =
        from &&
        [LOWERCASE, FILE_MARKS.slice(0, 26), FILE_MARKS.slice(26)].find((names) =>
          names.includes(from),
        );
      const isValid = family
        ? to !== '' && family.indexOf(to) >= family.indexOf(from)
        : /^[a-zA-Z0-9"^.[\]<>]$/.test(whole);
      if (!isValid) throw invalidArgumentText(argument.slice(index));
      return family ? [...family.slice(family.indexOf(from), family.indexOf(to) + 1)] : [whole];
    },
  );
}

export const delmarks = defineCommand({
  name: 'delm[arks]',
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument, bang }, context) {
    const { marks } = context.layout.currentBuffer;
    if (bang === (argument !== '')) throw bang ? invalidArgument() : argumentRequired();
    if (bang) marks.changes = [];
    for (const name of bang ? `${LOWERCASE}"^.[]` : namesIn(argument)) {
      if (isFileMark(name)) fileMarksOf(context).delete(name);
      else marks.delete(name);
    }
  },
});

/** The start of a line's text, to fill a row that has `used` cells already. */
function excerpt(editor: Editor, line: number, used: number): Bytes {
  const buffer = editor.layout.currentBuffer;
  if (line > buffer.lineCount) return '-invalid-';
  const text = buffer.line(line);
  let room = editor.options.get(opt.columns) - used;
  const fits = (char: Bytes): boolean => (room -= textCells(printable(editor, char))) > 0;
  return printable(
    editor,
    splitChars(text.slice(skipWhite(text)))
      .filter(fits)
      .join(''),
  );
}

const right = (number: number, width: number): Bytes => String(number).padStart(width);

function markAndPlace(editor: Editor, name: Bytes): [Position, Bytes] | undefined {
  const position = markPosition(editor, name);
  if (position) return [position, excerpt(editor, position.line, 15)];
  const elsewhere = fileMarksOf(editor).get(name);
  const file = elsewhere && (fileMarkBuffer(editor, elsewhere)?.shortName ?? elsewhere.fileName);
  return elsewhere && file !== undefined
    ? [elsewhere.position, withTilde(editor, file)]
    : undefined;
}

export const listMarks = defineCommand({
  name: 'marks',
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  run({ argument }, context) {
    const { messages } = context;
    const rows = [...`'${LOWERCASE}${FILE_MARKS}"[]^.<>`].flatMap((name) => {
      const found =
        argument === '' || argument.includes(name) ? markAndPlace(context, name) : undefined;
      if (!found || messages.isFiltered(found[1])) return [];
      return ` ${name} ${right(found[0].line, 6)} ${right(found[0].col, 4)} ${found[1]}`;
    });
    if (rows.length === 0 && argument !== '') throw noMarksMatching(argument);
    if (rows.length === 0) return messages.show('No marks set');
    for (const row of ['mark line  col file/text', ...rows]) messages.list(row);
  },
});

export const listJumps = defineCommand({
  name: 'ju[mps]',
  allowedIn: ['cmdwin', 'textlock'],
  run(_, context) {
    const { messages, layout, buffers } = context;
    const { list, index } = tidyJumps(context, layout.currentWindow);
    messages.list(' jump line  col file/text');
    list.forEach(({ bufferNumber, position: { line, col } }, at) => {
      const isHere = bufferNumber === layout.currentBuffer.number;
      const place = isHere
        ? excerpt(context, line, 16)
        : (buffers.get(bufferNumber)?.shortName ?? (at === index ? '-invalid-' : undefined));
      if (place === undefined || messages.isFiltered(place)) return;
      messages.list(
        `${at === index ? '>' : ' '} ${right(Math.abs(at - index), 2)} ${right(line, 5)} ${right(col, 4)} ${place}`,
      );
    });
    if (index === list.length) messages.list('>');
  },
});

export const clearjumps = defineCommand({
  name: 'cle[arjumps]',
  allowedIn: ['cmdwin', 'textlock'],
  run: (_, { layout }) =>
    void Object.assign(jumpsOf(layout.currentWindow), { list: [], index: 0, stored: undefined }),
});

function changeIndexOf({ layout }: Editor, buffer: TextBuffer): number {
  const { length } = buffer.marks.changes;
  return Math.min(jumpsOf(layout.currentWindow).changeIndexes.get(buffer.number) ?? length, length);
}

export const listChanges = defineCommand({
  name: 'changes',
  allowedIn: ['cmdwin', 'textlock'],
  run(_, context) {
    const { messages, layout } = context;
    const { changes } = layout.currentBuffer.marks;
    const index = changeIndexOf(context, layout.currentBuffer);
    messages.list('change line  col text');
    changes.forEach(({ line, col }, at) => {
      const numbers = `${right(Math.abs(at - index), 3)} ${right(line, 5)} ${right(col, 4)}`;
      messages.list(`${at === index ? '>' : ' '} ${numbers} ${excerpt(context, line, 17)}`);
    });
    if (index === changes.length) messages.list('>');
  },
});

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
    const buffer =
      typeof given === 'string' && !findBuffer(context, given)
        ? bufferByPattern(context, given)
        : given === undefined
          ? undefined
          : findBuffer(context, given);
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
        return position ? markEntry(name, buffer.number, position) : [];
      },
    );
    return new List(entries);
  },
});
