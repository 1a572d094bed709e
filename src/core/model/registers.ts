import type { Bytes } from '../../foundations/text';

export type RegionKind = 'charwise' | 'linewise' | 'blockwise';

export interface RegisterContent {
  readonly kind: RegionKind;
  readonly lines: readonly Bytes[];
  /** A block's width in screen cells. */
  readonly width?: number;
}

/** A register whose text belongs to another subject, such as `/` and `#`. */
export interface RegisterSource {
  read(): Bytes | undefined;
  write?(text: Bytes): void;
}

/** The registers that hold text of their own. `core/editor` knows the special ones too. */
export class Registers {
  /** The register that `"` stands for: the one written last. */
  unnamed: string | undefined = undefined;
  /** `".` */
  lastInserted: Bytes | undefined = undefined;
  /** `":` */
  lastCommandLine: Bytes | undefined = undefined;
  /** The source of `"=`. */
  expression: Bytes | undefined = undefined;
  readonly sources = new Map<string, RegisterSource>();
  /** The register that `@@` runs. */
  lastExecuted: Bytes | undefined = undefined;
  /** When each was set, in milliseconds since 1970, so that of two editors' the newer is kept. */
  readonly times = new Map<string, number>();
  private contents = new Map<string, RegisterContent>();

  constructor(private readonly now: () => number) {}

  get(name: string): RegisterContent | undefined {
    return this.contents.get(name);
  }

  /** Gives the way to put every register back as it is now. */
  keep(): () => void {
    const { unnamed } = this;
    const contents = new Map(this.contents);
    return () => {
      this.unnamed = unnamed;
      this.contents = contents;
    };
  }

  set(name: string, content: RegisterContent | undefined): void {
    this.times.set(name, this.now());
    if (content) this.contents.set(name, content);
    else this.contents.delete(name);
  }
}
