// How the editor groups divide the screen.
import * as vscode from 'vscode';
import { leafCount, type Shape } from '../host/shape';
import { sortedGroups } from './lookup';

interface GroupLayout {
  size?: number;
  groups?: GroupLayout[];
}

const run = vscode.commands.executeCommand;

function toShape({ size = 1, groups }: GroupLayout, direction: 'row' | 'column'): Shape {
  if (!groups) return { size };
  const parts = groups.map((group) => toShape(group, direction === 'row' ? 'column' : 'row'));
  return parts.length === 1 ? { ...parts[0], size } : { size, direction, parts };
}

export async function readShape(): Promise<Shape> {
  const layout = await run<GroupLayout & { orientation: number }>('vscode.getEditorLayout');
  return toShape(layout, layout.orientation === 0 ? 'row' : 'column');
}

/** A layout is that of one window, so with a floating one or a dialog open, setting it adds groups. */
export async function isLayoutWhole(): Promise<boolean> {
  return leafCount(await readShape()) === sortedGroups().length;
}

/** Whether the group at `index` has its neighbours above and below. */
export function isStacked(shape: Shape, index: number): boolean {
  const stacked = ({ direction, parts = [] }: Shape): boolean[] =>
    parts.flatMap((part) => (part.parts ? stacked(part) : direction === 'column'));
  return stacked(shape)[index] ?? false;
}

function toGroups({ parts }: Shape): GroupLayout[] | undefined {
  const total = parts?.reduce((sum, { size }) => sum + size, 0) ?? 1;
  return parts?.map((part) => ({ size: part.size / total, groups: toGroups(part) }));
}

export async function applyShape(shape: Shape): Promise<void> {
  const orientation = shape.direction === 'column' ? 1 : 0;
  await run('vscode.setEditorLayout', { orientation, groups: toGroups(shape) ?? [{}] });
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
