import type { Window } from './window';

/** `row` holds frames side by side, `col` one above the other; as in `winlayout()`. */
export type Axis = 'row' | 'col';

/** A rectangle of the screen: one window with its status line and separator, or a row or column. */
export class Frame {
  parent: Frame | undefined = undefined;
  children: Frame[] = [];
  axis: Axis | undefined = undefined;

  constructor(
    public window: Window | undefined,
    public width: number,
    public height: number,
  ) {}

  /** The size along an axis: the width for `row`. */
  size(axis: Axis): number {
    return axis === 'row' ? this.width : this.height;
  }

  setSize(axis: Axis, size: number): void {
    if (axis === 'row') this.width = size;
    else this.height = size;
  }

  leaves(found: Frame[] = []): Frame[] {
    if (this.window) found.push(this);
    else this.children.forEach((child) => child.leaves(found));
    return found;
  }

  windows(): Window[] {
    return this.leaves().map((leaf) => leaf.window as Window);
  }

  find(window: Window): Frame | undefined {
    return this.leaves().find((leaf) => leaf.window === window);
  }

  contains(window: Window | undefined): boolean {
    return window !== undefined && this.find(window) !== undefined;
  }

  /** Where it starts along an axis, from the corner of the root. */
  offset(axis: Axis): number {
    if (!this.parent) return 0;
    const { children } = this.parent;
    const before = this.parent.axis === axis ? children.slice(0, children.indexOf(this)) : [];
    return before.reduce((sum, frame) => sum + frame.size(axis), this.parent.offset(axis));
  }

  /** Whether nothing lies to the right of it (`row`) or below it (`col`). */
  isAtEnd(axis: Axis): boolean {
    if (!this.parent) return true;
    if (this.parent.axis === axis && this.parent.children.at(-1) !== this) return false;
    return this.parent.isAtEnd(axis);
  }
}
