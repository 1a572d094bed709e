import type { Editor } from '../../../core/editor';
import { MapMode, tablesInForce } from '../../../core/typeahead';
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
import { bindableKeys, type Claim, type KeyMode } from '../../protocol';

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

const EVERY_MODE = -1;
const KEY_MODES: readonly (readonly [KeyMode, number])[] = [
  ['n', MapMode.normal | MapMode.visual | MapMode.operator],
  ['s', MapMode.select],
  ['i', MapMode.insert | MapMode.language],
  ['c', MapMode.commandLine | MapMode.language],
  ['l', MapMode.language],
];

const modesAmong = (modes: number): KeyMode[] =>
  KEY_MODES.filter(([, mask]) => modes & mask).map(([name]) => name);

/** Works out which of the bindable keys are Vim's: those of the setting, and those that mappings use. */
export class KeyClaims {
  private readonly bindable = bindableKeys().map((each) => ({ ...each, key: keyOf(each.name) }));
  private seen: readonly unknown[] = [];

  constructor(private readonly editor: Editor) {}

  /** Gives nothing while neither the mappings nor the setting have changed. */
  changed(
    vimKeys: readonly string[],
    handled: ReadonlyMap<string, boolean>,
  ): Record<string, Claim> | undefined {
    const tables = tablesInForce(this.editor, 'mappings');
    const now = [vimKeys, handled, ...tables, ...tables.map(({ version }) => version)];
    if (now.every((part, index) => part === this.seen[index])) return undefined;
    this.seen = now;
    const claimed = new Map<Key, number>();
    for (const { lhs, modes } of tables.flatMap((table) => table.all()))
      for (const key of keysToClaim(lhs)) claimed.set(key, modes | (claimed.get(key) ?? 0));
    for (const name of [...vimKeys, ...QUEUED]) claimed.set(keyOf(name), EVERY_MODE);
    for (const [name, isVims] of handled)
      if (isVims) claimed.set(keyOf(name), EVERY_MODE);
      else if (!QUEUED.map(keyOf).includes(keyOf(name))) claimed.delete(keyOf(name));
    const claims = this.bindable
      .filter(({ key }) => claimed.has(key))
      .map(({ name, key, isByMode }) => [name, !isByMode || modesAmong(claimed.get(key) ?? 0)]);
    return Object.fromEntries(claims);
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
