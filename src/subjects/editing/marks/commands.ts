// Setting, deleting and listing marks, jumps and changes.
import { printable } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import { firstNonBlank } from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import {
  changeIndexOf,
  deleteFileMark,
  FILE_MARKS,
  fileMarkBuffer,
  fileMarksOf,
  isFileMark,
  jumpsOf,
  LOWERCASE,
  markPosition,
  setMark,
  tidyJumps,
} from '../../../core/places';
import { withTilde } from '../../../core/system';
import {
  argumentRequired,
  invalidArgument,
  invalidArgumentText,
  trailingCharacters,
} from '../../../foundations/errors';
import {
  type Bytes,
  type Position,
  skipWhite,
  splitChars,
  textCells,
} from '../../../foundations/text';
import { upToBar } from '../../../script/parser';
import { inOrder } from '../regions';
import { invalidMarkName, noMarksMatching } from './errors';

const ANYWHERE = ['sandbox', 'cmdwin', 'textlock'] as const;

export const mark = defineCommand({
  name: 'ma[rk]',
  keepsLineInFold: true,
  aliases: ['k'],
  range: 'lines',
  argument: { ends: 'bar' },
  allowedIn: ANYWHERE,
  run({ argument, lines }, context) {
    if (argument === '') throw argumentRequired();
    if (argument.length > 1) throw trailingCharacters(argument);
    context.layout.currentWindow.wantedColumn = undefined;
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
      if (isFileMark(name)) deleteFileMark(context, name);
      else marks.delete(name);
    }
  },
});

/** The start of a line's text, to fill a row that has `used` cells already. */
function excerpt(editor: Needs<'layout' | 'options'>, line: number, used: number): Bytes {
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

/** Where the Visual area started or ended, even if it took whole lines. */
function cornerOf({ layout }: Needs<'layout'>, name: Bytes): Position | undefined {
  const [one, other] = ['<', '>'].map((each) => layout.currentBuffer.marks.get(each));
  return one && other && inOrder(one, other)[name === '<' ? 0 : 1];
}

function markAndPlace(editor: Editor, name: Bytes): [Position, Bytes] | undefined {
  const position =
    (name === '<' || name === '>' ? cornerOf(editor, name) : undefined) ??
    markPosition(editor, name);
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
