// Brings the engine's cursors into view.
import type { Cursors, Notices } from '../../protocol';
import { editorsOf } from '../workbench/queries';
import type { TextEditor, Workbench } from '../workbench/workbench';

/** The margin of lines that VS Code leaves around a line that it scrolls into view. */
function ownMargin(workbench: Workbench, { document }: TextEditor): number {
  const lines = (name: string): number => workbench.setting(`editor.${name}`, 0, document);
  const isSticky = workbench.setting('editor.stickyScroll.enabled', false, document);
  const sticky = isSticky ? lines('stickyScroll.maxLineCount') : 0;
  return Math.max(sticky, lines('cursorSurroundingLines'));
}

export function reveal(
  workbench: Workbench,
  editor: TextEditor,
  cursors: Pick<Cursors, 'focus' | 'margin' | 'isFarJump'>,
): void {
  const { line, character } = cursors.focus;
  const margin = cursors.margin && Math.max(0, cursors.margin - ownMargin(workbench, editor));
  const start = { line: Math.max(0, line - margin), character };
  const end = { line: line + margin, character };
  editor.reveal({ start, end }, cursors.isFarJump ? 'centre' : 'nearest');
}

/** Revealing pads the top with room for sticky headers, so this scrolls by the difference. */
export async function scrollTo(
  workbench: Workbench,
  editor: TextEditor,
  top: number,
): Promise<void> {
  const by = top - (editor.topLine ?? top);
  if (by === 0 || editor !== workbench.activeEditor) return;
  const to = by > 0 ? 'down' : 'up';
  await workbench.run('editorScroll', { to, by: 'line', value: Math.abs(by) });
}

export function placeOtherCursor(
  workbench: Workbench,
  { uri, group, at, top }: Notices['otherCursor'],
): void {
  const editor = editorsOf(workbench, uri).find((each) => each.group === group);
  if (!editor || editor === workbench.activeEditor) return;
  editor.select([{ anchor: at, active: at }]);
  // VS Code leaves its margin above the line that it puts at the top.
  const shown = top === undefined ? at : { line: top + ownMargin(workbench, editor), character: 0 };
  editor.reveal({ start: shown, end: shown }, top === undefined ? 'centre' : 'top');
}
