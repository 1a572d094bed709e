// Moving through a buffer's undo tree; see `:help undo-tree`.
import { type Editor, type Needs, nowInSeconds } from '../../../core/editor';
import type { UndoStep, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { allowsPastEnd, isVirtual, positionAtColumn, rememberJump } from '../../../core/places';
import { type Bytes, skipWhite } from '../../../foundations/text';
import { applyStep, type StepOutcome } from './applyStep';
import { type UndoTree, undoTreeOf } from './tree';

const plural = (count: number, noun: string): Bytes => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** How long ago a step was made, as the undo messages and `:undolist` put it. */
export function describeAge(editor: Needs<'buffers'>, step: UndoStep): Bytes {
  const age = Math.floor(editor.buffers.surroundings.now() / 1000) - step.time;
  if (age < 100) return `${plural(age, 'second')} ago`;
  const date = new Date(step.time * 1000);
  const join = (parts: number[], by: string): string =>
    parts.map((part) => String(part).padStart(2, '0')).join(by);
  const time = join([date.getHours(), date.getMinutes(), date.getSeconds()], ':');
  const day = join([date.getFullYear(), date.getMonth() + 1, date.getDate()], '/');
  return age < 12 * 60 * 60 ? time : `${day} ${time}`;
}

function placeCursor(
  editor: Needs<'layout' | 'mode' | 'options'>,
  window: Window,
  outcome: StepOutcome,
): void {
  const { remembered, virtualColumn } = outcome;
  const line = Math.min(outcome.line, window.buffer.lineCount);
  // After `o`, the change is on the line below the one where the cursor was.
  const target = line === remembered.line + 1 ? remembered.line : line;
  if (target === remembered.line) {
    // Only `u` and CTRL-R give up the column that `j` and `k` aim for.
    const { wantedColumn } = window;
    window.moveTo(remembered, allowsPastEnd(editor));
    if (virtualColumn !== undefined && isVirtual(editor))
      window.cursor = positionAtColumn(editor, target, virtualColumn);
    window.wantedColumn = wantedColumn;
    return;
  }
  const toIndent = editor.options.get(opt.startofline);
  const col = toIndent ? skipWhite(window.buffer.line(target)) : window.cursor.col;
  window.moveTo({ line: target, col });
}

/** One command's way through the tree. It keeps count for the closing message. */
export class Journey {
  private readonly tree: UndoTree;
  private readonly time: number;
  private linesRemoved = 0;
  private linesAdded = 0;
  private last: { step: UndoStep; wasUndone: boolean } | undefined = undefined;

  constructor(private readonly editor: Editor) {
    const buffer = editor.layout.currentBuffer;
    buffer.checkChangeable();
    this.time = nowInSeconds(editor);
    this.tree = undoTreeOf(buffer);
    this.tree.sync();
  }

  /** Gives false at the oldest change. */
  undo(): boolean {
    const step = this.tree.current;
    if (!step) return false;
    this.tree.current = step.parent;
    this.cross(step, true);
    return true;
  }

  /** Gives false at the newest change. */
  redo(step: UndoStep | undefined = this.tree.childrenOf(this.tree.current)[0]): boolean {
    if (!step) return false;
    const siblings = this.tree.childrenOf(step.parent);
    if (siblings[0] !== step) siblings.unshift(...siblings.splice(siblings.indexOf(step), 1));
    this.tree.current = step;
    this.cross(step, false);
    return true;
  }

  /** What `u` does. */
  back(): boolean {
    while (this.tree.current?.isIncidental && this.tree.current.parent) this.undo();
    return this.undo();
  }

  /** What CTRL-R does. An incidental step that came after `u` does not cut off the way back. */
  forth(): boolean {
    const { tree } = this;
    const { current } = tree;
    const isDeadEnd = current?.isIncidental && current.children.length === 0;
    const cutOff = isDeadEnd
      ? tree.childrenOf(current.parent).find(({ isIncidental }) => !isIncidental)
      : undefined;
    if (cutOff) this.undo();
    if (!this.redo(cutOff)) return false;
    while (tree.childrenOf(tree.current).at(0)?.isIncidental) this.redo();
    return true;
  }

  /** Goes to the text as `target` left it, or to the oldest text. */
  goTo(target: UndoStep | undefined): void {
    const path: UndoStep[] = [];
    const { tree } = this;
    // A step is always newer than its parent, so the newer of the two is not yet where the ways meet.
    for (let step = target; step !== tree.current;) {
      if (!step || (tree.current && tree.current.sequence > step.sequence)) this.undo();
      else {
        path.push(step);
        step = step.parent;
      }
    }
    for (let at = path.length - 1; at >= 0; at--) this.redo(path[at]);
  }

  /** With `isAbsolute`, the message names the change that the text is now after. */
  report(isAbsolute: boolean): void {
    if (!this.last) return;
    const { current } = this.tree;
    const isBefore = this.last.wasUndone && !(isAbsolute && current);
    const step = isBefore ? this.last.step : (current ?? this.last.step);
    const when = `${isBefore ? 'before' : 'after'} #${step.sequence}`;
    this.editor.messages.show(`${this.amount()}; ${when}  ${describeAge(this.editor, step)}`);
  }

  private amount(): Bytes {
    const isEmpty = this.editor.layout.currentBuffer.isEmpty;
    const growth = this.linesAdded - this.linesRemoved - (isEmpty ? 1 : 0);
    if (growth > 0) return plural(growth, 'more line');
    if (growth < 0) return growth === -1 ? '1 line less' : `${-growth} fewer lines`;
    return plural(this.linesRemoved, 'change');
  }

  private cross(step: UndoStep, wasUndone: boolean): void {
    const window = this.editor.layout.currentWindow;
    rememberJump(this.editor, undefined, this.time);
    const outcome = applyStep(window.buffer, step);
    placeCursor(this.editor, window, outcome);
    this.linesRemoved += outcome.linesRemoved;
    this.linesAdded += outcome.linesAdded;
    this.last = { step, wasUndone };
    this.tree.lastCrossed = this.last;
    this.editor.frontEnd.didTravel?.(window.buffer, step, wasUndone ? 'undo' : 'redo');
  }
}

/** `u` or CTRL-R, `count` times. Gives false if there was not that far to go. */
export function undoOrRedo(editor: Editor, direction: 'undo' | 'redo', count: number): boolean {
  const tree = undoTreeOf(editor.layout.currentBuffer);
  // While the undo step is still open, as in `:normal x3u`, Vim undoes that one step whatever the
  // count.
  let remaining = tree.isOpen ? 1 : count;
  const journey = new Journey(editor);
  let way = direction;
  if (editor.options.get(opt.cpoptions).includes('u') && tree.lastCrossed) {
    // Vi's way: `u` turns round, and CTRL-R goes on in the same direction.
    way = tree.lastCrossed.wasUndone === (direction === 'undo') ? 'redo' : 'undo';
  }
  const wanted = remaining;
  while (remaining > 0 && journey[way === 'undo' ? 'back' : 'forth']()) remaining--;
  editor.layout.currentWindow.wantedColumn = undefined;
  if (remaining < wanted) journey.report(false);
  else editor.messages.show(`Already at ${way === 'undo' ? 'oldest' : 'newest'} change`);
  return remaining === 0;
}
