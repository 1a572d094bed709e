// Between Vim's frames and the shape of VS Code's editor groups.
import type { Shape } from '../../host/protocol';
import { type Axis, Frame } from '../../model/frame';
import type { Window } from '../../model/window';

export function shapeOf(frame: Frame): Shape {
  const size = frame.parent?.axis ? frame.size(frame.parent.axis) : 1;
  if (frame.window) return { size };
  return {
    size,
    direction: frame.axis === 'row' ? 'row' : 'column',
    parts: frame.children.map(shapeOf),
  };
}

export const leafCount = ({ parts }: Shape): number =>
  parts?.reduce((sum, part) => sum + leafCount(part), 0) ?? 1;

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

/** For each item of `now`, its index in `before`. Equal items pair up in order, and then the rest do. */
export function pairUp<T>(before: readonly T[], now: readonly T[]): (number | undefined)[] {
  if (before.length === now.length) return [...now.keys()];
  let spare = before.length - now.length;
  let next = 0;
  return now.map((item) => {
    while (spare > 0 && before[next] !== item) [next, spare] = [next + 1, spare - 1];
    if (spare >= 0 || (next < before.length && before[next] === item)) return next++;
    spare++;
    return undefined;
  });
}
