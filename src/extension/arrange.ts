// Brings the editor groups in line with Vim's windows.
import * as vscode from 'vscode';
import type { Arrangement, Shape } from '../host/protocol';
import type { CursorSync } from './cursors';
import type { EngineClient } from './engineClient';
import { activeEditorOf, closeTabs, findDocument, roundTrip, tabsOf, tabUri } from './lookup';
import { type ScreenSync, sortedGroups } from './screen';

interface GroupLayout {
  size?: number;
  groups?: GroupLayout[];
}

const run = vscode.commands.executeCommand;
const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

function toShape({ size = 1, groups }: GroupLayout, direction: 'row' | 'column'): Shape {
  if (!groups) return { size };
  const parts = groups.map((group) => toShape(group, direction === 'row' ? 'column' : 'row'));
  return parts.length === 1 ? { ...parts[0], size } : { size, direction, parts };
}

async function readShape(): Promise<Shape> {
  const layout = await run<GroupLayout & { orientation: number }>('vscode.getEditorLayout');
  return toShape(layout, layout.orientation === 0 ? 'row' : 'column');
}

function toGroups({ parts }: Shape): GroupLayout[] | undefined {
  const total = parts?.reduce((sum, { size }) => sum + size, 0) ?? 1;
  return parts?.map((part) => ({ size: part.size / total, groups: toGroups(part) }));
}

async function focusGroup(index: number): Promise<void> {
  if (sortedGroups()[index]?.isActive) return;
  const nearest = Math.min(index, ORDINALS.length - 1);
  await run(`workbench.action.focus${ORDINALS[nearest]}EditorGroup`);
  for (let at = nearest; at < index; at++) await run('workbench.action.focusNextGroup');
}

/** Its tabs move to another group, but for the visible one if `withTab` and nothing would be lost. */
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

/** Keys typed while an empty group has the focus are lost, so a group starts at the end, filled, and moves. */
async function insertGroup(index: number, uri: string | undefined): Promise<void> {
  const last = sortedGroups().length;
  await run('vscode.setEditorLayout', {
    orientation: 0,
    groups: Array.from({ length: last + 1 }, () => ({})),
  });
  await (uri === undefined ? focusGroup(last) : show(uri, last, true));
  for (let at = last; at > index; at--) await run('workbench.action.moveActiveEditorGroupLeft');
}

/** Adds and removes groups, so that each that stays keeps its tabs and ends at its window's number. */
async function matchGroups({ windows, closed }: Arrangement): Promise<void> {
  const kept = new Set(windows.map(({ was }) => was));
  if (windows.every(({ was }) => was === undefined)) return;
  for (let index = sortedGroups().length - 1; index >= 0; index--) {
    if (!kept.has(index)) await removeGroup(index, closed.includes(index));
  }
  for (const [index, { was, uri }] of windows.entries()) {
    // Those at the end come with the layout.
    if (was === undefined && index < sortedGroups().length) await insertGroup(index, uri);
  }
}

async function show(uri: string, index: number, takesFocus: boolean): Promise<void> {
  const options = { viewColumn: index + 1, preserveFocus: !takesFocus, preview: false };
  const document = findDocument(uri);
  if (document) await vscode.window.showTextDocument(document, options);
  else await run('vscode.open', vscode.Uri.parse(uri), options);
}

async function arrange(arrangement: Arrangement): Promise<void> {
  const { shape, windows, active } = arrangement;
  await matchGroups(arrangement);
  if (shape && (shape.parts || sortedGroups().length > 1)) {
    const orientation = shape.direction === 'column' ? 1 : 0;
    await run('vscode.setEditorLayout', { orientation, groups: toGroups(shape) ?? [{}] });
  }
  for (const [index, { uri }] of windows.entries()) {
    const tab = sortedGroups()[index]?.activeTab;
    const isShown = uri === undefined || (tab && tabUri(tab)?.toString() === uri);
    if (!isShown) await show(uri, index, index === active);
  }
  const { uri } = windows[active];
  const hasFocus = uri !== undefined && activeEditorOf(uri)?.viewColumn === active + 1;
  if (uri === undefined) await focusGroup(active);
  else if (!hasFocus) await show(uri, active, true);
  await roundTrip();
}

export function serveArranging(
  client: EngineClient,
  screen: ScreenSync,
  cursors: CursorSync,
): void {
  client.serve('readShape', readShape);
  client.serve('arrange', (wanted) =>
    screen.rearrange(() => cursors.quietly(() => arrange(wanted))),
  );
}
