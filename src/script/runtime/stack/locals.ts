// The variables of one call of a legacy function. They live in numbered slots, which compiled code
// reads directly; `l:` is a view of them, made only if script asks for it.
import { type Bytes, isDigit, type LineRange } from '../../../foundations/text';
import { Dict, List, type ScopeRules, SlotOrder, type Value } from '../../../foundations/values';

/** The names in a function, which all of its calls share. Locals are added as they are met. */
export class Layout {
  readonly slots = new Map<Bytes, number>();
  readonly params: ReadonlyMap<Bytes, number>;

  constructor(
    params: readonly Bytes[],
    /** How many arguments have names. Those of a lambda are locals, and not in `params`. */
    readonly namedCount: number,
    /** It is a lambda or a closure, so a name may be one of the function around it. */
    readonly mayHaveOuter: boolean,
  ) {
    this.params = new Map(params.map((name, index) => [name, index]));
  }

  slotFor(name: Bytes): number {
    let slot = this.slots.get(name);
    if (slot === undefined) this.slots.set(name, (slot = this.slots.size));
    return slot;
  }
}

class LocalsView extends Dict {
  constructor(private readonly locals: Locals) {
    super();
  }

  override get size(): number {
    return this.names().length;
  }

  override get(key: Bytes): Value | undefined {
    return this.locals.own(key);
  }

  override has(key: Bytes): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: Bytes, value: Value): void {
    this.locals.slots[this.locals.layout.slotFor(key)] = value;
  }

  override delete(key: Bytes): boolean {
    const had = this.has(key);
    if (had) this.locals.slots[this.locals.layout.slotFor(key)] = undefined;
    this.itemLocks?.delete(key);
    return had;
  }

  override clear(): void {
    this.locals.slots.fill(undefined);
  }

  override keys(): Bytes[] {
    return new SlotOrder(this.names()).keys();
  }

  private names(): Bytes[] {
    return [...this.locals.layout.slots.keys()].filter((name) => this.has(name));
  }
}

export class Locals {
  readonly slots: (Value | undefined)[];
  /** Once there is one, variables may be locked, so every assignment goes through it. */
  view: Dict | undefined = undefined;
  private extra: List | undefined = undefined;
  private argumentDict: Dict | undefined = undefined;

  constructor(
    readonly layout: Layout,
    readonly args: Value[],
    /** Those of the function in which a closure was made. */
    readonly outer: Locals | undefined,
    readonly self: Dict | undefined,
    readonly range: LineRange,
  ) {
    this.slots = new Array<Value | undefined>(layout.slots.size);
    if (self) this.slots[layout.slotFor('self')] = self;
  }

  own(name: Bytes): Value | undefined {
    const slot = this.layout.slots.get(name);
    return slot === undefined ? undefined : this.slots[slot];
  }

  find(name: Bytes): Value | undefined {
    const value = this.own(name);
    return value === undefined ? this.outer?.find(name) : value;
  }

  holderOf(name: Bytes): Locals | undefined {
    return this.own(name) === undefined ? this.outer?.holderOf(name) : this;
  }

  /** Gives false if the assignment has to be checked. */
  trySet(name: Bytes, value: Value): boolean {
    const holder = (this.outer && this.holderOf(name)) ?? this;
    if (holder.view || name === 'self' || name[0] <= '9') return false;
    holder.slots[holder.layout.slotFor(name)] = value;
    return true;
  }

  asDict(rules: ScopeRules): Dict {
    if (!this.view) {
      this.view = new LocalsView(this);
      this.view.rules = rules;
      if (this.self) this.view.itemLocks = new Map([['self', 'readOnly']]);
    }
    return this.view;
  }

  /** `a:name` */
  argument(name: Bytes): Value | undefined {
    const { layout, args } = this;
    const index = layout.params.get(name);
    if (index !== undefined) return args[index];
    if (name === '0') return Math.max(args.length - layout.namedCount, 0);
    if (name === '000') return this.extraArguments();
    if (name === 'firstline') return this.range.first;
    if (name === 'lastline') return this.range.last;
    const isNumbered = isDigit(name.charCodeAt(0)) && name[0] !== '0';
    const value = isNumbered ? args[layout.namedCount + Number(name) - 1] : undefined;
    return value === undefined ? this.outer?.argument(name) : value;
  }

  argumentsAsDict(): Dict {
    if (this.argumentDict) return this.argumentDict;
    const dict = (this.argumentDict = new Dict());
    const numbered = this.extraArguments().items.map((_, index) => String(index + 1));
    const names = ['0', '000', 'firstline', 'lastline', ...this.layout.params.keys(), ...numbered];
    for (const name of names) dict.set(name, this.argument(name) as Value);
    dict.itemLocks = new Map(names.map((name) => [name, 'readOnly']));
    dict.lock = 'fixed';
    return dict;
  }

  private extraArguments(): List {
    if (!this.extra) {
      this.extra = new List(this.args.slice(this.layout.namedCount));
      this.extra.lock = 'fixed';
      this.extra.itemLocks = this.extra.items.map(() => 'fixed');
    }
    return this.extra;
  }
}
