import { parseKeys, toBytes } from '../../foundations/text';
import type { NumberedEvent, UserEvent } from '../protocol';
import { answerCall } from './calls';
import { startedOutside } from './display/status';
import { fileReloaded, fileRenamed, fileSaved, languageChanged } from './documents/fileEvents';
import { EventOrder } from './keys/eventOrder';
import { interpretKey, isPlainKey } from './keys/editorKeys';
import { InputMethod } from './keys/inputMethod';
import { keyOf } from './keys/keyClaims';
import type { Move } from './keys/waitingMoves';
import { isAhead } from './keys/leasing';
import type { EditorLink } from './link';

/** Hands what the user did to the engine, strictly in order, and shows the result whenever it waits. */
export class Inbox {
  private readonly order = new EventOrder();
  private readonly queue = this.order.ready;
  /** An action that may yet type a key is under way, and nothing may get ahead of that key. */
  private isHeld = false;
  private cancelledFor: UserEvent | undefined = undefined;
  private readonly inputMethod: InputMethod;

  constructor(private readonly link: EditorLink) {
    this.inputMethod = new InputMethod(link);
  }

  listen(): void {
    const { channel, context, documents, moves, windows } = this.link;
    channel.received.subscribe((message) => {
      if (message.type === 'selection' || message.type === 'screen') moves.add(message);
      if (message.type === 'text' || message.type === 'key')
        moves.noteKey((screen) => windows.isLeftBy(screen));
      this.order.take(message);
      this.typeWaitingKeys();
    });
    channel.waiting.subscribe((method) => method === 'runCommand' && this.answerSaves());
    context.events.blocking.subscribe(({ wantsKeys }) => this.onBlocking(wantsKeys === true));
    documents.incoming.typed.subscribe(({ start, end, lines }) => {
      context.modes.insert.editedFromOutside(start, end, lines);
    });
  }

  private onBlocking(wantsKeys: boolean): void {
    const { link } = this;
    const { input } = link.context;
    link.leasing.refuse();
    const hasChanged = link.documents.takeIn(wantsKeys ? link.leasing.isEarly : undefined);
    link.flush(wantsKeys);
    const isInStep = wantsKeys && !link.earlyEdits.areUnderWay;
    if (isInStep && link.isReady) {
      // Even an empty action lets the mode look again, and fire TextChanged.
      if (link.windows.unadopted) this.act(() => link.catchUp(), true);
      else if (hasChanged || link.lacksFiletypes) this.act(() => link.fillInFiletypes(), true);
      else link.followScreen();
      if (link.viewport.wasResized)
        this.act(() => link.context.autocommands.fire('VimResized'), true);
      link.viewport.wasResized = false;
    }
    const hasStarted = wantsKeys && !input.hasArrivals && this.startNext();
    if (hasStarted || (wantsKeys && input.hasArrivals)) return;
    link.present();
    if (isInStep)
      link.channel.update('idle', { handled: this.order.handled, lease: link.leasing.grant() });
    // What came in while the text was being sent must not wait for the next key.
    if (link.documents.hasReports) link.context.events.schedule(0, () => {});
  }

  /** A command that saves waits for these answers, so they cannot wait for the command. */
  private answerSaves(): void {
    const { link, queue } = this;
    const at = queue.findIndex(
      (event) => event.type === 'call' && ['willSave', 'writeScratch'].includes(event.method),
    );
    const [call] = at < 0 ? [] : queue.splice(at, 1);
    if (call?.type !== 'call') return;
    link.documents.takeIn();
    link.context.evaluator.isolated(() => answerCall(link, call));
  }

  private typeText(text: string): void {
    if (this.inputMethod.holds(text)) return;
    this.link.context.input.type(toBytes(text).replace(/\r?\n/g, '\r'));
  }

  private typeWaitingKeys(): void {
    const { context, messages } = this.link;
    for (let event = this.queue[0]; event && !this.isHeld; event = this.queue[0]) {
      if (isAhead(event)) return;
      if (event.type === 'text') this.typeText(event.text);
      else if (event.type === 'key' && isPlainKey(event)) context.input.type(keyOf(event.key));
      else return;
      if (event.type === 'key' && event.key === '<Esc>' && !context.mode.insert) messages.dismiss();
      this.queue.shift();
    }
  }

