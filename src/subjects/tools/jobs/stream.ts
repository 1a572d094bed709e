import type { TextBuffer } from '../../../core/model';
import type { Bytes } from '../../../foundations/text';
import type { Funcref, Value } from '../../../foundations/values';
import { cutMessage, isStructured } from './framing';
import type { Io, Mode } from './options';

const USUAL_TIMEOUT_MS = 2000;

/** One of a channel's directions: the job's input, output or error output. */
export class Stream {
  mode: Mode = 'nl';
  io: Io = 'pipe';
  timeoutMs = USUAL_TIMEOUT_MS;
  isOpen = true;
  callback: Funcref | undefined = undefined;
  buffer: TextBuffer | undefined = undefined;
  /** Where the output goes, with `file` for its `io`. */
  path: Bytes | undefined = undefined;
  /** Above 0 while script waits to read from it, so no callback may take its messages. */
  readers = 0;
  /** What has arrived and is not yet cut into messages. */
  pending: Bytes = '';
  /** Whole messages of a structured mode, which may be taken out of order. */
  private readonly messages: Value[] = [];

  get hasUnread(): boolean {
    if (!isStructured(this.mode)) return this.pending !== '';
    this.cutAll();
    return this.messages.length > 0;
  }

  /** Takes the first whole message that is wanted. In the plain modes, each is. */
  take(isWanted: (message: Value) => boolean = () => true): Value | undefined {
    if (!isStructured(this.mode)) return this.cutOne()?.message;
    this.cutAll();
    const index = this.messages.findIndex(isWanted);
    return index < 0 ? undefined : this.messages.splice(index, 1)[0];
  }

  /** Takes all that has arrived, whatever the mode. */
  takeRaw(): Bytes | undefined {
    const { pending } = this;
    this.pending = '';
    return pending || undefined;
  }

  discard(): void {
    this.pending = '';
    this.messages.length = 0;
  }

  private cutOne(): ReturnType<typeof cutMessage> {
    const cut = cutMessage(this.pending, this.mode, !this.isOpen);
    if (cut) this.pending = this.pending.slice(cut.length);
    return cut;
  }

  private cutAll(): void {
    for (let cut; (cut = this.cutOne());)
      if (cut.message !== undefined) this.messages.push(cut.message);
  }
}
