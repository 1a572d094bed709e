import type { Bytes } from '../../foundations/text';
import type { ScriptOrigin } from '../editor';

/** The modes that a mapping can be for, as bits. The values are those of `mode_bits` in script. */
export const MapMode = {
  none: 0,
  normal: 0x01,
  visual: 0x02,
  operator: 0x04,
  commandLine: 0x08,
  insert: 0x10,
  language: 0x20,
  select: 0x40,
  terminal: 0x80,
} as const;

/** Which mappings apply to keys: all, none, or those that start with `<SID>`. */
export type Remap = 'all' | 'none' | 'script';

/** A mapping or an abbreviation. */
export interface Mapping {
  readonly lhs: Bytes;
  /** Keys such as `<C-I>` have a plain form too, here Tab. That is mapped as well, by a hidden twin. */
  readonly plainLhs?: Bytes;
  readonly isTwin?: boolean;
  readonly rhs: Bytes;
  /** The right-hand side as it was written. */
  readonly source: Bytes;
  readonly modes: number;
  readonly remap: Remap;
  readonly isExpression: boolean;
  readonly isSilent: boolean;
  readonly isNowait: boolean;
  readonly origin: ScriptOrigin;
}

/** A mapping, and when its keys were first mapped. */
interface Entry {
  readonly mapping: Mapping;
  readonly age: number;
}

const NO_ENTRIES: readonly Entry[] = [];
const newestFirst = (entries: Entry[]): Mapping[] =>
  (entries.length > 1 ? entries.sort((a, b) => b.age - a.age) : entries).map(
    ({ mapping }) => mapping,
  );

/** The global mappings or one buffer's, or their abbreviations. Newer ones come first. */
export class MappingTable {
  /** Grows with each change. */
  version = 0;
  private readonly byKeys = new Map<Bytes, readonly Entry[]>();
  /** How many left-hand sides begin with each run of bytes, or are it. */
  private readonly beginnings = new Map<Bytes, number>();
  private listed: Mapping[] | undefined = undefined;
  private endings: Set<Bytes> | undefined = undefined;

  /**
   * With `isGrouped`, entries are listed by their first byte, as `:map` does and `:abbreviate` does
   * not.
   */
  constructor(private readonly isGrouped: boolean) {}

  get isEmpty(): boolean {
    return this.byKeys.size === 0;
  }

  hasBeginning(keys: Bytes): boolean {
    return this.beginnings.has(keys);
  }

  hasEnding(byte: Bytes): boolean {
    this.endings ??= new Set([...this.byKeys.keys()].map((lhs) => lhs.slice(-1)));
    return this.endings.has(byte);
  }

  named(lhs: Bytes): Mapping[] {
    return this.entriesOf(lhs).map(({ mapping }) => mapping);
  }

  /** Those that `keys` begin with and, with `longerToo`, those that begin with `keys`. */
  overlapping(keys: Bytes, longerToo: boolean): Mapping[] {
    const found: Entry[] = [];
    let length = 0;
    while (length < keys.length) {
      const beginning = keys.slice(0, length + 1);
      if (!this.beginnings.has(beginning)) break;
      const entries = this.byKeys.get(beginning);
      if (entries) found.push(...entries);
      length++;
    }
    const mayGrow = longerToo && length === keys.length;
    if (mayGrow && (this.beginnings.get(keys) ?? 0) > Number(this.byKeys.has(keys))) {
      for (const [lhs, entries] of this.byKeys)
        if (lhs !== keys && lhs.startsWith(keys)) found.push(...entries);
    }
    return newestFirst(found);
  }

  startingLike(keys: Bytes): readonly Mapping[] {
    if (!this.isGrouped) return this.everyOne();
    return this.beginnings.has(keys[0])
      ? this.everyOne().filter(({ lhs }) => lhs[0] === keys[0])
      : [];
  }

  some(matches: (mapping: Mapping) => boolean): boolean {
    for (const entries of this.byKeys.values())
      if (entries.some(({ mapping }) => matches(mapping))) return true;
    return false;
  }

  /** In the order that `:map` lists them. */
  all(): Mapping[] {
    const normalModes = MapMode.normal | MapMode.visual | MapMode.select | MapMode.operator;
    const rank = ({ lhs, modes }: Mapping): number =>
      this.isGrouped ? lhs.charCodeAt(0) ^ (modes & normalModes ? 0 : 0x80) : 0;
    return this.everyOne()
      .filter(({ isTwin }) => !isTwin)
      .sort((a, b) => rank(a) - rank(b));
  }

  /** It takes the place of mappings for the same keys, in its own modes. */
  add(mapping: Mapping): void {
    const { lhs, plainLhs, modes } = mapping;
    if (plainLhs !== undefined)
      this.add({ ...mapping, lhs: plainLhs, plainLhs: undefined, isTwin: true });
    const entries = this.entriesOf(lhs);
    const replaced = entries.find((old) => !(old.mapping.modes & ~modes));
    const kept = entries.flatMap((old) => withoutModes(old, modes));
    this.setEntries(lhs, [{ mapping, age: replaced?.age ?? this.version }, ...kept]);
  }

  /** Takes `modes` from the mappings that `matches` picks. Gives whether any had one of them. */
  remove(
    modes: number,
    matches: (mapping: Mapping) => boolean,
    among: Iterable<Bytes> = this.byKeys.keys(),
  ): boolean {
    const isHit = ({ mapping }: Entry): boolean =>
      (mapping.modes & modes) !== 0 && matches(mapping);
    const { version } = this;
    for (const lhs of among) {
      const entries = this.entriesOf(lhs);
      if (entries.some(isHit))
        this.setEntries(
          lhs,
          entries.flatMap((old) => (isHit(old) ? withoutModes(old, modes) : [old])),
        );
    }
    return this.version > version;
  }

  private entriesOf(lhs: Bytes): readonly Entry[] {
    return this.byKeys.get(lhs) ?? NO_ENTRIES;
  }

  private everyOne(): readonly Mapping[] {
    return (this.listed ??= newestFirst([...this.byKeys.values()].flat()));
  }

  private setEntries(lhs: Bytes, entries: Entry[]): void {
    const growth = Number(entries.length > 0) - Number(this.byKeys.has(lhs));
    if (entries.length > 0)
      this.byKeys.set(
        lhs,
        entries.sort((a, b) => b.age - a.age),
      );
    else this.byKeys.delete(lhs);
    for (let length = 1; growth !== 0 && length <= lhs.length; length++) {
      const beginning = lhs.slice(0, length);
      const count = (this.beginnings.get(beginning) ?? 0) + growth;
      if (count > 0) this.beginnings.set(beginning, count);
      else this.beginnings.delete(beginning);
    }
    this.listed = this.endings = undefined;
    this.version++;
  }
}

function withoutModes({ mapping, age }: Entry, modes: number): Entry[] {
  const left = mapping.modes & ~modes;
  return left ? [{ mapping: { ...mapping, modes: left }, age }] : [];
}
