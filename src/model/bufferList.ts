import { OptionStore } from '../options/store';
import { type BufferSurroundings, TextBuffer } from './buffer';

export class BufferList {
  lastNumber = 0;
  private readonly byNumber = new Map<number, TextBuffer>();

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

  /** Adds an unloaded buffer without a name, and fires nothing. */
  create(): TextBuffer {
    const options = new OptionStore(this.globalOptions);
    const buffer = new TextBuffer(++this.lastNumber, options, this.surroundings);
    this.byNumber.set(buffer.number, buffer);
    return buffer;
  }
}
