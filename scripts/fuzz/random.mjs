/** Seeded choices, so that a run can be repeated. */
export class Random {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From 0 up to, but not with, 1. */
  fraction() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between(lowest, highest) {
    return lowest + Math.floor(this.fraction() * (highest - lowest + 1));
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  /** One of an array's items, or of a string's words. A function among them is called. */
  pick(choices) {
    const items = typeof choices === 'string' ? choices.split(' ') : choices;
    const item = items[this.between(0, items.length - 1)];
    return typeof item === 'function' ? item(this) : item;
  }

  maybe(probability, choices) {
    return this.chance(probability) ? this.pick(choices) : '';
  }

  /** The results of calling `make` several times. */
  several(lowest, highest, make) {
    return Array.from({ length: this.between(lowest, highest) }, () => make(this));
  }
}
