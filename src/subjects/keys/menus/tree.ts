// The menus. There is no menu bar: `:emenu` runs their items, and `:popup` offers them.
import type { ScriptOrigin } from '../../../core/editor';
import type { Remap } from '../../../core/typeahead';
import { defineEngineState } from '../../../foundations/basics';
import { asciiLower, type Bytes, charAt } from '../../../foundations/text';
import * as errors from './errors';

export const USUAL_PRIORITY = 500;

/** A letter for each mode, in the order in which they are listed. `T` is Terminal-Job and `t` the tip. */
export const ALL_MODES = 'nvsoicTt';

export interface MenuAction {
  readonly keys: Bytes;
  readonly remap: Remap;
  readonly isSilent: boolean;
  readonly origin: ScriptOrigin;
}

export interface Menu {
  /** With its `&`, and with a tab before the accelerator. */
  readonly name: Bytes;
  /** The name before it was translated. */
  readonly englishName: Bytes;
  readonly priority: number;
  /** `undefined` for an item. */
  readonly children: Menu[] | undefined;
  /** By mode. */
  readonly actions: Map<string, MenuAction>;
  readonly disabledModes: Set<string>;
}

export const menuState = defineEngineState(() => ({
  menus: [] as Menu[],
  translations: new Map<Bytes, Bytes>(),
}));

export const displayName = (name: Bytes): Bytes =>
  /[\t&]/.test(name) ? name.replace(/\t[^]*/, '').replace(/&([^])/g, '$1') : name;
export const isSeparator = (name: Bytes): boolean => name.startsWith('-') && name.endsWith('-');

export function shortcutOf({ name }: Menu): Bytes {
  const marker = [...name.matchAll(/&&?/g)].find(([found]) => found === '&');
  return marker ? charAt(name, marker.index + 1) : '';
}

/** The names in a path, without their escapes. */
export function splitPath(path: Bytes): Bytes[] {
  const names = [''];
  for (const [item] of path.matchAll(/[\\\x16][^]|<tab>|[^]/gi)) {
    if (item === '.') names.push('');
    else names[names.length - 1] += asciiLower(item) === '<tab>' ? '\t' : item.slice(-1);
  }
  return names;
}

export function findMenu(menus: readonly Menu[], name: Bytes): Menu | undefined {
  const wanted = displayName(name);
  return menus.find(
    (menu) => displayName(menu.name) === wanted || displayName(menu.englishName) === wanted,
  );
}

export function hasMode({ children, actions }: Menu, modes: string): boolean {
  return children
    ? children.some((child) => hasMode(child, modes))
    : [...modes].some((mode) => actions.has(mode));
}

/** The menus along a path. Throws unless all of them are there for one of the modes. */
export function menusAlong(menus: readonly Menu[], names: readonly Bytes[], modes: string): Menu[] {
  const found: Menu[] = [];
  let level: readonly Menu[] | undefined = menus;
  for (const name of names.filter(Boolean)) {
    if (!level) throw errors.notASubmenu();
    const menu = findMenu(level, name);
    if (!menu) throw errors.noSuchMenu(name);
    if (!hasMode(menu, modes)) throw errors.menuInOtherMode();
    found.push(menu);
    level = menu.children;
  }
  return found;
}

/** Takes the modes out of every item, and then what is left without any. */
export function removeModes(menus: Menu[], modes: string, only?: readonly Menu[]): void {
  for (const menu of [...menus]) {
    if (only?.length && menu !== only[0]) continue;
    if (menu.children) removeModes(menu.children, modes, only?.slice(1));
    for (const mode of modes) menu.actions.delete(mode);
    if (!hasMode(menu, ALL_MODES.replace('t', modes === 't' ? 't' : '')))
      menus.splice(menus.indexOf(menu), 1);
  }
}

/** The item at a path, made with the menus above it if need be. */
export function obtainItem(
  state: ReturnType<typeof menuState.create>,
  names: readonly Bytes[],
  priorities: readonly number[],
): Menu {
  const path = names.at(-1) === '' ? names.slice(0, -1) : names;
  if (path.some((name) => displayName(name) === '')) throw errors.emptyMenuName();
  if (path.slice(0, -1).some(isSeparator)) throw errors.separatorInPath();
  let level: Menu[] | undefined = state.menus;
  let menu: Menu | undefined;
  for (const [depth, englishName] of path.entries()) {
    const isItem = depth === path.length - 1;
    if (!level) throw errors.notASubmenu();
    const name = state.translations.get(asciiLower(displayName(englishName))) ?? englishName;
    menu = findMenu(level, name);
    if (isItem && menu?.children) throw errors.pathLeadsToSubmenu();
    if (isItem && depth === 0) throw errors.itemOnMenuBar();
    if (!menu) {
      const priority = priorities[depth] || USUAL_PRIORITY;
      menu = {
        name,
        englishName,
        priority,
        children: isItem ? undefined : [],
        actions: new Map(),
        disabledModes: new Set(),
      };
      level.splice(level.findLastIndex((other) => other.priority <= priority) + 1, 0, menu);
    }
    level = menu.children;
  }
  return menu as Menu;
}
