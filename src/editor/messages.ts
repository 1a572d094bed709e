import type { Bytes } from '../base/bytes';
import type { VimError } from '../base/error';
import { Signal } from '../base/signal';
import type { Editor } from './editor';

export interface Message {
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: Bytes;
}

export class Messages {
  /** What the user should see. The front ends subscribe. */
  readonly shown = new Signal<Message>();

  constructor(private readonly editor: Pick<Editor, 'vimVariables'>) {}

  /** A message on a line of its own, kept in the history. */
  show(text: Bytes): void {
    this.shown.emit({ kind: 'info', text });
  }

  /** A line of a listing such as `:ls`, which the history does not keep. */
  list(text: Bytes): void {
    this.shown.emit({ kind: 'info', text });
  }

  warn(text: Bytes): void {
    this.editor.vimVariables.set('warningmsg', text);
    this.shown.emit({ kind: 'warning', text });
  }

  /** Reports an error and returns, for code that goes on after one. Other code just throws. */
  report(error: VimError): void {
    this.editor.vimVariables.set('errmsg', error.message);
    this.shown.emit({ kind: 'error', text: error.message });
  }
}
