// `g CTRL-G`
import type { Needs } from '../../../../core/editor';
import { defineNormalCommand, lineCountOf } from '../../../../core/modes';
import { cursorColumn } from '../../../../core/places';
import { lineWidth } from '../../../../core/screen';
import { type Bytes, MAX_COL } from '../../../../foundations/text';
import { countText, selectedRegion } from '../../../editing/regions';

const column = (byte: number, cell: number): Bytes =>
  byte === cell ? `${byte}` : `${byte}-${cell}`;

function describeCounts(context: Needs<'layout' | 'mode' | 'options'>): Bytes {
  const window = context.layout.currentWindow;
  const { buffer, cursor } = window;
  const { visual } = context.mode;
  const { total, part } = countText(context);
  const showsChars = total.chars !== total.bytes || part.chars !== part.bytes;
  const units = [
    ['Word', 'words'],
    ...(showsChars ? [['Char', 'chars']] : []),
    ['Byte', 'bytes'],
  ] as [string, 'words' | 'chars' | 'bytes'][];
  if (visual) {
    const region = selectedRegion(context, visual.kind, visual.anchor, cursor);
    const columns =
      visual.kind === '\x16' && window.wantedColumn !== MAX_COL
        ? `${region.right - region.left + 1} Cols; `
        : '';
    const counts = units.map(([name, unit]) => `${part[unit]} of ${total[unit]} ${name}s`);
    return `Selected ${columns}${lineCountOf(region)} of ${buffer.lineCount} Lines; ${counts.join('; ')}`;
  }
  const place = `${column(cursor.col + 1, cursorColumn(context) + 1)} of ${column(buffer.line(cursor.line).length, lineWidth(window, cursor.line))}`;
  const counts = units.map(([name, unit]) => `${name} ${part[unit]} of ${total[unit]}`);
  return `Col ${place}; Line ${cursor.line} of ${buffer.lineCount}; ${counts.join('; ')}`;
}

export const showCounts = defineNormalCommand({
  keys: ['g<C-G>'],
  inVisual: true,
  run: (_, context) =>
    context.messages.show(
      context.layout.currentBuffer.isEmpty ? '--No lines in buffer--' : describeCounts(context),
    ),
});
