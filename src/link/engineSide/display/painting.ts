import { displayOf, type Stroke } from '../../../core/display';
import type { TextBuffer, Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { defineBufferState } from '../../../foundations/basics';
import { toUtf16 } from '../../../foundations/text';
import { foldRanges } from '../../../subjects/editing/folds';
import type { Decoration } from '../../protocol';
import type { Channel } from '../channel';
import { toPoint } from '../keys/selections';
import type { Mirror } from '../text/mirror';
import type { Viewport } from '../windows/viewport';
import { tokensOf } from './colouring';

/** The layers that have something drawn in the buffer's document. */
const drawnLayers = defineBufferState(() => new Set<string>());

function toDecoration(
  buffer: TextBuffer,
  { style, start, end, before, after, float }: Stroke,
): Decoration {
  const span = { start: toPoint(buffer, start), end: toPoint(buffer, end) };
  return { style, span, before: before && toUtf16(before), after: after && toUtf16(after), float };
}

export function paintWindow(
  { context, channel, viewport }: { context: Context; channel: Channel; viewport: Viewport },
  window: Window,
  mirror: Mirror,
): void {
  const { buffer } = window;
  // VS Code moves what is drawn along with the text, so after an edit even the same must be sent again.
  const { uri, version } = mirror;
  const lines = viewport.linesAround(window);
  const drawn = buffer.state.get(drawnLayers);
  /** Send nothing for a layer that was empty and still is. */
  const isNews = (layer: string, { length }: readonly unknown[]): boolean =>
    length > 0 ? Boolean(drawn.add(layer)) : drawn.delete(layer);
  for (const painter of displayOf(context).painters) {
    const { layer } = painter;
    const strokes = context.messages.ignoringErrors(() => painter.paint(window, lines)) ?? [];
    const decorations = strokes.map((stroke) => toDecoration(buffer, stroke));
    if (isNews(layer, strokes))
      channel.update('decorations', { uri, version, layer, decorations }, `${layer} ${uri}`);
  }
  const ranges = viewport.hasVimFolds(window) ? foldRanges(window) : [];
  const folds = ranges.map(({ first, last, isClosed }) => ({
    first: first - 1,
    last: last - 1,
    isClosed,
  }));
  if (isNews('folds', folds)) channel.update('folds', { uri, folds }, `folds ${uri}`);
  const tokens = mirror.isPlain ? tokensOf(context, window, lines) : [];
  if (isNews('tokens', tokens)) channel.update('tokens', { uri, version, tokens }, `tokens ${uri}`);
}
