// Shows terminal buffers, and shell commands that last, in terminals of VS Code's.
import type { TextBuffer, Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import { MapMode } from '../../../core/typeahead';
import { type Bytes, Modifier, toUtf16, withModifiers } from '../../../foundations/text';
import { type Console, consoleScreen, terminalOf } from '../../../subjects/tools/terminal';
import { TERMINAL_SCHEME } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import { KeyClaims } from '../keys/keyClaims';
import type { Tabs } from '../windows/tabs';
import { View } from './view';

/** A view in an editor group. It outlasts Terminal-Normal mode, when a document lies over it. */
interface Place {
  readonly buffer: TextBuffer;
  window: Window;
}

const PASTE = /^\x1b\[200~(.*)\x1b\[201~$/s;

export class TerminalLink {
  private readonly views = new Map<string, View>();
  private readonly places = new Map<string, Place>();
  private count = 0;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
    private readonly tabs: Tabs,
  ) {
    channel.received.subscribe((message) => {
      if (message.type === 'terminal') this.views.get(message.uri)?.take(message);
    });
    context.state.set(consoleScreen, { show: (...args) => this.showInPanel(...args) });
  }

  /** The view for a window in Terminal-Job mode. A terminal can be in one group only, so each has its own. */
  uriFor(window: Window): string | undefined {
    const { buffer } = window;
    const terminal = terminalOf(buffer);
    if (!terminal?.takesKeys) return undefined;
    const mirror = this.documents.mirrorOf(buffer);
    if (mirror) this.documents.detach(mirror, true);
    this.tabs.unbind(buffer);
    for (const [uri, place] of this.places)
      if (place.window === window && place.buffer === buffer) return uri;
    const { uri } = this.announce(terminal.console, buffer.shortName ?? '[No Name]', false);
    this.places.set(uri, { buffer, window });
    this.tabs.views.set(uri, buffer);
    return uri;
  }

  /** The user has brought a tab to the front of a window's group. */
  noteShown(window: Window, uri: string | undefined): void {
    const place = this.places.get(uri ?? '');
    if (!place) return;
    place.window = window;
    if (place.buffer.terminal?.isInNormalMode) terminalOf(place.buffer)?.enterJobMode();
  }

  /** Lets go of the views whose job or window has gone. Gives the windows that have closed. */
  sweep(): Window[] {
    const { windows } = this.context.layout.currentTab;
    const closed: Window[] = [];
    for (const [uri, { buffer, window }] of this.places) {
      const hasMoved = window.buffer !== buffer && windows.some((each) => each.buffer === buffer);
      if (buffer.terminal?.isRunning && windows.includes(window) && !hasMoved) continue;
      if (!window.isValid && window.buffer === buffer) closed.push(window);
      this.drop(uri);
      this.documents.closing.set(uri, undefined);
    }
    return closed;
  }

  /** Input that is no key of Vim's: a paste, the mouse, or a key with Alt that no mapping uses. */
  send(uri: string, data: Bytes): void {
    const { input, mode } = this.context;
    const withAlt = /^\x1b[ -~]$/.test(data) && withModifiers(data[1], Modifier.alt);
    const isMapped = withAlt && new KeyClaims(this.context).isMapped(withAlt, MapMode.terminal);
    if (isMapped && this.places.has(uri)) input.typeScript(withAlt);
    else if (mode.prompt === undefined) this.views.get(uri)?.console.send(data);
    else input.typeScript((PASTE.exec(data)?.[1] ?? '').replace(/[\0-\x1f]+/g, ' '));
  }

  private showInPanel(console: Console, name: Bytes): () => void {
    const { uri } = this.announce(console, name, true);
    const stop = this.channel.received.subscribe((message) => {
      if (message.type === 'terminal' && message.uri === uri && message.what === 'closed')
        console.kill();
    });
    return () => {
      stop();
      this.drop(uri);
      this.channel.request('closeTerminal', { uri });
    };
  }

  private announce(console: Console, name: Bytes, isInPanel: boolean): View {
    const view = new View(this.channel, `${TERMINAL_SCHEME}:/${++this.count}`, console);
    this.views.set(view.uri, view);
    this.channel.tell('terminal', { uri: view.uri, name: toUtf16(name), isInPanel });
    return view;
  }

  private drop(uri: string): void {
    this.views.get(uri)?.detach();
    for (const known of [this.views, this.places, this.tabs.views]) known.delete(uri);
  }
}
