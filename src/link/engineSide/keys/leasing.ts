// Grants the keyboard its leases, and takes over what it has done under them; see protocol/lease.ts.
import {
  type Ahead,
  BACKSPACE,
  type CommandOutcome,
  type Lease,
  typingCommand,
  type UserEvent,
} from '../../protocol';
import type { Channel } from '../channel';
import type { Documents, TextReport } from '../documents/documents';
import { LeaseTerms, type TermsSource } from './leaseTerms';

export type KeyAhead = Extract<UserEvent, { type: 'text' | 'key' }> & {
  readonly ahead: Ahead;
  readonly sequence: number;
};

export const isAhead = (event: object): event is KeyAhead => 'ahead' in event;

interface Link extends TermsSource {
  readonly channel: Channel;
  readonly documents: Documents;
  readonly isReady: boolean;
  flush(): void;
}

export class Leasing {
  private readonly terms: LeaseTerms;
  /** The keyboard may hold a lease, even one from the engine before this one. */
  private isOut = true;
  /** Keys that have been typed ahead, and have yet to be read. */
  private waiting = 0;
  /** The one that the mode is reading now. */
  private current: KeyAhead | undefined = undefined;

  constructor(private readonly link: Link) {
    this.terms = new LeaseTerms(link);
    link.channel.received.subscribe((message) => {
      if (isAhead(message) && !message.ahead.to) this.waiting++;
    });
  }

  /** For `Documents.takeIn`: the change that a key has made waits until the engine is at that key. */
  readonly isEarly = (report: TextReport): boolean =>
    (this.waiting > 0 || this.current !== undefined) &&
    'cause' in report &&
    report.cause === 'ahead';

  /** Call it at rest, with nothing unsent. */
  grant(): Lease | undefined {
    const { context, documents, cursors } = this.link;
    const uri = documents.mirrorOf(context.layout.currentBuffer)?.uri;
    const terms = uri && this.link.isReady && this.terms.now();
    if (!uri || !terms) return undefined;
    this.isOut = true;
    return { uri, basis: cursors.serial, ...terms };
  }

  /** The key is about to be read. */
  begin(key: KeyAhead): void {
    const { cursors } = this.link;
    const { basis, to } = key.ahead;
    if (!to) {
      this.waiting--;
      this.current = key;
    } else if (basis === cursors.serial) cursors.assume([{ anchor: to, active: to }]);
    else cursors.forget();
  }

  /** What the command did, if the keyboard has run it for the present key, on the text as it is here. */
  redeem(id: string, args: readonly unknown[]): CommandOutcome | undefined {
    const { link, current } = this;
    if (!current) return undefined;
    link.flush();
    const made = typingCommand(current.type === 'text' ? current.text : BACKSPACE);
    const isSound =
      this.isOut &&
      current.ahead.basis === link.cursors.serial &&
      JSON.stringify(made) === JSON.stringify({ id, args });
    const outcome = isSound
      ? link.channel.request('awaitAhead', { sequence: current.sequence })
      : undefined;
    if (outcome) {
      this.current = undefined;
      link.documents.acceptAhead(outcome.version);
    } else {
      this.refuse();
      link.flush();
    }
    return outcome;
  }

  /** If the present key has turned out to be Vim's, all that the keyboard has typed ahead is undone. */
  refuse(): void {
    if (!this.current) return;
    const { channel, documents, cursors } = this.link;
    this.current = undefined;
    if (!this.isOut) return;
    this.isOut = false;
    channel.request('endLease');
    documents.takeIn();
    cursors.forget();
  }
}
