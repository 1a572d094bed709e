// Describes the editor groups and their tabs as the engine sees them.
import { CELL_SCHEME, type Resource, type Screen } from '../../protocol';
import { editorsOf, schemeOf } from '../workbench/queries';
import type { Group, Tab, Workbench } from '../workbench/workbench';
import type { SharedGroup } from './diffEditor';

function nameOf({ uris }: Workbench, uri: string): string | undefined {
  const scheme = schemeOf(uri);
  const { authority, path, fsPath, fragment } = uris.parse(uri);
  if (scheme === 'file') return fsPath;
  if (scheme === 'untitled') return path.startsWith('/') ? fsPath : undefined;
  const rooted = path.startsWith('/') ? path : `/${path}`;
  return `${scheme}://${authority}${rooted}${fragment && `#${fragment}`}`;
}

export function describe(workbench: Workbench, uri: string, kind: Resource['kind']): Resource {
  return { uri, name: nameOf(workbench, uri), kind };
}

/** `quiet` is for what is not the user's to write, such as a file's old version or an output pane. */
function kindOfText({ files }: Workbench, uri: string): Resource['kind'] {
  const scheme = schemeOf(uri);
  const isUsers = scheme === 'untitled' || scheme === CELL_SCHEME || files.isWritableScheme(scheme);
  return isUsers ? 'text' : 'quiet';
}

export const describeText = (workbench: Workbench, uri: string): Resource =>
  describe(workbench, uri, kindOfText(workbench, uri));

function describeTab(workbench: Workbench, tab: Tab | undefined): Resource | undefined {
  if (tab?.uri === undefined) return undefined;
  return describe(
    workbench,
    tab.uri,
    tab.kind === 'media' ? 'media' : kindOfText(workbench, tab.uri),
  );
}

/** Whether the active group's text is in an editor yet. `undefined` if it shows something else. */
export function hasActiveText(workbench: Workbench): boolean | undefined {
  const tab = workbench.groups().find(({ isActive }) => isActive)?.activeTab;
  if (tab?.kind !== 'text' || !tab.uri) return undefined;
  return editorsOf(workbench, tab.uri).some(({ group }) => group === tab.group);
}

/** A modal page such as Settings counts as a last group, though the one behind it stays active. */
function withoutModal(workbench: Workbench, groups: readonly Group[]): readonly Group[] {
  const { activeTab, isActive } = groups[groups.length - 1];
  const isPage = !isActive && activeTab !== undefined && activeTab.uri === undefined;
  const isModal = isPage && !workbench.activeEditor && hasActiveText(workbench);
  return isModal ? groups.slice(0, -1) : groups;
}

export function readScreen(
  workbench: Workbench,
  shared: SharedGroup | undefined,
  arrangements: number,
): Screen {
  const all = workbench.groups();
  const windows = withoutModal(workbench, all);
  const groups = windows.map(({ activeTab }) => describeTab(workbench, activeTab));
  const editor = workbench.activeEditor;
  const uri = editor?.document.uri;
  let active = editor?.group ?? Infinity;
  if (active >= windows.length)
    active = Math.max(
      0,
      windows.findIndex(({ isActive }) => isActive),
    );
  if (shared) {
    const { index, sides } = shared;
    groups.splice(index, 1, ...sides.map((side) => describe(workbench, side, 'text')));
    if (active > index || (active === index && uri !== sides[0])) active++;
  }
  // A notebook cell, the left of a diff, a peek or an output pane stands in for its group's tab.
  if (uri && groups[active]?.uri !== uri) groups[active] = describeText(workbench, uri);
  return {
    groups,
    active,
    tabs: all.flatMap(({ tabs }) => tabs.flatMap((tab) => describeTab(workbench, tab) ?? [])),
    compared: shared ? [] : all.flatMap(({ tabs }) => tabs.flatMap((tab) => tab.original ?? [])),
    hasDiffEditor: shared !== undefined,
    selections: editor?.selections ?? [],
    cursors: groups.map(
      (shown, index) =>
        editorsOf(workbench, shown?.uri ?? '').find(({ group }) => group === index)?.selections[0]
          .active,
    ),
    version: editor?.document.version,
    arrangements,
  };
}
