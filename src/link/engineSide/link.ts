import type { Needs } from '../../core/editor';
import type { Context } from '../../core/modes';
import { onOptionSet } from '../../core/options';
import * as opt from '../../core/optionTable';
import { defineEngineState } from '../../foundations/basics';
import { type Bytes, toBytes, toUtf16 } from '../../foundations/text';
import type { Screen, SessionOptions, Settings } from '../protocol';
import { Channel } from './channel';
import { Configuration } from './configuration/configuration';
import { MessageLink } from './display/messages';
import { paintWindow } from './display/painting';
import { commandLineView, modeStatus, questionOf } from './display/status';
import { Documents, isPast, type TextReport } from './documents/documents';
import { EarlyEdits } from './documents/earlyEdits';
import { editorOptionsOf, followEditor, setFiletypeFrom } from './documents/options';
import { tellOrigins } from './documents/origins';
import { noEditor } from './errors';
import { CursorLink } from './keys/cursors';
import { KeyClaims } from './keys/keyClaims';
import { Leasing } from './keys/leasing';
import { completionOptions } from './keys/suggestions';
import { WaitingMoves } from './keys/waitingMoves';
import { LanguageLink } from './language/languageLink';
import { LoadTimes } from './loadTimes';
import { TerminalLink } from './terminal/terminals';
import type { Mirror } from './text/mirror';
import { OtherWindows } from './windows/otherWindows';
import { Tabs } from './windows/tabs';
import { Viewport } from './windows/viewport';
import { WindowLink } from './windows/windows';

/** Where script finds the link. Outside VS Code there is none. */
export const editorLink = defineEngineState<{ link?: EditorLink }>(() => ({}));

/** The parts that tie the engine to VS Code, and the order in which they are brought up to date. */
export class EditorLink {
  readonly channel: Channel;
  readonly documents: Documents;
  readonly tabs: Tabs;
  readonly terminals: TerminalLink;
  readonly language: LanguageLink;
  readonly viewport: Viewport;
  readonly cursors: CursorLink;
  readonly windows: WindowLink;
  readonly messages: MessageLink;
  readonly claims: KeyClaims;
  readonly configuration: Configuration;
  readonly leasing: Leasing;
  readonly earlyEdits: EarlyEdits;
  readonly loadTimes: LoadTimes;
  readonly moves = new WaitingMoves();
  settings: Settings;
  /** Until the vimrc has loaded, the screen is left as it is. */
  isReady = false;
  private readonly otherWindows: OtherWindows;
  private isFlushing = false;
  /** What we know of the clipboard. It holds until the user has had a chance to copy elsewhere. */
  private clipboard: { text: Bytes; isUnsent: boolean } | undefined = undefined;
  private readonly withoutFiletype = new Set<Mirror>();

  constructor(
    readonly context: Context,
    readonly options: SessionOptions,
  ) {
    this.settings = options.settings;
    const channel = (this.channel = new Channel(context));
    const documents = (this.documents = new Documents(context, channel, this.moves));
    this.language = new LanguageLink(context, channel, documents, () => this.flush());
    this.tabs = new Tabs(context, channel, documents);
    this.terminals = new TerminalLink(context, channel, documents, this.tabs);
    this.viewport = new Viewport(context, channel, documents);
    this.cursors = new CursorLink(context, channel, documents, this.viewport);
    this.windows = new WindowLink(
      context,
      channel,
      documents,
      this.tabs,
      this.cursors,
      this.terminals,
    );
    this.otherWindows = new OtherWindows(context.layout, channel, documents);
    this.messages = new MessageLink(context, channel);
    this.claims = new KeyClaims(context);
    this.configuration = new Configuration(context, channel, options);
    this.earlyEdits = new EarlyEdits(context, channel, documents, this.cursors);
    this.leasing = new Leasing(this);
    this.loadTimes = new LoadTimes(context);
    context.state.set(editorLink, { link: this });
    channel.received.subscribe(
      (message) => message.type === 'settings' && (this.settings = message.settings),
    );
    documents.attached.subscribe(
      (mirror) => mirror.kind !== 'scratch' && this.withoutFiletype.add(mirror),
    );
    // Windows are sized for the room that there is, so output that is about to leave goes first.
    this.windows.resizing.subscribe(() => this.messages.dismissIfRead());
    context.messages.redrawing.subscribe(() => this.redraw());
    onOptionSet(context, opt.filetype, ({ buffer }) => {
      const mirror = documents.mirrorOf(buffer);
      if (mirror && !context.autocommands.running && this.isReady) mirror.hasChosenFiletype = true;
    });
  }

  /** Makes the documents, the groups and the cursors what the engine has. With `mayGoOn`, maybe only soon. */
  flush(mayGoOn = false): void {
    if (this.isFlushing || !this.isReady) return;
    this.isFlushing = true;
    try {
      const { documents, windows, cursors, earlyEdits } = this;
      documents.takeIn(this.leasing.isEarly);
      windows.arrange();
      const isEarly = mayGoOn && earlyEdits.send();
      if (!isEarly) {
        earlyEdits.finish();
        documents.push((mirror) => cursors.afterEdit(mirror));
      }
      windows.receive(documents.closePending());
      if (!isEarly) cursors.show();
      this.otherWindows.show();
      if (this.clipboard?.isUnsent) this.channel.tell('clipboard', toUtf16(this.clipboard.text));
      this.clipboard = undefined;
    } finally {
      this.isFlushing = false;
    }
  }

  /** Sends the text, and leaves the screen as it is. */
  flushText(): void {
    if (this.isFlushing || !this.isReady) return;
    this.documents.takeIn(this.leasing.isEarly);
    this.earlyEdits.finish();
    this.documents.push(() => undefined);
    this.cursors.forget();
  }

