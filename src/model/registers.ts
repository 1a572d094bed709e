import type { Bytes } from '../base/bytes';

export interface RegisterContent {
  readonly kind: 'charwise' | 'linewise' | 'blockwise';
  readonly lines: readonly Bytes[];
  /** A block's width in screen cells. */
  readonly width?: number;
}

/** The registers that hold text of their own. `editor/registers` knows the special ones too. */
export class Registers {
  private readonly contents = new Map<string, RegisterContent>();

  get(name: string): RegisterContent | undefined {
    return this.contents.get(name);
  }

  set(name: string, content: RegisterContent): void {
    this.contents.set(name, content);
  }
}
