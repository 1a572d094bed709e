import type { Bytes } from '../../foundations/text';

export type RegionKind = 'charwise' | 'linewise' | 'blockwise';

export interface RegisterContent {
  readonly kind: RegionKind;
  readonly lines: readonly Bytes[];
  /** A block's width in screen cells. */
  readonly width?: number;
  /** If several cursors filled the register: each one's text, in the order of the buffer. */
  readonly parts?: readonly RegisterContent[];
}

export interface RegisterSnapshot {
  readonly unnamed: string | undefined;
  readonly contents: ReadonlyMap<string, RegisterContent>;
}

/** A register whose text belongs to another subject, such as `/` and `#`. */
export interface RegisterSource {
  read(): Bytes | undefined;
  write?(text: Bytes): void;
}

/** Takes the place of the system's clipboard for `+` and `*`. */
export interface ClipboardProvider {
  read(name: Bytes): RegisterContent | undefined;
  write(name: Bytes, content: RegisterContent | undefined): void;
}

const NUMBERED = [...'123456789'];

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
  clipboardProvider: ClipboardProvider | undefined = undefined;
  /** The register that `@@` runs. */
  lastExecuted: Bytes | undefined = undefined;
  /** When each was set, in milliseconds since 1970, so that of two editors' the newer is kept. */
  readonly times = new Map<string, number>();
  /** While one of several cursors has its turn: which it is, in the order of the buffer. */
  cursor: { readonly rank: number; readonly count: number } | undefined = undefined;
  /** The clipboard's text when a command first read it, which the other cursors must find too. */
  clipboardFound: Bytes | undefined = undefined;
  private contents: ReadonlyMap<string, RegisterContent> = new Map();
  /** `contents`, unless a snapshot shares it. */
  private own: Map<string, RegisterContent> | undefined = undefined;

  constructor(private readonly now: () => number) {}

  /** A cursor gets its own part, if the register has one for each. */
  get(name: string): RegisterContent | undefined {
    const { cursor } = this;
    const content = this.contents.get(name);
    return cursor && content?.parts?.length === cursor.count ? content.parts[cursor.rank] : content;
  }

  whole(name: string): RegisterContent | undefined {
    return this.contents.get(name);
  }

  snapshot(): RegisterSnapshot {
    this.own = undefined;
    return { unnamed: this.unnamed, contents: this.contents };
  }

  restore({ unnamed, contents }: RegisterSnapshot): void {
    this.unnamed = unnamed;
    this.contents = contents;
    this.own = undefined;
  }

  /** Into register 1, whose text goes to 2, and so on. */
  pushDeleted(content: RegisterContent): void {
    const time = this.now();
    for (let at = NUMBERED.length - 1; at > 0; at--)
      this.set(NUMBERED[at], this.get(NUMBERED[at - 1]), time);
    this.set('1', content, time);
  }

  set(name: string, content: RegisterContent | undefined, time = this.now()): void {
    this.times.set(name, time);
    const own = (this.contents = this.own ??= new Map(this.contents));
    if (content) own.set(name, content);
    else own.delete(name);
  }
}
