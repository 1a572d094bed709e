// xterm.js, without a screen. It has a bundle of its own, which loads with the first terminal.
import { SerializeAddon } from '@xterm/addon-serialize';
import { Unicode11Addon } from '@xterm/addon-unicode11';
import { type IBufferCell, type IBufferLine, type IMarker, Terminal } from '@xterm/headless';
import { Signal } from '../../../foundations/basics';
import type {
  Cell,
  CellAttribute,
  CellColour,
  Emulator,
  TerminalCursor,
  TerminalSize,
} from '../../../foundations/host';
import { type Bytes, toBytes } from '../../../foundations/text';

const SHOWS_CURSOR = 25;
const BLINKS = 12;
/** Modes that xterm.js neither tells of nor replays: the cursor's, and the forms of mouse reports. */
const FOLLOWED_MODES = [SHOWS_CURSOR, BLINKS, 1006, 1016];

const ATTRIBUTES: readonly (readonly [CellAttribute, (cell: IBufferCell) => number])[] = [
  ['bold', (cell) => cell.isBold()],
  ['italic', (cell) => cell.isItalic()],
  ['underline', (cell) => cell.isUnderline()],
  ['strike', (cell) => cell.isStrikethrough()],
  ['reverse', (cell) => cell.isInverse()],
];

function colourOf(value: number, isRgb: boolean, isDefault: boolean): CellColour {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : value;
}

const describeCell = (cell: IBufferCell): Cell => ({
  text: toBytes(cell.getChars()),
  width: cell.getWidth(),
  foreground: colourOf(cell.getFgColor(), cell.isFgRGB(), cell.isFgDefault()),
  background: colourOf(cell.getBgColor(), cell.isBgRGB(), cell.isBgDefault()),
  attributes: ATTRIBUTES.filter(([, isOn]) => isOn(cell)).map(([name]) => name),
});

export class XtermEmulator implements Emulator {
  readonly replied = new Signal<Bytes>();
  readonly requested = new Signal<{ code: 7 | 51; text: Bytes }>();
  title: Bytes = '';
  private readonly terminal: Terminal;
  private readonly serializer = new SerializeAddon();
  private readonly modes = new Map<number, boolean>();
  private shape: TerminalCursor['shape'] = 'block';
  private cursorColour: Bytes = '';
  /** The last row that had scrolled off at `takeChanges`, and its index then. */
  private seen: { readonly marker: IMarker; index: number } | undefined = undefined;

  constructor({ rows, columns }: TerminalSize) {
    const options = { rows, cols: columns, allowProposedApi: true, logLevel: 'off' } as const;
    const terminal = (this.terminal = new Terminal(options));
    terminal.loadAddon(this.serializer);
    // VS Code's terminal takes the widths of characters from the same tables.
    terminal.loadAddon(new Unicode11Addon());
    terminal.unicode.activeVersion = '11';
    terminal.onData((data) => data !== '' && this.replied.emit(toBytes(data)));
    terminal.onTitleChange((title) => (this.title = toBytes(title)));
    this.followCursor();
    for (const code of [7, 51] as const) {
      terminal.parser.registerOscHandler(code, (text) => {
        this.requested.emit({ code, text: toBytes(text) });
        return true;
      });
    }
  }

  get size(): TerminalSize {
    return { rows: this.terminal.rows, columns: this.terminal.cols };
  }

  get scrolled(): number {
    return this.terminal.buffer.normal.baseY;
  }

  get cursor(): TerminalCursor {
    const { cursorY, cursorX } = this.terminal.buffer.active;
    return {
      row: cursorY,
      column: Math.min(cursorX, this.terminal.cols - 1),
      isVisible: this.modes.get(SHOWS_CURSOR) ?? true,
      blinks: this.modes.get(BLINKS) ?? false,
      shape: this.shape,
      colour: this.cursorColour,
    };
  }

  get isAlternate(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  get hasApplicationKeys(): boolean {
    return this.terminal.modes.applicationCursorKeysMode;
  }

  write(data: Bytes): void {
    // Output is parsed at once only if it follows a key, and the engine's thread runs no timers.
    this.terminal.input('');
    this.terminal.write(Buffer.from(data, 'latin1'));
  }

  resize({ rows, columns }: TerminalSize): void {
    this.seen?.marker.dispose();
    this.terminal.resize(columns, rows);
  }

  limitScrollback(rows: number): void {
    this.terminal.options.scrollback = rows;
  }

  row(index: number): Bytes {
    return toBytes(this.line(index)?.translateToString(true) ?? '');
  }

  isWrapped(index: number): boolean {
    return this.line(index)?.isWrapped ?? false;
  }

  cells(index: number): Cell[] {
    const line = this.line(index);
    const all = Array.from(
      { length: line?.length ?? 0 },
      (_, at) => line?.getCell(at) ?? [],
    ).flat();
    const end = all.findLastIndex((cell) => cell.getChars() !== '') + 1;
    return all
      .slice(0, end)
      .filter((cell) => cell.getWidth() > 0)
      .map(describeCell);
  }

  takeChanges(): { dropped: number; kept: number } {
    const { seen, terminal } = this;
    const kept = !seen || seen.marker.isDisposed ? 0 : seen.marker.line + 1;
    const dropped = seen && kept > 0 ? seen.index + 1 - kept : 0;
    if (seen) seen.index -= dropped;
    if (!this.isAlternate && this.scrolled > 0) {
      seen?.marker.dispose();
      const marker = terminal.registerMarker(-terminal.buffer.normal.cursorY - 1);
      this.seen = marker && { marker, index: marker.line };
    }
    return { dropped, kept };
  }

  replay(): Bytes {
    const modes = [...this.modes].map(([mode, isOn]) => `\x1b[?${mode}${isOn ? 'h' : 'l'}`);
    return toBytes(this.serializer.serialize() + modes.join(''));
  }

  private line(index: number): IBufferLine | undefined {
    const { normal, active } = this.terminal.buffer;
    const onScreen = index - normal.baseY;
    if (onScreen >= this.terminal.rows || index < 0) return undefined;
    return onScreen < 0 ? normal.getLine(index) : active.getLine(active.baseY + onScreen);
  }

  /** Each handler gives false, so that xterm.js acts on the sequence too. */
  private followCursor(): void {
    const { parser } = this.terminal;
    for (const final of ['h', 'l']) {
      parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        for (const mode of FOLLOWED_MODES)
          if (modes.includes(mode)) this.modes.set(mode, final === 'h');
        return false;
      });
    }
    parser.registerCsiHandler({ intermediates: ' ', final: 'q' }, ([given]) => {
      const style = Number(given) || 1;
      this.shape = style <= 2 ? 'block' : style <= 4 ? 'underline' : 'bar';
      this.modes.set(BLINKS, style % 2 === 1);
      return false;
    });
    parser.registerOscHandler(12, (colour) => {
      if (colour !== '?') this.cursorColour = toBytes(colour);
      return false;
    });
  }
}
