// Carrying out a motion or a text object.
import type { Needs } from '../../../core/editor';
import { openFoldsFor } from '../../../core/model';
import type {
  Context,
  Motion,
  MotionKind,
  MotionRequest,
  Move,
  TextObject,
} from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { rememberJump } from '../../../core/places';
import { type Bytes, charLength, isBefore, type Position } from '../../../foundations/text';

/** Where a motion or text object went. The cursor is at its other end. */
export interface Travel {
  readonly from: Position;
  readonly kind: MotionKind;
  readonly keepsEnd?: boolean;
  readonly isBig?: boolean;
  readonly typed?: Bytes;
}

function takeInTarget({ options }: Needs<'options'>, { window, visual }: MotionRequest): void {
  const { cursor, buffer } = window;
  if (!visual || options.get(opt.selection) !== 'exclusive' || !isBefore(visual.anchor, cursor))
    return;
  visual.isPastTarget = true;
  window.cursor = {
    line: cursor.line,
    col: cursor.col + charLength(buffer.line(cursor.line), cursor.col),
  };
}

/** Moves the cursor. Gives `undefined` if the motion failed. */
export function runMotion(
  context: Context,
  motion: Motion,
  request: MotionRequest,
): Travel | undefined {
  const from = request.window.cursor;
  const wasTyped = context.input.wasTyped;
  const target = motion.target(request, context);
  const move: Move | undefined = target && ('to' in target ? target : { to: target });
  if (!move || move.fails === true) context.input.fail();
  if (!move) return undefined;
  const window = context.layout.currentWindow;
  if (!move.fails && (move.isJump ?? motion.isJump)) rememberJump(context);
  window.cursor = move.to;
  window.wantedColumn = move.wantedColumn;
  if (move.fails) return undefined;
  const kind = move.kind ?? motion.motionKind;
  if (motion.selectsTarget && kind === 'inclusive') takeInTarget(context, request);
  if (motion.opensFolds && wasTyped && !request.operator) openFoldsFor(window, motion.opensFolds);
  return { from, kind, keepsEnd: move.keepsEnd, isBig: motion.isBig, typed: move.typed };
}

export function runTextObject(
  context: Context,
  object: TextObject,
  request: MotionRequest,
): Travel | undefined {
  const { window } = request;
  const from = window.cursor;
  if (object.isJump) rememberJump(context);
  const selection = object.select(request, context);
  window.wantedColumn = undefined;

  if (selection) window.cursor = selection.end;
  if (!selection || selection.fails) {
    const text = window.buffer.line(window.cursor.line);
    if (!request.visual && window.cursor.col >= text.length) window.moveTo(window.cursor);
    context.input.fail();
    return undefined;
  }
  const { visual } = context.mode;
  if (visual) {
    visual.anchor = selection.start ?? visual.anchor;
    visual.kind = selection.visualKind ?? visual.kind;
  }
  return { from: selection.start ?? from, kind: selection.kind, keepsEnd: selection.keepsEnd };
}
