// What `:for` walks over.
import { splitChars } from '../../foundations/text';
import { Blob, List, NULL_STRING, Tuple, type Value } from '../../foundations/values';
import { notIterable } from './errors';

/** A List may change while it is walked; see `:help :for`. `end` must follow, whatever happens. */
export class Iteration {
  next = 0;
  /** The last item has been given, so one that is added now comes too late. */
  private isOver = false;
  private readonly source: { readonly items: ArrayLike<Value> };

  constructor(value: Value) {
    if (value instanceof List) (value.cursors ??= []).push(this);
    if (value instanceof List || value instanceof Tuple) this.source = value;
    else if (value instanceof Blob) this.source = new List([...value.bytes]);
    else if (typeof value === 'string') this.source = new List(splitChars(value));
    else if (value === NULL_STRING) this.source = new List();
    else throw notIterable();
  }

  /** `undefined` after the last. */
  take(): Value | undefined {
    const { items } = this.source;
    if (this.isOver || this.next >= items.length) return undefined;
    this.isOver = this.next === items.length - 1;
    return items[this.next++];
  }

  end(): void {
    const { source } = this;
    if (source instanceof List && source.cursors?.pop() && source.cursors.length === 0) {
      source.cursors = undefined;
    }
  }
}