  /**
   * Whether the event cancels a half-typed command, as a click in another editor does after `d`.
   */
  private cancelsCommand(event: UserEvent | undefined): boolean {
    const { context, windows } = this.link;
    const isPending = context.modes.pendingKeys !== '';
    const isLeft =
      event?.type === 'screen'
        ? (isPending || context.mode.prompt !== undefined) && windows.isLeftBy(event.screen)
        : isPending && event?.type === 'selection' && event.cause === 'mouse';
    // Cancel once for each event: a script that loops on `getchar()` would otherwise get CTRL-C for
    // ever.
    if (!isLeft || event === this.cancelledFor) return false;
    this.cancelledFor = event;
    context.input.append(keyOf('<C-c>'), { remap: 'none' });
    context.input.enqueueAction(() => {}, { mayOvertake: true });
    return true;
  }

  private startNext(): boolean {
    this.typeWaitingKeys();
    if (this.link.context.input.hasArrivals) return true;
    if (!this.isHeld && this.cancelsCommand(this.queue[0])) return true;
    const event = this.isHeld ? undefined : this.queue.shift();
    if (!event) return false;
    if (isAhead(event)) {
      this.link.leasing.begin(event);
      if (event.type === 'text') this.typeText(event.text);
      else this.link.context.input.type(keyOf(event.key));
      return true;
    }
    const work = this.workFor(event);
    this.isHeld = work !== undefined && (event.type === 'key' || event.type === 'composition');
    const isKeyLike = ['key', 'composition', 'sendKeys'].includes(event.type);
    const movesCursor =
      event.type === 'screen' || (event.type === 'selection' && event.cause === 'mouse');
    if (work) this.act(work, !isKeyLike && !movesCursor);
    this.typeWaitingKeys();
    return true;
  }

  /** With `mayOvertake`, it does not end the wait for the rest of a mapping. */
  private act(work: () => void, mayOvertake: boolean): void {
    const { context, documents, leasing } = this.link;
    const run = (): void => {
      try {
        documents.takeIn(leasing.isEarly);
        startedOutside.during(context, () => context.evaluator.isolated(work));
      } finally {
        this.isHeld = false;
        this.typeWaitingKeys();
      }
    };
    context.input.enqueueAction(run, { mayOvertake });
  }

  /** The keys before it reach the document first, so that its places are in the buffer's text. */
  private takeMove(event: NumberedEvent & Move, take: () => void): void {
    const { link } = this;
    link.flush();
    link.documents.takeIn(link.leasing.isEarly);
    link.cursors.taken = event.sequence;
    link.moves.take(event, () => {
      take();
      // VS Code has carried its cursors in its own way, and does not report one that stays put.
      if (event.type === 'screen' && link.moves.wasCarried(event)) link.cursors.forget();
    });
  }

  private workFor(event: NumberedEvent): (() => void) | undefined {
    const { link } = this;
    const { context } = link;
    switch (event.type) {
      case 'text':
        return () => this.typeText(event.text);
      case 'key':
        return interpretKey(link, event);
      case 'sendKeys':
        // The mode must wake all the same, or the events behind this one would wait.
        if (event.keys === '') return () => {};
        // Queued like a mapping's keys, so that in Insert mode the engine types them, and not VS
        // Code.
        return void context.input.append(parseKeys(toBytes(event.keys)), {
          remap: event.remap ? 'all' : 'none',
        });
      case 'composition':
        return () => this.inputMethod.step(event.command, event.args);
      case 'screen':
        return () =>
          this.takeMove(event, () => link.adopt(event.screen, link.moves.mustBeVisited(event)));
      case 'selection':
        return () => this.takeMove(event, () => link.cursors.moved(event));
      case 'saved':
        return () => fileSaved(link, event);
      case 'reloaded':
        return () => fileReloaded(link, event.uri);
      case 'folded':
        return () => link.viewport.followFold(event);
      case 'renamed':
        return () => fileRenamed(link, event.from, event.to);
      case 'language':
        return () => languageChanged(link, event.uri, event.languageId);
      case 'focus':
        return () => context.autocommands.fire(event.isFocused ? 'FocusGained' : 'FocusLost');
      case 'call':
        return () => answerCall(link, event);
    }
  }
}
