import type { Needs } from '../../../core/editor';
import { endVisual } from '../../../core/modes';
import type { LineRange } from '../../../foundations/text';

/** Ends Visual mode, if it is on, with the cursor at the start of the area, and gives its lines. */
export function takeVisualLines(
  context: Needs<'autocommands' | 'layout' | 'mode' | 'options'>,
): LineRange | undefined {
  const { visual } = context.mode;
  if (!visual) return undefined;
  const window = context.layout.currentWindow;
  const [start, end] = [visual.anchor, window.cursor].sort(
    (a, b) => a.line - b.line || a.col - b.col,
  );
  endVisual(context);
  window.moveTo(
    visual.kind === 'V' && start === visual.anchor ? { line: start.line, col: 0 } : start,
  );
  return { first: start.line, last: end.line };
}
