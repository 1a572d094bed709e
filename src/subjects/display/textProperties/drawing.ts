// Keeps text properties with their text, and draws them.
import { displayOf, type Stroke } from '../../../core/display';
import type { Needs } from '../../../core/editor';
import type { TextBuffer } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import { charLength, type LineRange, type Position, textCells } from '../../../foundations/text';
import { styleOf } from '../syntax';
import type { Piece } from './pieces';
import { properties } from './store';
import { propertyTypes } from './types';

/** VS Code has no lines between lines, so text that is meant above or below stands after its line. */
function strokeFor(
  context: Needs<'state'>,
  buffer: TextBuffer,
  line: number,
  { type, col, length, virtual }: Piece,
): Stroke {
  const style = styleOf(context, type.highlight ?? '');
  const text = buffer.line(line);
  const start = { line, col: virtual?.align ? text.length : Math.min(col, text.length) };
  if (virtual?.align)
    return {
      style,
      start,
      end: start,
      after: '\xc2\xa0'.repeat(virtual.padding || Number(virtual.align !== 'after')) + virtual.text,
    };
  if (virtual) return { style, start, end: start, before: virtual.text };
  return {
    style,
    start,
    end: { line, col: Math.min(col + (length || charLength(text, col)), text.length) },
  };
}

function paint(context: Needs<'state'>, buffer: TextBuffer, { first, last }: LineRange): Stroke[] {
  const store = buffer.state.peek(properties);
  const strokes: Stroke[] = [];
  for (let line = first; store && line <= Math.min(last, buffer.lineCount); line++) {
    const shown = store
      .inLine(line)
      .filter(({ type, virtual }) => !type.isDeleted && (type.highlight ?? virtual));
    for (const piece of shown.sort((a, b) => a.type.priority - b.type.priority))
      strokes.push(strokeFor(context, buffer, line, piece));
  }
  return strokes;
}

/** The cells of the virtual text that stands within the line, in front of a character. */
export function virtualCellsUpTo(buffer: TextBuffer, { line, col }: Position): number {
  const pieces = buffer.state.peek(properties)?.inLine(line) ?? [];
  return pieces.reduce(
    (sum, { virtual, col: at }) =>
      sum + (virtual && !virtual.align && at <= col ? textCells(virtual.text) : 0),
    0,
  );
}

export const wiring = defineSetUp((context) => {
  const { buffers } = context;
  buffers.unloading.subscribe((buffer) => buffer.state.delete(properties));
  buffers.deleted.subscribe((buffer) => buffer.state.delete(propertyTypes));
  displayOf(context).painters.push({
    layer: 'properties',
    paint: ({ buffer }, lines) => paint(context, buffer, lines),
  });
});