  redraw(): void {
    this.flush();
    this.present();
  }

  /** Shows all the rest: the status bar, messages, options and decorations. */
  present(): void {
    const { context, channel, documents } = this;
    channel.update('status', modeStatus(context, this.settings.showStatusline));
    channel.update('commandLine', commandLineView(context));
    channel.update('question', questionOf(context));
    this.messages.send();
    if (!this.isReady) return;
    tellOrigins(this);
    const claimed = this.claims.changed(this.settings.vimKeys, this.configuration.handledKeys);
    if (claimed) channel.update('claimedKeys', claimed);
    const { windows, currentWindow } = context.layout.currentTab;
    for (const window of windows) {
      const mirror = documents.mirrorOf(window.buffer);
      // VS Code draws by document, so of two windows on one buffer the current one has the say.
      if (!mirror || (window !== currentWindow && window.buffer === currentWindow.buffer)) continue;
      const completes = completionOptions(context, window.buffer).length > 0;
      channel.update(
        'editorOptions',
        { ...editorOptionsOf(window, mirror), completes },
        `options ${mirror.uri}`,
      );
      paintWindow(this, window, mirror);
    }
  }

  /** Takes over what VS Code has reported of the view and of the editors' own options. */
  followScreen(): void {
    this.language.followCursor();
    const effect = this.viewport.takeIn();
    if (effect === 'coversCursor') this.cursors.forget();
    // Even an empty action lets bound windows follow, and the cursor be shown again.
    if (effect) this.context.input.enqueueAction(() => {}, { mayOvertake: true });
    const window = this.context.layout.currentWindow;
    const shown = this.viewport.visible(this.documents.mirrorOf(window.buffer)?.uri ?? '');
    if (shown) followEditor(window, shown);
  }

  get lacksFiletypes(): boolean {
    return this.withoutFiletype.size > 0;
  }

  /** Where Vim's detection found nothing, VS Code's language gives the filetype. */
  fillInFiletypes(): void {
    for (const mirror of this.withoutFiletype) {
      this.withoutFiletype.delete(mirror);
      const { buffer, languageId } = mirror;
      if (!buffer.isLoaded || buffer.options.get(opt.filetype) !== '') continue;
      if (this.tabs.resourceOf(buffer)?.kind === 'quiet') continue;
      this.context.evaluator.isolated(() => setFiletypeFrom(this.context, buffer, languageId));
      mirror.hasChosenFiletype = false;
    }
  }

  adopt(screen: Screen, hasKeys = false): void {
    this.documents.takeIn();
    if (hasKeys) this.windows.revisit(screen);
    this.windows.adopt(screen);
    this.fillInFiletypes();
    this.followScreen();
  }

  /**
   * Sends our changes first: keys such as CTRL-W v may have outdated the screen that VS Code
   * reported.
   */
  catchUp(): void {
    this.flush();
    if (this.windows.unadopted) this.adopt(this.windows.unadopted);
  }

  /** Runs a VS Code command on the text as the engine has it, and takes in all that it did. */
  runCommand(id: string, args: readonly unknown[] = []): unknown {
    const { documents, windows, context } = this;
    this.flush();
    const { currentWindow, currentBuffer } = context.layout;
    const { serial } = this.cursors.nextTurn();
    const { result, screen } = this.channel.request('runCommand', { id, args, serial });
    documents.takeIn();
    windows.receive(screen);
    if (windows.unadopted) this.adopt(screen);
    const isHere =
      context.layout.currentWindow === currentWindow && currentWindow.buffer === currentBuffer;
    if (isHere && documents.mirrorOf(currentBuffer))
      this.cursors.adopt(screen.selections, 'command');
    return result;
  }

  /**
   * Has VS Code act on a key of Insert mode. Gives whether the text or the cursor changed. For
   * `starting`, see `FrontEnd.typeKey`.
   */
  typeNatively(id: string, args: readonly unknown[] = [], starting?: () => void): boolean {
    const { documents, context, cursors, windows } = this;
    const early = this.leasing.redeem(id, args);
    // VS Code's cursor is no longer where the key was pressed.
    if (!early && this.moves.leadAway((screen) => windows.isLeftBy(screen))) return false;
    if (!early) this.flush();
    const mirror = documents.mirrorOf(context.layout.currentBuffer);
    if (!mirror || mirror.unsent().length > 0) return false;
    const { uri, version } = mirror;
    const outcome =
      early ?? this.channel.request('runAtCursor', { id, args, uri, ...cursors.nextTurn() });
    if (!outcome) {
      cursors.forget();
      // Taken back together with the engine's own edit, it could not be told from that.
      if (documents.hasReport(({ cause }) => cause === 'stray')) this.flush();
      return false;
    }
    const isLater = (report: TextReport): boolean => isPast(report, uri, outcome.version);
    documents.takeIn(
      (report) => isLater(report) || ('cause' in report && report.cause === 'asked'),
    );
    starting?.();
    documents.takeIn(isLater);
    const hasMoved = cursors.adopt(outcome.selections, 'typing') && !outcome.didNothing;
    return hasMoved || mirror.version !== version;
  }

  readClipboard(): Bytes {
    const read = (): Bytes =>
      toBytes(this.channel.request('readClipboard')).replaceAll('\r\n', '\n');
    return (this.clipboard ??= { text: read(), isUnsent: false }).text;
  }

  /** A macro may yank thousands of times; only the last text goes out. */
  writeClipboard(text: Bytes): void {
    this.clipboard = { text, isUnsent: true };
  }
}

export function linkOf(context: Needs<'state'>): EditorLink {
  const { link } = context.state.get(editorLink);
  if (!link) throw noEditor();
  return link;
}
