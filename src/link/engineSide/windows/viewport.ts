import type { Editor } from '../../../core/editor';
import {
  type FoldView,
  shiftedOrNextLine,
  type TextBuffer,
  type Window,
} from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { keepView } from '../../../core/screen';
import type { LineRange, Position } from '../../../foundations/text';
import type { VisibleEditor } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';

/** VS Code's closed folds, as far as they are on the screen: it shows them only as gaps. */
class ScreenFolds implements FoldView {
  ranges: LineRange[] = [];

  closedAt(line: number): LineRange | undefined {
    return this.ranges.find(({ first, last }) => line >= first && line <= last);
  }

  /** VS Code opens a fold by itself when the cursor is put inside it. */
  reveal(line: number): void {
    this.ranges = this.ranges.filter(({ first, last }) => line <= first || line > last);
  }
}

/** Keeps the current window's view and closed folds in step with what the active editor shows. */
export class Viewport {
  private readonly editors = new Map<string, VisibleEditor>();
  /** The top line that both sides last agreed on, and where the cursor then was. */
  private known: { window: Window; buffer: TextBuffer; topLine: number; line: number } | undefined;
  private hasNews = false;
  private measured: Window | undefined = undefined;
  /** The active editor has another height than before. */
  wasResized = false;

  constructor(
    private readonly editor: Editor,
    channel: Channel,
    private readonly documents: Documents,
  ) {
    channel.received.subscribe((message) => {
      if (message.type !== 'visible') return;
      const { uri } = message.editor;
      if (message.isActive || !this.editors.has(uri)) this.editors.set(uri, message.editor);
      this.hasNews = true;
    });
    editor.buffers.surroundings.shifted.subscribe(({ buffer, shift }) => {
      const { folds, buffer: current } = editor.layout.currentWindow;
      if (buffer !== current || !(folds instanceof ScreenFolds)) return;
      const moved = folds.ranges.map(({ first, last }) => ({
        first: shiftedOrNextLine(first, shift),
        last: shiftedOrNextLine(last + 1, shift) - 1,
      }));
      folds.ranges = moved.filter(({ first, last }) => last > first);
    });
    editor.layout.bufferShown.subscribe(({ window }) => {
      if (window.folds instanceof ScreenFolds) window.folds = undefined;
    });
  }

  /** If the window has Vim's own folds, they are used, and VS Code's closed folds are ignored. */
  hasVimFolds({ folds }: Window): boolean {
    return folds !== undefined && !(folds instanceof ScreenFolds);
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
  takeIn(): void {
    const window = this.editor.layout.currentWindow;
    const mirror = this.documents.mirrorOf(window.buffer);
    const shown = mirror && this.editors.get(mirror.uri);
    const isNew =
      this.hasNews || this.known?.window !== window || this.known.buffer !== window.buffer;
    this.hasNews = false;
    if (!isNew || !shown || shown.ranges.length === 0) return;
    const { ranges } = shown;
    if (shown.version === mirror.version) this.takeFolds(window, ranges);
    const rows = ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    const reachesEnd = ranges[ranges.length - 1][1] + 1 >= window.buffer.lineCount;
    // An editor that has yet to be laid out reports one line.
    const height = reachesEnd || rows === 1 ? Math.max(window.height, rows) : rows;
    // With wrapped lines, or a line half in view, the count of lines is no measure of the room.
    const isComparable = this.measured === window && !reachesEnd && !shown.wraps;
    this.wasResized ||= isComparable && Math.abs(height - window.height) > 1;
    this.measured = reachesEnd || rows === 1 ? undefined : window;
    if (height !== window.height) window.options.set(opt.scroll, Math.max(1, height >> 1));
    window.height = height;
    window.topLine = Math.min(ranges[0][0] + 1, window.buffer.lineCount);
    // The mouse wheel leaves the cursor behind, and `H` or `M` must not scroll back to it first.
    keepView(window, true);
    this.follow();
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
    return {
      top,
      isFarJump: !isSameView || Math.abs(focus.line - known.line) > window.height >> 1,
    };
  }

  private takeFolds(window: Window, ranges: VisibleEditor['ranges']): void {
    if (this.hasVimFolds(window)) return;
    const folds = new ScreenFolds();
    folds.ranges = ranges
      .slice(1)
      .map(([next], index) => ({ first: ranges[index][1] + 1, last: next }));
    window.folds = folds.ranges.length > 0 ? folds : undefined;
  }
}
