import { asciiLower, type Bytes } from '../../../foundations/text';
import { DEFAULT_GROUPS } from './defaultGroups';
import { groupNameTooLong, tooManyGroups, unprintableGroupName } from './errors';

const MOST_GROUPS = 20_000;
const LONGEST_NAME = 200;
const LONGEST_CHAIN = 100;

/** Where a group's settings or link were made; the shape of `ScriptOrigin`. */
export interface GroupOrigin {
  readonly scriptId: number;
  readonly line: number;
  readonly isVim9: boolean;
}

export interface Group {
  readonly id: number;
  readonly name: Bytes;
  /** By the keys of `:highlight`, in lower case. */
  settings: Map<string, Bytes>;
  link: Group | undefined;
  /** What `:highlight default link` asked for, which `:highlight clear` brings back. */
  defaultLink: { to: Group; origin: GroupOrigin | undefined } | undefined;
  /** Script gave it settings or a link, which a `default` then leaves alone. */
  isSet: boolean;
  /** Nothing has been said of it, so completion does not offer it. */
  isCleared: boolean;
  origin: GroupOrigin | undefined;
}

/** The highlight groups, which syntax items also go by. Names are the same in any case. */
export class Groups {
  /** Grows with each change, for whoever has worked out colours. */
  version = 0;
  readonly all: Group[] = [];
  private readonly byName = new Map<Bytes, Group>();

  constructor() {
    for (const [name] of DEFAULT_GROUPS) this.ensure(name);
    for (const group of [...this.all]) this.reset(group);
  }

  find(name: Bytes): Group | undefined {
    // Most names are spelled as they first were.
    return this.byName.get(name) ?? this.byName.get(asciiLower(name));
  }

  withId(id: number): Group | undefined {
    return this.all[id - 1];
  }

  ensure(name: Bytes): Group {
    const known = this.find(name);
    if (known) return known;
    if (name.length > LONGEST_NAME) throw groupNameTooLong();
    if (/[\x00-\x1f\x7f]/.test(name)) throw unprintableGroupName();
    if (this.all.length >= MOST_GROUPS) throw tooManyGroups();
    const id = this.all.length + 1;
    const group: Group = {
      id,
      name,
      settings: new Map(),
      isSet: false,
      isCleared: true,
      link: undefined,
      defaultLink: undefined,
      origin: undefined,
    };
    this.all.push(group);
    this.byName.set(asciiLower(name), group).set(name, group);
    return group;
  }

  /** The groups that its links lead through, itself first. */
  chain(group: Group): Group[] {
    const chain = [group];
    for (let next = group.link; next && chain.length < LONGEST_CHAIN; next = next.link)
      chain.push(next);
    return chain;
  }

  /** The group at the end of its links. */
  resolve(group: Group): Group {
    return this.chain(group).at(-1) ?? group;
  }

  clear(group: Group): void {
    group.settings = new Map();
    group.link = group.defaultLink?.to;
    group.origin = group.defaultLink?.origin;
    group.isCleared = true;
    group.isSet = false;
    this.version++;
  }

  /** Back to how Vim starts. */
  reset(group: Group): void {
    this.clear(group);
    const definition = DEFAULT_GROUPS.get(group.name);
    if (!definition) return;
    group.isCleared = false;
    if (!definition.includes('=')) {
      group.defaultLink ??= { to: this.ensure(definition), origin: undefined };
      group.link = group.defaultLink.to;
      return;
    }
    const pairs = definition.split(' ').map((pair) => pair.split('=') as [string, Bytes]);
    group.settings = new Map(pairs);
  }
}
