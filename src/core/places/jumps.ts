// The previous context mark and the jump list, which each window has; see `:help jumplist`.
import { defineWindowState } from '../../foundations/basics';
import { type Position, samePosition } from '../../foundations/text';
import { type Needs, nowInSeconds } from '../editor';
import type { TextBuffer, Window } from '../model';
import * as opt from '../optionTable';

const LONGEST_JUMP_LIST = 100;

export interface Jump {
  readonly bufferNumber: number;
  readonly position: Position;
  /** Seconds since 1970. */
  readonly time: number;
}

class Jumps {
  /** Oldest first. */
  list: Jump[] = [];
  /** Where CTRL-O has got to; the length of the list when it has not been used. */
  index = 0;
  /** The `'` mark. */
  context: Position | undefined = { line: 1, col: 0 };
  /** What `context` was before the command that is running. */
  earlierContext: Position | undefined = undefined;
  /** Where `g;` has got to in each buffer's change list. Without an entry, that is past its end. */
  changeIndexes = new Map<number, number>();
  /** Gives the jumps from the viminfo file. It makes buffers, so it waits until the list is used. */
  stored: (() => Jump[]) | undefined = undefined;
  /** Above 0 while `:global` and its kin run, which count as one jump. */
  holds = 0;
}

const jumps = defineWindowState(() => new Jumps());

export const jumpsOf = (window: Window): Jumps => window.state.get(jumps);

/** A new window starts with the jumps of the one that it was split from. */
export function copyJumps(from: Window, to: Window): void {
  const source = jumpsOf(from);
  Object.assign(jumpsOf(to), source, {
    list: [...source.list],
    holds: 0,
    changeIndexes: new Map(source.changeIndexes),
  });
}

/** Call before a jump: sets the `'` mark to the cursor, or `from`, and adds it to the jump list. */
export function rememberJump(
  editor: Needs<'buffers' | 'command' | 'layout' | 'options'>,
  from?: Position,
  time?: number,
): void {
  const window = editor.layout.currentWindow;
  const state = jumpsOf(window);
  if (state.holds > 0 || editor.command.modifiers.keepjumps) return;
  state.earlierContext = state.context;
  state.context = from ?? window.cursor;
  if (state.index + 1 < state.list.length && editor.options.get(opt.jumpoptions).includes('stack'))
    state.list.splice(state.index + 1);
  if (state.list.length >= LONGEST_JUMP_LIST) state.list.shift();
  state.index = state.list.push({
    bufferNumber: window.buffer.number,
    position: state.context,
    time: time ?? nowInSeconds(editor),
  });
}

/** Jumps made during `work` are not remembered. */
export function withoutJumps<T>(editor: Needs<'layout'>, work: () => T): T {
  const state = jumpsOf(editor.layout.currentWindow);
  state.holds++;
  try {
    return work();
  } finally {
    state.holds--;
  }
}

/** A jump that went nowhere, or whose mark was deleted, leaves the `'` mark as it was. */
export function settleContextMark(window: Window): void {
  const state = jumpsOf(window);
  const { context, earlierContext } = state;
  if (!earlierContext) return;
  if (!context || samePosition(context, window.cursor)) state.context = earlierContext;
  state.earlierContext = undefined;
}

function mergeJumps(state: Jumps, stored: readonly Jump[]): void {
  const current = state.list.at(state.index);
  state.list = [...stored, ...state.list].sort((a, b) => a.time - b.time).slice(-LONGEST_JUMP_LIST);
  state.index = current ? Math.max(state.list.indexOf(current), 0) : state.list.length;
}

/** Of several jumps from one line, only the latest stays. Vim does this when the list is used. */
export function tidyJumps(editor: Needs<'buffers' | 'options'>, window: Window): Jumps {
  const state = jumpsOf(window);
  if (state.stored) mergeJumps(state, state.stored());
  state.stored = undefined;
  const isStack = editor.options.get(opt.jumpoptions).includes('stack');
  const live = (jump: Jump): boolean => editor.buffers.get(jump.bufferNumber) !== undefined;
  const keeps = state.list.map((jump, index) => {
    const later = state.list.slice(index + 1, isStack ? index + 2 : undefined);
    const isRepeated = later.some(
      (other) =>
        other.bufferNumber === jump.bufferNumber && other.position.line === jump.position.line,
    );
    return live(jump) && !isRepeated;
  });
  state.index = keeps.slice(0, state.index).filter(Boolean).length;
  state.list = state.list.filter((_, index) => keeps[index]);
  return state;
}

/** Where `g;` has got to in the buffer's change list, in the current window. */
export function changeIndexOf({ layout }: Needs<'layout'>, buffer: TextBuffer): number {
  const { length } = buffer.marks.changes;
  return Math.min(jumpsOf(layout.currentWindow).changeIndexes.get(buffer.number) ?? length, length);
}
