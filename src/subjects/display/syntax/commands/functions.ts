import type { Editor } from '../../../../core/editor';
import { defineFunction } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { lineArgument, strictLine } from '../../../../core/places';
import { arg, List, types, type Value } from '../../../../foundations/values';
import { standInFor } from '../concealing';
import type { Span } from '../lineScan';
import { activeSyntax } from '../syntax';

/** `col` counts from 1. With `pastEnd`, the place just behind the line counts too. */
function spanAt(context: Editor, line: Value, col: number, pastEnd: boolean): Span | undefined {
  const window = context.layout.currentWindow;
  const { buffer } = window;
  const number = lineArgument(context, line);
  const limit = buffer.options.get(opt.synmaxcol) || Infinity;
  const last = Math.min(buffer.line(number).length + Number(pastEnd), limit);
  if (number < 1 || number > buffer.lineCount || col < 1 || col > last) return undefined;
  return activeSyntax(window)?.spanAt(number, col - 1);
}

export const synID = defineFunction({
  name: 'synID',
  params: [arg.line, arg.number, arg.bool],
  returns: types.number,
  methodArgument: false,
  run([line, col, seesThrough], context) {
    const frame = spanAt(context, line, col, false)?.visible;
    return (seesThrough ? frame?.shown : frame?.group)?.id ?? 0;
  },
});

export const synstack = defineFunction({
  name: 'synstack',
  params: [arg.line, arg.number],
  returns: types.list(types.number),
  methodArgument: false,
  run: ([line, col], context) =>
    new List(spanAt(context, line, col, true)?.frames.map(({ group }) => group.id)),
});

export const synconcealed = defineFunction({
  name: 'synconcealed',
  params: [arg.line, arg.number],
  returns: types.list(types.any),
  methodArgument: false,
  run([line, col], context) {
    const window = context.layout.currentWindow;
    if (typeof line === 'string') strictLine(context, line);
    const level = window.options.get(opt.conceallevel);
    const frame = level > 0 ? spanAt(context, line, col, true)?.visible : undefined;
    if (!frame?.isConcealed) return new List([0, '', frame ? Math.abs(frame.serial) : 0]);
    // A region's end has the negative of its body's number, and must differ from it.
    const serial = frame.serial < 0 ? 500 - frame.serial : frame.serial;
    return new List([1, standInFor(window, frame), serial]);
  },
});
