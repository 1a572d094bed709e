// What `.` repeats; see `:help single-repeat`.
import type { Bytes } from '../../foundations/text';
import type { ScriptOrigin } from '../editor';
import type { VisualKind } from '../model';

/** The size of a Visual area, for making one like it elsewhere. */
export interface VisualShape {
  readonly kind: VisualKind;
  readonly lineCount: number;
  /** Its width; for charwise text in several lines, its last column. `MAX_COL` after `$`. */
  readonly columns: number;
}

export interface Repeatable {
  readonly keys: Bytes;
  readonly count?: number;
  readonly register?: Bytes;
  readonly shape?: VisualShape;
}

export interface RecordedChange {
  readonly command: Repeatable;
  /** The keys that followed the command, as in Insert mode. */
  readonly typed: Bytes;
}

export class Repeater {
  /** The change before the last. In Insert mode, that is the one that CTRL-O `.` means. */
  previous: RecordedChange | undefined = undefined;
  /** Set from `.` until the operator that it typed takes it. */
  pendingShape: VisualShape | undefined = undefined;
  /** While an insert is typed again for its count, nothing is recorded. */
  isPaused = false;
  /** The script of a `<ScriptCmd>` that is part of the change. */
  scriptOrigin: ScriptOrigin | undefined = undefined;
  private command: Repeatable | undefined = undefined;
  private typedKeys: Bytes = '';

  get last(): RecordedChange | undefined {
    return this.command && { command: this.command, typed: this.typedKeys };
  }

  get typed(): Bytes {
    return this.typedKeys;
  }

  start(command: Repeatable): void {
    if (this.isPaused) return;
    this.previous = this.last;
    this.command = command;
    this.typedKeys = '';
  }

  add(keys: Bytes): void {
    if (!this.isPaused) this.typedKeys += keys;
  }

  /** The change that was started did not happen. */
  cancel(): void {
    if (!this.isPaused) this.adopt(this.previous);
  }

  /** Functions and autocommands leave `.` as it was. Gives the way to put it back. */
  keep(): () => void {
    const { command, typedKeys, previous, pendingShape } = this;
    return () => {
      this.command = command;
      this.typedKeys = typedKeys;
      this.previous = previous;
      this.pendingShape = pendingShape;
    };
  }

  private adopt(change: RecordedChange | undefined): void {
    this.command = change?.command;
    this.typedKeys = change?.typed ?? '';
  }
}

/** `text` as keys that Insert mode or the command line takes literally. */
export function literalKeys(text: Bytes): Bytes {
  return text
    .replace(/[\x00-\x1f\x7f]/g, '\x16$&')
    .replace(/0$/, '\x16048')
    .replace(/\^$/, '\x16^');
}
