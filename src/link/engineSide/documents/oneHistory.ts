// Keeps Vim's undo history the only one, whatever VS Code does to a document by itself.
import type { TextBuffer, UndoStep } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { undoOrRedo, undoTreeOf } from '../../../subjects/editing/undo';
import type { Mirror } from '../text/mirror';
import type { Direction } from './outsideSteps';

/** `u` or CTRL-R, from any mode. */
export function travel(context: Context, direction: Direction): void {
  const { insert, visual } = context.mode;
  if (visual) context.modes.toNormal();
  if (insert) context.modes.insert.movedFromOutside();
  context.layout.currentBuffer.undo.sync();
  const { line, col } = context.layout.currentBuffer.undo.current?.cursor ?? {};
  undoOrRedo(context, direction, 1);
  if (insert && direction === 'undo' && line !== undefined)
    context.layout.currentWindow.moveTo({ line, col: col ?? 0 }, true);
}

/**
 * VS Code's Undo command has steps of its own size, so Vim takes one of its own in their place. Not so
 * for what was made by others, or is still being typed: a paste widget or a chat undoes its own work.
 */
export function travelsInstead(context: Context, mirror: Mirror, direction: Direction): boolean {
  if (mirror.buffer !== context.layout.currentBuffer) return false;
  const tree = undoTreeOf(mirror.buffer);
  if (context.mode.insert && tree.isOpen) return false;
  const toRedo = tree.childrenOf(tree.current).at(0);
  // With nothing left to undo, VS Code has only taken back the edit of the last `u`.
  const step = direction === 'undo' ? (tree.current ?? toRedo) : toRedo;
  return step !== undefined && !mirror.outsideSteps.has(step);
}

function onlyTidies(buffer: TextBuffer, { entries }: UndoStep): boolean {
  const ink = (lines: readonly string[]): string => lines.join('').replace(/[ \t]/g, '');
  const now = (first: number, count: number): string[] =>
    buffer.lines(first, Math.min(first + count - 1, buffer.lineCount));
  return entries.every(({ first, count, lines }) => ink(lines) === ink(now(first, count)));
}

/**
 * What an automatic save has trimmed comes back after `u`, is saved, and is trimmed again. So that `u`
 * gets anywhere, it passes over such steps. `since` is the version before the save, if that is known.
 */
export function noteAutomaticSave({ buffer, outsideSteps }: Mirror, since?: number): void {
  outsideSteps.noteAutomaticSave(buffer.undo.current, (step, version) =>
    since === undefined ? onlyTidies(buffer, step) : version > since,
  );
}
