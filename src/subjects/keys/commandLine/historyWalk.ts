// Going through older lines with the cursor keys.
import type { Editor } from '../../../core/editor';
import type { EditedLine } from '../../../core/modes';
import { type HistoryEntry, historyForType, historyOf } from '../../../core/patterns';
import { type Bytes, ctrl, K, type Key } from '../../../foundations/text';

const OLDER: readonly Key[] = [K.Up, K.ShiftUp, K.PageUp, ctrl('p')];
const NEWER: readonly Key[] = [K.Down, K.ShiftDown, K.PageDown, ctrl('n')];

export const isHistoryKey = (key: Key): boolean => OLDER.includes(key) || NEWER.includes(key);

/** A search that was typed after `?` is recalled after `/` with its delimiters changed. */
function withDelimiter({ text, separator }: HistoryEntry, delimiter: Bytes): Bytes {
  if (separator === delimiter) return text;
  return text.replace(/\\[^]|[/?]/g, (item) => {
    if (item === separator) return delimiter;
    return item === delimiter ? `\\${item}` : item;
  });
}

export class HistoryWalk {
  /** How many entries back the line is from; 0 is the typed line. */
  private depth = 0;
  /** What was in front of the cursor when the walk began. */
  private typed: Bytes | undefined = undefined;

  constructor(
    private readonly editor: Editor,
    private readonly line: EditedLine,
  ) {}

  /** After any other key, the line as it then is decides what matches. */
  interrupt(): void {
    this.typed = undefined;
  }

  /** Gives false if there is nothing further. */
  step(key: Key): boolean {
    const { line } = this;
    const { entries } = historyOf(this.editor, historyForType(line.type));
    const typed = (this.typed ??= line.before);
    const prefix = key === K.Up || key === K.Down ? typed : '';
    const step = OLDER.includes(key) ? 1 : -1;
    let depth = this.depth + step;
    while (depth > 0 && entries[entries.length - depth]?.text.startsWith(prefix) === false)
      depth += step;
    if (depth < 0 || depth > entries.length) return false;
    this.depth = depth;
    const entry = entries[entries.length - depth];
    if (depth === 0) line.set(typed);
    else line.set(line.isSearch ? withDelimiter(entry, line.type) : entry.text);
    return true;
  }
}
