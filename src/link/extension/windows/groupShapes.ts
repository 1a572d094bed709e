// How the editor groups divide the screen.
import { leafCount, type Shape } from '../../protocol';
import type { Workbench } from '../workbench/workbench';

interface GroupLayout {
  size?: number;
  groups?: GroupLayout[];
}

type Direction = 'row' | 'column';
/** In pixels. */
type Extents = Readonly<Record<Direction, number>>;

/**
 * Just over VS Code's minimum: it maximises a group of the minimum size whenever that gets the
 * focus.
 */
const LEAST: Extents = { row: 224, column: 74 };

/** The pixels around a group's text: its margin and scroll bar, and its tabs and breadcrumbs. */
const TRIM: Extents = { row: 44, column: 42 };

/** A character's size, as VS Code works it out from the font's. */
function cellOf(workbench: Workbench): Extents {
  const font = workbench.setting('editor.fontSize', 14);
  const line = workbench.setting('editor.lineHeight', 0) || 1.36;
  return { row: font * 0.6, column: line < 8 ? font * line : line };
}

const readLayout = (workbench: Workbench): PromiseLike<GroupLayout & { orientation: number }> =>
  workbench.run('vscode.getEditorLayout');

function toShape({ size = 1, groups }: GroupLayout, direction: Direction): Shape {
  if (!groups) return { size };
  const parts = groups.map((group) => toShape(group, direction === 'row' ? 'column' : 'row'));
  return parts.length === 1 ? { ...parts[0], size } : { size, direction, parts };
}

export async function readShape(workbench: Workbench): Promise<Shape> {
  const layout = await readLayout(workbench);
  return toShape(layout, layout.orientation === 0 ? 'row' : 'column');
}

/**
 * VS Code's layout covers one window. Setting it while a floating window or a dialog is open adds
 * groups.
 */
export async function isLayoutWhole(workbench: Workbench): Promise<boolean> {
  return leafCount(await readShape(workbench)) === workbench.groups().length;
}

/** Whether the group at `index` has its neighbours above and below. */
export function isStacked(shape: Shape, index: number): boolean {
  const stacked = ({ direction, parts = [] }: Shape): boolean[] =>
    parts.flatMap((part) => (part.parts ? stacked(part) : direction === 'column'));
  return stacked(shape)[index] ?? false;
}

/** The room for all the groups, as far as the present layout tells. */
async function readExtents(workbench: Workbench): Promise<Extents> {
  const { orientation, groups = [] } = await readLayout(workbench);
  const sum = (parts?: GroupLayout[]): number =>
    parts?.reduce((total, { size = 0 }) => total + size, 0) || 1000;
  const [along, across] = [sum(groups), sum(groups.find((group) => group.groups)?.groups)];
  return orientation === 0 ? { row: along, column: across } : { row: across, column: along };
}

function leastSize({ direction: own, parts }: Shape, direction: Direction): number {
  const sizes = parts?.map((part) => leastSize(part, direction)) ?? [LEAST[direction]];
  return own === direction ? sizes.reduce((sum, size) => sum + size) : Math.max(...sizes);
}

/** Shares out the pixels. Parts that would be too small take what they lack from the others. */
function toGroups(
  { direction = 'row', parts }: Shape,
  room: Extents,
  cell: Extents,
): GroupLayout[] | undefined {
  if (!parts) return undefined;
  const isMixed = parts.some(({ cells }) => cells === undefined);
  const fixed = parts.map(({ cells }) =>
    isMixed && cells
      ? Math.min(cells * cell[direction] + TRIM[direction], room[direction] / parts.length)
      : 0,
  );
  const total = parts.reduce((sum, { size }, at) => sum + (fixed[at] ? 0 : size), 0);
  const free = fixed.reduce((left, size) => left - size, room[direction]);
  const least = parts.map((part) => leastSize(part, direction));
  const spare = Math.max(0, room[direction] - least.reduce((sum, size) => sum + size));
  const wanted = parts.map(({ size }, at) =>
    Math.max(0, (fixed[at] || (free * size) / total) - least[at]),
  );
  const allWanted = wanted.reduce((sum, size) => sum + size) || 1;
  return parts.map((part, at) => {
    const size = Math.round(least[at] + (spare * wanted[at]) / allWanted);
    return { size, groups: toGroups(part, { ...room, [direction]: size }, cell) };
  });
}

export async function applyShape(workbench: Workbench, shape: Shape): Promise<void> {
  const orientation = shape.direction === 'column' ? 1 : 0;
  const apply = (room: Extents): PromiseLike<unknown> =>
    workbench.run('vscode.setEditorLayout', {
      orientation,
      groups: toGroups(shape, room, cellOf(workbench)) ?? [{}],
    });
  const guessed = await readExtents(workbench);
  await apply(guessed);
  // A layout gives its extent only in a direction in which it is divided.
  const room = await readExtents(workbench);
  if (Math.abs(room.row - guessed.row) + Math.abs(room.column - guessed.column) > 2)
    await apply(room);
}

/** In pixels, if the group at `index` and the next are side by side. */
export function widthOfPair(shape: Shape, index: number): number | undefined {
  const widthsOf = ({ direction, parts = [] }: Shape): (number | undefined)[] =>
    parts.flatMap((part, at) => {
      if (part.parts) return widthsOf(part);
      const next = parts.at(at + 1);
      return direction === 'row' && next && !next.parts ? part.size + next.size : undefined;
    });
  return widthsOf(shape)[index];
}
