// The job's colours, for when the front end shows a terminal's lines as text.
import type { Stroke } from '../../../core/display';
import type { Window } from '../../../core/model';
import type { Cell, CellColour, Colour, Style } from '../../../foundations/host';
import type { LineRange } from '../../../foundations/text';
import { rgbOf } from './colours';
import { terminalOf } from './terminal';

const ANSI = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

function themed(colour: CellColour): Colour | undefined {
  if (typeof colour !== 'number' || colour >= 16)
    return colour === undefined ? undefined : rgbOf(colour);
  return `terminal.ansi${colour < 8 ? '' : 'Bright'}${ANSI[colour % 8]}`;
}

function styleOf({ foreground, background, attributes }: Cell): Style {
  const [ink, paper] = [themed(foreground), themed(background)];
  const isReversed = attributes.includes('reverse');
  return {
    colour: isReversed ? (paper ?? 'editor.background') : ink,
    background: isReversed ? (ink ?? 'editor.foreground') : paper,
    isBold: attributes.includes('bold') || undefined,
    isItalic: attributes.includes('italic') || undefined,
    decoration: attributes.includes('underline') ? 'underline' : undefined,
  };
}

function strokesOf(cells: readonly Cell[], line: number): Stroke[] {
  const runs: { look: string; style: Style; from: number; to: number }[] = [];
  for (const cell of cells) {
    const style = styleOf(cell);
    const [look, last] = [JSON.stringify(style), runs.at(-1)];
    const [from, length] = [last?.to ?? 0, cell.text.length || 1];
    if (last?.look === look) last.to += length;
    else runs.push({ look, style, from, to: from + length });
  }
  return runs
    .filter(({ look }) => look !== '{}')
    .map(({ style, from, to }) => ({ style, start: { line, col: from }, end: { line, col: to } }));
}

export function paintTerminal({ buffer }: Window, { first, last }: LineRange): Stroke[] {
  const emulator = terminalOf(buffer)?.console.emulator;
  const strokes: Stroke[] = [];
  for (let line = first; emulator && line <= last; line++) {
    // In Terminal-Normal mode the job may have drawn over the row since.
    if (emulator.row(line - 1) === buffer.line(line))
      strokes.push(...strokesOf(emulator.cells(line - 1), line));
  }
  return strokes;
}
