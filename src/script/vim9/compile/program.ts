import type { Code } from '../classes/model';

/**
 * The JavaScript for one function and those inside it. Nothing that a user wrote becomes part of its
 * text: strings, like helpers and everything else, are handed in as constants.
 */
export class Program {
  private readonly constants = new Map<unknown, string>();
  private nameCount = 0;

  constant(value: unknown): string {
    if (typeof value === 'number')
      return value >= 0 && !Object.is(value, -0) ? String(value) : `(-${-value})`;
    if (typeof value === 'boolean' || value === undefined || value === null) return String(value);
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  newName(prefix: string): string {
    return `${prefix}_${this.nameCount++}`;
  }

  link(js: string): Code {
    const names = [...this.constants.values()].join(', ');
    const make = new Function(
      'constants',
      `'use strict';\nconst [${names}] = constants;\nreturn ${js};`,
    );
    return make([...this.constants.keys()]) as Code;
  }
}
