// A terminal answers an Operating System Command among the typed keys; see `:help v:termosc`.
import type { Editor } from '../../../core/editor';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';

/** With less behind it, Escape and `]` are two keys. */
const START = /\x1b\][^]{2}/;
const END = /\x07|\x1b\\/;

export class TerminalReplies {
  private unfinished: { text: Bytes; since: number } | undefined = undefined;

  constructor(private readonly editor: Editor) {}

  /** Gives the keys without the replies. One that has no end yet takes all, for 'osctimeoutlen'. */
  remove(keys: Bytes): Bytes {
    const { host, options, vimVariables, autocommands } = this.editor;
    const now = host.clock.elapsed();
    if (this.unfinished && now - this.unfinished.since > options.get(opt.osctimeoutlen))
      this.unfinished = undefined;
    const start = this.unfinished ? 0 : keys.search(START);
    if (start < 0) return keys;
    const isNew = !this.unfinished;
    const text = (this.unfinished?.text ?? '') + keys.slice(start);
    const end = END.exec(text);
    this.unfinished = end ? undefined : { text, since: this.unfinished?.since ?? now };
    // Its Escape still ends the mode that was waiting for a key.
    if (!end) return isNew ? keys.slice(0, start + 1) : '';
    const length = end.index + end[0].length;
    vimVariables.set('termosc', text.slice(0, length));
    autocommands.fire('TermResponseAll', { match: 'osc' });
    return keys.slice(0, start) + this.remove(text.slice(length));
  }
}
