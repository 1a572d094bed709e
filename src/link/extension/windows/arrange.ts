// Brings the editor groups in line with Vim's windows.
import * as vscode from 'vscode';
import type { Arrangement } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import {
  activeEditorOf,
  closeTabs,
  findDocument,
  roundTrip,
  sortedGroups,
  tabsOf,
  tabUri,
} from '../lookup';
import type { DiffEditor, SharedGroup } from './diffEditor';
import { applyShape, isLayoutWhole, isStacked, readShape } from './groupShapes';
import type { ScreenSync } from './screen';

const run = vscode.commands.executeCommand;
const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

/** The group of a floating window does not become the active one, but its editor does. */
function isFocused(index: number): boolean {
  const column = vscode.window.activeTextEditor?.viewColumn;
  const { activeTab, viewColumn } = vscode.window.tabGroups.activeTabGroup;
  return index + 1 === ((activeTab && column) ?? viewColumn);
}

async function focusGroup(index: number): Promise<void> {
  if (isFocused(index)) return;
  const nearest = Math.min(index, ORDINALS.length - 1);
  await run(`workbench.action.focus${ORDINALS[nearest]}EditorGroup`);
  for (let at = nearest; at < index; at++) await run('workbench.action.focusNextGroup');
}

/**
 * Removes a group, and moves its tabs to another. With `withTab`, the visible tab closes instead,
 * if nothing would be lost.
 */
async function removeGroup(index: number, withTab: boolean): Promise<void> {
  const count = sortedGroups().length;
  const tab = sortedGroups()[index]?.activeTab;
  const uri = tab && tabUri(tab)?.toString();
  if (withTab && tab && uri && (!tab.isDirty || tabsOf(uri).length > 1)) await closeTabs([tab]);
  // VS Code removes a group with its last tab, unless a setting says otherwise.
  if (sortedGroups().length < count || count === 1) return;
  await focusGroup(index);
  await run('workbench.action.closeGroup');
}

/**
 * VS Code loses keys typed into an empty group. So open the document in a new last group, and then
 * move that into place.
 */
async function insertGroup(index: number, uri: string | undefined): Promise<void> {
  const last = sortedGroups().length;
  await run('vscode.setEditorLayout', {
    orientation: 0,
    groups: Array.from({ length: last + 1 }, () => ({})),
  });
  await (uri === undefined ? focusGroup(last) : show(uri, last, true));
  for (let at = last; at > index; at--) await run('workbench.action.moveActiveEditorGroupLeft');
}

/** Makes room for the window at `index` beside a neighbour, without setting the layout. */
async function splitGroup({ shape, windows }: Arrangement, index: number): Promise<void> {
  const isBefore = index === 0 || isFocused(index);
  const sides = shape && isStacked(shape, index) ? ['Above', 'Below'] : ['Left', 'Right'];
  await focusGroup(isBefore ? index : index - 1);
  await run(`workbench.action.newGroup${sides[isBefore ? 0 : 1]}`);
  const { uri } = windows[index];
  if (uri !== undefined) await show(uri, index, true);
}

/** Adds and removes groups, so that each that stays keeps its tabs and ends at its window's number. */
async function matchGroups(arrangement: Arrangement): Promise<void> {
  const { shape, windows, closed } = arrangement;
  const isKept = (index: number): boolean => windows.some(({ was }) => was === index);
  const areAllNew = windows.every(({ was }) => was === undefined);
  for (let index = sortedGroups().length - 1; index >= 0 && !areAllNew; index--) {
    if (!isKept(index)) await removeGroup(index, closed.includes(index));
  }
  if (!shape && (areAllNew || windows.every(({ was }) => was !== undefined))) return;
  const isWhole = await isLayoutWhole();
  for (const [index, { was, uri }] of windows.entries()) {
    if (was !== undefined) continue;
    const count = sortedGroups().length;
    if (!isWhole && count < windows.length) await splitGroup(arrangement, index);
    // Those at the end come with the layout.
    else if (isWhole && !areAllNew && index < count) await insertGroup(index, uri);
  }
  if (isWhole && shape && (shape.parts || sortedGroups().length > 1)) await applyShape(shape);
}

async function show(uri: string, index: number, takesFocus: boolean): Promise<void> {
  const options = { viewColumn: index + 1, preserveFocus: !takesFocus, preview: false };
  const document = findDocument(uri);
  if (document) await vscode.window.showTextDocument(document, options);
  else await run('vscode.open', vscode.Uri.parse(uri), options);
}

/** Gives each side of the diff editor a group of its own again. */
async function partSides(diff: DiffEditor, { index, sides }: SharedGroup): Promise<void> {
  await show(`${sides[0]}`, index, true);
  await insertGroup(index + 1, `${sides[1]}`);
  // Both documents have another tab by now, so closing the diff editor brings no "save changes?"
  // prompt.
  await diff.close();
}

async function joinSides(diff: DiffEditor, { windows }: Arrangement, index: number): Promise<void> {
  if (!(await diff.hasRoom(index))) return;
  await removeGroup(index + 1, false);
  await diff.open(index, [`${windows[index].uri}`, `${windows[index + 1].uri}`]);
}

async function focusWindow(diff: DiffEditor, { windows, active }: Arrangement): Promise<void> {
  const shared = diff.shown()?.index ?? Infinity;
  const group = active > shared ? active - 1 : active;
  const { uri } = windows[active];
  if (uri === undefined || group === shared) await focusGroup(group);
  else if (activeEditorOf(uri)?.viewColumn !== group + 1) await show(uri, group, true);
  if (group === shared) await diff.focusSide(active === shared);
}

async function showWindows(arrangement: Arrangement): Promise<void> {
  const { windows, active } = arrangement;
  await matchGroups(arrangement);
  for (const [index, { uri }] of windows.entries()) {
    const tab = sortedGroups()[index]?.activeTab;
    const isShown = uri === undefined || (tab && tabUri(tab)?.toString() === uri);
    if (!isShown) await show(uri, index, index === active);
  }
}

function keepsDiff({ index, sides }: SharedGroup, { windows, diffAt }: Arrangement): boolean {
  const shown = sortedGroups().map(({ activeTab }) => activeTab && tabUri(activeTab));
  shown.splice(index, 1, ...sides);
  const isSame = windows.every(({ uri, was }, at) => was === at && uri === shown[at]?.toString());
  return isSame && windows.length === shown.length && diffAt === index;
}

async function arrange(diff: DiffEditor, arrangement: Arrangement): Promise<void> {
  const shared = diff.shown();
  if (!shared || !keepsDiff(shared, arrangement)) {
    if (shared) await partSides(diff, shared);
    await showWindows(arrangement);
    if (arrangement.diffAt !== undefined) await joinSides(diff, arrangement, arrangement.diffAt);
  }
  await focusWindow(diff, arrangement);
  await roundTrip();
}

export function serveArranging(
  client: EngineClient,
  screen: ScreenSync,
  cursors: CursorSync,
): void {
  client.serve('readShape', readShape);
  client.serve('arrange', (wanted) =>
    screen.rearrange(() => cursors.quietly(() => arrange(screen.diff, wanted))),
  );
}
