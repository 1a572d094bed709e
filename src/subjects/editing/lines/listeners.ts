// `listener_add()`: callbacks that are told of changes in a buffer's text.
import { requireBuffer } from '../../../core/buffers';
import { type Editor, type Needs, runCallback } from '../../../core/editor';
import type { LineChange, TextBuffer } from '../../../core/model';
import { defineFunction } from '../../../core/modes';
import { defineEngineState } from '../../../foundations/basics';
import {
  arg,
  Dict,
  type Funcref,
  List,
  lockValue,
  optional,
  types,
} from '../../../foundations/values';
import { asOneChange } from '../../display/textProperties';
import { listenerInListener } from './errors';

interface Listener {
  readonly buffer: TextBuffer;
  readonly callback: Funcref;
  /** It hears of each change as it is made. */
  readonly isUnbuffered: boolean;
}

/** Lines `lnum` up to `end` changed, by the numbers that they had before. */
interface Change {
  readonly lnum: number;
  readonly end: number;
  readonly added: number;
  readonly col: number;
}

const listening = defineEngineState(() => ({
  lastId: 0,
  byId: new Map<number, Listener>(),
  pending: new Map<TextBuffer, Change[]>(),
  /** The change that was added to `pending` last. */
  latest: undefined as { buffer: TextBuffer; change: LineChange } | undefined,
  isCalling: false,
}));

function tell(
  context: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  buffer: TextBuffer,
  changes: readonly Change[],
  isUnbuffered: boolean,
): void {
  const state = context.state.get(listening);
  const list = new List(changes.map((change) => Dict.of({ ...change })));
  lockValue(list, true, -1);
  const start = changes.reduce((least, { lnum }) => Math.min(least, lnum), Infinity);
  const end = changes.reduce((most, change) => Math.max(most, change.end), 0);
  const added = changes.reduce((sum, change) => sum + change.added, 0);
  const wasCalling = state.isCalling;
  state.isCalling = true;
  try {
    for (const [id, listener] of [...state.byId].reverse()) {
      if (
        listener.buffer !== buffer ||
        listener.isUnbuffered !== isUnbuffered ||
        !state.byId.has(id)
      )
        continue;
      context.command.textLocked(() =>
        runCallback(context, listener.callback, [buffer.number, start, end, added, list]),
      );
    }
  } finally {
    state.isCalling = wasCalling;
  }
}

function flush(
  context: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  buffer: TextBuffer,
): void {
  const { pending, isCalling } = context.state.get(listening);
  const changes = pending.get(buffer);
  if (!changes || isCalling) return;
  pending.delete(buffer);
  tell(context, buffer, changes, false);
}

function describeChange(
  buffer: TextBuffer,
  { first, removed, added, col, cause }: LineChange,
): Change {
  const count = buffer.isEmpty && cause === 'edit' ? 0 : added.length;
  return {
    lnum: first,
    end: first + removed.length,
    added: count - removed.length,
    col: (col ?? 0) + 1,
  };
}

function record(
  context: Needs<'command' | 'evaluator' | 'messages' | 'state'>,
  buffer: TextBuffer,
  change: LineChange,
): void {
  const state = context.state.get(listening);
  const listeners = [...state.byId.values()].filter((listener) => listener.buffer === buffer);
  if (listeners.some(({ isUnbuffered }) => !isUnbuffered)) {
    const waiting = state.pending.get(buffer) ?? [];
    const earlier =
      waiting.length > 0 && state.latest?.buffer === buffer ? state.latest.change : undefined;
    const whole = earlier && change.col !== undefined ? asOneChange(earlier, change) : undefined;
    if (whole) waiting.pop();
    waiting.push(describeChange(buffer, whole ?? change));
    state.pending.set(buffer, waiting);
    state.latest = { buffer, change: whole ?? change };
  }
  if (listeners.some(({ isUnbuffered }) => isUnbuffered))
    tell(context, buffer, [describeChange(buffer, change)], true);
}

export const listenerAdd = defineFunction({
  name: 'listener_add',
  params: [arg.any, optional(arg.buffer), optional(arg.bool)],
  returns: types.number,
  methodArgument: 2,
  isUnsafe: true,
  run([named, which, isUnbuffered = false], context) {
    const state = context.state.get(listening);
    if (state.isCalling) throw listenerInListener();
    const callback = context.script.callback(named);
    const buffer = requireBuffer(context, which);
    flush(context, buffer);
    if (state.lastId === 0) startListening(context);
    state.byId.set(++state.lastId, { buffer, callback, isUnbuffered });
    return state.lastId;
  },
});

export const listenerFlush = defineFunction({
  name: 'listener_flush',
  params: [optional(arg.buffer)],
  returns: types.void,
  run: ([which], context) => flush(context, requireBuffer(context, which)),
});

export const listenerRemove = defineFunction({
  name: 'listener_remove',
  params: [arg.number],
  returns: types.numberBool,
  run: ([id], { state }) => Number(state.get(listening).byId.delete(id)),
});

function startListening(context: Editor): void {
  const { buffers, messages, events } = context;
  const { byId, pending } = context.state.get(listening);
  const flushAll = (): void => [...pending.keys()].forEach((buffer) => flush(context, buffer));
  buffers.surroundings.changed.subscribe(({ buffer, change }) => {
    if (byId.size > 0) record(context, buffer, change);
  });
  // Changes that wait are told of while their line numbers are still true.
  buffers.surroundings.willShift.subscribe(({ buffer, first }) => {
    if (pending.size > 0 && pending.get(buffer)?.some(({ end }) => end >= first))
      flush(context, buffer);
  });
  buffers.unloading.subscribe((buffer) => {
    pending.delete(buffer);
    for (const [id, listener] of byId) if (listener.buffer === buffer) byId.delete(id);
  });
  messages.redrawing.subscribe(flushAll);
  events.blocking.subscribe(flushAll);
}
