// Between Vim's frames and the shape of VS Code's editor groups.
import { holdsCommandLines } from '../../../core/buffers';
import { type Axis, Frame, type Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { leafCount, type Shape } from '../../protocol';

export function shapeOf(frame: Frame): Shape {
  const size = frame.parent?.axis ? frame.size(frame.parent.axis) : 1;
  const fixed = frame.parent?.axis === 'row' ? opt.winfixwidth : opt.winfixheight;
  const { window } = frame;
  const isFixed = window?.options.get(fixed) || window?.buffer.state.peek(holdsCommandLines);
  if (window) return frame.parent && isFixed ? { size, cells: size } : { size };
  return {
    size,
    direction: frame.axis === 'row' ? 'row' : 'column',
    parts: frame.children.map(shapeOf),
  };
}

/** Whatever the sizes. */
export const isSameDivision = (one: Shape, other: Shape): boolean =>
  JSON.stringify(one, ['direction', 'parts']) === JSON.stringify(other, ['direction', 'parts']);

/** VS Code's layout leaves out the groups of floating windows and dialogs. Vim has them on the right. */
export function widenTo(shape: Shape, count: number): Shape {
  const inside = leafCount(shape);
  if (inside === count) return shape;
  const isRow = shape.direction === 'row';
  const known = inside > count ? [] : ((isRow ? shape.parts : undefined) ?? [shape]);
  const size = known[0]?.size ?? 1;
  const others = Array.from({ length: inside > count ? count : count - inside }, () => ({ size }));
  return count === 1 ? { size } : { size, direction: 'row', parts: [...known, ...others] };
}

/** Takes the windows from the front of `windows`, one for each group. */
export function frameFor(
  { direction, parts }: Shape,
  windows: Window[],
  width: number,
  height: number,
): Frame {
  const frame = new Frame(parts ? undefined : windows.shift(), width, height);
  if (!parts) return frame;
  const axis: Axis = direction === 'row' ? 'row' : 'col';
  let room = frame.size(axis);
  let shares = parts.reduce((sum, { size }) => sum + size, 0);
  frame.axis = axis;
  frame.children = parts.map((part) => {
    const size = Math.max(2, Math.round((room * part.size) / shares));
    room -= size;
    shares -= part.size;
    const child = frameFor(
      part,
      windows,
      axis === 'row' ? size : width,
      axis === 'row' ? height : size,
    );
    child.parent = frame;
    return child;
  });
  return frame;
}

/**
 * For each item of `now`, its index in `before`. Equal items pair up in order, and then the rest do.
 * Where one of several equal items came or went, `focus` says which: its index in the longer list.
 */
export function pairUp<T>(
  before: readonly T[],
  now: readonly T[],
  focus: number,
): (number | undefined)[] {
  if (before.length === now.length) return [...now.keys()];
  const hasGrown = now.length > before.length;
  const [longer, shorter] = hasGrown ? [now, before] : [before, now];
  const rest = longer.toSpliced(focus, 1);
  if (rest.length === shorter.length && rest.every((item, at) => item === shorter[at])) {
    const indexes: (number | undefined)[] = [...before.keys()];
    return hasGrown ? indexes.toSpliced(focus, 0, undefined) : indexes.toSpliced(focus, 1);
  }
  let spare = before.length - now.length;
  let next = 0;
  return now.map((item) => {
    while (spare > 0 && before[next] !== item) [next, spare] = [next + 1, spare - 1];
    if (spare >= 0 || (next < before.length && before[next] === item)) return next++;
    spare++;
    return undefined;
  });
}
