import type { TextBuffer, Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { keepView } from '../../../core/screen';
import type { LineRange, Position } from '../../../foundations/text';
import { foldsIn } from '../../../subjects/editing/folds';
import type { UserEvent, VisibleEditor } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import { ScreenFolds } from './screenFolds';
import { stickyLinesAbove } from './stickyLines';

/** Keeps the current window's view and closed folds in step with what the active editor shows. */
export class Viewport {
  private readonly editors = new Map<string, VisibleEditor>();
  /** The top line that both sides last agreed on, and where the cursor then was. */
  private known: { window: Window; buffer: TextBuffer; topLine: number; line: number } | undefined;
  /** Those in which VS Code has been seen to close a fold. */
  private readonly folded = new WeakSet<TextBuffer>();
  private hasNews = false;
  private measured: Window | undefined = undefined;
  /** The active editor has another height than before. */
  wasResized = false;

  constructor(
    private readonly editor: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
  ) {
    channel.received.subscribe((message) => {
      if (message.type !== 'visible') return;
      const { uri } = message.editor;
      if (message.isActive || !this.editors.has(uri)) this.editors.set(uri, message.editor);
      this.hasNews = true;
    });
    editor.buffers.surroundings.shifted.subscribe(({ buffer, shift }) => {
      for (const window of editor.layout.currentTab.windows)
        if (window.buffer === buffer && window.folds instanceof ScreenFolds)
          window.folds.shift(shift);
    });
    editor.input.consumed.subscribe(({ keys, traits }) => {
      const { folds } = editor.layout.currentWindow;
      if (!(folds instanceof ScreenFolds) || !traits.isTyped) return;
      // Measuring is too slow for each step of a held key, and only these reach far by a count.
      if (editor.modes.pendingKeys !== '' || /^[.:]$/.test(keys)) folds.doubtUnseen();
    });
    editor.layout.bufferShown.subscribe(({ window }) => {
      if (window.folds instanceof ScreenFolds) window.folds = undefined;
    });
  }

  /** If the window has Vim's own folds, they are used, and VS Code's closed folds are ignored. */
  hasVimFolds({ folds }: Window): boolean {
    return folds !== undefined && !(folds instanceof ScreenFolds);
  }

  /** Whether any fold may be closed, Vim's or VS Code's. */
  hasFolds({ folds }: Window): boolean {
    return folds instanceof ScreenFolds ? folds.isInUse : folds !== undefined;
  }

  visible(uri: string): VisibleEditor | undefined {
    return this.editors.get(uri);
  }

  /** The lines that a window shows or is about to, with a screenful more on each side. */
  linesAround(window: Window): LineRange {
    const ranges = this.editors.get(this.documents.mirrorOf(window.buffer)?.uri ?? '')?.ranges;
    const [top, bottom] = [
      ranges?.at(0)?.[0] ?? window.topLine,
      ranges?.at(-1)?.[1] ?? window.topLine,
    ];
    const reach = Math.max(window.height, 50);
    // Rounded, so that scrolling by a line seldom changes what is drawn.
    const first = Math.max(1, Math.floor((top - reach) / reach) * reach);
    return {
      first,
      last: Math.min(window.buffer.lineCount, Math.ceil((bottom + reach) / reach) * reach),
    };
  }

  /** Takes over the latest view that was reported. Call it when the engine has nothing unsent. */
  takeIn(): 'coversCursor' | 'scrollsOthers' | undefined {
    const window = this.editor.layout.currentWindow;
    const mirror = this.documents.mirrorOf(window.buffer);
    const shown = mirror && this.editors.get(mirror.uri);
    const isNew =
      this.hasNews || this.known?.window !== window || this.known.buffer !== window.buffer;
    this.hasNews = false;
    if (!isNew || !shown || shown.ranges.length === 0) return undefined;
    const { ranges } = shown;
    const rows = ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    const reachesEnd = ranges[ranges.length - 1][1] + 1 >= window.buffer.lineCount;
    const hasScrolled = ranges[0][0] + 1 !== window.topLine;
    const endsEarly = !reachesEnd && rows < window.height - 1 && !(shown.wraps && hasScrolled);
    if (shown.version === mirror.version) this.takeFolds(window, ranges, endsEarly);
    window.rowsCoveredAbove = (line) => stickyLinesAbove(window.buffer, line, shown.stickyLines);
    // An editor that has yet to be laid out reports one line.
    const height = reachesEnd || rows === 1 ? Math.max(window.height, rows) : rows;
    // With wrapped lines, or a line half in view, the count of lines is no measure of the room.
    const isComparable = this.measured === window && !reachesEnd && !shown.wraps;
    this.wasResized ||= isComparable && Math.abs(height - window.height) > 1;
    this.measured = reachesEnd || rows === 1 ? undefined : window;
    if (height !== window.height) window.options.set(opt.scroll, Math.max(1, height >> 1));
    const [{ line }, bottom] = [window.cursor, ranges[ranges.length - 1][1] + 1];
    const isShrunk = endsEarly && rows > 1 && !hasScrolled;
    const isCovered = isShrunk && line > bottom && line < window.topLine + window.height;
    window.height = height;
    window.topLine = Math.min(ranges[0][0] + 1, window.buffer.lineCount);
    // The mouse wheel leaves the cursor behind, and `H` or `M` must not scroll back to it first.
    keepView(window, true);
    this.follow();
    if (isCovered) return 'coversCursor';
    return hasScrolled && window.options.get(opt.scrollbind) ? 'scrollsOthers' : undefined;
  }

  /** The view is as VS Code has it, whatever the engine makes of it. */
  follow(): void {
    const window = this.editor.layout.currentWindow;
    this.known = {
      window,
      buffer: window.buffer,
      topLine: window.topLine,
      line: window.cursor.line,
    };
  }

  /**
   * How the view should move. Where Vim scrolled only to keep the cursor in sight, VS Code does that
   * in its own way, since it alone knows of wrapped lines, code lenses and sticky headers.
   */
  takeMovement(focus: Position): { top: number | undefined; isFarJump: boolean } {
    const window = this.editor.layout.currentWindow;
    const { known } = this;
    const isSameView = known?.window === window && known.buffer === window.buffer;
    const top =
      window.wasScrolled && (!isSameView || known.topLine !== window.topLine)
        ? window.topLine - 1
        : undefined;
    window.wasScrolled = false;
    this.follow();
    const half = window.height >> 1;
    const isFar = !isSameView || Math.abs(focus.line - known.line) > half;
    // VS Code would centre even the last line, and leave half the window empty.
    return { top, isFarJump: isFar && window.buffer.lineCount - focus.line >= half };
  }

  /** A command of VS Code's has closed or opened folds. */
  foldsChanged(window: Window, areAllOpen: boolean): void {
    if (areAllOpen) this.folded.delete(window.buffer);
    else this.folded.add(window.buffer);
    window.folds = undefined;
    if (!areAllOpen) window.folds = this.foldsOf(window);
  }

  /** The screen has the same folds for all windows on a document. */
  followFold({ uri, line, isClosed }: Extract<UserEvent, { type: 'folded' }>): void {
    const buffer = this.documents.mirrorAt(uri)?.buffer;
    for (const window of this.editor.layout.currentTab.windows)
      if (window.buffer === buffer) foldsIn(window)?.setStateAt(line + 1, isClosed);
  }

  private foldsOf(window: Window): ScreenFolds {
    if (window.folds instanceof ScreenFolds) return window.folds;
    const measure = (lines: LineRange): number[] | undefined => this.measure(window, lines);
    return new ScreenFolds(window, measure, this.folded.has(window.buffer));
  }

  /** It borrows VS Code's cursors, which would end a snippet or a suggestion in Insert mode. */
  private measure(window: Window, { first, last }: LineRange): number[] | undefined {
    const { layout, mode } = this.editor;
    const { buffer } = window;
    const mirror = this.documents.mirrorOf(buffer);
    if (!mirror || window !== layout.currentWindow || mode.insert) return undefined;
    if (this.documents.isTouched(buffer) || this.documents.hasReports) return undefined;
    const { uri, version } = mirror;
    return this.channel
      .request('measureFolds', { uri, version, first: first - 1, last: last - 1 })
      ?.map((line) => line + 1);
  }

  private takeFolds(window: Window, ranges: VisibleEditor['ranges'], endsEarly: boolean): void {
    if (this.hasVimFolds(window)) return;
    const folds = this.foldsOf(window);
    folds.see(
      ranges.map(([first, last]) => ({ first: first + 1, last: last + 1 })),
      endsEarly,
    );
    if (folds.isInUse) this.folded.add(window.buffer);
    window.folds = folds.isIdle ? undefined : folds;
  }
}
