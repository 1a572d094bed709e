import type { Bytes } from '../base/bytes';
import type { Editor } from '../editor/editor';

export class Input {
  private typed: Bytes = '';

  constructor(private readonly editor: Editor) {}

  /** Adds keys as if the user had typed them. */
  type(keys: Bytes): void {
    this.typed += keys;
  }
}
