// VS Code reports a double click only as the word that it selects.
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { tablesInForce } from '../../../core/typeahead';
import { type Bytes, parseKeys } from '../../../foundations/text';
import type { Selection } from '../../protocol';
import { isTool } from '../documents/homes';
import { fromPoint } from './selections';

const DOUBLE_CLICK = parseKeys('<2-LeftMouse>');
/** What Vim does with it, by 'buftype'. */
const BUILT_IN: Readonly<Record<string, Bytes>> = { quickfix: '\r', help: '\x1d' };

/** The keys that this selection by the mouse stands for, in a tool that acts on a double click. */
export function doubleClickKeys(
  context: Context,
  selections: readonly Selection[],
): Bytes | undefined {
  const { buffer, cursor } = context.layout.currentWindow;
  if (!isTool(buffer) || context.mode.visual || context.mode.insert || selections.length !== 1)
    return undefined;
  const [start, end] = [selections[0].anchor, selections[0].active].map((at) =>
    fromPoint(buffer, at),
  );
  if (start.line !== cursor.line || end.line !== cursor.line) return undefined;
  // A drag starts at the cursor, and reaches the next character first.
  const isAround = start.col <= cursor.col && cursor.col <= end.col && start.col < end.col;
  const text = buffer.line(cursor.line);
  const splitsWord = (col: number): boolean =>
    /^\w\w$/.test(text.slice(Math.max(col - 1, 0), col + 1));
  if (!isAround || splitsWord(start.col) || splitsWord(end.col)) return undefined;
  const isMapped = tablesInForce(context, 'mappings').some((table) =>
    table.all().some(({ lhs }) => lhs === DOUBLE_CLICK),
  );
  return isMapped ? DOUBLE_CLICK : BUILT_IN[buffer.options.get(opt.buftype)];
}
