import { toBytes } from '../../base/bytes';
import { parseKeys } from '../../base/keyNotation';
import { type Key, splitKeys } from '../../base/keys';
import type { Editor } from '../../editor/editor';
import { bindableKeys } from '../../host/bindableKeys';
import { tablesInForce } from '../../input/mappingTables';

/** These go through the engine's queue whoever's they are, so that they keep their place in it. */
const QUEUED = ['<C-s>', '<C-z>'];

export const keyOf = (name: string): Key => parseKeys(toBytes(name));

/** Works out which of the bindable keys are Vim's: those of the setting, and those that mappings use. */
export class KeyClaims {
  private readonly bindable = bindableKeys().map(({ name }) => ({ name, key: keyOf(name) }));
  private seen: readonly unknown[] = [];

  constructor(private readonly editor: Editor) {}

  /** Gives nothing while neither the mappings nor the setting have changed. */
  changed(vimKeys: readonly string[]): string[] | undefined {
    const tables = tablesInForce(this.editor, 'mappings');
    const now = [vimKeys, ...tables, ...tables.map(({ version }) => version)];
    if (now.every((part, index) => part === this.seen[index])) return undefined;
    this.seen = now;
    // A later key of a mapping needs no claim: while keys are pending, every Ctrl key is Vim's.
    const firstKeys = tables
      .flatMap((table) => table.all())
      .flatMap(({ lhs }) => {
        const [first, ...later] = splitKeys(lhs);
        return [first, ...later.filter((key) => key >= ' ')];
      });
    const claimed = new Set([...firstKeys, ...[...vimKeys, ...QUEUED].map(keyOf)]);
    // <C-I> is Tab and <C-M> is Enter, which are mapped for their own sake.
    for (const twin of ['\t', '\r', '\x1b'])
      if (!vimKeys.some((name) => keyOf(name) === twin)) claimed.delete(twin);
    return this.bindable.filter(({ key }) => claimed.has(key)).map(({ name }) => name);
  }

  /** Whether a mapping of these modes starts with the key. */
  isMapped(key: Key, modes: number): boolean {
    return tablesInForce(this.editor, 'mappings').some((table) =>
      table
        .startingLike(key)
        .some((mapping) => mapping.modes & modes && mapping.lhs.startsWith(key)),
    );
  }
}
