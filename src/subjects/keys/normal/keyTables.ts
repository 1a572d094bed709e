import type { KeyDeclaration, ModeDeclaration, Shorthand } from '../../../core/modes';
import { type Bytes, parseKeys, splitKeys } from '../../../foundations/text';

/** All that a table knows of some keys, so that one lookup will do. */
export class KeyEntry {
  meaning: KeyDeclaration | undefined = undefined;
  shorthand: Shorthand | undefined = undefined;
  /** More keys must follow. */
  isPrefix = false;

  constructor(readonly keys: Bytes) {}
}

/** What keys mean in one mode. */
export class KeyTable {
  private readonly entries = new Map<Bytes, KeyEntry>();

  find(keys: Bytes): KeyEntry {
    return this.entries.get(keys) ?? new KeyEntry(keys);
  }

  add(notations: readonly string[], declaration: ModeDeclaration): void {
    for (const keys of notations.map(parseKeys)) {
      if ('standsFor' in declaration) this.entry(keys).shorthand = declaration;
      else this.entry(keys).meaning = declaration;
      const parts = splitKeys(keys);
      for (let count = 1; count < parts.length; count++)
        this.entry(parts.slice(0, count).join('')).isPrefix = true;
    }
  }

  takePrefixes(other: KeyTable): void {
    for (const { keys, isPrefix } of other.entries.values())
      if (isPrefix) this.entry(keys).isPrefix = true;
  }

  private entry(keys: Bytes): KeyEntry {
    const entry = this.find(keys);
    this.entries.set(keys, entry);
    return entry;
  }
}

export class KeyTables {
  readonly normal = new KeyTable();
  readonly visual = new KeyTable();
  readonly pending = new KeyTable();

  constructor(declarations: readonly ModeDeclaration[]) {
    const { normal, visual, pending } = this;
    // Motions come first, so that a command for one mode may take a motion's key there.
    for (const each of declarations) {
      if (each.kind === 'motion')
        for (const table of [normal, visual, pending]) table.add(each.keys, each);
      if (each.kind === 'textObject')
        for (const table of [visual, pending]) table.add(each.keys, each);
    }
    for (const each of declarations) {
      if (each.kind === 'operator') {
        for (const table of [normal, visual, pending]) table.add(each.keys, each);
        visual.add(each.visualKeys ?? [], each);
      } else if (each.kind === 'normalCommand') {
        const inVisual = 'inVisual' in each ? each.inVisual : false;
        if (inVisual !== 'only') normal.add(each.keys, each);
        if (inVisual) visual.add(each.keys, each);
      }
    }
    visual.takePrefixes(normal);
    pending.takePrefixes(normal);
  }
}
