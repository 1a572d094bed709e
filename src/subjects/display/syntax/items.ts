// What `:syntax` defines for a buffer.
import type { Pattern } from '../../../foundations/regex';
import type { Bytes } from '../../../foundations/text';
import type { Group } from './groups';

export const ITEM_FLAGS = [
  'display',
  'contained',
  'oneline',
  'keepend',
  'extend',
  'excludenl',
  'transparent',
  'fold',
  'conceal',
  'concealends',
  'skipnl',
  'skipwhite',
  'skipempty',
] as const;

export type ItemFlags = Partial<Record<(typeof ITEM_FLAGS)[number], boolean>>;

export interface Cluster extends GroupList {
  readonly name: Bytes;
  wildcard?: GroupList['wildcard'];
  members: (Group | Cluster)[];
  inclusion: number;
}

export const isCluster = (member: Group | Cluster): member is Cluster => 'members' in member;

/** The value of `contains`, `containedin` or `nextgroup`. After a wildcard, `members` are left out. */
export interface GroupList {
  readonly wildcard?: 'ALL' | 'TOP' | 'CONTAINED';
  readonly members: readonly (Group | Cluster)[];
  /** A wildcard takes in only the items of the same `:syntax include`. */
  readonly inclusion: number;
}

export type OffsetName = 'ms' | 'me' | 'hs' | 'he' | 'rs' | 're';

export interface ItemPattern {
  readonly pattern: Pattern;
  readonly offsets: Partial<Record<OffsetName, { readonly from: 's' | 'e'; readonly by: number }>>;
  /** `lc`: how many bytes before the current column a match may begin. */
  readonly leadingContext: number;
  /** It has `\zs`, so a match may begin before its start. */
  readonly skipsText: boolean;
  /** It ends in `$`, so it carries the item around it into the next line. */
  readonly takesLineEnd: boolean;
  readonly matchGroup?: Group;
}

interface Common {
  readonly group: Group;
  readonly flags: ItemFlags;
  readonly contains?: GroupList;
  readonly containedIn?: GroupList;
  readonly next?: GroupList;
  readonly concealChar?: Bytes;
  readonly inclusion: number;
  /** `:syntax include` made it contained; within its own file it is still at the top. */
  readonly isIncludedTop: boolean;
}

/** All the words of one `:syntax keyword` share one. */
export interface Keyword extends Common {
  readonly kind: 'keyword';
}

export interface PatternItem extends Common {
  readonly kind: 'match' | 'region';
  readonly starts: readonly ItemPattern[];
  readonly skip?: ItemPattern;
  readonly ends: readonly ItemPattern[];
  /** For an item of `:syntax sync`: what follows its pattern in a listing. */
  readonly sync?: Bytes;
}

export type Item = Keyword | PatternItem;
export type Membership = (item: Item) => boolean;

export interface SyncSettings {
  fromStart?: boolean;
  comment?: Bytes;
  minLines?: number;
  maxLines?: number;
  lineBreaks?: number;
  continuation?: Bytes;
}

export class Definitions {
  /** Grows with each change. */
  version = 0;
  /** In the order of definition. Of two that match in one place, the later wins. */
  items: PatternItem[] = [];
  /** By the word, and in the second by its folded case. The latest comes first. */
  readonly keywords = [new Map<Bytes, Keyword[]>(), new Map<Bytes, Keyword[]>()] as const;
  /** By the name in lower case. */
  readonly clusters = new Map<Bytes, Cluster>();
  sync: SyncSettings = {};
  ignoresCase = false;
  concealsAll = false;
  spell: 'default' | 'toplevel' | 'notoplevel' = 'default';
  foldLevel: 'start' | 'minimum' = 'start';
  iskeyword: Bytes = '';
  /** While `:syntax include` reads a file. */
  including: { readonly inclusion: number; readonly cluster: Cluster | undefined } | undefined;
  inclusionCount = 0;

  get isEmpty(): boolean {
    return this.items.length === 0 && this.keywords.every((table) => table.size === 0);
  }

  removeGroup(group: Group): void {
    this.items = this.items.filter((item) => item.group !== group);
    for (const table of this.keywords) {
      for (const [word, keywords] of table) {
        const kept = keywords.filter((keyword) => keyword.group !== group);
        if (kept.length > 0) table.set(word, kept);
        else table.delete(word);
      }
    }
  }
}

/** Gives the test for whether an item is in the list, as its clusters now stand. */
export function membershipOf(list: GroupList, within: readonly GroupList[] = []): Membership {
  const groups = new Set<Group>();
  const wildcards: Membership[] = [];
  // Clusters may name each other. The loop also visits those that it adds.
  const lists = new Set([list]);
  for (const { members } of lists) {
    for (const member of members) {
      if (!isCluster(member)) groups.add(member);
      else if (!member.wildcard) lists.add(member);
      else if (member !== list && !within.includes(member))
        wildcards.push(membershipOf(member, [...within, list]));
    }
  }
  return (item) => {
    const isNamed = groups.has(item.group) || wildcards.some((has) => has(item));
    if (!list.wildcard) return isNamed;
    if (isNamed || list.inclusion !== item.inclusion) return false;
    const isTop = !item.flags.contained || item.isIncludedTop;
    return list.wildcard === 'ALL' || isTop === (list.wildcard === 'TOP');
  };
}
