import type { Bytes } from '../base/bytes';
import type { ScriptOrigin } from '../editor/evaluator';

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

const NO_MAPPINGS: readonly Mapping[] = [];

/** The global mappings or one buffer's, or their abbreviations. Newer ones come first. */
export class MappingTable {
  /** Grows with each change. */
  version = 0;
  private readonly byFirstByte = new Map<number, readonly Mapping[]>();

  /** Abbreviations are listed in one run, mappings by their first byte. */
  constructor(private readonly isGrouped: boolean) {}

  get isEmpty(): boolean {
    return this.byFirstByte.size === 0;
  }

  startingLike(keys: Bytes): readonly Mapping[] {
    return this.byFirstByte.get(this.groupOf(keys)) ?? NO_MAPPINGS;
  }

  some(matches: (mapping: Mapping) => boolean): boolean {
    return [...this.byFirstByte.values()].some((group) => group.some(matches));
  }

  /** In the order that `:map` lists them. */
  all(): Mapping[] {
    const normalModes = MapMode.normal | MapMode.visual | MapMode.select | MapMode.operator;
    const rank = ({ lhs, modes }: Mapping): number =>
      this.isGrouped ? lhs.charCodeAt(0) ^ (modes & normalModes ? 0 : 0x80) : 0;
    return [...this.byFirstByte.values()]
      .flat()
      .filter(({ isTwin }) => !isTwin)
      .sort((a, b) => rank(a) - rank(b));
  }

  /** It takes the place of mappings for the same keys, in its own modes. */
  add(mapping: Mapping): void {
    const { plainLhs } = mapping;
    if (plainLhs !== undefined)
      this.add({ ...mapping, lhs: plainLhs, plainLhs: undefined, isTwin: true });
    const group = this.startingLike(mapping.lhs);
    const replaced = group.find((old) => old.lhs === mapping.lhs && !(old.modes & ~mapping.modes));
    const kept = group.flatMap((old) => {
      if (old === replaced) return [mapping];
      return old.lhs === mapping.lhs ? withoutModes(old, mapping.modes) : [old];
    });
    this.setGroup(this.groupOf(mapping.lhs), replaced ? kept : [mapping, ...kept]);
  }

  /** Takes `modes` from the mappings that `matches` picks. Gives whether any had one of them. */
  remove(modes: number, matches: (mapping: Mapping) => boolean): boolean {
    const isHit = (mapping: Mapping): boolean => (mapping.modes & modes) !== 0 && matches(mapping);
    let found = false;
    for (const [key, group] of this.byFirstByte) {
      if (!group.some(isHit)) continue;
      found = true;
      this.setGroup(
        key,
        group.flatMap((old) => (isHit(old) ? withoutModes(old, modes) : [old])),
      );
    }
    return found;
  }

  private groupOf(keys: Bytes): number {
    return this.isGrouped ? keys.charCodeAt(0) : 0;
  }

  private setGroup(key: number, group: readonly Mapping[]): void {
    if (group.length > 0) this.byFirstByte.set(key, group);
    else this.byFirstByte.delete(key);
    this.version++;
  }
}

function withoutModes(mapping: Mapping, modes: number): Mapping[] {
  const left = mapping.modes & ~modes;
  return left ? [{ ...mapping, modes: left }] : [];
}
