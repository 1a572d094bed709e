// What may not happen while certain autocommands run.
import { defineState, type Owner, type StateStore } from '../../foundations/basics';
import { notInSandbox, textLocked } from '../../foundations/errors';
import type { Needs } from './editor';
import { cannotChangeBufferInfo, cannotEditAnother, notInSecureMode } from './errors';

/** Held on the engine, a buffer or a window, by as many as care to. */
export class Lock {
  private readonly depth = defineState<{ value: number }, Owner>(() => ({ value: 0 }));

  isHeld(owner: { readonly state: StateStore<Owner> }): boolean {
    return (owner.state.peek(this.depth)?.value ?? 0) > 0;
  }

  during<T>(owner: { readonly state: StateStore<Owner> }, work: () => T): T {
    const depth = owner.state.get(this.depth);
    depth.value++;
    try {
      return work();
    } finally {
      depth.value--;
    }
  }

  /** Lifts the lock for `work`. */
  without<T>(owner: { readonly state: StateStore<Owner> }, work: () => T): T {
    const depth = owner.state.get(this.depth);
    const { value } = depth;
    depth.value = 0;
    try {
      return work();
    } finally {
      depth.value = value;
    }
  }
}

/** On a buffer: it may not be unloaded. On a window: it may not be closed. */
export const inUse = new Lock();
/** On a buffer: no other window may come to show it. */
export const closing = new Lock();
/** On the engine: the current window must keep its buffer. */
export const currentBufferLock = new Lock();
/** On the engine: no buffer may be renamed, loaded or deleted. */
export const allBuffersLock = new Lock();
/** On the engine: no window may be split, moved or closed. */
export const layoutLock = new Lock();
/** On the engine: a window is closing, so none may be split. */
export const splitLock = new Lock();
/** On the engine: a local vimrc runs under 'secure'. */
export const secureMode = new Lock();

export function checkBuffersUnlocked(editor: Needs<'state'>): void {
  if (allBuffersLock.isHeld(editor)) throw cannotChangeBufferInfo();
}

export function checkTextUnlocked(editor: Needs<'command'>): void {
  if (editor.command.textLockDepth > 0) throw textLocked();
}

export function checkMayLeaveBuffer(editor: Needs<'command' | 'state'>): void {
  checkTextUnlocked(editor);
  if (currentBufferLock.isHeld(editor)) throw cannotEditAnother();
  checkBuffersUnlocked(editor);
}

/** Throws where files may not be written and programs not be run. */
export function checkTrusted(editor: Needs<'command' | 'state'>): void {
  if (secureMode.isHeld(editor)) throw notInSecureMode();
  if (editor.command.sandboxDepth > 0) throw notInSandbox();
}
