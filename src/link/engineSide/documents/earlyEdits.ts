// Over a slow link, waiting for each edit's answer would hold the next key up for a round trip. So with
// Vimbue Local the engine sends edits one behind the other, and goes on. The mirror counts none of them
// as sent: those that the document takes come back as changes that only its copy takes in, and whatever
// differs at the end goes the usual way.
import { isChanged } from '../../../core/buffers';
import type { Context } from '../../../core/modes';
import type { Bytes, Position } from '../../../foundations/text';
import type { Point, TextEdit } from '../../protocol';
import type { Channel } from '../channel';
import type { CursorLink } from '../keys/cursors';
import { currentSelections } from '../keys/selections';
import { documentLineCount, documentLines } from '../text/bufferText';
import { characterAt } from '../text/columns';
import { difference } from '../text/difference';
import { disguised } from '../text/disguise';
import type { Mirror } from '../text/mirror';
import { linesToWire } from '../text/wire';
import type { Documents } from './documents';
import { isAtHome } from './homes';

/** Each edit compares all the lines that the run has touched. */
const MOST_LINES = 200;

/** A document's text, but for `head` lines at its start and `tail` at its end. */
interface Middle {
  readonly head: number;
  readonly tail: number;
  readonly lines: Bytes[];
}

/** Edits that were sent without a pause, and what they lead to if the document takes them all. */
interface Run extends Middle {
  readonly mirror: Mirror;
  readonly version: number;
  readonly selections: string;
}

function editsBetween({ head, lines }: Middle, after: Bytes[]): TextEdit[] {
  const toPoint = ({ line, col }: Position): Point => ({
    line: line - 1,
    character: characterAt(lines[line - 1 - head], col),
  });
  const lineAt = (line: number): Bytes | undefined => lines[line - 1 - head];
  return disguised(difference(head + 1, lines, after), lineAt).map((splice) => ({
    start: toPoint(splice.start),
    end: toPoint(splice.end),
    text: linesToWire(splice.lines),
  }));
}

/** The run's text, or the mirror's, over all the lines in which the buffer may differ from it. */
function widened(mirror: Mirror, run: Run | undefined): Middle | undefined {
  const [splices, count] = [mirror.unsent(), mirror.lineCount];
  const head = Math.min(run?.head ?? count, (splices.at(0)?.start.line ?? Infinity) - 1);
  const tail = Math.min(run?.tail ?? count, count - (splices.at(-1)?.end.line ?? 0));
  const longest = Math.max(count, documentLineCount(mirror.buffer)) - head - tail;
  if (head + tail >= count || longest > MOST_LINES) return undefined;
  if (!run) return { head, tail, lines: mirror.documentText(head, count - tail) };
  const above = mirror.documentText(head, run.head);
  const below = mirror.documentText(count - run.tail, count - tail);
  return { head, tail, lines: [...above, ...run.lines, ...below] };
}

export class EarlyEdits {
  private isFar = false;
  private run: Run | undefined = undefined;
  private unanswered = 0;
  private isRefused = false;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
    private readonly cursors: CursorLink,
  ) {
    channel.received.subscribe((message) => {
      if (message.type === 'distance') this.isFar = message.isFar;
      if (message.type !== 'editedEarly') return;
      this.unanswered--;
      this.isRefused ||= !message.isApplied;
    });
    channel.asking.subscribe((method) => method !== 'awaitEarlyEdits' && this.wait());
  }

  get areUnderWay(): boolean {
    return this.run !== undefined;
  }

  /** Sends what has become of the current buffer and its cursors. Gives false if it must go the usual way. */
  send(): boolean {
    const { context, run } = this;
    const mirror = this.eligibleMirror();
    const before = mirror && widened(mirror, run);
    if (!mirror || !before) return false;
    const { head, tail } = before;
    const lines = documentLines(mirror.buffer, head + 1, documentLineCount(mirror.buffer) - tail);
    if (lines.length === 0) return false;
    const edits = editsBetween(before, lines);
    const selections = JSON.stringify(currentSelections(context));
    if (edits.length === 0 && selections === run?.selections) return true;
    const cursors = this.cursors.afterEdit(mirror);
    if (!cursors) return false;
    const { version } = run ?? mirror;
    const isTyped = this.documents.isTyping(mirror);
    this.channel.tell('editEarly', { version, edits, cursors, isFirst: !run, isTyped });
    this.unanswered++;
    this.run = {
      mirror,
      head,
      tail,
      lines,
      selections,
      version: version + Math.sign(edits.length),
    };
    return true;
  }

  /** Ends the run, with the mirror's copy as the document now is. */
  finish(): void {
    if (!this.run) return;
    this.wait();
    this.run = undefined;
    this.isRefused = false;
    this.documents.takeIn();
    this.cursors.forget();
  }

  private wait(): void {
    if (this.unanswered > 0) this.channel.request('awaitEarlyEdits');
  }

  private eligibleMirror(): Mirror | undefined {
    const { run, documents } = this;
    if (!this.isFar || this.isRefused || (run && this.unanswered === 0)) return undefined;
    const { buffer, wasScrolled } = this.context.layout.currentWindow;
    const mirror = documents.mirrorOf(buffer);
    const isPlain =
      mirror?.kind === 'file' &&
      mirror.phase === 'inStep' &&
      mirror === (run?.mirror ?? mirror) &&
      !mirror.isOwedNewline &&
      !wasScrolled &&
      isChanged(buffer) &&
      isAtHome(mirror) &&
      documents.hasTouchedOnly(buffer);
    return isPlain ? mirror : undefined;
  }
}
