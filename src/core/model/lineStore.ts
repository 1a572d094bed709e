import type { Bytes } from '../../foundations/text';

const CHUNK_SIZE = 128;
/** Past any line, and unlike Infinity a small integer, which V8 keeps unboxed. */
const NO_LINE = 0x3fffffff;
const LARGEST_CHUNK = 2 * CHUNK_SIZE;

interface Chunk {
  lines: Bytes[];
  /** Parallel to `lines`, once any of them has been flagged. */
  flags: boolean[] | undefined;
}

const unflagged = (count: number): boolean[] => new Array<boolean>(count).fill(false);

/** In a short array this is several times quicker than `splice`, which also collects what it removes. */
function spliceInPlace<T>(items: T[], start: number, count: number, added: readonly T[]): void {
  const { length } = items;
  const growth = added.length - count;
  for (let more = 0; more < growth; more++) items.push(added[0]);
  if (growth > 0)
    for (let at = length - 1; at >= start + count; at--) items[at + growth] = items[at];
  else for (let at = start + count; at < length; at++) items[at + growth] = items[at];
  for (let fewer = growth; fewer < 0; fewer++) items.pop();
  for (let at = 0; at < added.length; at++) items[start + at] = added[at];
}

/** Lines in chunks, so that an edit anywhere costs the same. Indexes count from 0. */
export class LineStore {
  length = 0;
  private chunks: Chunk[] = [];
  /** A Fenwick tree of the chunks' lengths. */
  private sums = new Int32Array(0);
  // Most reads are near the last one.
  private nearIndex = 0;
  private nearStart = 0;
  private nearLines: Bytes[] = [];
  /** No line before this one is flagged. */
  private firstFlagged = NO_LINE;

  constructor(lines: readonly Bytes[]) {
    this.replaceChunks(0, 0, { lines: lines as Bytes[], flags: undefined });
    this.length = lines.length;
  }

  get(index: number): Bytes {
    const offset = this.seek(index);
    return this.nearLines[offset];
  }

  set(index: number, text: Bytes): void {
    const offset = this.seek(index);
    this.nearLines[offset] = text;
  }

  slice(start: number, end: number): Bytes[] {
    const lines = new Array<Bytes>(Math.max(0, end - start));
    for (let index = start; index < end; index++) lines[index - start] = this.get(index);
    return lines;
  }

  splice(start: number, count: number, added: readonly Bytes[]): void {
    const offset = this.seek(start);
    const chunk = this.chunks[this.nearIndex];
    const growth = added.length - count;
    const newLength = chunk.lines.length + growth;
    if (offset + count <= chunk.lines.length && newLength > 0 && newLength <= LARGEST_CHUNK) {
      spliceInPlace(chunk.lines, offset, count, added);
      if (chunk.flags)
        spliceInPlace(
          chunk.flags,
          offset,
          count,
          added.map(() => false),
        );
      for (let node = this.nearIndex + 1; node < this.sums.length; node += node & -node) {
        this.sums[node] += growth;
      }
    } else {
      this.spliceAcrossChunks(start, count, added);
    }
    this.length += growth;
    if (this.firstFlagged > start && this.firstFlagged !== NO_LINE) {
      this.firstFlagged = Math.max(start, this.firstFlagged + growth);
    }
  }

  /** Flags stay with their lines through edits; `:global` works through them. */
  flag(index: number): void {
    const offset = this.seek(index);
    const chunk = this.chunks[this.nearIndex];
    (chunk.flags ??= unflagged(chunk.lines.length))[offset] = true;
    this.firstFlagged = Math.min(this.firstFlagged, index);
  }

  /** Gives whether the line had one. */
  unflag(index: number): boolean {
    if (index < this.firstFlagged) return false;
    const offset = this.seek(index);
    const { flags } = this.chunks[this.nearIndex];
    if (!flags?.[offset]) return false;
    flags[offset] = false;
    return true;
  }

  /** Clears the first flag, and gives its line's index. */
  takeFlagged(): number | undefined {
    while (this.firstFlagged < this.length) {
      const offset = this.seek(this.firstFlagged);
      const { flags, lines } = this.chunks[this.nearIndex];
      const found = flags?.indexOf(true, offset) ?? -1;
      this.firstFlagged = this.nearStart + (found < 0 ? lines.length : found);
      if (flags && found >= 0) {
        flags[found] = false;
        return this.firstFlagged;
      }
    }
    return undefined;
  }

  clearFlags(): void {
    for (const chunk of this.chunks) chunk.flags = undefined;
    this.firstFlagged = NO_LINE;
  }

  /** Makes the chunk that holds `index` the near one, and gives the offset in it. */
  private seek(index: number): number {
    const offset = index - this.nearStart;
    if (offset >= 0 && offset < this.nearLines.length) return offset;
    let chunk = 0;
    let start = 0;
    for (let step = 1 << (31 - Math.clz32(this.chunks.length)); step > 0; step >>= 1) {
      if (chunk + step < this.chunks.length && start + this.sums[chunk + step] <= index) {
        chunk += step;
        start += this.sums[chunk];
      }
    }
    this.nearIndex = chunk;
    this.nearStart = start;
    this.nearLines = this.chunks[chunk].lines;
    return index - start;
  }

  private spliceAcrossChunks(start: number, count: number, added: readonly Bytes[]): void {
    const headLength = this.seek(start);
    const first = this.nearIndex;
    const tailStart = this.seek(start + count);
    const last = this.nearIndex;
    const [head, tail] = [this.chunks[first], this.chunks[last]];
    const flagsOf = (chunk: Chunk): boolean[] => chunk.flags ?? unflagged(chunk.lines.length);
    const join = <T>(before: T[], middle: readonly T[], after: T[]): T[] =>
      before.slice(0, headLength).concat(middle, after.slice(tailStart));
    const hasFlags = head.flags !== undefined || tail.flags !== undefined;
    this.replaceChunks(first, last + 1, {
      lines: join(head.lines, added, tail.lines),
      flags: hasFlags ? join(flagsOf(head), unflagged(added.length), flagsOf(tail)) : undefined,
    });
  }

  private replaceChunks(first: number, end: number, { lines, flags }: Chunk): void {
    const pieces: Chunk[] = [];
    for (let at = 0; at < lines.length; at += CHUNK_SIZE) {
      const stop = at + CHUNK_SIZE;
      pieces.push({ lines: lines.slice(at, stop), flags: flags?.slice(at, stop) });
    }
    this.chunks = this.chunks.slice(0, first).concat(pieces, this.chunks.slice(end));
    if (this.chunks.length === 0) this.chunks.push({ lines: [], flags: undefined });
    this.sums = new Int32Array(this.chunks.length + 1);
    for (let node = 1; node < this.sums.length; node++) {
      this.sums[node] += this.chunks[node - 1].lines.length;
      const parent = node + (node & -node);
      if (parent < this.sums.length) this.sums[parent] += this.sums[node];
    }
    this.nearIndex = 0;
    this.nearStart = 0;
    this.nearLines = this.chunks[0].lines;
  }
}
