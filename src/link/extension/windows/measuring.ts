// What no API tells of an editor, and the engine asks for when a command needs it.
import type { Selection } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { CursorSync } from '../keys/cursors';
import { activeEditorOf, roundTrip } from '../workbench/queries';
import type { TextEditor, Workbench } from '../workbench/workbench';
import { describeText } from './reading';

function startOf(line: number): Selection {
  const point = { line, character: 0 };
  return { anchor: point, active: point };
}

/**
 * A move takes a cursor on a hidden line to the first line of its fold, before VS Code gets round to
 * opening that. With cursors at both ends of the document, the view stays where it is.
 */
async function shownLines(
  workbench: Workbench,
  editor: TextEditor,
  first: number,
  last: number,
): Promise<number[] | undefined> {
  const before = editor.selections;
  const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  editor.select([0, ...lines, 2 ** 30].map(startOf));
  await workbench.run('cursorMove', { to: 'wrappedLineStart' });
  const reached = [...new Set(editor.selections.map(({ active }) => active.line))];
  // A click or a leased key has taken the cursors away.
  if (!reached.includes(0) || (reached.length === 1 && first > 0)) return undefined;
  editor.select(before);
  await roundTrip(workbench);
  const shown = reached.filter((line) => line <= last).sort((a, b) => a - b);
  return shown.slice(shown.findLastIndex((line) => line <= first));
}

export function serveMeasuring(
  workbench: Workbench,
  client: EngineClient,
  cursors: CursorSync,
): void {
  client.serve('measureFolds', async ({ uri, version, first, last }) => {
    await cursors.arePlaced();
    const editor = activeEditorOf(workbench, uri);
    const mostCursors = workbench.setting('editor.multiCursorLimit', Infinity);
    if (editor?.document.version !== version || last - first + 3 > mostCursors) return undefined;
    return cursors.during(() => shownLines(workbench, editor, first, last));
  });
  client.serve('readComparison', () => {
    const { original, uri } = workbench.groups().find(({ isActive }) => isActive)?.activeTab ?? {};
    if (original === undefined || uri === undefined) return undefined;
    return [describeText(workbench, original), describeText(workbench, uri)] as const;
  });
}
