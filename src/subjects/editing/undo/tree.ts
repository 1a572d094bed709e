import type { TextBuffer, UndoRecorder, UndoStep } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { Ruler } from '../../../core/screen';
import type { Bytes } from '../../../foundations/text';

/** A buffer's history of changes. It records; `travel` moves through it. */
export class UndoTree implements UndoRecorder {
  /** The steps that start from the oldest text. Redo takes the first. */
  roots: UndoStep[] = [];
  current: UndoStep | undefined = undefined;
  lastSequence = 0;
  lastSaveNumber = 0;
  stepCount = 0;
  savedLine: { line: number; text: Bytes; col: number } | undefined = undefined;
  isOpen = false;
  /** The step that was undone or redone last, unless a change has been made since. */
  lastCrossed: { step: UndoStep; wasUndone: boolean } | undefined = undefined;

  constructor(private readonly buffer: TextBuffer) {}

  /** Where in time the text is, for `:earlier` and `:later`. */
  get currentTime(): number {
    return this.lastCrossed?.step.time ?? (this.current ? this.current.time + 1 : 0);
  }

  sync(): void {
    this.isOpen = false;
  }

  save(first: number, last: number): void {
    this.buffer.checkChangeable();
    const lines = this.buffer.lines(first, last);
    this.record(first, lines, lines.length);
    this.saveForLineUndo(first, lines, lines.length);
  }

  record(first: number, removed: readonly Bytes[], addedCount: number): void {
    const { entries } = this.isOpen && this.current ? this.current : this.startStep();
    const last = entries.length > 0 ? entries[entries.length - 1] : undefined;
    if (last && first >= last.first && first + removed.length <= last.first + last.count) {
      last.count += addedCount - removed.length;
      // After Enter in Insert mode, more typing in the new line does not save that line for `U`.
      if (removed.length === 1 && addedCount === 1) return;
    } else {
      entries.push({ first, count: addedCount, lines: removed });
    }
    this.saveForLineUndo(first, removed, addedCount);
  }

  clear(): void {
    this.roots = [];
    this.current = undefined;
    this.savedLine = undefined;
    this.lastCrossed = undefined;
    this.stepCount = 0;
    this.isOpen = false;
  }

  childrenOf(step: UndoStep | undefined): UndoStep[] {
    return step ? step.children : this.roots;
  }

  /** The step that redo would take, and the last one of that branch. */
  heads(): { toRedo: UndoStep | undefined; newest: UndoStep | undefined } {
    const toRedo = this.childrenOf(this.current).at(0);
    let newest = toRedo ?? this.current;
    while (newest?.children[0]) newest = newest.children[0];
    return { toRedo, newest };
  }

  /** Every step, parents before their children. */
  steps(): UndoStep[] {
    const all = [...this.roots];
    for (let at = 0; at < all.length; at++) all[at].children.forEach((child) => all.push(child));
    return all;
  }

  markUnmodified(): void {
    for (const step of this.steps()) step.wasModified = true;
  }

  markWritten(): void {
    this.markUnmodified();
    this.lastSaveNumber++;
    if (this.current) this.current.saveNumber = this.lastSaveNumber;
  }

  private saveForLineUndo(first: number, removed: readonly Bytes[], addedCount: number): void {
    if (removed.length !== 1 || addedCount !== 1) {
      if (this.savedLine && first <= this.savedLine.line) this.savedLine = undefined;
    } else if (this.savedLine?.line !== first) {
      const cursor = this.buffer.surroundings.cursor();
      const col = cursor.line === first ? cursor.col : 0;
      this.savedLine = { line: first, text: removed[0], col };
    }
  }

  private startStep(): UndoStep {
    const { buffer } = this;
    const levels = buffer.options.get(opt.undolevels);
    if (levels < 0) this.clear();
    while (this.stepCount > levels && this.roots.length > 0) this.dropOldest();
    const cursor = buffer.surroundings.cursor();
    const step: UndoStep = {
      sequence: levels < 0 ? this.lastSequence : ++this.lastSequence,
      time: Math.floor(buffer.surroundings.now() / 1000),
      parent: this.current,
      children: [],
      entries: [],
      cursor,
      virtualColumn: cursor.offset
        ? new Ruler(buffer).advance(buffer.line(cursor.line), cursor.col) + cursor.offset
        : undefined,
      marks: buffer.marks.snapshot(),
      wasModified: buffer.isModified,
      wasEmpty: buffer.isEmpty,
      saveNumber: 0,
    };
    if (levels < 0) return step;
    this.childrenOf(this.current).unshift(step);
    this.stepCount++;
    this.current = step;
    this.lastCrossed = undefined;
    this.isOpen = true;
    return step;
  }

  private dropOldest(): void {
    const oldest = this.roots[this.roots.length - 1];
    if (this.roots.length > 1 || !this.current) {
      this.roots.pop();
      this.stepCount = this.steps().length;
      return;
    }
    this.roots = oldest.children;
    for (const child of this.roots) child.parent = undefined;
    if (this.current === oldest) this.current = undefined;
    this.stepCount--;
  }
}

/** Every buffer's recorder is a tree: the engine makes them so. */
export const undoTreeOf = (buffer: TextBuffer): UndoTree => buffer.undo as UndoTree;
