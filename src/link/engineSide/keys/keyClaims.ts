import type { Editor } from '../../../core/editor';
import { tablesInForce } from '../../../core/typeahead';
import {
  type Bytes,
  isShiftedControl,
  K,
  type Key,
  parseKeys,
  readKeyName,
  simplified,
  splitKeys,
  toBytes,
} from '../../../foundations/text';
import { bindableKeys } from '../../protocol';

/**
 * Sent to the engine even when unmapped, or Ctrl+S could save before the keys typed ahead of it.
 */
const QUEUED = ['<C-s>', '<C-z>'];

/** The form in which a key comes from the keyboard. */
export const asPressed = (key: Key): Key => (isShiftedControl(key) ? key : simplified(key));

export function keyOf(name: string): Key {
  const key = readKeyName(toBytes(name), 0, false)?.key;
  return key && isShiftedControl(key) ? key : parseKeys(toBytes(name));
}

/** A mapping of Tab, Enter or Escape says nothing about CTRL-I, CTRL-M or CTRL-[. */
const HAS_OWN_KEY: readonly Key[] = [K.Tab, K.CR, K.Esc];

function keysToClaim(lhs: Bytes): Key[] {
  const keys = splitKeys(lhs).map((key) => (HAS_OWN_KEY.includes(key) ? '' : asPressed(key)));
  // In a mapping such as `g<C-A>`, CTRL-A needs no claim: after `g`, every Ctrl key goes to Vim.
  return keys.filter((key, index) => index === 0 || key >= ' ');
}

/** Works out which of the bindable keys are Vim's: those of the setting, and those that mappings use. */
export class KeyClaims {
  private readonly bindable = bindableKeys().map(({ name }) => ({ name, key: keyOf(name) }));
  private seen: readonly unknown[] = [];

  constructor(private readonly editor: Editor) {}

  /** Gives nothing while neither the mappings nor the setting have changed. */
  changed(vimKeys: readonly string[], handled: ReadonlyMap<string, boolean>): string[] | undefined {
    const tables = tablesInForce(this.editor, 'mappings');
    const now = [vimKeys, handled, ...tables, ...tables.map(({ version }) => version)];
    if (now.every((part, index) => part === this.seen[index])) return undefined;
    this.seen = now;
    const mapped = tables.flatMap((table) => table.all()).flatMap(({ lhs }) => keysToClaim(lhs));
    const claimed = new Set([...mapped, ...[...vimKeys, ...QUEUED].map(keyOf)]);
    for (const [name, isVims] of handled)
      if (isVims) claimed.add(keyOf(name));
      else if (!QUEUED.map(keyOf).includes(keyOf(name))) claimed.delete(keyOf(name));
    return this.bindable.filter(({ key }) => claimed.has(key)).map(({ name }) => name);
  }

  /** Whether a mapping of these modes starts with the keys. */
  isMapped(keys: Bytes, modes: number): boolean {
    return tablesInForce(this.editor, 'mappings').some((table) =>
      table
        .startingLike(keys)
        .some((mapping) => mapping.modes & modes && mapping.lhs.startsWith(keys)),
    );
  }
}
