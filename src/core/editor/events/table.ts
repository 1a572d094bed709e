import type { Bytes } from '../../../foundations/text';
import type { ScriptOrigin } from '../evaluator';
import type { EventName } from './events';
import { PatternIndex } from './patternIndex';

export interface Group {
  /** Empty for the default group. */
  readonly name: Bytes;
  isDeleted: boolean;
}

export interface Autocommand {
  readonly event: EventName;
  readonly group: Group;
  readonly pattern: { readonly text: Bytes; matches(name: MatchedName): boolean };
  /** Set for a `<buffer=N>` pattern. */
  readonly bufferNumber: number | undefined;
  readonly command: Bytes;
  readonly origin: ScriptOrigin;
  readonly once: boolean;
  readonly nested: boolean;
  isRemoved: boolean;
}

const KEY_EVENTS: readonly EventName[] = ['KeyInputPre', 'ModeChanged', 'InsertCharPre'];
const MANY = 16;
const NONE: readonly Autocommand[] = [];

/** The autocommands that are defined, and their groups. */
export class AutocommandTable {
  readonly defaultGroup: Group = { name: '', isDeleted: false };
  /** The group of `:augroup`, which new autocommands join. */
  currentGroup = this.defaultGroup;
  readonly groups = new Map<Bytes, Group>();
  /** Whether any is for an event that each key may fire. Without one, keys go a shorter way. */
  hasKeyEvents = false;
  /** How many have ever been defined. */
  addedCount = 0;
  // Removing replaces a list, so that an event that is firing keeps its own.
  private readonly byEvent = new Map<EventName, Autocommand[]>();
  private readonly indexes = new WeakMap<readonly Autocommand[], PatternIndex>();

  of(event: EventName): readonly Autocommand[] {
    return this.byEvent.get(event) ?? NONE;
  }

  /** Those of `of` whose patterns may match a name with this tail, or that are for this buffer. */
  candidates(event: EventName, tail: Bytes, bufferNumber: number): readonly Autocommand[] {
    const list = this.of(event);
    if (list.length < MANY) return list;
    let index = this.indexes.get(list);
    if (!index) this.indexes.set(list, (index = new PatternIndex()));
    while (index.count < list.length) index.add(list[index.count].pattern.text);
    return index.candidates(tail, bufferNumber).map((number) => list[number]);
  }

  has(event: EventName): boolean {
    return this.byEvent.has(event);
  }

  events(): EventName[] {
    return [...this.byEvent.keys()].sort();
  }

  /** Creates the group if need be. */
  group(name: Bytes): Group {
    let group = name === '' ? this.defaultGroup : this.groups.get(name);
    if (!group) this.groups.set(name, (group = { name, isDeleted: false }));
    return group;
  }

  add(autocommand: Autocommand): void {
    const list = this.byEvent.get(autocommand.event);
    if (list) list.push(autocommand);
    else this.byEvent.set(autocommand.event, [autocommand]);
    this.addedCount++;
    this.hasKeyEvents ||= KEY_EVENTS.includes(autocommand.event);
  }

  remove(events: readonly EventName[], isMeant: (autocommand: Autocommand) => boolean): void {
    for (const event of events) {
      const list = this.byEvent.get(event);
      if (!list?.some(isMeant)) continue;
      for (const autocommand of list) autocommand.isRemoved = isMeant(autocommand);
      const kept = list.filter(({ isRemoved }) => !isRemoved);
      if (kept.length > 0) this.byEvent.set(event, kept);
      else this.byEvent.delete(event);
    }
    this.hasKeyEvents = KEY_EVENTS.some((event) => this.has(event));
  }
}

/** The names that one file goes by. */
export interface MatchedName {
  readonly full: Bytes;
  readonly short: Bytes | undefined;
  readonly tail: Bytes;
}
