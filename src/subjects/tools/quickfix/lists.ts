// Quickfix and location lists, and the stacks that hold them; see `:help quickfix`.
import type { Needs } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { defineEngineState, defineWindowState } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import type { Funcref, Value } from '../../../foundations/values';
import { noLocationList } from './errors';

/** The type of an entry that `:helpgrep` made. */
export const HELP_TYPE = '\x01';

/** Lines and columns count from 1, and 0 stands for none. */
export class Entry {
  bufferNumber = 0;
  module: Bytes = '';
  line = 0;
  endLine = 0;
  col = 0;
  endCol = 0;
  /** `col` is a screen column. */
  isVirtual = false;
  number = 0;
  pattern: Bytes = '';
  text: Bytes = '';
  type: Bytes = '';
  isValid = true;
  /** Its line has been deleted. */
  isCleared = false;
  userData: Value | undefined = undefined;
}

/** Where the parser stands, which carries over to the lines that are added later. */
export class ParserState {
  directories: Bytes[] = [];
  files: Bytes[] = [];
  isInMessage = false;
  ignoresMessage = false;
}

export class QuickfixList {
  entries: Entry[] = [];
  /** The current entry, from 1; 0 while there is none. */
  index = 0;
  tick = 0;
  context: Value | undefined = undefined;
  textFunction: Funcref | undefined = undefined;
  parser = new ParserState();

  constructor(
    readonly id: number,
    public title: Bytes,
  ) {}

  get current(): Entry | undefined {
    return this.entries[this.index - 1];
  }

  get hasValid(): boolean {
    return this.entries.some(({ isValid }) => isValid);
  }

  /** To be called after entries were added: a list starts at its first valid entry. */
  settle(): void {
    this.index ||=
      this.entries.findIndex(({ isValid }) => isValid) + 1 || Math.min(this.entries.length, 1);
    this.tick++;
  }
}

export const lastListId = defineEngineState(() => ({ value: 0 }));

export class ListStack {
  lists: QuickfixList[] = [];
  /** From 0. */
  position = 0;
  /** The buffer that shows it in a window. */
  buffer: TextBuffer | undefined = undefined;
  /** What 'chistory' or 'lhistory' said last. */
  capacity = opt.chistory.initial;

  constructor(readonly isLocation: boolean) {}

  get current(): QuickfixList | undefined {
    return this.lists[this.position];
  }

  /** Adds an empty list, in the place of those newer than the current one. */
  push(editor: Needs<'state'>, title: Bytes): QuickfixList {
    const list = new QuickfixList(++editor.state.get(lastListId).value, title);
    this.lists = [...this.lists.slice(0, this.position + 1), list].slice(-this.capacity);
    this.position = this.lists.length - 1;
    return list;
  }

  resize(capacity: number): void {
    const dropped = Math.max(0, this.lists.length - capacity);
    this.capacity = capacity;
    this.lists = this.lists.slice(dropped);
    this.position = Math.max(0, this.position - dropped);
  }

  copy(editor: Needs<'state'>): ListStack {
    const copy = new ListStack(true);
    copy.capacity = this.capacity;
    for (const { title, entries, index: own, hasValid, context, textFunction } of this.lists) {
      const index = hasValid ? own : Math.min(own, 1);
      const copied = entries.map((entry) => Object.assign(new Entry(), entry));
      Object.assign(copy.push(editor, title), { entries: copied, index, context, textFunction });
    }
    copy.position = this.position;
    return copy;
  }
}

export const quickfixStack = defineEngineState(() => new ListStack(false));

/** A window's `own` location lists, and in a location list window those that it `shows`. */
export const locationStacks = defineWindowState<{ own?: ListStack; shows?: ListStack }>(() => ({}));

export const isListWindow = ({ buffer }: Window): boolean =>
  buffer.options.get(opt.buftype) === 'quickfix';

export function locationStackOf(window: Window): ListStack | undefined {
  const { own, shows } = window.state.get(locationStacks);
  return (isListWindow(window) && shows) || own;
}

export function ensureLocationStack(window: Window): ListStack {
  const existing = locationStackOf(window);
  if (existing) return existing;
  const stack = (window.state.get(locationStacks).own = new ListStack(true));
  stack.capacity = window.options.get(opt.lhistory);
  return stack;
}

export function stackIfAny(
  editor: Needs<'layout' | 'state'>,
  isLocation: boolean,
): ListStack | undefined {
  return isLocation
    ? locationStackOf(editor.layout.currentWindow)
    : editor.state.get(quickfixStack);
}

/** The stack that a command works on. Throws E776 if the window has no location list. */
export function requireStack(editor: Needs<'layout' | 'state'>, isLocation: boolean): ListStack {
  const stack = stackIfAny(editor, isLocation);
  if (!stack) throw noLocationList();
  return stack;
}

export function ensureStack(editor: Needs<'layout' | 'state'>, isLocation: boolean): ListStack {
  return isLocation
    ? ensureLocationStack(editor.layout.currentWindow)
    : editor.state.get(quickfixStack);
}

export function allStacks(editor: Needs<'layout' | 'state'>): ListStack[] {
  const held = editor.layout
    .allWindows()
    .flatMap((window) => Object.values(window.state.peek(locationStacks) ?? {}));
  return [...new Set([editor.state.get(quickfixStack), ...held])].filter(
    (stack) => stack !== undefined,
  );
}
