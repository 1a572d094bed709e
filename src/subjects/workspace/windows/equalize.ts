// Making windows the same size, as `CTRL-W =` and 'equalalways' do.
import type { Needs } from '../../../core/editor';
import type { Axis, Frame, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { clamp } from '../../../foundations/text';
import {
  applyFrames,
  border,
  isFixed,
  leastOption,
  measure,
  resizeFrame,
  wantedOption,
} from './sizes';

export interface Equalizing {
  /** It gets 'winheight' or 'winwidth' if an equal share is less. */
  readonly favoured: Window;
  /** Parts that keep their size, and do not hold `favoured`, stay as they are inside. */
  readonly isLocal?: boolean;
}

/** How many windows a frame has in a line along the axis. */
const span = (frame: Frame, axis: Axis): number => measure(frame, axis, () => 1);

/** The new size of each child of a frame that lies along the axis. */
function shares(
  editor: Needs<'options'>,
  frame: Frame,
  axis: Axis,
  { favoured }: Equalizing,
): number[] {
  const { children } = frame;
  const least = editor.options.get(leastOption(axis));
  const isHeld = children.map((child) => isFixed(child, axis));
  if (isHeld.every(Boolean)) isHeld[isHeld.length - 1] = false;
  const free = children.filter((_, index) => !isHeld[index]);
  let slots = free.reduce((total, child) => total + span(child, axis), 0);
  // Counted as if the last window had a border like the others, and without the borders.
  const lastBorder = border(editor, frame, axis);
  let room = frame.size(axis) + (1 - lastBorder) - slots;
  const favourite = free.find((child) => child.contains(favoured));
  const asked = editor.options.get(wantedOption(axis));
  // What the current window needs comes out of the last fixed ones, not out of its neighbour.
  const needed = slots * least + (favourite ? asked - least : 0);
  const sizes = children.map((child, index) => {
    if (!isHeld[index]) return 0;
    const lacking = child === children.at(-1) ? 1 - lastBorder : 0;
    const size = Math.max(Math.min(child.size(axis), room - needed - lacking), least + 1);
    room -= size + lacking;
    return size;
  });
  // The current window gets the size that it asks for, unless the others would then be clearly
  // larger.
  const isAmple = slots > 1 && Math.ceil((room - asked) / (slots - 1)) - least > asked;
  const wanted = isAmple ? Math.ceil(room / slots) : asked;
  const bonus = favourite ? clamp(wanted, 0, room - --slots * least) : 0;
  room -= bonus;
  for (const child of free) {
    const count = span(child, axis) - Number(child === favourite);
    const share = slots === 0 ? room : Math.round((count * room) / slots);
    sizes[children.indexOf(child)] = share + span(child, axis) + (child === favourite ? bonus : 0);
    [room, slots] = [room - share, slots - count];
  }
  const last = children.indexOf(free.at(-1) as Frame);
  sizes[last] += frame.size(axis) - sizes.reduce((total, size) => total + size, 0);
  return sizes;
}

function equalizeFrame(
  editor: Needs<'layout' | 'options'>,
  frame: Frame,
  axis: Axis,
  how: Equalizing,
): void {
  if (frame.window) return;
  const sizes = frame.axis === axis ? shares(editor, frame, axis, how) : undefined;
  for (const [index, child] of frame.children.entries()) {
    const size = sizes?.[index] ?? frame.size(axis);
    const isKept = size === child.size(axis);
    if (how.isLocal && isKept && !child.contains(how.favoured)) continue;
    resizeFrame(editor, child, axis, size);
    equalizeFrame(editor, child, axis, isKept ? how : { favoured: how.favoured });
  }
}

export function equalize(
  editor: Needs<'layout' | 'options' | 'vimVariables'>,
  axes: readonly Axis[],
  how: Equalizing,
): void {
  const tab = editor.layout.tabOf(how.favoured) ?? editor.layout.currentTab;
  for (const axis of axes) equalizeFrame(editor, tab.root, axis, how);
  applyFrames(editor, tab);
}

/** The axes that 'eadirection' names. */
export function equalizedAxes(editor: Needs<'options'>): Axis[] {
  const direction = editor.options.get(opt.eadirection);
  return direction === 'hor' ? ['row'] : direction === 'ver' ? ['col'] : ['row', 'col'];
}
