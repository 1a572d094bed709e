import { defineEngineState, defineWindowState } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Needs } from '../editor';
import type { TextBuffer, Window } from '../model';

export interface Argument {
  /** As it was given, for when the buffer has been wiped out. */
  readonly name: Bytes;
  readonly buffer: TextBuffer;
}

export interface ArgumentList {
  /** 0 for the global list. */
  readonly id: number;
  entries: Argument[];
}

export const globalArguments = defineEngineState(() => ({
  list: { id: 0, entries: [] } as ArgumentList,
  lastId: 0,
  /** The last file has been edited, so quitting need not warn. */
  hasReachedLast: false,
}));

/** Without a `list` of its own, a window uses the global one. */
export const windowArguments = defineWindowState<{ list?: ArgumentList; index: number }>(() => ({
  index: 0,
}));

export function argumentListOf(
  editor: Needs<'layout' | 'state'>,
  window = editor.layout.currentWindow,
): ArgumentList {
  return window.state.get(windowArguments).list ?? editor.state.get(globalArguments).list;
}

/** From 0. */
export const argumentIndex = (window: Window): number => window.state.get(windowArguments).index;

export function argumentName({ name, buffer }: Argument): Bytes {
  return (buffer.isValid && buffer.shortName) || name;
}

export function isEditing(window: Window, entry: Argument | undefined): boolean {
  if (!entry) return false;
  const { buffer } = window;
  return (
    buffer === entry.buffer || (!!buffer.fullName && buffer.fullName === entry.buffer.fullName)
  );
}

/** To be called when a window's buffer or place in the list has changed. */
export function noteArgumentReached(editor: Needs<'layout' | 'state'>, window: Window): void {
  const global = editor.state.get(globalArguments);
  const { entries } = global.list;
  if (argumentListOf(editor, window) === global.list && isEditing(window, entries.at(-1))) {
    global.hasReachedLast = true;
  }
}

/** Such as ` (2 of 5)`; empty unless there are several files. */
export function argumentPosition(
  editor: Needs<'layout' | 'state'>,
  window: Window,
  saysFile: boolean,
): Bytes {
  const { entries } = argumentListOf(editor, window);
  if (entries.length <= 1) return '';
  const index = argumentIndex(window);
  const place = isEditing(window, entries[index]) ? `${index + 1}` : `(${index + 1})`;
  return ` (${saysFile ? 'file ' : ''}${place} of ${entries.length})`;
}
