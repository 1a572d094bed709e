import type { Bytes } from '../../base/bytes';
import type { TextBuffer } from '../../model/buffer';
import type { Dict } from '../../value/value';
import type { Editor } from '../editor';

export interface EventDetails {
  /** `<abuf>`. The default is the current buffer. */
  readonly buffer?: TextBuffer;
  /** What patterns are matched against. The default is the buffer's name. */
  readonly match?: Bytes;
  /** `v:event` */
  readonly data?: Dict;
}

export class Autocommands {
  private readonly commands = new Map<string, Bytes[]>();

  constructor(private readonly editor: Editor) {}

  /** Cheap, so that callers can skip preparing an event that nobody wants. */
  has(event: string): boolean {
    return this.commands.has(event);
  }

  /** Gives whether any command ran. */
  fire(event: string, _details: EventDetails = {}): boolean {
    for (const command of this.commands.get(event) ?? []) this.editor.evaluator.execute(command);
    return this.has(event);
  }
}
