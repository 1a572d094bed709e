/** Finds the items that lie in a line. It holds for as long as no line is added or removed. */
export class LineIndex<T> {
  private readonly byLine = new Map<number, T[]>();

  constructor(items: Iterable<T>, linesOf: (item: T) => readonly number[]) {
    for (const item of items) {
      for (const line of linesOf(item)) {
        const known = this.byLine.get(line);
        if (!known) this.byLine.set(line, [item]);
        else if (known[known.length - 1] !== item) known.push(item);
      }
    }
  }

  at(line: number): readonly T[] {
    return this.byLine.get(line) ?? [];
  }
}
