import { type RegisterContent, spaces, type Window } from '../../../core/model';
import { type Region, spanInLine } from '../../../core/modes';
import { type Bytes, MAX_COL, trimWhiteEnd } from '../../../foundations/text';
import { cutBlock, insideBlock, isNarrowerThan } from './block';
import { virtualBounds } from './virtualSpace';

/** The cells `left` to `right` of a line. With `pads`, those past its end are spaces. */
function cellsOfLine(
  window: Window,
  line: number,
  left: number,
  right: number,
  pads: boolean,
): Bytes {
  if (right < left) return '';
  const cut = cutBlock(window, line, left, right);
  const padding = pads ? right + 1 - Math.max(cut.toColumn, left) : 0;
  return insideBlock(window, cut, left, right) + spaces(padding);
}

function blockLine(window: Window, { left, right, isVirtual }: Region, line: number): Bytes {
  return cellsOfLine(window, line, left, right, isVirtual || isNarrowerThan(window, line, left));
}

function virtualLine(window: Window, region: Region, line: number): Bytes {
  const [from, to] = virtualBounds(window, region);
  const isLast = line === region.end.line;
  const left = line === region.start.line ? from : 0;
  return cellsOfLine(window, line, left, isLast ? to - 1 : MAX_COL, isLast);
}

/** One line's share of a region. */
export function regionLine(window: Window, region: Region, line: number): Bytes {
  if (region.kind === 'blockwise') return blockLine(window, region, line);
  if (region.kind === 'charwise' && region.isVirtual) return virtualLine(window, region, line);
  const [from, to] = spanInLine(window.buffer, region, line);
  return window.buffer.line(line).slice(from, to);
}

/** What a yank of the region gives. `trimsBlock` is for `zy`, and `reachesLineEnds` for a block after `$`. */
export function regionContent(
  window: Window,
  region: Region,
  { trimsBlock = false, reachesLineEnds = false } = {},
): RegisterContent {
  const { kind, start, end } = region;
  if (kind === 'linewise') return { kind, lines: window.buffer.lines(start.line, end.line) };
  const lines: Bytes[] = [];
  for (let line = start.line; line <= end.line; line++)
    lines.push(regionLine(window, region, line));
  if (kind === 'charwise') return { kind, lines };
  const endsAtLineEnds = reachesLineEnds && region.right > region.left;
  const width = region.right - region.left + (endsAtLineEnds ? 0 : 1);
  return { kind, lines: trimsBlock ? lines.map(trimWhiteEnd) : lines, width };
}
