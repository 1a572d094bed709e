import type { Window } from '../../../core/model';
import { defineWindowState } from '../../../foundations/basics';
import type { Bytes, Position } from '../../../foundations/text';

const STACK_SIZE = 20;

export interface TagJump {
  /** As it was asked for; a leading `/` makes it a pattern. */
  readonly name: Bytes;
  from: { readonly bufferNumber: number; readonly position: Position };
  /** Which of the matches was taken, from 0. */
  match: number;
  /** The buffer whose own tags ranked first. */
  bufferNumber: number;
  userData?: Bytes;
}

class TagStack {
  entries: TagJump[] = [];
  /** Where the next jump goes: CTRL-T lowers it. */
  index = 0;

  push(...jumps: TagJump[]): void {
    this.entries = [...this.entries.slice(0, this.index), ...jumps].slice(-STACK_SIZE);
    this.index = this.entries.length;
  }
}

const stack = defineWindowState(() => new TagStack());

export const tagStackOf = (window: Window): TagStack => window.state.get(stack);

export function jumpFrom({ buffer, cursor }: Window, name: Bytes): TagJump {
  return {
    name,
    from: { bufferNumber: buffer.number, position: cursor },
    match: 0,
    bufferNumber: buffer.number,
  };
}
