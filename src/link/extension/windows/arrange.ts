// Brings the editor groups in line with Vim's windows.
import type { Arrangement } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import { activeEditorOf, closeTabs, roundTrip, tabsOf } from '../workbench/queries';
import type { Workbench } from '../workbench/workbench';
import type { DiffEditor, SharedGroup } from './diffEditor';
import { applyShape, isLayoutWhole, isStacked, readShape } from './groupShapes';
import type { ScreenSync } from './screen';

const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

/** The group of a floating window does not become the active one, but its editor does. */
function isFocused(workbench: Workbench, index: number): boolean {
  const groups = workbench.groups();
  const active = groups.findIndex(({ isActive }) => isActive);
  return index === ((groups[active]?.activeTab && workbench.activeEditor?.group) ?? active);
}

async function focusGroup(workbench: Workbench, index: number): Promise<void> {
  if (isFocused(workbench, index)) return;
  const nearest = Math.min(index, ORDINALS.length - 1);
  await workbench.run(`workbench.action.focus${ORDINALS[nearest]}EditorGroup`);
  for (let at = nearest; at < index; at++) await workbench.run('workbench.action.focusNextGroup');
}

/**
 * Removes a group, and moves its tabs to another. With `withTab`, the visible tab closes instead,
 * if nothing would be lost.
 */
async function removeGroup(workbench: Workbench, index: number, withTab: boolean): Promise<void> {
  const count = workbench.groups().length;
  const tab = workbench.groups()[index]?.activeTab;
  const uri = tab?.uri;
  if (withTab && tab && uri && (!tab.isDirty || tabsOf(workbench, uri).length > 1))
    await closeTabs(workbench, [tab]);
  // VS Code removes a group with its last tab, unless a setting says otherwise.
  if (workbench.groups().length < count || count === 1) return;
  await focusGroup(workbench, index);
  await workbench.run('workbench.action.closeGroup');
}

/**
 * VS Code loses keys typed into an empty group. So open the document in a new last group, and then
 * move that into place.
 */
async function insertGroup(
  workbench: Workbench,
  index: number,
  uri: string | undefined,
): Promise<void> {
  const last = workbench.groups().length;
  await workbench.run('vscode.setEditorLayout', {
    orientation: 0,
    groups: Array.from({ length: last + 1 }, () => ({})),
  });
  await (uri === undefined
    ? focusGroup(workbench, last)
    : workbench.show(uri, { group: last, takesFocus: true }));
  for (let at = last; at > index; at--)
    await workbench.run('workbench.action.moveActiveEditorGroupLeft');
}

/** Makes room for the window at `index` beside a neighbour, without setting the layout. */
async function splitGroup(
  workbench: Workbench,
  { shape, windows }: Arrangement,
  index: number,
): Promise<void> {
  const isBefore = index === 0 || isFocused(workbench, index);
  const sides = shape && isStacked(shape, index) ? ['Above', 'Below'] : ['Left', 'Right'];
  await focusGroup(workbench, isBefore ? index : index - 1);
  await workbench.run(`workbench.action.newGroup${sides[isBefore ? 0 : 1]}`);
  const { uri } = windows[index];
  if (uri !== undefined) await workbench.show(uri, { group: index, takesFocus: true });
}

/** Adds and removes groups, so that each that stays keeps its tabs and ends at its window's number. */
async function matchGroups(workbench: Workbench, arrangement: Arrangement): Promise<void> {
  const { shape, windows, closed } = arrangement;
  const isKept = (index: number): boolean => windows.some(({ was }) => was === index);
  const areAllNew = windows.every(({ was }) => was === undefined);
  for (let index = workbench.groups().length - 1; index >= 0 && !areAllNew; index--) {
    if (!isKept(index)) await removeGroup(workbench, index, closed.includes(index));
  }
  if (!shape && (areAllNew || windows.every(({ was }) => was !== undefined))) return;
  const isWhole = await isLayoutWhole(workbench);
  for (const [index, { was, uri }] of windows.entries()) {
    if (was !== undefined) continue;
    const count = workbench.groups().length;
    if (!isWhole && count < windows.length) await splitGroup(workbench, arrangement, index);
    // Those at the end come with the layout.
    else if (isWhole && !areAllNew && index < count) await insertGroup(workbench, index, uri);
  }
  if (isWhole && shape && (shape.parts || workbench.groups().length > 1))
    await applyShape(workbench, shape);
}

/** Gives each side of the diff editor a group of its own again. */
async function partSides(
  workbench: Workbench,
  diff: DiffEditor,
  { index, sides }: SharedGroup,
): Promise<void> {
  await workbench.show(sides[0], { group: index, takesFocus: true });
  await insertGroup(workbench, index + 1, sides[1]);
  // Both documents have another tab by now, so closing the diff editor brings no "save changes?"
  // prompt.
  await diff.close();
}

async function joinSides(
  workbench: Workbench,
  diff: DiffEditor,
  { windows }: Arrangement,
  index: number,
): Promise<void> {
  if (!(await diff.hasRoom(index))) return;
  await removeGroup(workbench, index + 1, false);
  await diff.open(index, [`${windows[index].uri}`, `${windows[index + 1].uri}`]);
}

async function focusWindow(
  workbench: Workbench,
  diff: DiffEditor,
  { windows, active }: Arrangement,
): Promise<void> {
  const shared = diff.shown()?.index ?? Infinity;
  const group = active > shared ? active - 1 : active;
  const { uri } = windows[active];
  if (uri === undefined || group === shared) await focusGroup(workbench, group);
  else if (activeEditorOf(workbench, uri)?.group !== group)
    await workbench.show(uri, { group, takesFocus: true });
  if (group === shared) await diff.focusSide(active === shared);
}

async function showWindows(workbench: Workbench, arrangement: Arrangement): Promise<void> {
  const { windows, active } = arrangement;
  await matchGroups(workbench, arrangement);
  for (const [index, { uri }] of windows.entries()) {
    const tab = workbench.groups()[index]?.activeTab;
    const isShown = uri === undefined || tab?.uri === uri;
    if (!isShown) await workbench.show(uri, { group: index, takesFocus: index === active });
  }
}

function keepsDiff(
  workbench: Workbench,
  { index, sides }: SharedGroup,
  { windows, diffAt }: Arrangement,
): boolean {
  const shown = workbench.groups().map(({ activeTab }) => activeTab?.uri);
  shown.splice(index, 1, ...sides);
  const isSame = windows.every(({ uri, was }, at) => was === at && uri === shown[at]);
  return isSame && windows.length === shown.length && diffAt === index;
}

async function arrange(
  workbench: Workbench,
  diff: DiffEditor,
  arrangement: Arrangement,
): Promise<void> {
  const shared = diff.shown();
  if (!shared || !keepsDiff(workbench, shared, arrangement)) {
    if (shared) await partSides(workbench, diff, shared);
    await showWindows(workbench, arrangement);
    if (arrangement.diffAt !== undefined)
      await joinSides(workbench, diff, arrangement, arrangement.diffAt);
  }
  await focusWindow(workbench, diff, arrangement);
  await roundTrip(workbench);
}

export function serveArranging(
  workbench: Workbench,
  client: EngineClient,
  screen: ScreenSync,
  cursors: CursorSync,
): void {
  client.serve('readShape', () => readShape(workbench));
  client.serve('arrange', (wanted) =>
    screen.rearrange(() => cursors.during(() => arrange(workbench, screen.diff, wanted))),
  );
}
