// The workspace's end of the keyboard.
import { BACKSPACE, type EarlyEdit, type Lease } from '../../protocol';
import type { DocumentLink } from '../documentLink';
import type { EngineClient } from '../engineClient';
import { activeEditorOf } from '../workbench/queries';
import type { Workbench, WorkbenchEvent } from '../workbench/workbench';
import { relayEarlyEdits } from './earlyEdits';
import { isUsersMove, Keyboard } from './keyboard';
import { KeysAhead } from './keysAhead';
import type { Input, Loan, Stroke } from './strokes';

/** With a quicker round trip, the way through the other host costs an edit more than it saves. */
const FAR_MS = 20;

/** A keyboard in another extension host. Each call resolves after all that it has said before. */
export interface FarKeyboard {
  lend(loan: Loan): PromiseLike<unknown>;
  /** Gives whether it was made. */
  edit(edit: EarlyEdit): PromiseLike<unknown>;
  ping(): PromiseLike<unknown>;
}

/** Hands a keyboard's inputs to the engine, and the engine's leases to that keyboard. */
export class KeyRelay {
  /** The keyboard of this extension host. It gets no lease while there is a far one. */
  readonly keyboard: Keyboard;
  private far: FarKeyboard | undefined = undefined;
  private readonly ahead: KeysAhead;
  private readonly counts = { near: 0, far: 0 };
  private isFar = false;
  private lent: Lease | undefined = undefined;
  /** The user's clicks and changes of editor, and how many of them the far keyboard has seen too. */
  private readonly moves = { seen: 0, confirmed: 0 };
  private reportLastScreen: (() => void) | undefined = undefined;

  /** `pressing` is told of each input first. */
  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
    private readonly link: DocumentLink,
    private readonly pressing: (input: Input) => void,
  ) {
    this.keyboard = new Keyboard(workbench, (stroke) => this.hear(stroke, 'near'));
    this.ahead = new KeysAhead(workbench, link);
    relayEarlyEdits(client, link, (edit) => this.far?.edit(edit));
    link.earliest.subscribe((event) => isUsersMove(event) && this.awaitKeyboard(event));
    client.on('idle', ({ lease }) => client.hasWork || void this.lend(lease));
    client.serve('awaitAhead', ({ sequence }) => this.ahead.outcomeOf(sequence));
    client.serve('endLease', () => this.endLease());
    client.on('keepIndent', ({ uri, line }) => {
      // An edit that touches the line, even an empty one, makes VS Code forget that it meant to trim.
      const start = { line, character: 0 };
      activeEditorOf(workbench, uri)
        ?.edit([{ start, end: start, text: '' }])
        .then(undefined, () => {});
    });
    client.starting.subscribe(() => {
      this.moves.confirmed = this.moves.seen;
      this.isFar = false;
      void this.endLease();
    });
  }

  useFar(far: FarKeyboard | undefined): void {
    if (far === this.far) return;
    void this.lend(undefined);
    if (this.far) this.ahead.typed();
    this.confirmMoves(this.moves.seen);
    this.far = far;
    this.noteDistance(false);
  }

  hear(stroke: Stroke, from: 'near' | 'far'): void {
    if (stroke.type === 'typed') this.ahead.typed(stroke.count);
    else if (stroke.type === 'input') {
      this.counts[from] = stroke.count;
      this.pressing(stroke.input);
      this.pass(stroke);
    } else if (from === 'far') this.confirmMoves(this.moves.confirmed + 1);
  }

  private pass({ input, count, ahead }: Extract<Stroke, { type: 'input' }>): void {
    const { client, workbench, moves } = this;
    const editor = workbench.activeEditor;
    // There is no active editor when the file is too large for extensions to see.
    const isHeard = client.isRunning && (editor !== undefined || client.hasWork);
    if (!isHeard && (ahead || this.runPlainly(input))) return;
    if (!ahead || input.type === 'sendKeys' || input.type === 'composition')
      return client.send(input);
    const isOvertaken = moves.confirmed < moves.seen;
    client.send({ ...input, ahead: isOvertaken ? { ...ahead, basis: -1 } : ahead });
    if (!editor) return;
    if (ahead.to) return this.link.cursors.expect(editor, ahead.to);
    const key = input.type === 'text' ? input.text : BACKSPACE;
    this.ahead.add({ key, count, sequence: client.lastSequence }, editor, isOvertaken);
  }

  /** Gives false for an input that means nothing to plain VS Code. */
  private runPlainly(input: Input): boolean {
    const { workbench } = this;
    if (input.type === 'text') void workbench.run('default:type', { text: input.text });
    else if (input.type === 'composition') void workbench.run(input.command, input.args);
    else if (input.type === 'key' && input.native) void workbench.run(input.native);
    else return false;
    return true;
  }

  private lend(lease: Lease | undefined): unknown {
    const { far, counts, lent } = this;
    this.lent = lease;
    if (!far) return this.keyboard.lend({ lease, count: counts.near });
    return (lease ?? lent) && this.timed(far.lend({ lease, count: counts.far }));
  }

  private async timed(roundTrip: PromiseLike<unknown>): Promise<void> {
    let isSlow = false;
    const cancel = this.workbench.after(FAR_MS, () => (isSlow = true));
    await roundTrip;
    cancel();
    this.noteDistance(isSlow && this.far !== undefined);
  }

  private noteDistance(isFar: boolean): void {
    if (isFar !== this.isFar) this.client.report({ type: 'distance', isFar });
    this.isFar = isFar;
  }

  private async endLease(): Promise<void> {
    await (this.lend(undefined) ?? this.far?.ping());
    await this.ahead.abandon();
  }

  /** A click comes straight from the window, so it can overtake keys that go by way of the far keyboard. */
  private awaitKeyboard({ type }: WorkbenchEvent): void {
    if (!this.far) return;
    // Keys may yet come that were pressed in the screen that the move before has led to.
    this.reportLastScreen?.();
    const isNewEditor = type === 'activeEditor' && this.workbench.activeEditor !== undefined;
    this.reportLastScreen = isNewEditor ? this.link.screen.hold() : undefined;
    const move = ++this.moves.seen;
    this.client.report({ type: 'keyboardBehind' });
    // The keyboard's own word comes sooner, unless its host was not told of the move.
    void this.far.ping().then(() => this.confirmMoves(move));
  }

  private confirmMoves(upTo: number): void {
    const { moves, client } = this;
    for (; moves.confirmed < Math.min(upTo, moves.seen); moves.confirmed++)
      client.report({ type: 'keyboardCaughtUp' });
  }
}
