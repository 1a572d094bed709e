// How many screen cells the characters of a line take.
import {
  type Bytes,
  charCells,
  charLength,
  plainEnd,
  skipWhite,
  textCells,
  USUAL_WIDTHS,
  type WidthRules,
} from '../../foundations/text';
import {
  indentWidth,
  tabPadding,
  type TabStops,
  tabStopsOf,
  type TextBuffer,
  type Window,
} from '../model';
import * as opt from '../optionTable';
import { textAreaWidth, wrappedAreaWidth } from './gutter';

function widthRulesOf({ options, surroundings }: TextBuffer): WidthRules {
  return {
    ambiguousIsWide: options.get(opt.ambiwidth) === 'double',
    emojiIsWide: options.get(opt.emoji),
    overrides: surroundings.cellWidths?.overrides ?? USUAL_WIDTHS.overrides,
  };
}

/** Measures text by itself, as if no window wrapped it. */
export class Ruler {
  /** Of the cells that `cells` last gave, those that come before the character itself. */
  lead = 0;
  /** Every printable ASCII character takes one cell. */
  isPlain = true;
  private stops: TabStops | undefined = undefined;
  private rules: WidthRules | undefined = undefined;

  /** Without `expandsTabs`, a tab shows as `^I`. */
  constructor(
    readonly buffer: TextBuffer,
    private readonly expandsTabs = true,
  ) {}

  /** The cells of the character at `at`, if it starts in `column`. */
  cells(text: Bytes, at: number, column: number): number {
    const code = text.charCodeAt(at);
    if (code >= 0x20 && code < 0x7f) return 1;
    if (code === 0x09 && this.expandsTabs) {
      return tabPadding((this.stops ??= tabStopsOf(this.buffer)), column);
    }
    if (code < 0x80) return this.buffer.options.get(opt.display).includes('uhex') ? 4 : 2;
    return charCells(text, at, (this.rules ??= widthRulesOf(this.buffer)));
  }

  /** How many bytes from `at` on, up to `stop`, are characters of one cell each. */
  plainLength(text: Bytes, at: number, stop: number): number {
    if (!this.isPlain) return 0;
    const end = plainEnd(text, at, stop);
    // The last may carry a combining mark.
    return end > at && end < text.length && text.charCodeAt(end) >= 0xcc ? end - at - 1 : end - at;
  }

  /** The column in which the byte at `end` starts, if `text` starts in `column`. */
  advance(text: Bytes, end = text.length, column = 0): number {
    const stop = Math.min(end, text.length);
    let reached = column;
    for (let at = 0; at < stop;) {
      const plain = this.plainLength(text, at, stop);
      reached += plain;
      if ((at += plain) >= stop) break;
      reached += this.cells(text, at, reached);
      at += charLength(text, at);
    }
    return reached;
  }
}

const expandsTabs = ({ options }: Window): boolean =>
  !options.get(opt.list) || options.get(opt.listchars).includes('tab:');

/** For typing white space: 'list' counts, unless 'cpoptions' lacks `L`, but wrapping does not. */
export function typingRuler(
  window: Window,
  heedsList = window.options.get(opt.cpoptions).includes('L'),
): Ruler {
  return new Ruler(window.buffer, !heedsList || expandsTabs(window));
}

/** Also counts what a window adds: 'list', 'showbreak', 'breakindent' and 'linebreak'. */
export class WindowRuler extends Ruler {
  private readonly wraps: boolean;
  private readonly breaksAtWords: boolean;

  constructor(
    private readonly window: Window,
    ignoresLineBreak = false,
  ) {
    super(window.buffer, expandsTabs(window));
    const { options } = window;
    this.wraps = options.get(opt.wrap);
    this.breaksAtWords = this.wraps && !ignoresLineBreak && options.get(opt.linebreak);
    const marksRows = this.wraps && (options.get(opt.breakindent) || showBreakOf(window) !== '');
    this.isPlain = !this.breaksAtWords && !marksRows;
  }

  override cells(text: Bytes, at: number, column: number): number {
    this.lead = 0;
    const own = super.cells(text, at, column);
    if (!this.wraps || (own === 1 && this.isPlain)) return own;
    const room = this.roomInRow(column);
    // A wide character that does not fit leaves the row's last cell empty.
    if (own === 2 && room === 1 && text.charCodeAt(at) >= 0x80) this.lead = 1;
    let cells = own + this.lead;
    if (this.isPlain) return cells;
    const prefix = this.rowPrefix(text);
    const width = wrappedAreaWidth(this.window);
    if (column > 0 && room === width && column >= textAreaWidth(this.window)) {
      this.lead += prefix;
      cells += prefix;
    }
    if (cells > room) cells += prefix * Math.ceil((cells - room) / Math.max(1, width - prefix));
    return this.breaksAtWords ? this.padBeforeWord(text, at, column, cells) : cells;
  }

  private roomInRow(column: number): number {
    const first = Math.max(1, textAreaWidth(this.window));
    if (column < first) return first - column;
    const width = Math.max(1, wrappedAreaWidth(this.window));
    return width - ((column - first) % width);
  }

  private rowPrefix(text: Bytes): number {
    const { options } = this.window;
    const marker = textCells(showBreakOf(this.window));
    if (!options.get(opt.breakindent)) return marker;
    const settings = options.get(opt.breakindentopt);
    const setting = (name: string): number | undefined => {
      const found = new RegExp(`${name}:(-?\\d+)`).exec(settings);
      return found ? Number(found[1]) : undefined;
    };
    const shifted = indentWidth(this.buffer, text) + (setting('shift') ?? 0);
    const indent = (setting('column') ?? shifted) - (settings.includes('sbr') ? marker : 0);
    const most = wrappedAreaWidth(this.window) - (setting('min') ?? 20);
    return marker + Math.max(0, Math.min(indent, most));
  }

  /** Under 'linebreak', the blank before a word that does not fit takes the rest of the row. */
  private padBeforeWord(text: Bytes, at: number, column: number, cells: number): number {
    const breakAt = this.window.options.get(opt.breakat);
    const isBreak = (index: number): boolean =>
      index < text.length && breakAt.includes(text[index]);
    if (!isBreak(at) || isBreak(at + 1) || at < skipWhite(text)) return cells;
    const rowEnd = column + cells - 1 + this.roomInRow(column + cells - 1);
    let reached = column + cells;
    for (let next = at + 1; next < text.length; next += charLength(text, next)) {
      if (next > at + 1 && !isBreak(next) && isBreak(next - 1)) break;
      reached += super.cells(text, next, reached);
      if (reached > rowEnd) return rowEnd - column;
    }
    return cells;
  }
}

function showBreakOf({ options }: Window): Bytes {
  const marker = options.get(opt.showbreak);
  return marker === 'NONE' ? '' : marker;
}

/** The cells that `text` takes from `column` on, tabs included. */
export function displayWidth(buffer: TextBuffer, text: Bytes, column = 0): number {
  return new Ruler(buffer).advance(text, text.length, column) - column;
}
