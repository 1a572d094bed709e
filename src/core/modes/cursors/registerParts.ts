// A register that several cursors filled holds a part for each, in the order of the text.
import type { Bytes } from '../../../foundations/text';
import { type Needs, storeRegister, textContent } from '../../editor';
import type { RegisterContent, RegisterSnapshot } from '../../model';

/** Other programs get all the parts, one to a line, as they do from VS Code. */
function joined(parts: readonly RegisterContent[]): RegisterContent {
  const lines = parts.flatMap((part) => part.lines);
  return { kind: parts.every(({ kind }) => kind === 'linewise') ? 'linewise' : 'charwise', lines };
}

/** Lets each cursor work on the registers as they were before the command, and gathers the results. */
export class RegisterRound {
  private readonly before: RegisterSnapshot;
  /** By the cursor's rank before the command. */
  private readonly after = new Map<number, RegisterSnapshot>();

  constructor(
    private readonly editor: Needs<'host' | 'registers'>,
    private readonly count: number,
  ) {
    this.before = editor.registers.snapshot();
    editor.registers.clipboardFound = undefined;
  }

  begin(rank: number): void {
    const { registers, host } = this.editor;
    const hasWrittenClipboard = registers.whole('+') !== this.before.contents.get('+');
    if (hasWrittenClipboard && registers.clipboardFound !== undefined)
      host.clipboard.write(registers.clipboardFound);
    registers.restore(this.before);
    registers.cursor = { rank, count: this.count };
  }

  end(rank: number): void {
    const { registers } = this.editor;
    this.after.set(rank, registers.snapshot());
    registers.cursor = undefined;
  }

  /** `ranks` has the cursors that are left, in their new order, by their ranks before. */
  gather(first: number, ranks: readonly number[]): void {
    const { registers } = this.editor;
    const leading = this.after.get(first) ?? this.before;
    const all = [...new Set([...this.after.values()].map(({ contents }) => contents))];
    const names = new Set<string>();
    for (const contents of all) contents.forEach((_, name) => names.add(name));
    const isReordered = ranks.length !== this.count || ranks.some((rank, at) => rank !== at);
    registers.restore(leading);
    for (const name of names) {
      const old = this.before.contents.get(name);
      const isWritten = all.some((contents) => contents.get(name) !== old);
      const partAt = (rank: number): RegisterContent => this.partOf(name, rank, leading);
      if (!isWritten) {
        if (isReordered && old?.parts?.length === this.count && ranks.length > 1)
          registers.set(name, { ...old, parts: ranks.map(partAt) });
      } else if (name === '+') {
        // Cursors that have become one leave all their text on the clipboard.
        const everyone = [...this.after.keys()].sort((a, b) => a - b).map(partAt);
        storeRegister(this.editor, name, { ...joined(everyone), parts: ranks.map(partAt) });
      } else if (name !== '*') {
        registers.set(name, { ...partAt(first), parts: ranks.map(partAt) });
      }
    }
  }

  private partOf(name: Bytes, rank: number, leading: RegisterSnapshot): RegisterContent {
    const { contents, unnamed } = this.after.get(rank) ?? this.before;
    // One command may fill `"-` at one cursor and `"1` at another.
    const content = contents.get(name === leading.unnamed ? (unnamed ?? name) : name);
    return content?.parts?.length === this.count
      ? content.parts[rank]
      : { ...(content ?? textContent('')), parts: undefined };
  }
}
