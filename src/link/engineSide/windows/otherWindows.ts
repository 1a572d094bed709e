import type { Layout, TextBuffer, Window } from '../../../core/model';
import { type Position, samePosition } from '../../../foundations/text';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import { toPoint } from '../keys/selections';

/** Shows what commands do to windows without the keyboard: a preview, 'scrollbind', a growing log. */
export class OtherWindows {
  private readonly known = new WeakMap<Window, { buffer: TextBuffer; cursor: Position }>();
  private current: Window | undefined = undefined;

  constructor(
    private readonly layout: Layout,
    private readonly channel: Channel,
    private readonly documents: Documents,
  ) {
    // VS Code moves a cursor along with someone else's edit by itself.
    documents.incoming.keepers.push(() => () => {
      for (const window of layout.currentTab.windows) if (this.known.has(window)) this.note(window);
    });
  }

  show(): void {
    const { windows, currentWindow } = this.layout.currentTab;
    for (const [group, window] of windows.entries()) {
      const { buffer, cursor, wasScrolled, topLine } = window;
      const before = this.known.get(window);
      const uri = this.documents.mirrorOf(buffer)?.uri;
      this.note(window);
      if (window === currentWindow || uri === undefined) continue;
      window.wasScrolled = false;
      // An edit in the current window shifts this cursor too, but the user may be reading elsewhere.
      // In the window that was just left, keys typed in one go may have moved it unseen.
      const isOwnMove = window === this.current || buffer !== currentWindow.buffer;
      const hasMoved = isOwnMove && !(before && samePosition(before.cursor, cursor));
      if (!wasScrolled && !hasMoved && before?.buffer === buffer) continue;
      const top = wasScrolled ? topLine - 1 : undefined;
      this.channel.tell('otherCursor', { uri, group, at: toPoint(buffer, cursor), top });
    }
    this.current = currentWindow;
  }

  private note(window: Window): void {
    this.known.set(window, { buffer: window.buffer, cursor: window.cursor });
  }
}
