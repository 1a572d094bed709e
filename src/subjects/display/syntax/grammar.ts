// Which items may start where. It is worked out once for each version of the definitions.
import { type Bytes, foldedCase } from '../../../foundations/text';
import {
  type Definitions,
  type GroupList,
  type Item,
  type ItemPattern,
  type Keyword,
  type Membership,
  membershipOf,
  type PatternItem,
} from './items';

/** One way for an item to start. */
export interface Opening {
  readonly item: PatternItem;
  readonly start: ItemPattern;
  /** Numbers the openings, for what is remembered of each within a line. */
  readonly index: number;
}

/** What may start inside one item, or after one. */
export class Choices {
  /** The strongest first. */
  readonly openings: readonly Opening[];
  private readonly verdicts = new Map<Keyword, boolean>();

  constructor(
    private readonly definitions: Definitions,
    all: readonly Opening[],
    private readonly allows: (item: Item) => boolean,
  ) {
    this.openings = all.filter(({ item }) => allows(item));
  }

  keyword(word: Bytes): Keyword | undefined {
    const [exact, folded] = this.definitions.keywords;
    const first = (keywords?: Keyword[]): Keyword | undefined =>
      keywords?.find((each) => this.isAllowed(each));
    return (
      first(exact.get(word)) ?? (folded.size > 0 ? first(folded.get(foldedCase(word))) : undefined)
    );
  }

  private isAllowed(keyword: Keyword): boolean {
    let verdict = this.verdicts.get(keyword);
    if (verdict === undefined) this.verdicts.set(keyword, (verdict = this.allows(keyword)));
    return verdict;
  }
}

export class Grammar {
  readonly openings: readonly Opening[];
  readonly top: Choices;
  readonly hasKeywords: boolean;
  readonly hasFolds: boolean;
  /** Some item has `containedin`, so even one without `contains` may hold others. */
  readonly hasGuests: boolean;
  private readonly known = new Map<Item | GroupList, Choices>();
  private readonly memberships = new Map<GroupList, Membership>();

  constructor(readonly definitions: Definitions) {
    const items = definitions.items.filter(({ sync }) => sync === undefined);
    const pairs = items.flatMap((item) => item.starts.map((start) => ({ item, start })));
    this.openings = pairs.reverse().map(({ item, start }, index) => ({ item, start, index }));
    this.top = this.choices((item) => !item.flags.contained);
    const keywords = definitions.keywords.flatMap((table) => [...table.values()].flat());
    this.hasKeywords = keywords.length > 0;
    this.hasFolds = items.some(({ flags }) => flags.fold);
    this.hasGuests = [...items, ...keywords].some(({ containedIn }) => containedIn);
  }

  inside(host: Item): Choices {
    const { contains } = host;
    return this.cached(
      host,
      (item) =>
        (!!contains && this.has(contains, item)) ||
        (!!item.containedIn && this.has(item.containedIn, host)),
    );
  }

  after(next: GroupList): Choices {
    return this.cached(next, (item) => this.has(next, item));
  }

  private has(list: GroupList, item: Item): boolean {
    let membership = this.memberships.get(list);
    if (!membership) this.memberships.set(list, (membership = membershipOf(list)));
    return membership(item);
  }

  private choices(allows: (item: Item) => boolean): Choices {
    return new Choices(this.definitions, this.openings, allows);
  }

  private cached(key: Item | GroupList, allows: (item: Item) => boolean): Choices {
    let choices = this.known.get(key);
    if (!choices) this.known.set(key, (choices = this.choices(allows)));
    return choices;
  }
}
