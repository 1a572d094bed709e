import { defineError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';

export const notASubmenu = defineError(327, () => 'Part of menu-item path is not sub-menu');
export const menuInOtherMode = defineError(328, () => 'Menu only exists in another mode');
export const noSuchMenu = defineError(329, (name: Bytes) => `No menu "${name}"`);
export const pathLeadsToSubmenu = defineError(330, () => 'Menu path must not lead to a sub-menu');
export const itemOnMenuBar = defineError(331, () => 'Must not add menu items directly to menu bar');
export const separatorInPath = defineError(332, () => 'Separator cannot be part of a menu path');
export const pathNeedsItem = defineError(333, () => 'Menu path must lead to a menu item');
export const menuNotFound = defineError(334, (path: Bytes) => `Menu not found: ${path}`);
export const menuNotForMode = defineError(
  335,
  (mode: Bytes) => `Menu not defined for ${mode} mode`,
);
export const emptyMenuName = defineError(792, () => 'Empty menu name');
export const pathNeedsSubmenu = defineError(336, () => 'Menu path must lead to a sub-menu');
export const noMenuToPopUp = defineError(337, () => 'Menu not found - check menu names');
