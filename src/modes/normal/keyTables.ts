import type { Bytes } from '../../base/bytes';
import { parseKeys } from '../../base/keyNotation';
import { splitKeys } from '../../base/keys';
import type { KeyDeclaration, ModeDeclaration, Shorthand } from '../declarations';

/** What keys mean in one mode. */
export class KeyTable {
  readonly meanings = new Map<Bytes, KeyDeclaration>();
  readonly shorthands = new Map<Bytes, Shorthand>();
  /** Keys that more must follow. */
  readonly prefixes = new Set<Bytes>();

  add(notations: readonly string[], declaration: ModeDeclaration): void {
    for (const keys of notations.map(parseKeys)) {
      if ('standsFor' in declaration) this.shorthands.set(keys, declaration);
      else this.meanings.set(keys, declaration);
      const parts = splitKeys(keys);
      for (let count = 1; count < parts.length; count++)
        this.prefixes.add(parts.slice(0, count).join(''));
    }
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
    for (const prefix of normal.prefixes) {
      visual.prefixes.add(prefix);
      pending.prefixes.add(prefix);
    }
  }
}
