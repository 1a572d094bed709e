import type { TerminalSize } from '../../../foundations/host';
import type { Bytes } from '../../../foundations/text';
import type { Console, ConsoleView } from '../../../subjects/tools/terminal';
import { STATUS_QUERY, type TerminalNews } from '../../protocol';
import type { Channel } from '../channel';

const BYTES_PER_QUERY = 64 * 1024;
/** With this many queries unanswered the process has to wait, which bounds the window's memory. */
const MOST_QUERIES = 8;

/** Where a sequence may be put in without cutting another, or a character, in two. -1 if nowhere. */
function gapIn(data: Bytes): number {
  // The first bytes may be the end of a sequence.
  if (!data.includes('\x1b')) return data.search(/\n|(?<=[^]{64})[^\x80-\xbf]/);
  return Math.max(data.indexOf('\n'), data.indexOf('\x1b['));
}

/** Feeds one of VS Code's terminals, no faster than it draws. */
export class View implements ConsoleView {
  size: TerminalSize = { rows: Infinity, columns: Infinity };
  private sinceQuery = 0;
  private queries = 0;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly channel: Channel,
    readonly uri: string,
    readonly console: Console,
  ) {}

  write(output: Bytes): void {
    let data = output;
    this.sinceQuery += data.length;
    const gap = this.sinceQuery > BYTES_PER_QUERY ? gapIn(data) : -1;
    if (gap >= 0) {
      data = data.slice(0, gap) + STATUS_QUERY + data.slice(gap);
      this.sinceQuery = 0;
      this.queries++;
    }
    this.channel.tell('terminalOutput', { uri: this.uri, data });
  }

  whenReady(then: () => void): void {
    if (this.queries < MOST_QUERIES) then();
    else this.waiting.push(then);
  }

  take(news: TerminalNews): void {
    const { console } = this;
    if (news.what === 'closed') return this.detach();
    if (news.what === 'caughtUp') {
      this.queries = Math.max(0, this.queries - 1);
      return this.release();
    }
    this.size = { rows: news.rows, columns: news.columns };
    console.views.add(this);
    console.fitViews();
    if (news.what !== 'opened') return;
    this.queries = 0;
    this.release();
    this.write(console.emulator.replay());
  }

  detach(): void {
    this.console.views.delete(this);
    this.console.fitViews();
    this.release();
  }

  private release(): void {
    for (const then of this.waiting.splice(0)) then();
  }
}
