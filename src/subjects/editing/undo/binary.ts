// Big-endian numbers and counted strings, as an undo file holds them.
import type { Bytes, Position } from '../../../foundations/text';

/** The file ended early, or holds something that cannot be. `part` says where. */
export class Corrupt {
  constructor(readonly part: Bytes) {}
}

export class BinaryReader {
  /** Where each counted string starts and ends, of those read so far. */
  readonly textSpans: [number, number][] = [];
  private at = 0;

  constructor(private readonly data: Bytes) {}

  bytes(length: number): Bytes {
    if (this.at + length > this.data.length) throw new Corrupt('truncated');
    this.at += length;
    return this.data.slice(this.at - length, this.at);
  }

  number(size = 4): number {
    return [...this.bytes(size)].reduce((value, byte) => value * 256 + byte.charCodeAt(0), 0);
  }

  text(): Bytes {
    const length = this.number();
    this.textSpans.push([this.at, this.at + length]);
    return this.bytes(length);
  }

  position(): Position {
    const [line, col] = [this.number(), this.number(), this.number()];
    return { line, col };
  }
}

export function packNumber(value: number, size = 4): Bytes {
  const byteAt = (index: number): number => Math.floor(value / 256 ** (size - 1 - index)) & 0xff;
  return String.fromCharCode(...Array.from({ length: size }, (_, index) => byteAt(index)));
}

export const packText = (text: Bytes): Bytes => packNumber(text.length) + text;

export function packPosition(position: Position | undefined): Bytes {
  return packNumber(position?.line ?? 0) + packNumber(position?.col ?? 0) + packNumber(0);
}
