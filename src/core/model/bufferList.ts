import { Signal } from '../../foundations/basics';
import { type Bytes, foldedCase } from '../../foundations/text';
import { BUFFER_OPTIONS, OptionStore } from '../optionTable';
import { type BufferSurroundings, TextBuffer } from './buffer';

/** One key for `Src\A.c` and `src/a.c`, which name the same file on Windows. */
const nameKey = (name: Bytes): Bytes => foldedCase(name).replaceAll('\\', '/');

export class BufferList {
  lastNumber = 0;
  /** Its text is about to be dropped. */
  readonly unloading = new Signal<TextBuffer>();
  /** It left the buffer list by `:bdelete`, or is about to be wiped out. */
  readonly deleted = new Signal<TextBuffer>();
  readonly wipedOut = new Signal<TextBuffer>();
  readonly renamed = new Signal<TextBuffer>();
  private readonly byNumber = new Map<number, TextBuffer>();
  /** Their numbers, by the `nameKey` of each name that they have had. */
  private readonly byName = new Map<Bytes, number[]>();

  constructor(
    private readonly globalOptions: OptionStore,
    readonly surroundings: BufferSurroundings,
  ) {}

  get(number: number): TextBuffer | undefined {
    return this.byNumber.get(number);
  }

  all(): TextBuffer[] {
    return [...this.byNumber.values()];
  }

  /** Call when a buffer has been given a name. */
  noteName(buffer: TextBuffer, name: Bytes | undefined): void {
    if (!name) return;
    const numbers = new Set([buffer, ...this.namedLike(name)].map(({ number }) => number));
    this.byName.set(
      nameKey(name),
      [...numbers].sort((a, b) => a - b),
    );
  }

  /** Those that may have this full or short name, by number. It spares going through all of them. */
  namedLike(name: Bytes): TextBuffer[] {
    return (
      this.byName.get(nameKey(name))?.flatMap((number) => this.byNumber.get(number) ?? []) ?? []
    );
  }

  /** A buffer that the user never saw has been wiped out, so its number may be used again. */
  takeBackNumber({ number, isValid }: TextBuffer): void {
    if (!isValid && number === this.lastNumber) this.lastNumber--;
  }

  /** Adds an unloaded buffer without a name, and fires nothing. */
  create(): TextBuffer {
    const options = new OptionStore(this.globalOptions);
    for (const option of BUFFER_OPTIONS) {
      if (option.isOwn) options.set(option, option.initial);
      else options.inherit(option, this.globalOptions);
    }
    const buffer = new TextBuffer(++this.lastNumber, options, this.surroundings);
    this.byNumber.set(buffer.number, buffer);
    return buffer;
  }

  remove(buffer: TextBuffer): void {
    buffer.isValid = false;
    this.byNumber.delete(buffer.number);
    this.wipedOut.emit(buffer);
  }
}
